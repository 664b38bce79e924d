import { readFileSync } from "node:fs";
import type { Winnow } from "../index.ts";
import { shuffled, spread } from "../src/math/random.ts";
import { fetchBase } from "../src/model/base-model.ts";
import { readRequests } from "./agent.ts";
import { dataPath, drawTopics, readSet } from "./data.ts";
import { LlamaServer } from "./llama-server.ts";
import { type Benchmark, type Figure, median, needed, secondsFor } from "./measure.ts";
import { current, freshFolder, releaseAt } from "./release.ts";

const MESSAGES_NAMED = 20;
const ARCHIVED_MESSAGES = 500;
const STARTS = 5;
/** Tools that are missing from one side, or need more than a message. */
const NOT_TIMED = /describe_image|discover_topics|answer_question|list_conversations|catch_up|show_trends/;

type Job = (winnow: Winnow) => Promise<unknown>;

function jobsOf(count: number): Record<string, Job[]> {
  const drawn = <Row>(file: string): Row[] => shuffled(readSet<Row>(file), 0).slice(0, count);
  const schemas = JSON.parse(readFileSync(dataPath("extract/snips.schemas.json"), "utf8"));
  const { topics } = drawTopics(readSet("classify/banking77.test.jsonl"), MESSAGES_NAMED, 0);
  const mentions = readRequests().flatMap(({ say, tool }) =>
    say.length === 1 && !NOT_TIMED.test(tool ?? "") ? say : [],
  );
  return {
    Extract: drawn<{ text: string; schema: string }>("extract/snips.test.jsonl").map(
      ({ text, schema }) =>
        (winnow) =>
          winnow.run("extract_fields", { text, schema: schemas[schema] }),
    ),
    Expand: drawn<{ title: string }>("search/semeval-cqa.queries.jsonl").map(
      ({ title }) =>
        (winnow) =>
          winnow.run("expand_query", { query: title }),
    ),
    Name: topics.slice(0, count).map(
      ({ examples = [] }) =>
        (winnow) =>
          winnow.run("name_cluster", { messages: examples }),
    ),
    "A mention": spread(mentions, count).map((text) => (winnow) => winnow.ask(text)),
  };
}

/** Each side has its own copy of the class, so a refusal is known by its code. */
const isRefusal = (error: unknown): boolean => error instanceof Error && "code" in error;

async function timed(sides: Map<string, Winnow>, count: number): Promise<Figure[]> {
  const kinds = Object.entries(jobsOf(count + 1));
  const seconds = kinds.map(() => Array.from(sides, (): number[] => []));
  const refusals: number[] = [];
  for (let round = 0; round <= count; round++) {
    for (const [kind, [, jobs]] of kinds.entries()) {
      for (const [side, winnow] of [...sides.values()].entries()) {
        const refused = (error: unknown): unknown =>
          isRefusal(error) ? refusals.push(side) : Promise.reject(error);
        seconds[kind]?.[side]?.push(await secondsFor(() => jobs[round]?.(winnow).catch(refused)));
      }
    }
  }
  const names = [...sides.keys()].join(", ");
  return [
    ...kinds.map(([what], kind) =>
      compared(
        `${what}, ${count} requests: median seconds (${names})`,
        seconds[kind]?.map((all) => median(all.slice(1))) ?? [],
      ),
    ),
    [
      `Requests that ended in a refusal or an error (${names})`,
      Array.from(sides, (_, side) => refusals.filter((each) => each === side).length).join(", "),
    ],
  ];
}

function compared(what: string, [own = 0, ...peers]: number[]): Figure {
  const ratios = peers.map((peer) => `${(own / peer).toFixed(2)}×`);
  return [
    `${what}; ratios`,
    `${[own, ...peers].map((each) => each.toFixed(2)).join(", ")}; ${ratios.join(", ")}`,
  ];
}

/**
 * Whole requests to the library: as it comes, in front of a llama-server with the stock base, and as `BENCH_RELEASE`
 * has it. The sides take each request in turn, so that a slow minute slows all alike. The kinds alternate, as in a
 * community, and the first of each is not counted.
 */
export const speed: Benchmark = async ({ store, dataDir }) => {
  const { BENCH_RELEASE, BENCH_ROWS = 25 } = process.env;
  const server = await LlamaServer.start(await fetchBase(store), []);
  const { topics } = drawTopics(readSet("classify/dstc11-insurance.train.jsonl"), 10, 0);
  const sides = new Map<string, Winnow>();
  try {
    const options = () => ({ dataDir: freshFolder(dataDir), topics });
    sides.set("Winnow", await current.open(options()));
    sides.set(
      "the server",
      await current.open({ ...options(), llmApiUrl: `${server.url}/v1`, llmTimeoutSeconds: 600 }),
    );
    if (BENCH_RELEASE) {
      sides.set("Winnow 0.1", await releaseAt(BENCH_RELEASE).open(options()));
    }
    for (const winnow of sides.values()) {
      await winnow.import(
        readSet<{ id: string; text: string }>("search/semeval-cqa.corpus.jsonl").slice(0, ARCHIVED_MESSAGES),
      );
    }
    return await timed(sides, Number(BENCH_ROWS));
  } finally {
    await Promise.all(Array.from(sides.values(), (winnow) => winnow.close()));
    await server.stop();
  }
};

/** The whole of `winnow expand`, which loads both models. The first run of each side prepares their files. */
export const modelStart: Benchmark = async ({ dataDir }) => {
  const programs = [current, releaseAt(needed("BENCH_RELEASE", "a built checkout of Winnow 0.1"))];
  const sides = programs.map((program) => ({
    program,
    folder: freshFolder(dataDir),
    seconds: [] as number[],
  }));
  for (let run = 0; run <= STARTS; run++) {
    for (const { program, folder, seconds } of sides) {
      seconds.push(await secondsFor(() => program.command(folder, "expand", "wifi keeps dropping")));
    }
  }
  const medians = sides.map(({ seconds }) => median(seconds.slice(1)));
  return [compared("From the start to the end of `expand`: median seconds (Winnow, Winnow 0.1)", medians)];
};

import { readFileSync } from "node:fs";
import { openSample } from "../cli/sample-community.ts";
import type { Community } from "../src/community/community.ts";
import { shuffled, spread } from "../src/math/random.ts";
import { fetchBase } from "../src/model/base-model.ts";
import { Runtime } from "../src/runtime/runtime.ts";
import { coreTools } from "../tools/index.ts";
import { readRequests } from "./agent.ts";
import { dataPath, drawTopics, readSet } from "./data.ts";
import { LlamaServer } from "./llama-server.ts";
import { type Benchmark, type Figure, median, secondsFor } from "./measure.ts";

const MESSAGES_NAMED = 20;

type Job = (runtime: Runtime, community: Community) => Promise<unknown>;

function jobsOf(count: number): Record<string, Job[]> {
  const drawn = <Row>(file: string): Row[] => shuffled(readSet<Row>(file), 0).slice(0, count);
  const schemas = JSON.parse(readFileSync(dataPath("extract/snips.schemas.json"), "utf8"));
  const { topics } = drawTopics(readSet("classify/banking77.test.jsonl"), MESSAGES_NAMED, 0);
  const mentions = readRequests().flatMap(({ say, tool }) =>
    say.length === 1 && tool !== "describe_image" ? say : [],
  );
  const running =
    (tool: keyof typeof coreTools, input: object): Job =>
    (runtime, community) =>
      runtime.run(coreTools[tool], input, community);
  return {
    Extract: drawn<{ text: string; schema: string }>("extract/snips.test.jsonl").map(({ text, schema }) =>
      running("extract_fields", { text, schema: schemas[schema] }),
    ),
    Expand: drawn<{ title: string }>("search/semeval-cqa.queries.jsonl").map(({ title }) =>
      running("expand_query", { query: title }),
    ),
    Name: topics.slice(0, count).map(({ examples }) => running("name_cluster", { messages: examples })),
    // A refusal is an answer too.
    "A mention": spread(mentions, count).map(
      (text) => (runtime, community) => runtime.ask(text, community).catch(() => {}),
    ),
  };
}

/**
 * Whole requests, answered by Winnow as it comes and by Winnow in front of a stock llama-server with the stock model.
 * The two take each request in turn, so that a slow minute slows both alike. The kinds alternate, as in a community,
 * and the first of each is not counted.
 */
export const speed: Benchmark = async (own) => {
  const server = await LlamaServer.start(await fetchBase(own.store), []);
  const peer = new Runtime(
    { ...own.settings, llmApiUrl: `${server.url}/v1`, llmTimeoutSeconds: 600 },
    own.tools,
  );
  const count = Number(process.env.BENCH_ROWS ?? 25);
  const kinds = Object.entries(jobsOf(count + 1));
  const sides = [];
  try {
    for (const runtime of [own, peer]) {
      const { community } = await openSample(runtime);
      sides.push({ runtime, community, seconds: kinds.map((): number[] => []) });
    }
    for (let round = 0; round <= count; round++) {
      for (const [kind, [, jobs]] of kinds.entries()) {
        for (const { runtime, community, seconds } of sides) {
          seconds[kind]?.push(await secondsFor(() => jobs[round]?.(runtime, community)));
        }
      }
    }
  } finally {
    await peer.close();
    await server.stop();
  }
  const medians = sides.map(({ seconds }) => seconds.map((all) => median(all.slice(1))));
  return kinds.map(([what], kind): Figure => {
    const [ours = 0, theirs = 0] = medians.map((side) => side[kind]);
    return [
      `${what}, ${count} requests: median seconds for Winnow and the peer; ratio`,
      `${ours.toFixed(2)}, ${theirs.toFixed(2)}; ${(ours / theirs).toFixed(2)}×`,
    ];
  });
};

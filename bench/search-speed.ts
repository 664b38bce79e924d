import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Archive } from "../src/archive/archive.ts";
import { archivePath } from "../src/archive/data-folder.ts";
import { ArchiveReader } from "../src/archive/reader.ts";
import type { Encoded } from "../src/encoder/encoder.ts";
import { Matrix } from "../src/math/matrix.ts";
import { mean } from "../src/math/mean.ts";
import { multiply } from "../src/math/multiply.ts";
import { spread } from "../src/math/random.ts";
import { dot } from "../src/math/vector.ts";
import { readSet } from "./data.ts";
import { points } from "./intervals.ts";
import { type Benchmark, median, needed, secondsFor } from "./measure.ts";
import { current, type Program, releaseAt } from "./release.ts";
import { chatOf } from "./scale.ts";

const [SIZE, QUERIES, ROUNDS, DEPTH] = [400_000, 100, 3, 10];

/** The first search includes opening the archive and starting the encoder. */
function timesOf(program: Program, dataDir: string, queries: string[]): Promise<number[]> {
  return program.using({ dataDir }, async (winnow) => {
    const times: number[] = [];
    for (const query of queries) {
      times.push(1000 * (await secondsFor(() => winnow.run("search_messages", { query, expand: false }))));
    }
    return times;
  });
}

/** The share of the index's ten nearest that are as near as the tenth of a scan of every vector. */
async function agreement(dataDir: string, queries: Encoded[]): Promise<number> {
  const archive = new Archive(archivePath(dataDir, "default"));
  const reader = new ArchiveReader(archive);
  const vectorsOf = (texts: Encoded[]): Matrix => Matrix.fromRows(texts.map(({ vector }) => vector));
  let best = queries.map((): number[] => []);
  for await (const page of reader.pages({})) {
    const cosines = await multiply(vectorsOf(queries), vectorsOf(page), "right");
    best = best.map((known, row) => [...known, ...cosines.row(row)].sort((a, b) => b - a).slice(0, DEPTH));
  }
  const agreeing: boolean[] = [];
  for (const [row, { vector }] of queries.entries()) {
    const least = (best[row]?.at(-1) ?? 0) - 1e-5;
    agreeing.push(
      ...(await reader.nearest(vector, DEPTH, {})).map((each) => dot(each.vector, vector) >= least),
    );
  }
  archive.close();
  return mean(agreeing);
}

/** Winnow 0.1 imports the messages, and this version takes over a copy. `BENCH_KEEP` names a folder that keeps both. */
export const searchSpeed: Benchmark = async ({ dataDir, encoder }) => {
  const release = releaseAt(needed("BENCH_RELEASE", "a built checkout of Winnow 0.1"));
  const kept = process.env.BENCH_KEEP ?? dataDir;
  const [theirs, own] = [join(kept, "release"), join(kept, "current")];
  if (!existsSync(theirs)) {
    writeFileSync(join(dataDir, "chat.jsonl"), chatOf(SIZE));
    release.command(theirs, "import", join(dataDir, "chat.jsonl"));
  }
  if (!existsSync(own)) {
    cpSync(theirs, own, { recursive: true });
  }
  current.command(own, "conversations");

  const queries = spread(readSet("classify/askubuntu-intents.train.jsonl"), QUERIES + 1).map(
    ({ text }) => text,
  );
  const rounds: number[][][] = [];
  // The first round only warms the disk's cache.
  for (let round = 0; round <= ROUNDS; round++) {
    rounds.push([await timesOf(current, own, queries), await timesOf(release, theirs, queries)]);
  }
  const compared = (pick: (times: number[]) => number[]): string => {
    const [now = 0, before = 0] = [0, 1].map((side) =>
      median(rounds.slice(1).flatMap((each) => pick(each[side] ?? []))),
    );
    return `${now.toFixed(0)}; ${before.toFixed(0)}; ${(now / before).toFixed(2)}×`;
  };
  return [
    [`${SIZE} messages, median search in ms: now; Winnow 0.1; ratio`, compared((times) => times.slice(1))],
    ["The first search", compared((times) => times.slice(0, 1))],
    ["Agreement with the exact ten nearest", points(await agreement(own, await encoder.encode(queries)))],
  ];
};

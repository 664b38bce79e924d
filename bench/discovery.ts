import { groupBy } from "es-toolkit/array";
import { munkres } from "munkres";
import { clusterCorpus } from "../src/discovery/cluster.ts";
import { corpusOfRows } from "../src/discovery/corpus.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { discoverTopics } from "../tools/discover-topics/tool.ts";
import { type Labelled, readSet } from "./data.ts";
import { meanOf, points, shareOf } from "./intervals.ts";
import { kMeans } from "./k-means.ts";
import { type Benchmark, type Figure, runnerFor } from "./measure.ts";
import { NO_PEER, runPeer } from "./peer.ts";
import { besideRelease } from "./release.ts";

const UNASSIGNED = -1;
const SET = "cluster/stackoverflow.test.jsonl";

function tally<T>(items: T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) {
    counts.set(item, (counts.get(item) ?? 0) + 1);
  }
  return counts;
}

const pairsOf = (found: number[], truth: string[]): string[] =>
  found.map((label, index) => `${label}/${truth[index]}`);

/** Whether each row is right, under the best pairing of clusters with labels, one to one. An unassigned row is wrong. */
function rightRows(found: number[], truth: string[]): boolean[] {
  const joint = tally(pairsOf(found, truth));
  const [clusters, labels] = [[...new Set(found)].filter((each) => each !== UNASSIGNED), [...new Set(truth)]];
  const costs = clusters.map((cluster) => labels.map((label) => -(joint.get(`${cluster}/${label}`) ?? 0)));
  const paired = new Set(munkres(costs).map(([row, column]) => `${clusters[row]}/${labels[column]}`));
  return pairsOf(found, truth).map((pair) => paired.has(pair));
}

/** Over the mean of the two entropies. The unassigned rows count as one cluster. */
function mutualInformation(found: number[], truth: string[]): number {
  const entropy = (items: unknown[]): number =>
    [...tally(items).values()].reduce(
      (sum, count) => sum - (count / items.length) * Math.log(count / items.length),
      0,
    );
  const apart = entropy(found) + entropy(truth);
  return (2 * (apart - entropy(pairsOf(found, truth)))) / apart;
}

/** In a new community each time, so that every cluster has to be named. */
async function discover(
  runtime: Runtime,
  messages: string[],
  count?: number,
): Promise<{ labels: number[]; seconds: number }> {
  const started = performance.now();
  const { clusters } = await runnerFor(runtime, discoverTopics)({ messages, clusters: count });
  const labels = messages.map(() => UNASSIGNED);
  for (const [label, { members }] of clusters.entries()) {
    for (const row of members) {
      labels[Number(row)] = label;
    }
  }
  return { labels, seconds: (performance.now() - started) / 1000 };
}

/** Neither side's loading of models is timed. Winnow's time includes naming, which BERTopic does not do. */
export const discovery: Benchmark = async (runtime) => {
  const rows = readSet(SET);
  const [texts, truth] = [rows.map(({ text }) => text), rows.map(({ label }) => label)];
  const foundFigures = (
    who: string,
    { labels, seconds }: { labels: number[]; seconds: number },
  ): Figure[] => [
    [`${who}, count found: clusters`, String(new Set(labels.filter((label) => label !== UNASSIGNED)).size)],
    [`${who}, count found: NMI`, points(mutualInformation(labels, truth))],
    [`${who}, count found: unassigned`, points(mean(labels.map((label) => label === UNASSIGNED)))],
    [`${who}, count found: seconds`, seconds.toFixed(0)],
  ];
  await Promise.all([runtime.model.load(), runtime.encoder.encode(["ready"])]);
  const count = new Set(truth).size;
  const given = await discover(runtime, texts, count);
  const found = await discover(runtime, texts);
  const started = performance.now();
  await clusterCorpus(corpusOfRows(texts), undefined, runtime);
  const unnamed = (performance.now() - started) / 1000;
  const vectors = (await runtime.encoder.encode(texts)).map(({ vector }) => vector);
  const peer = runPeer<typeof found>("bertopic_peer.py", texts);
  return [
    ...Object.entries({ StackOverflow: given.labels, "k-means": kMeans(vectors, count) }).map(
      ([who, labels]): Figure => [
        `${who}, ${count} clusters given: accuracy; NMI`,
        `${shareOf(rightRows(labels, truth))}; ${points(mutualInformation(labels, truth))}`,
      ],
    ),
    ...foundFigures("StackOverflow", found),
    ["StackOverflow, count found: seconds without naming", unnamed.toFixed(0)],
    ...(peer
      ? [
          ...foundFigures("BERTopic", peer),
          ["Time against BERTopic", (found.seconds / peer.seconds).toFixed(2)] satisfies Figure,
        ]
      : [NO_PEER]),
  ];
};

const SMALL = { subjects: 16, rows: 17, draws: 5 };

function drawSubjects(file: string, seed: number): Labelled[] {
  const groups = Object.values(groupBy(shuffled(readSet(file), seed), ({ label }) => label));
  return shuffled(groups, seed)
    .filter((rows) => rows.length >= SMALL.rows && rows[0]?.label !== "out_of_scope")
    .slice(0, SMALL.subjects)
    .flatMap((rows) => rows.slice(0, SMALL.rows));
}

/** A few hundred short requests. Winnow finds the count, and k-means is given it. */
export const smallDiscovery: Benchmark = async ({ dataDir, encoder }) => {
  const figures: Figure[] = [];
  for (const file of ["classify/clinc150.dev.jsonl", "classify/banking77.test.jsonl"]) {
    const draws = Array.from({ length: SMALL.draws }, (_, seed) => drawSubjects(file, seed)).map((rows) => ({
      messages: rows.map(({ text }) => text),
      truth: rows.map(({ label }) => label),
    }));
    const peer: number[] = [];
    for (const { messages, truth } of draws) {
      const vectors = (await encoder.encode(messages)).map(({ vector }) => vector);
      peer.push(mutualInformation(kMeans(vectors, SMALL.subjects), truth));
    }
    const found = await besideRelease(dataDir, (program, folder) =>
      program.using({ dataDir: folder }, async (winnow) => {
        const results: number[][] = [];
        for (const { messages, truth } of draws) {
          const { clusters } = await winnow.run("discover_topics", { messages });
          const labels = messages.map((_, row) => clusters.findIndex(({ members }) => members.includes(row)));
          const leftOut = mean(labels.map((label) => label === UNASSIGNED));
          results.push([mutualInformation(labels, truth), leftOut, clusters.length / 100]);
        }
        const means = [0, 1, 2].map((column) => meanOf(results.map((row) => row[column] ?? 0)));
        return [[`${file}: NMI; left out; clusters`, means.join("; ")]];
      }),
    );
    figures.push(...found, [`${file}: NMI of k-means`, meanOf(peer)]);
  }
  return figures;
};

import { messageOf, WinnowError } from "../base/errors.ts";
import { packageFile } from "../base/package-file.ts";
import type { OnProgress } from "../base/progress.ts";
import { zip } from "../base/zip.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { Matrix } from "../math/matrix.ts";
import { centroid, dot } from "../math/vector.ts";
import { ProcessPool } from "../work/process-pool.ts";
import { nameRemover } from "./addressees.ts";
import { type ClusterModel, likeliestClusters } from "./cluster-model.ts";
import { type Corpus, type Item, keyOf } from "./corpus.ts";
import { FillerDetector } from "./filler.ts";
import type { Partition } from "./partition.ts";
import type { PartitionJob } from "./partition-process.ts";
import { termsOf } from "./terms.ts";

/**
 * The least cosine between a message and its cluster's centre. It is higher for a message that was taken for
 * small talk.
 */
const LEAST_COSINE = { usual: 0.12, talk: 0.3 };

const ENCODED_AHEAD = 6000;

/** One job at a time, however many communities ask. */
const pool = new ProcessPool<PartitionJob, Partition>({
  program: packageFile("dist/src/discovery/partition-process.js"),
  mostProcesses: 1,
  idleMs: 1000,
});

export type ClusterMember = Pick<Item, "position" | "id">;

/** `text` is without people's names, and `item` is as it was given. */
export type Sampled = Encoded & { item: Item };

export interface Cluster {
  centre: Float32Array;
  sample: Sampled[];
  members: ClusterMember[];
}

export interface Clustering {
  /** The largest first. */
  clusters: Cluster[];
  filler: ClusterMember[];
  unassigned: ClusterMember[];
}

interface Surroundings {
  encoder: Encoder;
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

const vectorsOf = (messages: Encoded[]): Matrix => Matrix.fromRows(messages.map(({ vector }) => vector));

/** A stored vector serves, unless a name was taken out of its text. */
async function encodeItems(
  items: Item[],
  withoutNames: (text: string) => string,
  encoder: Encoder,
  onEncoded?: (count: number) => void,
): Promise<Sampled[]> {
  const all = items.map((item) => ({ item, text: withoutNames(item.text) }));
  const lacking = all.filter(({ item, text }) => !item.vector || text !== item.text.trim());
  const encoded = await encoder.encode(
    lacking.map(({ text }) => text),
    onEncoded,
  );
  const fresh = new Map(zip(lacking, encoded).map(([{ item }, { vector }]) => [item, vector]));
  return all.map(({ item, text }) => ({
    item,
    text,
    vector: fresh.get(item) ?? item.vector ?? new Float32Array(),
  }));
}

/** The corpus a page at a time, with the vectors of the messages that `encode` selects. */
async function* encodedPages(
  { pages }: Corpus,
  encode: (items: Item[]) => Promise<Sampled[]>,
): AsyncGenerator<[Item[], Sampled[]]> {
  const [items, encoded]: [Item[], Sampled[]] = [[], []];
  for await (const page of pages) {
    items.push(...page);
    encoded.push(...(await encode(page)));
    if (encoded.length >= ENCODED_AHEAD) {
      yield [items.splice(0), encoded.splice(0)];
    }
  }
  yield [items, encoded];
}

interface Found {
  clusters: Cluster[];
  /** The clusters that have a subject. If all are small talk, all are kept. */
  subjects: Cluster[];
  model?: ClusterModel;
}

async function findClusters(
  sample: Sampled[],
  wanted: number | undefined,
  detector: FillerDetector,
  signal?: AbortSignal,
): Promise<Found> {
  if (sample.length === 0) {
    return { clusters: [], subjects: [] };
  }
  const texts = sample.map(({ text }) => text);
  const count = wanted && Math.min(wanted, new Set(texts.map(keyOf)).size);
  const { labels, model } = await pool
    .run({ texts, vectors: vectorsOf(sample).data, count }, signal)
    .catch((error: unknown) => {
      signal?.throwIfAborted();
      throw new WinnowError(
        "model_unavailable",
        `Clustering stopped: ${messageOf(error)}. Check that memory is free, then try again.`,
      );
    });
  const clusters = Array.from(model.biases, (_, label): Cluster => {
    const own = sample.filter((_, index) => labels[index] === label);
    return { centre: centroid(own.map(({ vector }) => vector)), sample: own, members: [] };
  });
  const subjects = clusters.filter(({ centre }) => !detector.isChatter(centre));
  return { clusters, subjects: subjects.length > 0 ? subjects : clusters, model };
}

/** Small talk forms clusters too. Those do not count toward the number that was asked for. */
async function findSubjects(
  sample: Sampled[],
  wanted: number | undefined,
  detector: FillerDetector,
  signal?: AbortSignal,
): Promise<Found> {
  const found = await findClusters(sample, wanted, detector, signal);
  if (!wanted || found.subjects.length === found.clusters.length) {
    return found;
  }
  const again = await findClusters(
    found.subjects.flatMap((cluster) => cluster.sample),
    wanted,
    detector,
    signal,
  );
  return { ...again, subjects: again.clusters };
}

/** The likeliest cluster if the message is near enough to it, or else the nearest that is. */
function homeOf(
  { vector }: Encoded,
  likeliest: Cluster | undefined,
  subjects: Cluster[],
): Cluster | "filler" | "unassigned" {
  const isSubject = likeliest !== undefined && subjects.includes(likeliest);
  if (isSubject && dot(vector, likeliest.centre) >= LEAST_COSINE.usual) {
    return likeliest;
  }
  const cosines = subjects.map(({ centre }) => dot(vector, centre));
  const best = Math.max(...cosines);
  const nearest =
    best >= (isSubject ? LEAST_COSINE.usual : LEAST_COSINE.talk) && subjects[cosines.indexOf(best)];
  return nearest || (isSubject ? "unassigned" : "filler");
}

/** Sorts every message of the corpus into a cluster, or sets it aside. Identical texts always go the same way. */
export async function clusterCorpus(
  corpus: Corpus,
  wanted: number | undefined,
  { encoder, signal, onProgress }: Surroundings,
): Promise<Clustering> {
  const report = (task: string, done: number, total: number): void =>
    onProgress?.({ task, done, total, unit: "items" });
  const withoutNames = nameRemover(
    corpus.sample.map(({ text }) => text),
    corpus.sample.flatMap(({ author }) => author ?? []),
  );
  const detector = await FillerDetector.load(encoder);
  const sample = await encodeItems(corpus.sample, withoutNames, encoder, (count) =>
    report("Reading", count, corpus.sample.length),
  );
  report("Reading", corpus.sample.length, corpus.sample.length);
  const sampled = new Set(sample.map(({ item }) => keyOf(item.text)));
  const pages = encodedPages(corpus, (items) =>
    encodeItems(
      items.filter(({ text }) => !sampled.has(keyOf(text))),
      withoutNames,
      encoder,
    ),
  );
  // Clustering takes one core, so the first of the other messages are encoded meanwhile.
  const [{ clusters, subjects, model }, first] = await Promise.all([
    findSubjects(await detector.without(sample), wanted, detector, signal),
    pages.next(),
  ]);

  const [filler, unassigned]: [ClusterMember[], ClusterMember[]] = [[], []];
  const listOf = new Map<string, ClusterMember[]>(sample.map(({ item }) => [keyOf(item.text), filler]));
  const place = (message: Sampled, likeliest: Cluster | undefined): void => {
    const home = homeOf(message, likeliest, subjects);
    listOf.set(
      keyOf(message.item.text),
      typeof home === "string" ? { filler, unassigned }[home] : home.members,
    );
  };
  for (const cluster of clusters) {
    for (const message of cluster.sample) {
      place(message, cluster);
    }
  }

  let done = 0;
  for (let next = first; !next.done; next = await pages.next()) {
    signal?.throwIfAborted();
    const [page, encoded] = next.value;
    const real = await detector.without(encoded.filter(({ item }) => !listOf.has(keyOf(item.text))));
    const labels =
      model && real.length > 0
        ? await likeliestClusters(
            model,
            vectorsOf(real),
            real.map(({ text }) => termsOf(text)),
          )
        : [];
    for (const [index, message] of real.entries()) {
      place(message, clusters[labels[index] ?? -1]);
    }
    for (const { position, id, text } of page) {
      const list = listOf.get(keyOf(text)) ?? filler;
      listOf.set(keyOf(text), list);
      list.push({ position, id });
    }
    done += page.length;
    report("Sorting", Math.min(done, corpus.size), corpus.size);
  }
  report("Sorting", corpus.size, corpus.size);
  const filled = clusters.filter(({ members }) => members.length > 0);
  return { clusters: filled.sort((a, b) => b.members.length - a.members.length), filler, unassigned };
}

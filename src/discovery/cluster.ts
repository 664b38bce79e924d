import type { OnProgress } from "../base/progress.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { dot } from "../math/vector.ts";
import { termsOf } from "../text/terms.ts";
import { FillerDetector } from "../topics/filler.ts";
import { likeliestClusters } from "./cluster-model.ts";
import { type Corpus, type Item, keyOf } from "./corpus.ts";
import { type Cluster, type ClusterMember, findClusters, vectorsOf } from "./find-clusters.ts";
import { ItemReader, type ReadItem } from "./read-items.ts";

/**
 * The least cosine between a message and its cluster's centre. It is higher for a message that was taken for
 * small talk.
 */
const LEAST_COSINE = { usual: 0.12, talk: 0.3 };

const ENCODED_AHEAD = 6000;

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

/** The corpus a page at a time, with the vectors of the messages that `encode` selects. */
async function* encodedPages(
  { pages }: Corpus,
  encode: (items: Item[]) => Promise<ReadItem[]>,
): AsyncGenerator<[Item[], ReadItem[]]> {
  const [items, encoded]: [Item[], ReadItem[]] = [[], []];
  for await (const page of pages) {
    items.push(...page);
    encoded.push(...(await encode(page)));
    if (encoded.length >= ENCODED_AHEAD) {
      yield [items.splice(0), encoded.splice(0)];
    }
  }
  yield [items, encoded];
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

/** Sorts every item of the corpus into a cluster, or sets it aside. Identical texts always go the same way. */
export async function clusterCorpus(
  corpus: Corpus,
  wanted: number | undefined,
  { encoder, signal, onProgress }: Surroundings,
): Promise<Clustering> {
  const report = (task: string, done: number, total: number): void =>
    onProgress?.({ task, done, total, unit: "items" });
  const [reader, detector] = await Promise.all([
    ItemReader.of(corpus, encoder),
    FillerDetector.load(encoder),
  ]);
  const { length } = corpus.sample;
  const sample = await reader.read(corpus.sample, (share) =>
    report("Reading", Math.floor(share * length), length),
  );
  report("Reading", length, length);
  const sampled = new Set(corpus.sample.map(keyOf));
  const pages = encodedPages(corpus, (items) =>
    reader.read(items.filter((item) => !sampled.has(keyOf(item)))),
  );
  // Clustering takes one core, so the first of the other messages are encoded meanwhile.
  const [{ clusters, subjects, model }, first] = await Promise.all([
    findClusters(await detector.without(sample), wanted, detector, signal),
    pages.next(),
  ]);

  const [filler, unassigned]: [ClusterMember[], ClusterMember[]] = [[], []];
  const listOf = new Map<string, ClusterMember[]>(sample.map(({ item }) => [keyOf(item), filler]));
  const place = (message: ReadItem, likeliest: Cluster | undefined): void => {
    const home = homeOf(message, likeliest, subjects);
    listOf.set(keyOf(message.item), typeof home === "string" ? { filler, unassigned }[home] : home.members);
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
    const real = await detector.without(encoded.filter(({ item }) => !listOf.has(keyOf(item))));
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
    for (const item of page) {
      const key = keyOf(item);
      const list = listOf.get(key) ?? filler;
      listOf.set(key, list);
      list.push({ position: item.position, members: item.members });
    }
    done += page.length;
    report("Sorting", Math.min(done, corpus.size), corpus.size);
  }
  report("Sorting", corpus.size, corpus.size);
  const filled = clusters.filter(({ members }) => members.length > 0);
  return { clusters: filled.sort((a, b) => b.members.length - a.members.length), filler, unassigned };
}

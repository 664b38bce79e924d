import { groupBy } from "es-toolkit/array";
import { messageOf, WinnowError } from "../base/errors.ts";
import { packageFile } from "../base/package-file.ts";
import type { Encoded } from "../encoder/encoder.ts";
import { Matrix } from "../math/matrix.ts";
import { centroid, dot } from "../math/vector.ts";
import type { FillerDetector } from "../topics/filler.ts";
import { ProcessPool } from "../work/process-pool.ts";
import type { ClusterModel } from "./cluster-model.ts";
import { type Item, keyOf } from "./corpus.ts";
import type { Partition } from "./partition.ts";
import type { PartitionJob } from "./partition-process.ts";
import type { ReadItem } from "./read-items.ts";

/** A text with this many copies is a subject of its own, if it is no closer than this to the rest of its cluster. */
const REPEATED = { copies: 5, cosine: 0.35 };
const MOST_STRAYS = 5;

/** One job at a time, however many communities ask. */
const pool = new ProcessPool<PartitionJob, Partition>({
  program: packageFile("dist/src/discovery/partition-process.js"),
  mostProcesses: 1,
  idleMs: 1000,
});

export type ClusterMember = Pick<Item, "position" | "members">;

export interface Cluster {
  centre: Float32Array;
  sample: ReadItem[];
  members: ClusterMember[];
}

export const vectorsOf = (messages: Encoded[]): Matrix =>
  Matrix.fromRows(messages.map(({ vector }) => vector));

export interface Found {
  clusters: Cluster[];
  /** The clusters that have a subject. If all are small talk, all are kept. */
  subjects: Cluster[];
  model?: ClusterModel;
}

async function partitioned(
  sample: ReadItem[],
  wanted: number | undefined,
  detector: FillerDetector,
  signal?: AbortSignal,
): Promise<Found> {
  if (sample.length === 0) {
    return { clusters: [], subjects: [] };
  }
  const texts = sample.map(({ text }) => text);
  const count = wanted && Math.min(wanted, new Set(sample.map(({ item }) => keyOf(item))).size);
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
  sample: ReadItem[],
  wanted: number | undefined,
  detector: FillerDetector,
  signal?: AbortSignal,
): Promise<Found> {
  const found = await partitioned(sample, wanted, detector, signal);
  if (!wanted || found.subjects.length === found.clusters.length) {
    return found;
  }
  const again = await partitioned(
    found.subjects.flatMap((cluster) => cluster.sample),
    wanted,
    detector,
    signal,
  );
  return { ...again, subjects: again.clusters };
}

/** The copies of each much repeated text that has nothing to do with its cluster. The most repeated come first. */
function strayRepeats({ subjects }: Found): ReadItem[][] {
  const strays = subjects.flatMap(({ sample }) => {
    const repeated = sample.filter(({ item }) => (item.copies ?? 1) >= REPEATED.copies);
    return Object.values(groupBy(repeated, ({ item }) => keyOf(item))).filter((copies) => {
      const rest = sample.filter((each) => !copies.includes(each)).map(({ vector }) => vector);
      return rest.length > 0 && copies.every(({ vector }) => dot(vector, centroid(rest)) < REPEATED.cosine);
    });
  });
  return strays.sort((a, b) => (b[0]?.item.copies ?? 0) - (a[0]?.item.copies ?? 0));
}

/**
 * Clusters a sample. It holds only a few copies of a repeated text, too few to form a cluster, so such a text is
 * given one afterwards. The model knows only the other clusters.
 */
export async function findClusters(
  sample: ReadItem[],
  wanted: number | undefined,
  detector: FillerDetector,
  signal?: AbortSignal,
): Promise<Found> {
  const found = await findSubjects(sample, wanted, detector, signal);
  const strays = strayRepeats(found).slice(0, Math.min(MOST_STRAYS, (wanted ?? Infinity) - 1));
  if (strays.length === 0) {
    return found;
  }
  const apart = new Set(strays.flat());
  const others = sample.filter((each) => !apart.has(each));
  const { clusters, subjects, model } = await findSubjects(
    others,
    wanted && wanted - strays.length,
    detector,
    signal,
  );
  const own = strays.map((copies) => ({
    centre: centroid(copies.map(({ vector }) => vector)),
    sample: copies,
    members: [],
  }));
  return { clusters: [...clusters, ...own], subjects: [...subjects, ...own], model };
}

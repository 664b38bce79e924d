import { maxBy } from "es-toolkit/array";
import type { Matrix } from "../math/matrix.ts";
import { termsOf } from "../text/terms.ts";
import { type ClusterModel, fitClusterModel, likeliestClusters } from "./cluster-model.ts";
import { modularityOf, neighbourEdges, type Partitioner, partitioner } from "./graph.ts";
import { mergeGroups } from "./merge.ts";
import { silhouetteOf } from "./silhouette.ts";

const RESOLUTION = 1.2;
/** A small input may hold three subjects or thirty, so several resolutions are tried. */
const FEW = { messages: 3000, resolutions: [0.45, 0.65, 0.9, 1.2, 1.7, 2.4, 3.4] };
const HIGHEST_RESOLUTION = 100;
/** More than a moderator would want to read through. More can be asked for. */
const MOST_FOUND = 30;
/** A cluster that is found holds at least this many messages, and this share of them. */
const LEAST = { size: 3, share: 0.004 };
/**
 * Whether a run joins two similar subjects depends on chance, so for a given count the best of several runs
 * is taken.
 */
const SEEDS = 3;
const REFINEMENTS = 4;

export interface Partition {
  /** Each message's cluster, numbered from 0. */
  labels: number[];
  model: ClusterModel;
}

const countOf = (labels: number[]): number => new Set(labels).size;

/**
 * Partitions with between `count` and twice as many groups. Groups can be merged well afterwards, but not
 * split.
 */
function finerThan(count: number, size: number, groupsAt: Partitioner): number[][] {
  const starts: number[][] = [];
  for (let resolution = RESOLUTION; resolution < HIGHEST_RESOLUTION; resolution *= 1.4) {
    const first = groupsAt(resolution);
    if (countOf(first) >= count) {
      const others = Array.from({ length: SEEDS - 1 }, (_, seed) => groupsAt(resolution, seed + 1));
      starts.push(first, ...others.filter((labels) => countOf(labels) >= count));
    }
    if (countOf(first) >= Math.min(2 * count, (size + count) / 2)) {
      break;
    }
  }
  return starts.length > 0 ? starts : [Array.from({ length: size }, (_, index) => index)];
}

/** Clusters messages: into `count` if there are that many, or else into as many as they fall into. */
export async function partition(texts: string[], vectors: Matrix, count?: number): Promise<Partition> {
  const terms = texts.map(termsOf);
  const edges = await neighbourEdges(vectors, terms);
  const groupsAt = partitioner(texts.length, edges);
  const labelsOf = (start: number[], most: number, leastSize: number): number[] =>
    mergeGroups(start, vectors, edges, { most, leastSize });
  const resolutions = texts.length < FEW.messages ? FEW.resolutions : [RESOLUTION];
  const leastSize = Math.max(LEAST.size, LEAST.share * texts.length);
  const best = count
    ? maxBy(
        finerThan(count, texts.length, groupsAt).map((start) => labelsOf(start, count, 1)),
        (merged) => modularityOf(merged, edges),
      )
    : maxBy(
        resolutions.map((resolution) => labelsOf(groupsAt(resolution), MOST_FOUND, leastSize)),
        (merged) => silhouetteOf(merged, vectors),
      );
  let labels = best ?? [];

  let model = await fitClusterModel(vectors, terms, labels);
  for (let round = 0; round < REFINEMENTS; round++) {
    const next = await likeliestClusters(model, vectors, terms, labels);
    if (countOf(next) < countOf(labels)) {
      break;
    }
    labels = next;
    model = await fitClusterModel(vectors, terms, labels);
  }
  return { labels, model };
}

import type { StoredCluster } from "../archive/cluster-store.ts";
import { addTo, dot } from "../math/vector.ts";
import type { Cluster } from "./find-clusters.ts";

/** Two clusters are one subject at this cosine, once the noise in their centres is allowed for. */
const SAME_SUBJECT = 0.85;
const LEAST_RELIABILITY = 0.7;

/** The cosine to be expected between the centres of two samples of this size from one subject. */
function reliabilityOf({ sample, centre }: Cluster): number {
  const sum = new Float32Array(centre.length);
  for (const { vector } of sample) {
    addTo(sum, vector);
  }
  const { length } = sample;
  return length < 2 ? 1 : Math.max(LEAST_RELIABILITY, (length * (1 - length / dot(sum, sum))) / (length - 1));
}

/** Pairs clusters with those of earlier runs, the closest first. Each is in at most one pair. */
export function recognise(clusters: Cluster[], earlier: StoredCluster[]): Map<Cluster, StoredCluster> {
  const pairs = clusters.flatMap((cluster) => {
    const least = SAME_SUBJECT * reliabilityOf(cluster);
    return earlier
      .map((stored) => ({ cluster, stored, cosine: dot(cluster.centre, stored.centre) }))
      .filter(({ cosine }) => cosine >= least);
  });
  const known = new Map<Cluster, StoredCluster>();
  for (const { cluster, stored } of pairs.sort((a, b) => b.cosine - a.cosine)) {
    if (!known.has(cluster) && ![...known.values()].includes(stored)) {
      known.set(cluster, stored);
    }
  }
  return known;
}

import { maxBy } from "es-toolkit/array";
import { seededRandom } from "../src/math/random.ts";
import { centroid, dot, topIndices } from "../src/math/vector.ts";

const [STARTS, ROUNDS, TRIES] = [10, 20, 4];

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Greedy k-means++, as scikit-learn starts. */
function firstCentres(vectors: Float32Array[], count: number, random: () => number): Float32Array[] {
  const centres: Float32Array[] = [];
  let distances = vectors.map(() => 1);
  while (centres.length < count) {
    const tried = Array.from({ length: TRIES }, () => {
      let left = random() * total(distances);
      const drawn = vectors.find((_, row) => {
        left -= distances[row] ?? 0;
        return left <= 0;
      });
      const centre = drawn ?? new Float32Array();
      return {
        centre,
        after: vectors.map((each, row) => Math.min(distances[row] ?? 0, 1 - dot(each, centre))),
      };
    });
    const best = maxBy(tried, ({ after }) => -total(after));
    centres.push(best?.centre ?? new Float32Array());
    distances = best?.after ?? distances;
  }
  return centres;
}

/** Each vector's cluster, by the best of several runs of k-means on the unit sphere. */
export function kMeans(vectors: Float32Array[], count: number): number[] {
  const runs = Array.from({ length: STARTS }, (_, seed) => {
    let centres = firstCentres(vectors, count, seededRandom(seed));
    let [labels, fit]: [number[], number] = [[], 0];
    for (let round = 0; round < ROUNDS; round++) {
      const cosines = vectors.map((vector) => centres.map((centre) => dot(vector, centre)));
      const next = cosines.flatMap((row) => topIndices(row, 1));
      [labels, fit] = [next, total(cosines.map((row) => Math.max(...row)))];
      centres = centres.map((_, label) => centroid(vectors.filter((_, row) => next[row] === label)));
    }
    return { labels, fit };
  });
  return maxBy(runs, ({ fit }) => fit)?.labels ?? [];
}

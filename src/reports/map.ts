import { setImmediate as yieldToEvents } from "node:timers/promises";
import { UMAP } from "umap-js";
import { Matrix } from "../math/matrix.ts";
import { nearestNeighbours } from "../math/neighbours.ts";
import { seededRandom } from "../math/random.ts";

const NEIGHBOURS = 12;
const EPOCHS = 250;

/** From 0 to 1. */
export interface Point {
  x: number;
  y: number;
}

/**
 * Scales the values to between 0 and 1. Outliers are clamped, so that they do not squeeze the rest together.
 */
function scaled(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const outliers = Math.floor(values.length / 200);
  const [low = 0, high = 0] = [sorted[outliers], sorted.at(-1 - outliers)];
  return values.map((value) => Math.min(1, Math.max(0, (value - low) / (high - low || 1))));
}

/** Places each vector on a plane, near similar ones (UMAP). Returns nothing if there are too few vectors. */
export async function layOut(vectors: Float32Array[]): Promise<Point[]> {
  if (vectors.length <= NEIGHBOURS) {
    return [];
  }
  const neighbours = await nearestNeighbours(Matrix.fromRows(vectors), NEIGHBOURS - 1);
  const umap = new UMAP({ nNeighbors: NEIGHBOURS, nEpochs: EPOCHS, minDist: 0.35, random: seededRandom(0) });
  // umap-js expects each point to be its own nearest neighbour. With precomputed neighbours, it uses the
  // points only for their count.
  umap.setPrecomputedKNN(
    neighbours.map((near, own) => [own, ...near.map(({ index }) => index)]),
    neighbours.map((near) => [0, ...near.map(({ cosine }) => Math.max(0, 1 - cosine))]),
  );
  const epochs = umap.initializeFit(vectors.map(() => [0]));
  while (umap.step() < epochs) {
    await yieldToEvents();
  }
  const along = (axis: number): number[] => scaled(umap.getEmbedding().map((point) => point[axis] ?? 0));
  const ys = along(1);
  return along(0).map((x, index) => ({ x, y: ys[index] ?? 0 }));
}

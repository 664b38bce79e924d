import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Matrix } from "./matrix.ts";
import { multiply } from "./multiply.ts";
import { topIndices } from "./vector.ts";

const BLOCK_ROWS = 256;

export interface Neighbour {
  index: number;
  cosine: number;
}

/** For each row, the other rows that are nearest to it, nearest first. It is exact, so its time is quadratic. */
export async function nearestNeighbours(vectors: Matrix, count: number): Promise<Neighbour[][]> {
  const all: Neighbour[][] = [];
  for (let start = 0; start < vectors.rows; start += BLOCK_ROWS) {
    const block = await multiply(vectors.slice(start, start + BLOCK_ROWS), vectors, "right");
    for (let row = 0; row < block.rows; row++) {
      const cosines = block.row(row);
      cosines[start + row] = -Infinity;
      const nearest = topIndices(cosines, Math.min(count, vectors.rows - 1));
      all.push(nearest.map((index) => ({ index, cosine: cosines[index] ?? 0 })));
    }
    await yieldToEvents();
  }
  return all;
}

import { setImmediate as yieldToEvents } from "node:timers/promises";
import { inverseCholesky } from "./cholesky.ts";
import { Matrix } from "./matrix.ts";
import { multiply } from "./multiply.ts";
import { addTo } from "./vector.ts";

const BLOCK_ROWS = 192;

export interface RidgeProblem {
  /** The kernel between the rows from `start` to `end` and all the rows before `end`. */
  kernel(start: number, end: number): Promise<Matrix>;
  targets: Matrix;
  /** One for each row. The higher it is, the less the row counts. */
  ridges: number[];
  /** Called with the share of the work that is done. */
  onProgress?: (share: number) => void;
}

export interface RidgeFit {
  /** A new row's predictions are its kernel with the fitted rows, times these. */
  weights: Matrix;
  /** What each row would have been predicted by a fit that had never seen it. */
  leftOut: Matrix;
}

function columnsOf(matrix: Matrix, start: number, end: number): Matrix {
  return Matrix.fromRows(
    Array.from({ length: matrix.rows }, (_, row) => matrix.row(row).subarray(start, end)),
  );
}

/**
 * The next rows of M, the inverse Cholesky factor of the kernel matrix, from those so far.
 * With the new kernel rows [B D] and L = BMᵀ, they are m[-LM I], where m is the factor of D - LLᵀ.
 */
async function nextBlock(blocks: Matrix[], kernel: Matrix, ridges: number[]): Promise<Matrix> {
  const start = kernel.columns - kernel.rows;
  const remainder = columnsOf(kernel, start, kernel.columns);
  const unscaled = new Matrix(kernel.rows, kernel.columns);
  for (const block of blocks) {
    const lower = await multiply(columnsOf(kernel, 0, block.columns), block, "right");
    addTo(remainder.data, (await multiply(lower, lower, "right")).data, -1);
    const explained = await multiply(lower, block);
    for (let row = 0; row < kernel.rows; row++) {
      addTo(unscaled.row(row), explained.row(row), -1);
    }
    await yieldToEvents();
  }
  for (let row = 0; row < kernel.rows; row++) {
    remainder.set(row, row, remainder.at(row, row) + (ridges[start + row] ?? 0));
    unscaled.set(row, start + row, 1);
  }
  return multiply(inverseCholesky(remainder), unscaled);
}

/**
 * Solves (K + diag(ridges)) W = Y exactly, a block of rows at a time, so that K is never held whole and the event
 * loop is never held long. Time grows with the cube of the rows, and memory with their square.
 */
export async function fitKernelRidge({
  kernel,
  targets,
  ridges,
  onProgress,
}: RidgeProblem): Promise<RidgeFit> {
  const blocks: Matrix[] = [];
  const weights = new Matrix(targets.rows, targets.columns);
  const inverseDiagonal = new Float32Array(targets.rows);
  for (let start = 0; start < targets.rows; start += BLOCK_ROWS) {
    const end = Math.min(start + BLOCK_ROWS, targets.rows);
    const block = await nextBlock(blocks, await kernel(start, end), ridges);
    blocks.push(block);
    // The inverse is MᵀM, so each block of M adds its own share to the weights and to the diagonal.
    addTo(weights.data, (await multiply(block, await multiply(block, targets.slice(0, end)), "left")).data);
    for (let row = 0; row < block.rows; row++) {
      addTo(
        inverseDiagonal,
        block.row(row).map((value) => value * value),
      );
    }
    onProgress?.((end / targets.rows) ** 3);
  }

  // Rasmussen and Williams, Gaussian Processes for Machine Learning, equation 5.12.
  const leftOut = new Matrix(targets.rows, targets.columns, targets.data.slice());
  for (const [row, diagonal] of inverseDiagonal.entries()) {
    addTo(leftOut.row(row), weights.row(row), -1 / diagonal);
  }
  return { weights, leftOut };
}

import { Matrix } from "./matrix.ts";
import { addTo, dot } from "./vector.ts";

/** For a small symmetric positive definite A, the lower triangular M with MᵀM = A⁻¹. */
export function inverseCholesky(matrix: Matrix): Matrix {
  const size = matrix.rows;
  const result = new Matrix(size, size);
  // The finished rows of the factor and of its inverse, without the zeros at their ends.
  const done: { lower: Float32Array; pivot: number; inverse: Float32Array }[] = [];
  for (let i = 0; i < size; i++) {
    const lower = new Float32Array(i);
    for (const [j, earlier] of done.entries()) {
      lower[j] = (matrix.at(i, j) - dot(earlier.lower, lower)) / earlier.pivot;
    }
    const pivot = Math.sqrt(matrix.at(i, i) - dot(lower, lower));
    const inverse = result.row(i).subarray(0, i + 1);
    inverse[i] = 1 / pivot;
    for (const [j, earlier] of done.entries()) {
      addTo(inverse, earlier.inverse, -(lower[j] ?? 0) / pivot);
    }
    done.push({ lower, pivot, inverse });
  }
  return result;
}

import { Matrix } from "./matrix.ts";
import { addTo, dot } from "./vector.ts";

/** For a small symmetric positive definite A, the lower triangular M with MᵀM = A⁻¹. */
export function inverseCholesky(matrix: Matrix): Matrix {
  const size = matrix.rows;
  const lower = new Matrix(size, size);
  const inverse = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    const row = lower.row(i);
    for (let j = 0; j < i; j++) {
      row[j] = (matrix.at(i, j) - dot(row.subarray(0, j), lower.row(j))) / lower.at(j, j);
    }
    const pivot = Math.sqrt(matrix.at(i, i) - dot(row, row));
    row[i] = pivot;
    inverse.set(i, i, 1 / pivot);
    for (let j = 0; j < i; j++) {
      addTo(inverse.row(i), inverse.row(j).subarray(0, j + 1), -lower.at(i, j) / pivot);
    }
  }
  return inverse;
}

/** Numbers in row-major order. Vectors are its rows. */
export class Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float32Array;

  constructor(rows: number, columns: number, data: Float32Array = new Float32Array(rows * columns)) {
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  static fromRows(rows: ArrayLike<number>[]): Matrix {
    const matrix = new Matrix(rows.length, rows[0]?.length ?? 0);
    for (const [index, row] of rows.entries()) {
      matrix.row(index).set(row);
    }
    return matrix;
  }

  at(row: number, column: number): number {
    return this.data[row * this.columns + column] ?? 0;
  }

  set(row: number, column: number, value: number): void {
    this.data[row * this.columns + column] = value;
  }

  /** A view: writing to it changes the matrix. */
  row(index: number): Float32Array {
    return this.data.subarray(index * this.columns, (index + 1) * this.columns);
  }

  /** A view of the rows from `start` up to `end`. */
  slice(start: number, end: number): Matrix {
    const stop = Math.min(end, this.rows);
    return new Matrix(
      stop - start,
      this.columns,
      this.data.subarray(start * this.columns, stop * this.columns),
    );
  }
}

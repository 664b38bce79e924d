import type { Database } from "../database.ts";
import { dot, normalize, topIndices } from "../math/vector.ts";

const PAGE_ROWS = 4096;

/** A quarter of the size of floats, and the rounding is far below the encoder's own noise. */
export function packVector(vector: Float32Array): Buffer {
  const scale = 127 / (Math.max(...vector.map(Math.abs)) || 1);
  return Buffer.from(Int8Array.from(vector, (value) => Math.round(value * scale)).buffer);
}

export function unpackVector(packed: ArrayBuffer): Float32Array {
  return normalize(new Float32Array(new Int8Array(packed)));
}

/** Exact nearest-neighbour search over the archive's vectors, which it keeps in memory once read. */
export class VectorIndex {
  readonly #database: Database;
  readonly #entries: { seq: number; bytes: Int8Array; scale: number }[] = [];

  constructor(database: Database) {
    this.#database = database;
  }

  /** The `seq` of the nearest messages, nearest first. */
  nearest(query: Float32Array, count: number, among?: Set<number>): number[] {
    while (this.#readPage());
    const entries = among ? this.#entries.filter(({ seq }) => among.has(seq)) : this.#entries;
    const cosines = entries.map(({ bytes, scale }) => dot(query, bytes) * scale);
    return topIndices(cosines, count).flatMap((index) => entries[index]?.seq ?? []);
  }

  /** Reads on from the last vector seen, so what another process has imported since is found too. */
  #readPage(): boolean {
    const rows = this.#database.all<{ seq: number; vector: ArrayBuffer }>(
      "SELECT seq, vector FROM vectors WHERE seq > ? ORDER BY seq LIMIT ?",
      [this.#entries.at(-1)?.seq ?? 0, PAGE_ROWS],
    );
    for (const { seq, vector } of rows) {
      const bytes = new Int8Array(vector);
      const squaredLength = bytes.reduce((sum, byte) => sum + byte * byte, 0);
      this.#entries.push({ seq, bytes, scale: 1 / Math.sqrt(squaredLength || 1) });
    }
    return rows.length === PAGE_ROWS;
  }
}

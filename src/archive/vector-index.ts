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
  readonly #entries = new Map<number, { seq: number; bytes: Int8Array; scale: number }>();
  #lastRead = 0;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The `seq` of the nearest messages, nearest first. */
  nearest(query: Float32Array, count: number, among?: Set<number>): number[] {
    while (this.#readPage()) {}
    const entries = [...this.#entries.values()].filter(({ seq }) => among?.has(seq) ?? true);
    const cosines = entries.map(({ bytes, scale }) => dot(query, bytes) * scale);
    return topIndices(cosines, count).flatMap((index) => entries[index]?.seq ?? []);
  }

  /** Forgets the vector of a message that was erased. */
  drop(seq: number): void {
    this.#entries.delete(seq);
  }

  /** Reads on from the last vector seen, so what another process has imported since is found too. */
  #readPage(): boolean {
    const rows = this.#database.all<{ seq: number; vector: ArrayBuffer }>(
      "SELECT seq, vector FROM vectors WHERE seq > ? ORDER BY seq LIMIT ?",
      [this.#lastRead, PAGE_ROWS],
    );
    for (const { seq, vector } of rows) {
      const bytes = new Int8Array(vector);
      const squaredLength = bytes.reduce((sum, byte) => sum + byte * byte, 0);
      this.#entries.set(seq, { seq, bytes, scale: 1 / Math.sqrt(squaredLength || 1) });
      this.#lastRead = seq;
    }
    return rows.length === PAGE_ROWS;
  }
}

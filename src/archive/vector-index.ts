import { setImmediate as yieldToEvents } from "node:timers/promises";
import pLimit from "p-limit";
import type { Database } from "../database.ts";
import { dotsOfBytes } from "../math/multiply.ts";
import { normalize, topIndices } from "../math/vector.ts";

const BLOCK_ROWS = 4096;
/** With more levels, the sums of products overflow on processors without VNNI. */
const QUERY_LEVELS = 63;

function toLevels(vector: Float32Array, levels: number): Int8Array {
  const scale = levels / (vector.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0) || 1);
  return new Int8Array(vector.map((value) => Math.round(value * scale)));
}

/** A quarter of the size of floats, and the rounding is far below the encoder's own noise. */
export const packVector = (vector: Float32Array): Buffer => Buffer.from(toLevels(vector, 127).buffer);

export function unpackVector(packed: ArrayBuffer): Float32Array {
  return normalize(new Float32Array(new Int8Array(packed)));
}

/** Vectors in the order of their messages, each byte raised by 128. One whose scale is 0 has been erased. */
class Block {
  seqs: number[] = [];
  scales: number[] = [];
  bytes = new Uint8Array();

  append(rows: { seq: number; vector: ArrayBuffer }[]): void {
    let at = this.bytes.length;
    const bytes = new Uint8Array(at + rows.reduce((sum, { vector }) => sum + vector.byteLength, 0));
    bytes.set(this.bytes);
    for (const { seq, vector } of rows) {
      const levels = new Int8Array(vector);
      let squares = 0;
      for (let index = 0; index < levels.length; index++) {
        const level = levels[index] ?? 0;
        squares += level * level;
        bytes[at++] = level + 128;
      }
      this.seqs.push(seq);
      this.scales.push(1 / Math.sqrt(squares || 1));
    }
    this.bytes = bytes;
  }

  erase(seq: number): void {
    const row = this.seqs.indexOf(seq);
    const width = this.bytes.length / this.seqs.length;
    if (row >= 0) {
      this.scales[row] = 0;
      this.bytes.fill(0, row * width, (row + 1) * width);
    }
  }

  get size(): number {
    return this.scales.filter(Boolean).length;
  }
}

/** The messages nearest to one query, nearest first. `among` keeps to some of them. */
export type Nearest = (count: number, among?: Set<number>) => number[];

/** Exact nearest-neighbour search over the archive's vectors, which it keeps in memory once read. */
export class VectorIndex {
  readonly #database: Database;
  readonly #inTurn = pLimit(1);
  #blocks: Block[] = [];
  #lastRead = 0;
  #outsideVersion = 0;
  #hasErased = false;

  constructor(database: Database) {
    this.#database = database;
  }

  nearestTo(query: Float32Array): Promise<Nearest> {
    return this.#inTurn(async () => {
      await this.#catchUp();
      const levels = toLevels(query, QUERY_LEVELS);
      const offset = 128 * levels.reduce((sum, level) => sum + level, 0);
      const total = this.#blocks.reduce((sum, { seqs }) => sum + seqs.length, 0);
      const [all, scores] = [new Float64Array(total), new Float32Array(total)];
      let at = 0;
      for (const { seqs, scales, bytes } of [...this.#blocks]) {
        const dots = await dotsOfBytes(bytes, levels);
        all.set(seqs, at);
        for (let row = 0; row < seqs.length; row++) {
          const scale = scales[row];
          scores[at++] = scale ? ((dots[row] ?? 0) - offset) * scale : -Infinity;
        }
      }
      return (count, among) => {
        const open = among
          ? scores.map((score, index) => (among.has(all[index] ?? 0) ? score : -Infinity))
          : scores;
        return topIndices(open, count).flatMap((index) =>
          open[index] === -Infinity ? [] : (all[index] ?? []),
        );
      };
    });
  }

  /** Wipes the vector of a message that was erased. */
  drop(seq: number): void {
    this.#blocks.findLast(({ seqs }) => (seqs[0] ?? Infinity) <= seq)?.erase(seq);
    this.#hasErased = true;
  }

  /** For when the stored vectors have been replaced. */
  clear(): void {
    [this.#blocks, this.#lastRead] = [[], 0];
  }

  /** Reads on from the last vector seen, so what another process has imported since is found too. */
  async #catchUp(): Promise<void> {
    this.#forgetErased();
    for (;;) {
      const last = this.#blocks.at(-1);
      const block = last && last.seqs.length < BLOCK_ROWS ? last : new Block();
      const rows = this.#database.all<{ seq: number; vector: ArrayBuffer }>(
        "SELECT seq, vector FROM vectors WHERE seq > ? ORDER BY seq LIMIT ?",
        [this.#lastRead, BLOCK_ROWS - block.seqs.length],
      );
      if (rows.length === 0) {
        return;
      }
      block.append(rows);
      if (block !== last) {
        this.#blocks.push(block);
      }
      this.#lastRead = block.seqs.at(-1) ?? 0;
      if (block.seqs.length < BLOCK_ROWS) {
        return;
      }
      await yieldToEvents();
    }
  }

  /** Frees the blocks that have been emptied, and starts afresh if another process has erased messages. */
  #forgetErased(): void {
    if (this.#hasErased) {
      this.#blocks = this.#blocks.filter(({ scales }) => scales.some(Boolean));
      this.#hasErased = false;
    }
    const { outsideVersion } = this.#database;
    if (outsideVersion !== this.#outsideVersion) {
      this.#outsideVersion = outsideVersion;
      const sql = "SELECT count(*) AS count FROM labels WHERE seq <= ?";
      const [stored] = this.#database.all<{ count: number }>(sql, [this.#lastRead]);
      if (stored?.count !== this.#blocks.reduce((sum, { size }) => sum + size, 0)) {
        this.clear();
      }
    }
  }
}

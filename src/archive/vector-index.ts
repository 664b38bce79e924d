import { setImmediate as yieldToEvents } from "node:timers/promises";
import pLimit from "p-limit";
import { dotsOfBytes } from "../math/multiply.ts";
import { normalize, topIndices } from "../math/vector.ts";
import type { Database } from "../sqlite/database.ts";

/** Not a power of two: with such a stride, all bytes of a vector would map to the same CPU cache set. */
const BLOCK_ROWS = 1984;
/** A query is quantised to ±63. With more, the sums of products overflow on processors without VNNI. */
const QUERY_LEVELS = 63;

function toLevels(vector: Float32Array, levels: number): Int8Array {
  const scale = levels / (vector.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0) || 1);
  return new Int8Array(vector.map((value) => Math.round(value * scale)));
}

/**
 * Quantises to a byte a dimension, a quarter of the size. The rounding error is far below the encoder's
 * noise.
 */
export const packVector = (vector: Float32Array): Buffer => Buffer.from(toLevels(vector, 127).buffer);

export function unpackVector(packed: ArrayBuffer): Float32Array {
  return normalize(new Float32Array(new Int8Array(packed)));
}

/**
 * A matrix of vectors, one to a column, in the order of their messages. A scale of 0 marks an erased vector.
 */
class Block {
  readonly seqs: number[] = [];
  readonly scales: number[] = [];
  readonly #sums: number[] = [];
  #columns: Int8Array | undefined;

  append(seq: number, levels: Int8Array): void {
    this.#columns ??= new Int8Array(levels.length * BLOCK_ROWS);
    const [columns, column] = [this.#columns, this.seqs.length];
    let [sum, squares] = [0, 0];
    for (let index = 0; index < levels.length; index++) {
      const level = levels[index] ?? 0;
      sum += level;
      squares += level * level;
      columns[index * BLOCK_ROWS + column] = level;
    }
    this.seqs.push(seq);
    this.#sums.push(sum);
    this.scales.push(1 / Math.sqrt(squares || 1));
  }

  erase(seq: number): void {
    const column = this.seqs.indexOf(seq);
    if (column >= 0 && this.#columns) {
      this.scales[column] = 0;
      for (let at = column; at < this.#columns.length; at += BLOCK_ROWS) {
        this.#columns[at] = 0;
      }
    }
  }

  /**
   * Writes each vector's score into `scores`. `raised` is the quantised query plus `QUERY_LEVELS`, so
   * unsigned.
   */
  async score(raised: Uint8Array, scores: Float32Array): Promise<void> {
    const dots = this.#columns ? await dotsOfBytes(raised, this.#columns) : [];
    for (let column = 0; column < this.seqs.length; column++) {
      const scale = this.scales[column];
      const dot = (dots[column] ?? 0) - QUERY_LEVELS * (this.#sums[column] ?? 0);
      scores[column] = scale ? dot * scale : -Infinity;
    }
  }

  get size(): number {
    return this.scales.filter(Boolean).length;
  }
}

/**
 * The `seq` of the messages nearest to one query, nearest first. `among` limits the search to those messages.
 */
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
      const raised = Uint8Array.from(toLevels(query, QUERY_LEVELS), (level) => level + QUERY_LEVELS);
      const total = this.#blocks.reduce((sum, { seqs }) => sum + seqs.length, 0);
      const [all, scores] = [new Float64Array(total), new Float32Array(total)];
      let at = 0;
      for (const block of [...this.#blocks]) {
        all.set(block.seqs, at);
        await block.score(raised, scores.subarray(at));
        at += block.seqs.length;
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

  /** Empties the index, so that the next search reads all stored vectors again. */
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
      for (const { seq, vector } of rows) {
        block.append(seq, new Int8Array(vector));
      }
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

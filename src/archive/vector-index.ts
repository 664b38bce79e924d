import { setImmediate as yieldToEvents } from "node:timers/promises";
import pLimit from "p-limit";
import { normalize, topIndices } from "../math/vector.ts";
import type { Database } from "../sqlite/database.ts";
import { conditionOf, type MessageFilter } from "./filter.ts";
import { closestTo, SketchBlock, sketchOf } from "./sketches.ts";

const BLOCK_ROWS = 16_384;
const SKETCHED_AT_ONCE = 2000;
/** How many messages with close sketches have their vectors compared: at least, and for each that is wanted. */
const COMPARED = { least: 300, each: 4 };
/** A filter that this many times more candidates do not satisfy is rare enough to list its messages. */
const OVERDRAW = 16;

/**
 * Quantises to a byte a dimension, a quarter of the size. The rounding error is far below the encoder's
 * noise.
 */
export function packVector(vector: Float32Array): Buffer {
  const levels = new Int8Array(vector.length);
  let peak = 0;
  for (const value of vector) {
    peak = Math.max(peak, Math.abs(value));
  }
  const scale = 127 / (peak || 1);
  for (let index = 0; index < levels.length; index++) {
    levels[index] = Math.round((vector[index] ?? 0) * scale);
  }
  return Buffer.from(levels.buffer);
}

export function unpackVector(packed: ArrayBuffer): Float32Array {
  return normalize(new Float32Array(new Int8Array(packed)));
}

function cosinesWith(query: Float32Array, packed: Int8Array): Float32Array {
  return Float32Array.from({ length: packed.length / query.length }, (_, row) => {
    let [sum, squares] = [0, 0];
    for (let index = 0, at = row * query.length; index < query.length; index++) {
      const level = packed[at++] ?? 0;
      sum += level * (query[index] ?? 0);
      squares += level * level;
    }
    return sum / Math.sqrt(squares || 1);
  });
}

/** Reading one joined value from SQLite is many times faster than reading a row for each message. */
interface Joined {
  seqs: string;
  bytes: ArrayBuffer | null;
}

const joined = (column: string): string =>
  `json_group_array(seq) AS seqs, CAST(group_concat(${column}, '') AS BLOB) AS bytes`;

/**
 * The messages' vectors, and nearest-neighbour search over them. A coarse pass compares sketches, which are kept in
 * memory. The few hundred closest are then ranked by their stored vectors.
 */
export class VectorIndex {
  readonly #database: Database;
  readonly #inTurn = pLimit(1);
  #blocks: SketchBlock[] = [];
  #outsideVersion = 0;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Stores a message's first vector, or a new one. It does nothing if the message is gone. */
  put(seq: number, vector: Float32Array): void {
    const packed = packVector(vector);
    const sketch = sketchOf(new Int8Array(packed.buffer));
    this.#database.run(
      "INSERT INTO vectors SELECT seq, ? FROM messages WHERE seq = ? ON CONFLICT DO UPDATE SET vector = excluded.vector",
      [packed, seq],
    );
    this.#store(seq, sketch);
    this.#blockOf(seq)?.set(seq, sketch);
  }

  /** The `seq` of the nearest messages that pass the filter, the nearest first. */
  async nearest(query: Float32Array, count: number, filter: MessageFilter): Promise<number[]> {
    await this.#inTurn(() => this.#catchUp());
    const closest = closestTo(sketchOf(query), this.#blocks);
    const wanted = Math.max(COMPARED.least, COMPARED.each * count);
    let found = this.#passing(closest(wanted), filter, wanted);
    if (found.seqs.length < wanted) {
      const drawn = closest(OVERDRAW * wanted);
      found = this.#passing(drawn, filter, wanted);
      if (found.seqs.length < wanted && drawn.length === OVERDRAW * wanted) {
        found = this.#passing(closest(wanted, this.#allPassing(filter)), filter, wanted);
      }
    }
    return topIndices(cosinesWith(query, found.vectors), count).flatMap((index) => found.seqs[index] ?? []);
  }

  /** Wipes the sketch of a message that was erased. */
  drop(seq: number): void {
    this.#blockOf(seq)?.set(seq, undefined);
  }

  /** Empties the index, so that the next search reads all sketches again. */
  clear(): void {
    this.#blocks = [];
  }

  #blockOf(seq: number): SketchBlock | undefined {
    return this.#blocks.find(({ seqs }) => seq <= (seqs.at(-1) ?? 0));
  }

  #store(seq: number, sketch: Uint8Array): void {
    const sql = "INSERT OR REPLACE INTO sketches SELECT seq, ? FROM messages WHERE seq = ?";
    this.#database.run(sql, [Buffer.from(sketch.buffer), seq]);
  }

  /** The first `most` of the messages that pass, with their vectors one after another. */
  #passing(seqs: number[], filter: MessageFilter, most: number): { seqs: number[]; vectors: Int8Array } {
    const { sql, parameters } = conditionOf(filter);
    const [row] = this.#database.all<Joined>(
      `SELECT ${joined("vector")} FROM (SELECT seq, vector FROM (SELECT value FROM json_each(:seqs))
         CROSS JOIN messages ON seq = value CROSS JOIN vectors USING (seq) WHERE ${sql} LIMIT :most)`,
      { ...parameters, seqs: JSON.stringify(seqs), most },
    );
    return { seqs: JSON.parse(row?.seqs ?? "[]"), vectors: new Int8Array(row?.bytes ?? new ArrayBuffer(0)) };
  }

  #allPassing(filter: MessageFilter): Set<number> {
    const { sql, parameters } = conditionOf(filter);
    const query = `SELECT json_group_array(seq) AS seqs FROM messages WHERE ${sql}`;
    return new Set(JSON.parse(this.#database.all<Joined>(query, parameters)[0]?.seqs ?? "[]"));
  }

  /** Reads on from the last sketch seen, so what another process has imported since is found too. */
  async #catchUp(): Promise<void> {
    while (this.#sketchSome()) {
      await yieldToEvents();
    }
    this.#forgetErased();
    while (this.#readBlock()) {
      await yieldToEvents();
    }
  }

  /** A short last block is read again with the new sketches, so that blocks stay few. */
  #readBlock(): boolean {
    const lastRead = (blocks: SketchBlock[]): number => blocks.at(-1)?.seqs.at(-1) ?? 0;
    if (!this.#database.all("SELECT 1 FROM sketches WHERE seq > ? LIMIT 1", [lastRead(this.#blocks)])[0]) {
      return false;
    }
    const isShort = (this.#blocks.at(-1)?.seqs.length ?? BLOCK_ROWS) < BLOCK_ROWS / 8;
    const kept = isShort ? this.#blocks.slice(0, -1) : this.#blocks;
    const [row] = this.#database.all<Joined>(
      `SELECT ${joined("signs")} FROM (SELECT * FROM sketches WHERE seq > ? ORDER BY seq LIMIT ${BLOCK_ROWS})`,
      [lastRead(kept)],
    );
    this.#blocks = row?.bytes ? [...kept, new SketchBlock(JSON.parse(row.seqs), row.bytes)] : kept;
    return true;
  }

  /** Makes some of the sketches that an archive of Winnow 0.1 lacks. Returns whether it lacked any. */
  #sketchSome(): boolean {
    if (this.#database.all("SELECT 1 FROM unsketched").length === 0) {
      return false;
    }
    this.#database.transaction(() => {
      const rows = this.#database.all<{ seq: number; vector: ArrayBuffer }>(
        "SELECT * FROM vectors WHERE seq <= (SELECT up_to FROM unsketched) ORDER BY seq DESC LIMIT ?",
        [SKETCHED_AT_ONCE],
      );
      for (const { seq, vector } of rows) {
        this.#store(seq, sketchOf(new Int8Array(vector)));
      }
      this.#database.run("UPDATE unsketched SET up_to = ?", [(rows.at(-1)?.seq ?? 0) - 1]);
      this.#database.run("DELETE FROM unsketched WHERE up_to <= 0");
    });
    return true;
  }

  /** Frees the blocks that have been emptied, and starts afresh if another process has erased messages. */
  #forgetErased(): void {
    this.#blocks = this.#blocks.filter(({ size }) => size > 0);
    const { outsideVersion } = this.#database;
    if (outsideVersion !== this.#outsideVersion) {
      this.#outsideVersion = outsideVersion;
      const sql = "SELECT count(*) AS count FROM sketches WHERE seq <= ?";
      const [stored] = this.#database.all<{ count: number }>(sql, [this.#blocks.at(-1)?.seqs.at(-1) ?? 0]);
      if (stored?.count !== this.#blocks.reduce((sum, { size }) => sum + size, 0)) {
        this.clear();
      }
    }
  }
}

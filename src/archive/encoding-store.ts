import type { Database } from "../sqlite/database.ts";
import { packVector, type VectorIndex } from "./vector-index.ts";

/**
 * Records which encoder made the archive's vectors. After a change of encoder, it tracks the progress of
 * re-encoding, which goes from the newest message to the oldest.
 */
export class EncodingStore {
  readonly #database: Database;
  readonly #vectors: VectorIndex;

  constructor(database: Database, vectors: VectorIndex) {
    this.#database = database;
    this.#vectors = vectors;
  }

  get encoder(): string | undefined {
    return this.#fact("encoder");
  }

  /** Whether some vectors still come from the previous encoder. */
  get isStale(): boolean {
    return this.#fact("stale until") !== undefined;
  }

  /** Records the archive's encoder. If it had a different one, all stored vectors become stale. */
  use(encoder: string): void {
    const earlier = this.encoder;
    if (earlier === encoder) {
      return;
    }
    this.#database.transaction(() => {
      this.#database.run("INSERT OR REPLACE INTO facts VALUES ('encoder', ?)", [encoder]);
      if (earlier !== undefined) {
        this.#database.run(
          "INSERT OR REPLACE INTO facts SELECT 'stale until', coalesce(max(seq), 0) || '' FROM messages",
        );
      }
    });
  }

  staleCount(): number {
    const sql = "SELECT count(*) AS count FROM labels WHERE seq <= ?";
    return this.#database.all<{ count: number }>(sql, [this.#staleUntil])[0]?.count ?? 0;
  }

  /** The next messages to re-encode, newest first. */
  stale(most: number): { seq: number; text: string }[] {
    const sql = "SELECT seq, text FROM messages WHERE seq <= ? ORDER BY seq DESC LIMIT ?";
    return this.#database.all(sql, [this.#staleUntil, most]);
  }

  /** Stores new vectors for the messages that `stale` returned, and marks those messages for relabelling. */
  replace(vectors: { seq: number; vector: Float32Array }[]): void {
    this.#database.transaction(() => {
      for (const { seq, vector } of vectors) {
        this.#vectors.put(seq, vector);
        this.#database.run("DELETE FROM unread WHERE seq = ?", [seq]);
        this.#database.run("UPDATE labels SET classifier = '' WHERE seq = ? AND classifier IS NOT NULL", [
          seq,
        ]);
      }
      const until = Math.min(...vectors.map(({ seq }) => seq - 1), this.#staleUntil);
      this.#database.run("UPDATE facts SET value = ? WHERE key = 'stale until'", [String(until)]);
    });
  }

  /** Ends the re-encoding. `centres` holds each cluster's new centre, by the cluster's id. */
  finish(centres: Map<number, Float32Array>): void {
    this.#database.transaction(() => {
      for (const [id, centre] of centres) {
        this.#database.run("UPDATE clusters SET centre = ? WHERE id = ?", [packVector(centre), id]);
      }
      this.#database.run("DELETE FROM facts WHERE key = 'stale until'");
    });
    this.#vectors.clear();
  }

  get #staleUntil(): number {
    return Number(this.#fact("stale until") ?? 0);
  }

  #fact(key: string): string | undefined {
    return this.#database.all<{ value: string }>("SELECT value FROM facts WHERE key = ?", [key])[0]?.value;
  }
}

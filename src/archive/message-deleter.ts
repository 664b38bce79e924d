import { setTimeout as sleep } from "node:timers/promises";
import { chunk } from "es-toolkit/array";
import type { Database } from "../sqlite/database.ts";
import type { Condition } from "./filter.ts";
import type { VectorIndex } from "./vector-index.ts";

/**
 * FTS5's secure delete searches the list of each of a message's words, so it slows as the index grows. When more
 * than this many messages go, and this share of the archive, it is faster to index the remaining ones again.
 */
const REINDEX_ABOVE = { messages: 1000, share: 0.05 };
/** When this share of the archive goes, its common words may have come from those messages. */
const TELLING_SHARE = 0.02;
const BATCH = { indexed: 50, unindexed: 1000 };
/** The pause between transactions, in which the event loop and other processes get their turn. */
const PAUSE_MS = 20;

export const AMONG_SEQS = "(SELECT value FROM json_each(:seqs))";

/** Deletes any number of messages in short transactions, and leaves no trace of them in the indexes. */
export class MessageDeleter {
  readonly #database: Database;
  readonly #vectors: VectorIndex;

  constructor(database: Database, vectors: VectorIndex) {
    this.#database = database;
    this.#vectors = vectors;
  }

  /**
   * Returns the number of messages deleted. `alongside` is an SQL statement to run just before each batch, in its
   * transaction, with the batch in `AMONG_SEQS`.
   */
  async delete({ sql, parameters }: Condition, alongside?: string): Promise<number> {
    const [found] = this.#database.all<{ seqs: string }>(
      `SELECT json_group_array(seq) AS seqs FROM messages WHERE ${sql}`,
      parameters,
    );
    const seqs: number[] = JSON.parse(found?.seqs ?? "[]");
    const isMany = seqs.length > REINDEX_ABOVE.messages && seqs.length > REINDEX_ABOVE.share * this.#count();
    if (isMany) {
      this.#emptyWordIndex();
    }
    if (seqs.length > 1 && seqs.length > TELLING_SHARE * this.#count()) {
      this.#database.run("DELETE FROM facts WHERE key IN ('common words', 'common words among')");
    }
    for (const [index, batch] of chunk(seqs, isMany ? BATCH.unindexed : BATCH.indexed).entries()) {
      if (index > 0) {
        await sleep(PAUSE_MS);
      }
      this.#deleteBatch(batch, alongside);
    }
    if (isMany) {
      await this.reindex();
    }
    return seqs.length;
  }

  /** Adds the messages that the word index lacks, newest first. Until then they are found only by meaning. */
  async reindex(): Promise<void> {
    while (this.#database.all("SELECT 1 FROM unindexed").length > 0) {
      await sleep(PAUSE_MS);
      this.#database.transaction(() => {
        const first = `(SELECT up_to - ${BATCH.unindexed} FROM unindexed)`;
        this.#database.run(
          `INSERT INTO message_words (rowid, text) SELECT seq, coalesce(spaced_text, text) FROM messages
           WHERE seq > ${first} AND seq <= (SELECT up_to FROM unindexed) ORDER BY seq`,
        );
        this.#database.run(
          `UPDATE unindexed SET up_to = (SELECT max(seq) FROM messages WHERE seq <= ${first})`,
        );
        this.#database.run("DELETE FROM unindexed WHERE up_to IS NULL");
      });
    }
  }

  #count(): number {
    return this.#database.all<{ count: number }>("SELECT count(*) AS count FROM messages")[0]?.count ?? 0;
  }

  #emptyWordIndex(): void {
    this.#database.transaction(() => {
      this.#database.run("INSERT INTO message_words (message_words) VALUES ('delete-all')");
      this.#database.run("DELETE FROM unindexed");
      this.#database.run("INSERT INTO unindexed SELECT max(seq) FROM messages");
    });
  }

  #deleteBatch(batch: number[], alongside: string | undefined): void {
    const parameters = { seqs: JSON.stringify(batch) };
    this.#database.transaction(() => {
      if (alongside) {
        this.#database.run(alongside, parameters);
      }
      // Marks go by a message's id, so that they outlast an edit.
      this.#database.run(
        `DELETE FROM marks WHERE (channel, id) IN (SELECT channel, id FROM messages WHERE seq IN ${AMONG_SEQS})`,
        parameters,
      );
      this.#database.run(`DELETE FROM cluster_members WHERE seq IN ${AMONG_SEQS}`, parameters);
      this.#database.run(`DELETE FROM messages WHERE seq IN ${AMONG_SEQS}`, parameters);
    });
    for (const seq of batch) {
      this.#vectors.drop(seq);
    }
    this.#database.flushSoon();
  }
}

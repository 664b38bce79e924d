import type { Database } from "../sqlite/database.ts";
import { UNSPACED, words } from "../text/words.ts";
import { conditionOf, type MessageFilter, matchesAll } from "./filter.ts";

/**
 * Quotes a term, so that nothing a member types can act as an FTS5 operator. A NUL would cut the query short.
 */
function quoted(term: string): string {
  const spaced = UNSPACED.test(term) ? words(term).join(" ") : term;
  return `"${spaced.replaceAll('"', '""').replaceAll("\0", " ")}"`;
}

/** The cross join keeps SQLite from running the whole full-text query once for each message that passes. */
function matching(filter: MessageFilter, { withText = false } = {}): string {
  const { sql } = conditionOf(filter);
  const isJoined = withText || !matchesAll(filter);
  const join = isJoined ? `CROSS JOIN messages ON seq = message_words.rowid AND ${sql}` : "";
  return `FROM message_words ${join} WHERE message_words MATCH :query`;
}

/** Full-text search over the archive. Words match in any inflection, case or accent. */
export class WordIndex {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The `seq` of the best messages that hold any of the terms. The time grows with the number that hold one. */
  withAny(terms: string[], count: number, filter: MessageFilter): number[] {
    return this.#seqs(terms.map(quoted).join(" OR "), "rank", count, filter);
  }

  /** The `seq` of the latest messages that hold all the terms. */
  withAll(terms: string[], count: number, filter: MessageFilter): number[] {
    return this.#seqs(terms.map(quoted).join(" AND "), "message_words.rowid DESC", count, filter);
  }

  /** The latest messages that hold the phrase, with all of its signs, such as those of "C++". */
  holding(phrase: string, count: number, filter: MessageFilter): { seq: number; text: string }[] {
    const only = conditionOf(filter);
    const pieces = phrase.split(/\s+/).filter((piece) => /^[!-~]+$/.test(piece));
    const hasPieces = `NOT EXISTS (SELECT 1 FROM json_each(:pieces) WHERE NOT instr(lower(messages.text), lower(value)))`;
    const parameters = { ...only.parameters, pieces: JSON.stringify(pieces), count };
    // The index holds no signs, so a phrase without a word has to be looked for in every message.
    return words(phrase).length > 0
      ? this.#database.all(
          `SELECT seq, messages.text ${matching(filter, { withText: true })} AND ${hasPieces}
           ORDER BY message_words.rowid DESC LIMIT :count`,
          { ...parameters, query: quoted(phrase) },
        )
      : this.#database.all(
          `SELECT seq, text FROM messages WHERE ${only.sql} AND instr(text, :phrase) ORDER BY seq DESC LIMIT :count`,
          { ...only.parameters, phrase, count },
        );
  }

  /** How many messages hold the word or phrase. */
  frequency(term: string, filter: MessageFilter): number {
    const only = conditionOf(filter);
    const sql = `SELECT count(*) AS count ${matching(filter)}`;
    return (
      this.#database.all<{ count: number }>(sql, { ...only.parameters, query: quoted(term) })[0]?.count ?? 0
    );
  }

  /** Roughly how many messages there are. Counting them would take longer than a search. */
  get size(): number {
    const sql = "SELECT (SELECT max(seq) FROM messages) - (SELECT min(seq) FROM messages) + 1 AS size";
    return this.#database.all<{ size: number | null }>(sql)[0]?.size ?? 0;
  }

  #seqs(query: string, order: string, count: number, filter: MessageFilter): number[] {
    const sql = `SELECT message_words.rowid AS seq ${matching(filter)} ORDER BY ${order} LIMIT :count`;
    const parameters = { ...conditionOf(filter).parameters, query, count };
    return query === "" ? [] : this.#database.all<{ seq: number }>(sql, parameters).map(({ seq }) => seq);
  }
}

import type { Database } from "../database.ts";
import { filterQuery, type MessageFilter } from "./message-store.ts";

/** In quotes, nothing that a member types can act as an operator of the query language. */
const quoted = (term: string): string => `"${term.replaceAll('"', '""')}"`;

/** Full-text search over the archive. Words match in any inflection, case or accent. */
export class WordIndex {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The best messages that hold any of the terms, by `seq`, with BM25 scaled so that the best has 1. */
  matches(terms: string[], count: number, filter: MessageFilter): Map<number, number> {
    if (terms.length === 0) return new Map();
    const only = filterQuery(filter);
    // The plus keeps SQLite from running the whole full-text query once for each message that passes.
    const rows = this.#database.all<{ seq: number; rank: number }>(
      `SELECT rowid AS seq, rank FROM message_words WHERE message_words MATCH :query
       ${only ? `AND +rowid IN (${only.sql})` : ""} ORDER BY rank LIMIT :count`,
      { ...only?.parameters, query: [...new Set(terms)].map(quoted).join(" OR "), count },
    );
    const best = rows[0]?.rank ?? 1;
    return new Map(rows.map(({ seq, rank }) => [seq, rank / best]));
  }

  /** How many messages hold the word or phrase. */
  frequency(term: string): number {
    const sql = "SELECT count(*) AS count FROM message_words WHERE message_words MATCH ?";
    return this.#database.all<{ count: number }>(sql, [quoted(term)])[0]?.count ?? 0;
  }
}

import type { Database } from "../sqlite/database.ts";
import { conditionOf, type MessageFilter, matchesAll } from "./filter.ts";

/**
 * Quotes a term, so that nothing a member types can act as an FTS5 operator. A NUL would cut the query short.
 */
const quoted = (term: string): string => `"${term.replaceAll('"', '""').replaceAll("\0", " ")}"`;

/** The cross join keeps SQLite from running the whole full-text query once for each message that passes. */
function matching(filter: MessageFilter): string {
  const { sql } = conditionOf(filter);
  const join = matchesAll(filter) ? "" : `CROSS JOIN messages ON seq = message_words.rowid AND ${sql}`;
  return `FROM message_words ${join} WHERE message_words MATCH :query`;
}

/** Full-text search over the archive. Words match in any inflection, case or accent. */
export class WordIndex {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The best messages that hold any of the terms, by `seq`, with BM25 scaled so that the best has 1. */
  matches(terms: string[], count: number, filter: MessageFilter): Map<number, number> {
    if (terms.length === 0) {
      return new Map();
    }
    const only = conditionOf(filter);
    const rows = this.#database.all<{ seq: number; rank: number }>(
      `SELECT message_words.rowid AS seq, rank ${matching(filter)} ORDER BY rank LIMIT :count`,
      { ...only.parameters, query: [...new Set(terms)].map(quoted).join(" OR "), count },
    );
    const best = rows[0]?.rank ?? 1;
    return new Map(rows.map(({ seq, rank }) => [seq, rank / best]));
  }

  /** How many messages hold the word or phrase. */
  frequency(term: string, filter: MessageFilter): number {
    const only = conditionOf(filter);
    const sql = `SELECT count(*) AS count ${matching(filter)}`;
    return (
      this.#database.all<{ count: number }>(sql, { ...only.parameters, query: quoted(term) })[0]?.count ?? 0
    );
  }
}

import type { Database } from "../sqlite/database.ts";
import { gistOf } from "../text/gist.ts";
import { type IsName, namesOf } from "../text/names.ts";
import type { WordIndex } from "./word-index.ts";

/** A name that more messages hold is a common word as well. */
const MOST_ADDRESSED = 200;

/** The names of the archive's authors, which are no part of a message's gist. They are held only in memory. */
export class Roster {
  readonly #database: Database;
  readonly #words: WordIndex;
  #known: { names: Set<string>; outsideVersion: number } | undefined;

  constructor(database: Database, words: WordIndex) {
    this.#database = database;
    this.#words = words;
  }

  get isName(): IsName {
    const names = this.#names;
    return (name) => names.has(name.toLowerCase());
  }

  /**
   * Call it before storing these authors' messages. History is read newest first, so stored messages may address
   * them already. Those are marked to be read again.
   */
  admit(authors: (string | null)[]): void {
    const names = this.#names;
    const fresh = new Set([...new Set(authors)].flatMap((author) => (author ? namesOf(author) : [])));
    for (const name of [...fresh].filter((each) => !names.has(each))) {
      const isName: IsName = (each) => each.toLowerCase() === name;
      const holding = /[\p{L}\p{N}]/u.test(name) ? this.#words.holding(name, MOST_ADDRESSED, {}) : [];
      const addressing = holding.filter(({ text }) => gistOf(text, isName) !== gistOf(text));
      for (const { seq } of addressing) {
        this.#database.run("INSERT OR IGNORE INTO unread SELECT seq FROM messages WHERE seq = ?", [seq]);
      }
      names.add(name);
    }
  }

  /** Drops the names of those whose messages have been erased. */
  clear(): void {
    this.#known = undefined;
  }

  get #names(): Set<string> {
    const { outsideVersion } = this.#database;
    if (this.#known?.outsideVersion !== outsideVersion) {
      const sql = "SELECT DISTINCT author FROM messages WHERE author IS NOT NULL";
      const authors = this.#database.all<{ author: string }>(sql);
      this.#known = { names: new Set(authors.flatMap(({ author }) => namesOf(author))), outsideVersion };
    }
    return this.#known.names;
  }
}

import type { Database } from "../sqlite/database.ts";
import type { WordIndex } from "./word-index.ts";

/** A change of the words sorts their messages again, so they are looked for only when it has grown this many times. */
const GROWTH = 3;

/** The words that the whole community uses. */
export class CommonWordStore {
  readonly #database: Database;
  readonly #words: WordIndex;

  constructor(database: Database, words: WordIndex) {
    this.#database = database;
    this.#words = words;
  }

  list(): string[] {
    return JSON.parse(this.#fact("common words") ?? "[]");
  }

  /** Whether the archive has grown much since they were found, or has had many messages erased. */
  get areStale(): boolean {
    return this.#words.size > GROWTH * Number(this.#fact("common words among") ?? 0);
  }

  save(words: string[]): void {
    this.#database.run("INSERT OR REPLACE INTO facts VALUES ('common words', ?), ('common words among', ?)", [
      JSON.stringify(words.toSorted()),
      String(this.#words.size),
    ]);
  }

  #fact(key: string): string | undefined {
    return this.#database.all<{ value: string }>("SELECT value FROM facts WHERE key = ?", [key])[0]?.value;
  }
}

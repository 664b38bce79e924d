import type { Database } from "../sqlite/database.ts";

/** The channels that get a weekly digest, and when each is next due, in milliseconds since 1970. */
export class DigestStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): { channel: string; due: number }[] {
    return this.#database.all("SELECT channel, due FROM digests");
  }

  start(channel: string, due: number): void {
    this.#database.run("INSERT OR REPLACE INTO digests VALUES (?, ?)", [channel, due]);
  }

  /** Does nothing to a digest that has been stopped meanwhile. */
  postpone(channel: string, due: number): void {
    this.#database.run("UPDATE digests SET due = ? WHERE channel = ?", [due, channel]);
  }

  /** Returns whether the channel had a digest. */
  stop(channel: string): boolean {
    return this.#database.run("DELETE FROM digests WHERE channel = ?", [channel]).changes > 0;
  }
}

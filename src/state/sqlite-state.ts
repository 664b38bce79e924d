import { MINUTE_MS } from "../base/durations.ts";
import { Database } from "../sqlite/database.ts";
import type { Keys } from "../sqlite/open-sqlite.ts";
import type { State, StoreOptions } from "./state.ts";

const MIGRATIONS = [
  `
  CREATE TABLE entries (
    key TEXT PRIMARY KEY,
    list TEXT NOT NULL,       -- a JSON array of strings
    expires INTEGER NOT NULL  -- milliseconds since 1970
  ) STRICT;
  CREATE INDEX entries_by_expiry ON entries (expires);

  CREATE TABLE tags (
    key TEXT NOT NULL REFERENCES entries ON DELETE CASCADE,
    tag TEXT NOT NULL,
    PRIMARY KEY (key, tag)
  ) STRICT;
  CREATE INDEX keys_by_tag ON tags (tag);
  `,
];

/** The state in a file, for a Winnow without Redis. The file is made on first use. */
export class SqliteState implements State {
  readonly #path: string;
  readonly #keys: Keys | undefined;
  #opened: Database | undefined;
  #sweeper: NodeJS.Timeout | undefined;

  constructor(path: string, keys?: Keys) {
    this.#keys = keys;
    this.#path = path;
  }

  async read(key: string): Promise<string[]> {
    return this.#read(key);
  }

  async append(key: string, value: string, { most, ttlMs, tags }: StoreOptions): Promise<void> {
    this.#change(() => {
      this.#write(key, [...this.#read(key), value].slice(-most), Date.now() + ttlMs);
      for (const tag of tags) {
        this.#database.run("INSERT OR IGNORE INTO tags VALUES (?, ?)", [key, tag]);
      }
    });
  }

  async erase(tags: string[]): Promise<void> {
    const tagged = "SELECT key FROM tags WHERE tag IN (SELECT value FROM json_each(?))";
    this.#change(() =>
      this.#database.run(`DELETE FROM entries WHERE key IN (${tagged})`, [JSON.stringify(tags)]),
    );
  }

  async claim(key: string, owner: string, ttlMs: number): Promise<boolean> {
    return this.#change(() => {
      const [holder] = this.#read(key);
      if (holder === undefined) {
        this.#write(key, [owner], Date.now() + ttlMs);
      }
      return (holder ?? owner) === owner;
    });
  }

  async count(key: string, windowMs: number): Promise<number> {
    return this.#change(() => {
      const count = Number(this.#read(key)[0] ?? 0) + 1;
      if (count === 1) {
        this.#write(key, ["1"], Date.now() + windowMs);
      } else {
        this.#database.run("UPDATE entries SET list = json_array(?) WHERE key = ?", [String(count), key]);
      }
      return count;
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#sweeper);
    this.#opened?.close();
    this.#opened = undefined;
  }

  get #database(): Database {
    if (!this.#opened) {
      this.#opened = new Database(this.#path, MIGRATIONS, this.#keys);
      this.#sweeper = setInterval(() => this.#sweep(), MINUTE_MS).unref();
      this.#sweep();
    }
    return this.#opened;
  }

  /** What has expired has to leave the disk even if nothing is written for days. */
  #sweep(): void {
    try {
      if (this.#database.all("SELECT 1 FROM entries WHERE expires <= ? LIMIT 1", [Date.now()]).length > 0) {
        this.#change(() => {});
      }
    } catch {
      // The next sweep tries again, and the next write has someone to report the fault to.
    }
  }

  #read(key: string): string[] {
    const sql = "SELECT list FROM entries WHERE key = ? AND expires > ?";
    return JSON.parse(this.#database.all<{ list: string }>(sql, [key, Date.now()])[0]?.list ?? "[]");
  }

  #write(key: string, values: string[], expires: number): void {
    this.#database.run(
      "INSERT INTO entries VALUES (:key, :list, :expires) ON CONFLICT DO UPDATE SET list = :list, expires = :expires",
      { key, list: JSON.stringify(values), expires },
    );
  }

  /** Every change also clears away what has expired. */
  #change<T>(work: () => T): T {
    return this.#database.transaction(() => {
      this.#database.run("DELETE FROM entries WHERE expires <= ?", [Date.now()]);
      this.#database.flushSoon();
      return work();
    });
  }
}

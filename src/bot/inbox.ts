import { randomUUID } from "node:crypto";
import { DAY_MS } from "../base/durations.ts";
import { Database } from "../sqlite/database.ts";
import type { Keys } from "../sqlite/open-sqlite.ts";
import { type ChatEvent, eventSchema, isRequest, keyOf } from "./events.ts";

const MIGRATIONS = [
  `
  CREATE TABLE events (
    seq INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    receipt TEXT NOT NULL,
    event TEXT NOT NULL,
    address TEXT
  ) STRICT;
  `,
  `
  CREATE TABLE waiting (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL UNIQUE,
    receipt TEXT NOT NULL,
    event TEXT NOT NULL,
    address TEXT,
    is_request INTEGER NOT NULL,
    crashes INTEGER NOT NULL DEFAULT 0  -- how often it was taken up again, and the process then died
  ) STRICT;
  INSERT INTO waiting (seq, key, receipt, event, address, is_request)
    SELECT seq, key, receipt, event, address, event ->> 'kind' IN ('mention', 'command', 'press') FROM events;
  DROP TABLE events;

  CREATE TABLE set_aside (key TEXT PRIMARY KEY, reason TEXT NOT NULL, at INTEGER NOT NULL) STRICT;
  `,
];

const SET_ASIDE_MS = 30 * DAY_MS;

export interface InboxEntry {
  /** The entry's position in the inbox. 0 for a request that could not be stored. */
  seq: number;
  key: string;
  /**
   * Identifies this delivery, so that resuming it after a restart can be told from a second delivery of the
   * event.
   */
  receipt: string;
  event: ChatEvent;
  /** Where the answer to a mention goes, once its thread or placeholder has been made. */
  address: string | null;
  crashes: number;
}

/** An event that always fails. Only its key is kept, which holds ids and no text. */
export interface SetAside {
  key: string;
  reason: string;
  at: number;
}

export const entryFor = (event: ChatEvent): InboxEntry => ({
  seq: 0,
  key: keyOf(event),
  receipt: randomUUID(),
  event,
  address: null,
  crashes: 0,
});

/** The events that have been accepted and not yet dealt with. They outlast a crash. */
export class Inbox {
  readonly #database: Database;
  /** The keys of finished entries that could not be deleted yet, because the disk refused the write. */
  readonly #done = new Set<string>();

  constructor(path: string, keys: Keys) {
    this.#database = new Database(path, MIGRATIONS, keys);
  }

  get size(): number {
    return this.#database.all<{ count: number }>("SELECT count(*) AS count FROM waiting")[0]?.count ?? 0;
  }

  /** Undefined if the same event is waiting already. */
  add(entry: InboxEntry): InboxEntry | undefined {
    const { key, receipt, event, address } = entry;
    const { changes, rowId } = this.#database.run(
      "INSERT OR IGNORE INTO waiting (key, receipt, event, address, is_request) VALUES (?, ?, ?, ?, ?)",
      [key, receipt, JSON.stringify(event), address, Number(isRequest(event))],
    );
    return changes > 0 ? { ...entry, seq: rowId } : undefined;
  }

  /** Oldest first. */
  waiting(kind: "requests" | "changes", after = 0, most = -1): InboxEntry[] {
    return this.#database
      .all<Omit<InboxEntry, "event"> & { event: string }>(
        "SELECT seq, key, receipt, event, address, crashes FROM waiting WHERE seq > ? AND is_request = ? ORDER BY seq LIMIT ?",
        [after, Number(kind === "requests"), most],
      )
      .map((row) => ({ ...row, event: eventSchema.parse(JSON.parse(row.event)) }));
  }

  saveAddress({ key }: InboxEntry, address: string): void {
    this.#database.run("UPDATE waiting SET address = ? WHERE key = ?", [address, key]);
  }

  /**
   * Counts a crash against the entries before they run, since a real crash leaves no chance to. A clean stop
   * resets the counts.
   */
  countCrash(entries: InboxEntry[]): void {
    const sql = "UPDATE waiting SET crashes = crashes + 1 WHERE seq IN (SELECT value FROM json_each(?))";
    this.#database.run(sql, [JSON.stringify(entries.map(({ seq }) => seq))]);
  }

  resetCrashes(): void {
    this.#database.run("UPDATE waiting SET crashes = 0 WHERE crashes > 0");
  }

  remove(entries: InboxEntry[]): void {
    for (const { key } of entries) {
      this.#done.add(key);
    }
    this.removeDone();
  }

  removeDone(): void {
    const sql = "DELETE FROM waiting WHERE key IN (SELECT value FROM json_each(?))";
    this.#database.run(sql, [JSON.stringify([...this.#done])]);
    this.#done.clear();
    this.#database.flushSoon();
  }

  /** Makes a test write, which throws for as long as the disk refuses writes. */
  probe(): void {
    this.removeDone();
    this.#database.transaction(() => this.#database.run("UPDATE sqlite_sequence SET seq = seq + 1"));
  }

  setAside(key: string, reason: string): void {
    this.#database.run("DELETE FROM set_aside WHERE at < ?", [Date.now() - SET_ASIDE_MS]);
    this.#database.run("INSERT OR REPLACE INTO set_aside VALUES (?, ?, ?)", [key, reason, Date.now()]);
  }

  setAsideList(): SetAside[] {
    return this.#database.all("SELECT key, reason, at FROM set_aside WHERE at >= ? ORDER BY at", [
      Date.now() - SET_ASIDE_MS,
    ]);
  }

  takeOver(other: Inbox, isOwn: (event: ChatEvent) => boolean): void {
    for (const entry of [...other.waiting("requests"), ...other.waiting("changes")]) {
      if (isOwn(entry.event)) {
        this.add(entry);
        other.remove([entry]);
      }
    }
  }

  close(): void {
    this.#database.close();
  }
}

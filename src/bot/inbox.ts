import { randomUUID } from "node:crypto";
import { Database } from "../database.ts";
import { type ChatEvent, eventSchema, keyOf } from "./events.ts";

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
];

export interface Entry {
  key: string;
  /** Differs for each delivery that is let in, and stays the same across a restart. */
  receipt: string;
  event: ChatEvent;
  /** Where its answer goes, once a place has been made for it. */
  address: string | null;
}

/** The events that have been accepted and not yet dealt with. They outlast a crash. */
export class Inbox {
  readonly #database: Database;

  constructor(path: string) {
    this.#database = new Database(path, MIGRATIONS);
  }

  /** Undefined if the same event is waiting already. */
  add(event: ChatEvent): Entry | undefined {
    const entry = { key: keyOf(event), receipt: randomUUID(), event, address: null };
    const sql = "INSERT OR IGNORE INTO events (key, receipt, event) VALUES (?, ?, ?)";
    const { changes } = this.#database.run(sql, [entry.key, entry.receipt, JSON.stringify(event)]);
    return changes > 0 ? entry : undefined;
  }

  waiting(): Entry[] {
    return this.#database
      .all<Omit<Entry, "event"> & { event: string }>(
        "SELECT key, receipt, event, address FROM events ORDER BY seq",
      )
      .map((row) => ({ ...row, event: eventSchema.parse(JSON.parse(row.event)) }));
  }

  saveAddress({ key }: Entry, address: string): void {
    this.#database.run("UPDATE events SET address = ? WHERE key = ?", [address, key]);
  }

  remove({ key }: Entry): void {
    this.#database.run("DELETE FROM events WHERE key = ?", [key]);
    this.#database.flushSoon();
  }

  close(): void {
    this.#database.close();
  }
}

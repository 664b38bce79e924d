import { DAY_MS } from "../base/durations.ts";
import type { Database, Parameter } from "../sqlite/database.ts";
import type { Message } from "./message.ts";
import type { VectorIndex } from "./vector-index.ts";

/** A deletion is remembered this long, which is longer than any platform retries the message itself. */
const TOMBSTONE_MS = 3 * DAY_MS;
const FOR_GOOD = Number.MAX_SAFE_INTEGER;
const COMMUNITY_TABLES = [
  "channels",
  "clusters",
  "digests",
  "erased_places",
  "topics",
  "topic_actions",
  "schemas",
  "tombstones",
];
const FORGET =
  "INSERT INTO forgotten VALUES (:member, :until) ON CONFLICT DO UPDATE SET until = max(until, :until)";
const AMONG_IDS = "id IN (SELECT value FROM json_each(:ids))";

/** The messages of one channel or thread from one time up to another, in milliseconds since 1970. */
export interface MessageRange {
  channel: string;
  thread: string | null;
  since: number;
  before: number;
}

/** Who has been forgotten and what has been deleted, as ids. */
export interface Erasures {
  forgotten: { member: string; until: number }[];
  tombstones: { place: string; id: string; at: number }[];
  places: { place: string; at: number }[];
}

/** Takes messages out of the archive, and keeps a late event or a backfill from bringing them back. */
export class Eraser {
  readonly #database: Database;
  readonly #vectors: VectorIndex;

  constructor(database: Database, vectors: VectorIndex) {
    this.#database = database;
    this.#vectors = vectors;
  }

  /**
   * Whether the message must not be stored, because it was deleted or its author asked to be forgotten. A
   * message without a time counts as written before that request.
   */
  blocks({ id, channel, thread, member, ts, hasMadeUpId }: Message): boolean {
    const sql = `SELECT 1 FROM forgotten WHERE member = :member AND until >= coalesce(:ts, 0) UNION ALL
      SELECT 1 FROM tombstones WHERE place IN (:channel, :thread) AND id IN (:id, :moment, '')`;
    const moment = hasMadeUpId ? `@${ts}` : null;
    return this.#database.all(sql, { id, moment, channel, thread, member: member ?? null, ts }).length > 0;
  }

  /** Erases messages by id. `place` is their channel or their thread. */
  messages(place: string, ids: string[]): void {
    const those = `${AMONG_IDS} AND :place IN (channel, thread)`;
    this.#database.transaction(() => {
      for (const id of ids) {
        this.#addTombstone(place, id);
      }
      this.#eraseForGood(those, { place, ids: JSON.stringify(ids) });
    });
  }

  /**
   * Erases a channel with its threads, or one thread, and returns the number of messages. `isGone` means that
   * the platform no longer shows the place, so late events from it are refused too.
   */
  place(place: string, { isGone }: { isGone: boolean }): number {
    const channels = "SELECT id FROM channels WHERE :place IN (id, parent)";
    return this.#database.transaction(() => {
      this.#database.run("INSERT OR REPLACE INTO erased_places VALUES (?, ?)", [place, Date.now()]);
      if (isGone) {
        this.#addTombstone(place, "");
        this.#database.run("DELETE FROM digests WHERE channel = ?", [place]);
        this.#database.run("UPDATE channels SET readers = NULL WHERE readers = ?", [place]);
      }
      // A thread that is gone was deleted, so its messages get permanent tombstones. A channel may only have
      // removed Winnow, and can be archived again.
      const deleted = isGone ? this.#eraseForGood("thread = :place", { place }) : 0;
      const rest = this.#erase(`channel IN (${channels}) OR :place IN (channel, thread)`, { place });
      this.#database.run(
        `DELETE FROM clusters WHERE EXISTS (SELECT 1 FROM json_each(clusters.channels) WHERE value IN (${channels}))`,
        { place },
      );
      this.#database.run(`DELETE FROM channels WHERE id IN (${channels})`, { place });
      return deleted + rest;
    });
  }

  /**
   * Erases the messages in the range that the platform no longer has, and returns their ids. Imported bot
   * posts, and imported messages older than any in `present`, are kept: the platform's history would not list
   * them.
   */
  missing(range: MessageRange, present: string[]): string[] {
    const oldestPresent = `SELECT min(ts) FROM messages WHERE channel = :channel AND ${AMONG_IDS}`;
    const within = `channel = :channel AND thread IS :thread AND ts >= :since AND ts < :before
      AND (NOT is_imported OR (member IS NOT NULL AND ts >= (${oldestPresent})))`;
    const gone = this.#database
      .all<{ id: string }>(`SELECT id FROM messages WHERE ${within} AND NOT ${AMONG_IDS}`, {
        ...range,
        ids: JSON.stringify(present),
      })
      .map(({ id }) => id);
    if (gone.length > 0) {
      const parameters = { channel: range.channel, ids: JSON.stringify(gone) };
      this.#eraseForGood(`channel = :channel AND ${AMONG_IDS} AND is_imported`, parameters);
      this.#erase(`channel = :channel AND ${AMONG_IDS}`, parameters);
    }
    return gone;
  }

  /**
   * Erases the member's messages and returns their number. `forGood` also blocks all their future messages.
   */
  member(member: string, { forGood }: { forGood: boolean }): number {
    const count = this.#database.transaction(() => {
      this.#database.run(FORGET, { member, until: forGood ? FOR_GOOD : Date.now() });
      // A cluster may be named after a message that was deleted earlier. That message's author is no longer
      // known and may be this member, so the cluster goes too.
      this.#database.run(
        `DELETE FROM clusters WHERE topic IS NULL AND EXISTS
           (SELECT 1 FROM json_each(typical) WHERE NOT EXISTS (SELECT 1 FROM messages WHERE seq = value))`,
      );
      return this.#eraseWithClusters("member = :member", { member });
    });
    this.#database.flush();
    return count;
  }

  /** Erases up to `most` of the messages from before the given time, and returns their number. */
  olderThan(before: number, most: number): number {
    const old = `SELECT seq FROM messages WHERE ts < :before
      UNION ALL SELECT seq FROM messages WHERE stored_at < :before LIMIT :most`;
    if (this.#database.all(old, { before, most: 1 }).length === 0) {
      return 0;
    }
    return this.#database.transaction(() => this.#eraseWithClusters(`seq IN (${old})`, { before, most }));
  }

  record(): Erasures {
    return {
      forgotten: this.#database.all("SELECT member, until FROM forgotten"),
      tombstones: this.#database.all("SELECT place, id, at FROM tombstones"),
      places: this.#database.all("SELECT place, at FROM erased_places"),
    };
  }

  /** Erases what a later state of this archive had erased, so that restoring a backup brings none of it back. */
  repeat({ forgotten, tombstones, places }: Erasures): void {
    for (const { place, at } of places) {
      if (
        this.#database.all("SELECT 1 FROM erased_places WHERE place = ? AND at >= ?", [place, at]).length ===
        0
      ) {
        this.place(place, { isGone: false });
      }
    }
    this.#database.transaction(() => {
      for (const { member, until } of forgotten) {
        this.#database.run(FORGET, { member, until });
        this.#eraseWithClusters("member = :member AND coalesce(ts, 0) <= :until", { member, until });
      }
      for (const { place, id, at } of tombstones) {
        this.#database.run("INSERT OR REPLACE INTO tombstones VALUES (?, ?, ?)", [place, id, at]);
        this.#erase("id = :id AND :place IN (channel, thread)", { place, id });
      }
    });
  }

  hasOptedOut(member: string): boolean {
    return (
      this.#database.all("SELECT 1 FROM forgotten WHERE member = ? AND until = ?", [member, FOR_GOOD])
        .length > 0
    );
  }

  /** Erases all but the ids of members who asked to be forgotten, which must still hold after a reinstall. */
  everything(): void {
    this.#database.transaction(() => {
      this.#erase("true", {});
      for (const table of COMMUNITY_TABLES) {
        this.#database.run(`DELETE FROM ${table}`);
      }
    });
    this.#database.flush();
  }

  #addTombstone(place: string, id: string): void {
    this.#database.run("DELETE FROM tombstones WHERE at < ?", [Date.now() - TOMBSTONE_MS]);
    this.#database.run("INSERT OR IGNORE INTO tombstones VALUES (?, ?, ?)", [place, id, Date.now()]);
  }

  /**
   * Erases messages and leaves permanent tombstones, by id and by time. An old export may be imported at any
   * time and must not bring the messages back, even if it has no ids.
   */
  #eraseForGood(condition: string, parameters: Record<string, Parameter>): number {
    const sql = `INSERT OR REPLACE INTO tombstones
      SELECT channel, id, ${FOR_GOOD} FROM messages WHERE ${condition} UNION
      SELECT coalesce(thread, channel), '@' || ts, ${FOR_GOOD} FROM messages WHERE ts IS NOT NULL AND ${condition}`;
    this.#database.run(sql, parameters);
    return this.#erase(condition, parameters);
  }

  /** Also erases the clusters that were named after these messages, since a name may repeat their words. */
  #eraseWithClusters(condition: string, parameters: Record<string, Parameter>): number {
    this.#database.run(
      `DELETE FROM clusters WHERE topic IS NULL AND EXISTS
         (SELECT 1 FROM json_each(typical) WHERE value IN (SELECT seq FROM messages WHERE ${condition}))`,
      parameters,
    );
    return this.#erase(condition, parameters);
  }

  #erase(condition: string, parameters: Record<string, Parameter>): number {
    const rows = this.#database.all<{ seq: number }>(
      `DELETE FROM messages WHERE ${condition} RETURNING seq`,
      parameters,
    );
    for (const { seq } of rows) {
      this.#vectors.drop(seq);
      this.#database.flushSoon();
    }
    return rows.length;
  }
}

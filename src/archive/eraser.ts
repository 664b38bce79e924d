import { HOUR_MS } from "../base/durations.ts";
import type { Database } from "../sqlite/database.ts";
import type { Condition } from "./filter.ts";
import type { Message } from "./message.ts";
import { AMONG_SEQS, MessageDeleter } from "./message-deleter.ts";
import type { VectorIndex } from "./vector-index.ts";

const FOR_GOOD = Number.MAX_SAFE_INTEGER;
const COMMUNITY_TABLES = [
  ...["channels", "clusters", "digests", "topics", "topic_actions", "schemas"],
  ...["marks", "help_channels", "solved_signs", "documents"],
];
const AMONG_IDS = "id IN (SELECT value FROM json_each(:ids))";
const CHANNEL_AND_ITS_THREADS = "(SELECT id FROM channels WHERE :place IN (id, parent))";

/** An old export may be imported at any time. One without ids is matched by each message's time. */
const LEAVE_TOMBSTONES = `INSERT OR REPLACE INTO tombstones
  SELECT channel, id, ${FOR_GOOD} FROM messages WHERE seq IN ${AMONG_SEQS} UNION
  SELECT coalesce(thread, channel), '@' || ts, ${FOR_GOOD} FROM messages WHERE ts IS NOT NULL AND seq IN ${AMONG_SEQS}`;

/** A cluster's name may repeat the words of the messages that it was named after. */
const DELETE_THEIR_CLUSTERS = `DELETE FROM clusters
  WHERE topic IS NULL AND EXISTS (SELECT 1 FROM json_each(typical) WHERE value IN ${AMONG_SEQS})`;

const where = (sql: string, parameters: Condition["parameters"] = {}): Condition => ({ sql, parameters });

/** The messages of one channel or thread from one time up to another, in milliseconds since 1970. */
export interface MessageRange {
  channel: string;
  thread: string | null;
  since: number;
  before: number;
}

/** What people have asked to have erased. */
export interface ErasureRequests {
  /** `until` is the time of the member's latest message that must not be kept. */
  forgotten: { member: string; until: number }[];
  /** When the whole community was last erased, or 0. */
  everythingAt: number;
}

/** All that has been erased, as ids. */
export interface Erasures extends ErasureRequests {
  tombstones: { place: string; id: string; at: number }[];
  places: { place: string; at: number }[];
}

/**
 * Takes messages out of the archive, and keeps a late event, a backfill or an import from bringing them back. Each
 * method records the erasure before it deletes, and can be run again after a crash.
 */
export class Eraser {
  readonly #database: Database;
  readonly #deleter: MessageDeleter;

  constructor(database: Database, vectors: VectorIndex) {
    this.#database = database;
    this.#deleter = new MessageDeleter(database, vectors);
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

  /** Erases messages that were deleted on the platform. `place` is their channel or their thread. */
  async messages(place: string, ids: string[]): Promise<void> {
    this.#addTombstones(place, ids);
    const those = where(`${AMONG_IDS} AND :place IN (channel, thread)`, { place, ids: JSON.stringify(ids) });
    await this.#deleter.delete(those, LEAVE_TOMBSTONES);
    this.#database.run(`DELETE FROM marks WHERE channel = :place AND ${AMONG_IDS}`, those.parameters);
  }

  /**
   * Erases a channel with its threads, or one thread, and returns the number of messages. `isGone` means that it
   * was deleted on the platform, so nothing from it is ever stored again.
   */
  async place(place: string, { isGone }: { isGone: boolean }): Promise<number> {
    this.#database.transaction(() => {
      this.#database.run("INSERT OR REPLACE INTO erased_places VALUES (?, ?)", [place, Date.now()]);
      this.#database.run("DELETE FROM watches WHERE channel = ?", [place]);
      if (isGone) {
        this.#addTombstones(place, [""]);
        this.#database.run(
          `INSERT OR REPLACE INTO tombstones SELECT id, '', ${FOR_GOOD} FROM channels WHERE parent = ?`,
          [place],
        );
        this.#database.run("DELETE FROM digests WHERE channel = ?", [place]);
        this.#database.run(`DELETE FROM suggestions WHERE channel IN ${CHANNEL_AND_ITS_THREADS}`, { place });
        this.#database.run("UPDATE help_channels SET triage = NULL WHERE triage = ?", [place]);
        this.#database.run("UPDATE channels SET readers = NULL WHERE readers = ?", [place]);
      }
    });
    const count = await this.#deleter.delete(
      where(`channel IN ${CHANNEL_AND_ITS_THREADS} OR channel = :place OR thread = :place`, { place }),
    );
    // A channel's row says who may read its messages, so it goes last.
    this.#database.run(
      `DELETE FROM clusters
       WHERE EXISTS (SELECT 1 FROM json_each(clusters.channels) WHERE value IN ${CHANNEL_AND_ITS_THREADS})`,
      { place },
    );
    this.#database.run(`DELETE FROM marks WHERE channel IN ${CHANNEL_AND_ITS_THREADS}`, { place });
    this.#database.run("DELETE FROM help_channels WHERE channel = ?", [place]);
    this.#database.run(`DELETE FROM channels WHERE id IN ${CHANNEL_AND_ITS_THREADS}`, { place });
    return count;
  }

  /**
   * Erases the messages in the range that the platform no longer has, and returns their ids. Imported bot
   * posts, and imported messages older than any in `present`, are kept: the platform's history would not list
   * them.
   */
  async missing(range: MessageRange, present: string[]): Promise<string[]> {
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
      await this.messages(range.channel, gone);
    }
    return gone;
  }

  /**
   * Erases the member's messages and returns their number. `forGood` also blocks all their future messages.
   */
  async member(member: string, { forGood }: { forGood: boolean }): Promise<number> {
    // A cluster may be named after a message that was deleted earlier. That message's author is no longer
    // known and may be this member, so the cluster goes too.
    this.#database.run(
      `DELETE FROM clusters WHERE topic IS NULL AND EXISTS
         (SELECT 1 FROM json_each(typical) WHERE NOT EXISTS (SELECT 1 FROM messages WHERE seq = value))`,
    );
    this.#forget(member, forGood ? FOR_GOOD : Date.now());
    const count = await this.#deleter.delete(where("member = :member", { member }), DELETE_THEIR_CLUSTERS);
    this.#database.flush();
    return count;
  }

  async olderThan(before: number): Promise<void> {
    await this.#deleter.delete(
      where("ts < :before OR stored_at < :before", { before }),
      DELETE_THEIR_CLUSTERS,
    );
  }

  /** Drops the marks on what was never archived, such as an app's post. A new mark may be ahead of its message. */
  strayMarks(): void {
    this.#database.run(
      `DELETE FROM marks WHERE at < ? AND NOT EXISTS
         (SELECT 1 FROM messages WHERE messages.channel = marks.channel AND messages.id = marks.id)`,
      [Date.now() - HOUR_MS],
    );
  }

  /** Erases all but the record of what has been erased, which must still hold after a reinstall. */
  async everything(): Promise<void> {
    this.#database.run("INSERT OR REPLACE INTO facts VALUES ('erased_at', ?)", [String(Date.now())]);
    this.#database.run("DELETE FROM watches");
    await this.#deleter.delete(where("true"));
    this.#database.transaction(() => {
      for (const table of COMMUNITY_TABLES) {
        this.#database.run(`DELETE FROM ${table}`);
      }
    });
    this.#database.flush();
  }

  /** Rebuilds the word index, if a large erasure was cut short before it had. */
  finishInterrupted(): Promise<void> {
    return this.#deleter.reindex();
  }

  hasOptedOut(member: string): boolean {
    const sql = "SELECT 1 FROM forgotten WHERE member = ? AND until = ?";
    return this.#database.all(sql, [member, FOR_GOOD]).length > 0;
  }

  requests(): ErasureRequests {
    const [erased] = this.#database.all<{ value: string }>("SELECT value FROM facts WHERE key = 'erased_at'");
    return {
      forgotten: this.#database.all("SELECT member, until FROM forgotten"),
      everythingAt: Number(erased?.value ?? 0),
    };
  }

  record(): Erasures {
    return {
      ...this.requests(),
      tombstones: this.#database.all("SELECT place, id, at FROM tombstones"),
      places: this.#database.all("SELECT place, at FROM erased_places"),
    };
  }

  /** Erases what a later state of this archive had erased, so that restoring a backup brings none of it back. */
  async repeat({ forgotten, tombstones, places }: Omit<Erasures, "everythingAt">): Promise<void> {
    const isErasedAlready = "SELECT 1 FROM erased_places WHERE place = ? AND at >= ?";
    for (const { place, at } of places) {
      if (this.#database.all(isErasedAlready, [place, at]).length === 0) {
        await this.place(place, { isGone: false });
      }
    }
    this.#database.transaction(() => {
      for (const { member, until } of forgotten) {
        this.#forget(member, until);
      }
      for (const { place, id } of tombstones) {
        this.#addTombstones(place, [id]);
      }
    });
    const isForgotten = "SELECT 1 FROM forgotten WHERE member = messages.member AND until >= coalesce(ts, 0)";
    const isDeleted = "SELECT 1 FROM tombstones WHERE place IN (channel, thread) AND id = messages.id";
    await this.#deleter.delete(where(`EXISTS (${isForgotten})`), DELETE_THEIR_CLUSTERS);
    await this.#deleter.delete(where(`EXISTS (${isDeleted})`));
  }

  #forget(member: string, until: number): void {
    this.#database.run(
      "INSERT INTO forgotten VALUES (:member, :until) ON CONFLICT DO UPDATE SET until = max(until, :until)",
      { member, until },
    );
    this.#database.run("DELETE FROM marks WHERE member = ? AND at <= ?", [member, until]);
  }

  /** An empty id stands for the whole place. */
  #addTombstones(place: string, ids: string[]): void {
    const sql = `INSERT OR REPLACE INTO tombstones SELECT ?, value, ${FOR_GOOD} FROM json_each(?)`;
    this.#database.run(sql, [place, JSON.stringify(ids)]);
  }
}

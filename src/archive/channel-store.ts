import type { Database } from "../sqlite/database.ts";

export interface Channel {
  id: string;
  name: string;
  /** For a private thread, which has readers of its own: the channel that it lies in. */
  parent: string | null;
}

/** Who may read an imported channel is not known, so it is hidden until a moderator says. */
export interface ImportedChannel extends Channel {
  /**
   * A "private" import can be opened only to its own members, and a "direct" one (direct messages) to nobody.
   */
  origin: "imported" | "private" | "direct";
  /** The live channel whose readers may also read this one. Null while it is hidden. */
  readers: string | null;
}

/** A watched channel, and how far its history has been read. Times are milliseconds since 1970. */
export interface Watch extends Channel {
  since: number;
  /** When the last completed backfill began. Null until the first one has finished. */
  readUntil: number | null;
  /** The next page of the backfill in progress, and when that backfill began. */
  cursor: string | null;
  readingSince: number | null;
  /** Why the last backfill stopped, worded for a moderator. */
  problem: string | null;
}

type BackfillProgress = Pick<Watch, "readUntil" | "cursor" | "readingSince" | "problem">;

const RESTART = "since = :now, read_until = NULL, cursor = NULL, reading_since = NULL";

/** The channels of a community on a chat platform, and which of them are watched. */
export class ChannelStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Every channel that has messages, the most recently active first. */
  withMessages(): Channel[] {
    // A skip scan: the query jumps through the index from channel to channel. GROUP BY would read every
    // message.
    return this.#database.all<Channel>(
      `WITH RECURSIVE used (own) AS (
         SELECT '' UNION ALL
         SELECT (SELECT min(channel) FROM messages WHERE channel > own) FROM used WHERE own IS NOT NULL)
       SELECT own AS id, coalesce(name, own) AS name, parent FROM used LEFT JOIN channels ON id = own
       WHERE own != '' ORDER BY (SELECT max(ts) FROM messages WHERE channel = own) DESC`,
    );
  }

  /** Records a live channel. If it was imported before, the platform decides who may read it from now on. */
  remember({ id, name, parent }: Channel): void {
    this.#database.run(
      `INSERT INTO channels VALUES (:id, :name, :parent, 'live', NULL)
       ON CONFLICT DO UPDATE SET name = :name, origin = 'live', readers = NULL`,
      { id, name, parent },
    );
  }

  /** Changes nothing about a channel that is known already. */
  rememberImported({ id, name, parent, origin }: Omit<ImportedChannel, "readers">): void {
    this.#database.run("INSERT OR IGNORE INTO channels VALUES (?, ?, ?, ?, NULL)", [
      id,
      name,
      parent,
      origin,
    ]);
  }

  imported(): ImportedChannel[] {
    const sql = "SELECT id, name, parent, origin, readers FROM channels WHERE origin != 'live' ORDER BY name";
    return this.#database.all(sql);
  }

  /** Opens an imported channel to the readers of the live channel `readers`. Null hides it again. */
  openTo(id: string, readers: string | null): void {
    this.#database.run("UPDATE channels SET readers = ? WHERE id = ? AND origin IN ('imported', 'private')", [
      readers,
      id,
    ]);
  }

  watches(): Watch[] {
    return this.#database.all<Watch>(
      `SELECT id, name, parent, since, read_until AS readUntil, cursor, reading_since AS readingSince, problem
       FROM watches JOIN channels ON id = channel ORDER BY name`,
    );
  }

  /** The channels that are watched, and those that once were and still have messages. Threads are left out. */
  live(): (Channel | Watch)[] {
    const watches = this.watches();
    const others = new Set([...watches, ...this.imported()].map(({ id }) => id));
    return [...watches, ...this.withMessages().filter(({ id, parent }) => !parent && !others.has(id))];
  }

  /** Undefined for a channel that is not watched. With `forApps`, also for one whose apps' posts are left out. */
  watchedSince(id: string, { forApps = false } = {}): number | undefined {
    const sql = "SELECT since FROM watches WHERE channel = ? AND with_apps >= ?";
    return this.#database.all<{ since: number }>(sql, [id, Number(forApps)])[0]?.since;
  }

  /** Sets whether a watched channel's apps are archived. Including them has its history read again from the start. */
  includeApps(id: string, areIncluded: boolean): void {
    this.#database.run(`UPDATE watches SET ${RESTART} WHERE channel = :id AND with_apps < :withApps`, {
      id,
      withApps: Number(areIncluded),
      now: Date.now(),
    });
    this.#database.run("UPDATE watches SET with_apps = ? WHERE channel = ?", [Number(areIncluded), id]);
  }

  /** Has the history of every watched channel read again from the start. */
  restartWatches(): void {
    this.#database.run(`UPDATE watches SET ${RESTART}`, { now: Date.now() });
  }

  watch(channel: Channel): void {
    this.remember(channel);
    // Winnow 0.1 left a tombstone for a channel that it was removed from. Watching it again lifts that.
    this.#database.run("DELETE FROM tombstones WHERE place = ? AND id = ''", [channel.id]);
    this.#database.run("INSERT OR IGNORE INTO watches (channel, since) VALUES (?, ?)", [
      channel.id,
      Date.now(),
    ]);
  }

  unwatch(id: string): void {
    this.#database.run("DELETE FROM watches WHERE channel = ?", [id]);
  }

  saveProgress(id: string, { readUntil, cursor, readingSince, problem }: BackfillProgress): void {
    this.#database.run(
      "UPDATE watches SET read_until = ?, cursor = ?, reading_since = ?, problem = ? WHERE channel = ?",
      [readUntil, cursor, readingSince, problem, id],
    );
  }

  /** Follows a channel whose id has changed, as Slack's can when it is shared. */
  move(from: string, to: string): void {
    this.#database.transaction(() => {
      this.#database.run("UPDATE OR IGNORE channels SET id = ? WHERE id = ?", [to, from]);
      this.#database.run("UPDATE OR IGNORE messages SET channel = ? WHERE channel = ?", [to, from]);
      this.#database.run("UPDATE topic_actions SET triage = ? WHERE triage = ?", [to, from]);
      this.#database.run("UPDATE channels SET readers = ? WHERE readers = ?", [to, from]);
      this.#database.run("UPDATE help_channels SET triage = ? WHERE triage = ?", [to, from]);
      for (const table of ["digests", "marks", "help_channels", "suggestions"]) {
        this.#database.run(`UPDATE OR IGNORE ${table} SET channel = ? WHERE channel = ?`, [to, from]);
      }
      this.#database.run(
        `UPDATE clusters
         SET channels = (SELECT json_group_array(iif(value = :from, :to, value)) FROM json_each(channels))
         WHERE :from IN (SELECT value FROM json_each(channels))`,
        { from, to },
      );
      // An export may name a deleted message's channel by either id.
      this.#database.run(
        "INSERT OR IGNORE INTO tombstones SELECT ?, id, at FROM tombstones WHERE place = ? AND id != ''",
        [to, from],
      );
    });
  }
}

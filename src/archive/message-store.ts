import type { Encoded } from "../encoder/encoder.ts";
import type { Database } from "../sqlite/database.ts";
import { UNSPACED, words } from "../text/words.ts";
import type { Classification } from "../topics/classify.ts";
import { conditionOf, type MessageFilter } from "./filter.ts";
import { type Message, turnOf } from "./message.ts";
import { unpackVector, type VectorIndex } from "./vector-index.ts";

/** `seq` is the archive's own number for a message, which is never used twice. */
export interface ArchivedMessage extends Message, Encoded {
  seq: number;
  channelName: string | null;
  /** Names the message's conversation within its channel. */
  conversation: string;
  topic: string | null;
  confidence: number;
}

export interface Label extends Classification {
  /** The fingerprint of the classifier that assigned the label. */
  classifier: string;
}

/** What the archive has under a message's id. */
export interface StoredMessage {
  seq: number;
  text: string;
  edited: number;
  replyTo: string | null;
  topic: string | null;
  /** Null where a moderator chose the topic. */
  classifier: string | null;
}

type Row = Omit<ArchivedMessage, "vector"> & { vector: ArrayBuffer };

const SELECT = `SELECT seq, messages.id, nullif(channel, '') AS channel, coalesce(name, nullif(channel, '')) AS channelName,
    author, member, ts, thread, conversation, text, topic, confidence, vector
  FROM messages JOIN vectors USING (seq) JOIN labels USING (seq) LEFT JOIN channels ON channels.id = channel`;

/** A community's messages, each with its vector and its topic. */
export class MessageStore {
  readonly #database: Database;
  readonly #vectors: VectorIndex;

  constructor(database: Database, vectors: VectorIndex) {
    this.#database = database;
    this.#vectors = vectors;
  }

  count(filter: MessageFilter = {}): number {
    const only = conditionOf(filter);
    const sql = `SELECT count(*) AS count FROM messages WHERE ${only.sql}`;
    return this.#database.all<{ count: number }>(sql, only.parameters)[0]?.count ?? 0;
  }

  has(filter: MessageFilter): boolean {
    const only = conditionOf(filter);
    return this.#database.all(`SELECT 1 FROM messages WHERE ${only.sql} LIMIT 1`, only.parameters).length > 0;
  }

  stored({ channel, id }: Pick<Message, "channel" | "id">): StoredMessage | undefined {
    const sql =
      "SELECT seq, text, edited, reply_to AS replyTo, topic, classifier FROM messages JOIN labels USING (seq) WHERE channel = ? AND id = ?";
    return this.#database.all<StoredMessage>(sql, [channel ?? "", id])[0];
  }

  /**
   * The `seq` of each copy of this message that is stored under another id. A CSV export has no ids, so its
   * rows can be matched only by channel, time, author and text.
   */
  twinsOf({ id, channel, ts, member = null, text }: Message): number[] {
    const sql =
      "SELECT seq FROM messages WHERE channel = ? AND ts = ? AND member = ? AND text = ? AND id != ?";
    return this.#database
      .all<{ seq: number }>(sql, [channel ?? "", ts, member, text, id])
      .map(({ seq }) => seq);
  }

  /** Whether the archive lacks the message, or has it from before an edit. */
  isNewOrEdited(message: Message): boolean {
    return (this.stored(message)?.edited ?? -1) < (message.edited ?? 0);
  }

  /** Stores the message, replacing any earlier version of it. Call it within a transaction. */
  put(message: Message, vector: Float32Array, label: Label): void {
    const earlier = this.stored(message);
    if (earlier) {
      this.remove(earlier.seq);
    }
    const { id, channel, author, member = null, ts, edited = 0, thread, text } = message;
    const replyTo = message.replyTo ?? earlier?.replyTo ?? null;
    const flags = [message.isRequest, message.isImported].map((flag) => (flag ? 1 : 0));
    const spacedText = UNSPACED.test(text) ? words(text).join(" ") : null;
    const { rowId } = this.#database.run(
      `INSERT INTO messages
         (id, channel, author, member, ts, edited, thread, is_request, is_imported, text, spaced_text, stored_at,
          reply_to, turn)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      [
        id,
        channel ?? "",
        author,
        member,
        ts,
        edited,
        thread,
        ...flags,
        text,
        spacedText,
        ts === null ? Date.now() : null,
        replyTo,
        turnOf(message),
      ],
    );
    this.#vectors.put(rowId, vector);
    this.setLabel(rowId, label);
    if (earlier) {
      this.handOver(earlier.seq, rowId);
    }
    if (earlier?.classifier === null) {
      const sql = "UPDATE labels SET topic = ?, confidence = 1, classifier = NULL WHERE seq = ?";
      this.#database.run(sql, [earlier.topic, rowId]);
    }
  }

  /** Adds what a message replies to, where it was stored without that. */
  addReply({ channel, id, replyTo = null }: Message): void {
    const sql = "UPDATE messages SET reply_to = ? WHERE channel = ? AND id = ? AND reply_to IS NULL";
    if (replyTo !== null) {
      this.#database.run(sql, [replyTo, channel ?? "", id]);
    }
  }

  /** Makes the clusters that hold message `from` refer to its replacement, `to`. */
  handOver(from: number, to: number): void {
    this.#database.run("UPDATE OR REPLACE cluster_members SET seq = ? WHERE seq = ?", [to, from]);
    this.#database.run(
      `UPDATE clusters
       SET typical = (SELECT json_group_array(iif(value = :from, CAST(:to AS INTEGER), value)) FROM json_each(typical))
       WHERE :from IN (SELECT value FROM json_each(typical))`,
      { from, to },
    );
  }

  remove(seq: number): void {
    this.#database.run("DELETE FROM messages WHERE seq = ?", [seq]);
    this.#vectors.drop(seq);
    this.#database.flushSoon();
  }

  /**
   * Stores the topic that a message has by itself. A new message keeps it until its conversation is filed. It does
   * nothing to a message that a moderator has labelled, or that has been erased meanwhile.
   */
  setLabel(seq: number, { primary_topic, unsure, confidence, classifier }: Label): void {
    this.#database.run(
      `INSERT INTO labels SELECT seq, :topic, :confidence, :classifier, :topic FROM messages WHERE seq = :seq
       ON CONFLICT DO UPDATE SET own = :topic,
         topic = iif(EXISTS (SELECT 1 FROM messages CROSS JOIN conversations ON place = channel AND key = conversation
           WHERE messages.seq = :seq), topic, :topic), confidence = :confidence, classifier = :classifier
       WHERE classifier IS NOT NULL`,
      { seq, topic: unsure ? null : primary_topic, confidence, classifier },
    );
  }

  /** The messages whose topic a moderator chose, oldest first. */
  corrected(): Pick<ArchivedMessage, "seq" | "topic">[] {
    return this.#database.all("SELECT seq, topic FROM labels WHERE classifier IS NULL ORDER BY seq");
  }

  /** The `seq` of each message that was labelled by a classifier other than this one. */
  labelledOtherwise(classifier: string): number[] {
    const sql = "SELECT seq FROM labels WHERE classifier != ?";
    return this.#database.all<{ seq: number }>(sql, [classifier]).map(({ seq }) => seq);
  }

  /** The messages that have to be read again, the newest first. */
  unread(most: number): ArchivedMessage[] {
    const rows = this.#database.all<{ seq: number }>("SELECT seq FROM unread ORDER BY seq DESC LIMIT ?", [
      most,
    ]);
    return this.get(rows.map(({ seq }) => seq));
  }

  countUnread(): number {
    return this.#database.all<{ count: number }>("SELECT count(*) AS count FROM unread")[0]?.count ?? 0;
  }

  markRead(seqs: number[]): void {
    this.#database.run("DELETE FROM unread WHERE seq IN (SELECT value FROM json_each(?))", [
      JSON.stringify(seqs),
    ]);
  }

  /** The threads of a channel, private ones included, that have messages from this time on. */
  threadsSince(channel: string, since: number): string[] {
    const sql = `SELECT DISTINCT thread FROM messages WHERE ts >= :since AND thread IS NOT NULL
      AND channel IN (SELECT id FROM channels WHERE :channel IN (id, parent))`;
    return this.#database.all<{ thread: string }>(sql, { channel, since }).map(({ thread }) => thread);
  }

  /** The channels that have a message with this id. */
  channelsWith(id: string): string[] {
    const sql = "SELECT channel FROM messages WHERE id = ?";
    return this.#database.all<{ channel: string }>(sql, [id]).map(({ channel }) => channel);
  }

  channelOfThread(thread: string): string | undefined {
    const sql = "SELECT channel FROM messages WHERE thread = ? LIMIT 1";
    return this.#database.all<{ channel: string }>(sql, [thread])[0]?.channel;
  }

  /**
   * A thread's messages, including the one that it was opened under, oldest first. Failing such a thread, the id is a
   * message's, and stands for its conversation. `isChecked` marks what solved it.
   */
  inThread(thread: string): (Pick<Message, "author" | "text"> & { isChecked: boolean })[] {
    const channels = "SELECT channel FROM messages WHERE thread = :thread";
    const sql = `SELECT author, text, EXISTS (SELECT 1 FROM conversations WHERE place = channel AND key = conversation
        AND status = 'solved' AND coalesce(best, conversations.seq) = messages.seq) AS isChecked
      FROM messages
      WHERE thread = :thread
         OR (id = :thread AND thread IS NULL AND channel IN (${channels}))
         OR (id = :thread AND NOT EXISTS (${channels}))
         OR (NOT EXISTS (${channels}) AND (channel, conversation) IN
           (SELECT channel, conversation FROM messages WHERE id = :thread AND thread IS NULL))
      ORDER BY ts, turn, seq`;
    return this.#database
      .all<Pick<Message, "author" | "text"> & { isChecked: number }>(sql, { thread })
      .map((row) => ({ ...row, isChecked: row.isChecked === 1 }));
  }

  /** In the order asked for, without any that are gone. */
  get(seqs: number[]): ArchivedMessage[] {
    const sql = `${SELECT} JOIN (SELECT key, value FROM json_each(?)) ON seq = value ORDER BY key`;
    const rows = this.#database.all<Row>(sql, [JSON.stringify(seqs)]);
    return rows.map((row) => ({ ...row, vector: unpackVector(row.vector) }));
  }

  /** The `seq` of each message that matches the filter, in no fixed order. */
  passing(filter: MessageFilter): number[] {
    const only = conditionOf(filter);
    // Reading one JSON array from SQLite is many times faster than reading a row for each message.
    const sql = `SELECT json_group_array(seq) AS seqs FROM messages WHERE ${only.sql}`;
    return JSON.parse(this.#database.all<{ seqs: string }>(sql, only.parameters)[0]?.seqs ?? "[]");
  }

  /** Those of `seqs` that match the filter, in the same order. */
  thoseThatPass(seqs: number[], filter: MessageFilter): number[] {
    const only = conditionOf(filter);
    const sql = `SELECT seq FROM (SELECT key, value FROM json_each(:seqs)) CROSS JOIN messages ON seq = value
      WHERE ${only.sql} ORDER BY key`;
    const parameters = { ...only.parameters, seqs: JSON.stringify(seqs) };
    return this.#database.all<{ seq: number }>(sql, parameters).map(({ seq }) => seq);
  }

  /** The times of the first and the last message that have one. */
  span(filter: MessageFilter): { first: number; last: number } | undefined {
    const only = conditionOf(filter);
    const sql = `SELECT min(ts) AS first, max(ts) AS last FROM messages WHERE ${only.sql} HAVING count(ts) > 0`;
    return this.#database.all<{ first: number; last: number }>(sql, only.parameters)[0];
  }

  countsByTopic(filter: MessageFilter): Map<string | null, number> {
    const only = conditionOf(filter);
    const sql = `SELECT topic, count(*) AS count FROM messages CROSS JOIN labels USING (seq)
      WHERE ${only.sql} GROUP BY topic`;
    const rows = this.#database.all<{ topic: string | null; count: number }>(sql, only.parameters);
    return new Map(rows.map(({ topic, count }) => [topic, count]));
  }
}

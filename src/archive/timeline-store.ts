import type { Database } from "../sqlite/database.ts";
import { unpackVector } from "./vector-index.ts";

/** A place in a channel's timeline, which is all that the channel shows outside its threads. */
export interface Position {
  channel: string;
  moment: number;
  turn: number;
  seq: number;
}

/** A message with what the conversation models need of it. */
export interface TimelineMessage extends Position {
  id: string;
  author: string | null;
  member: string | null;
  ts: number | null;
  text: string;
  vector: Float32Array;
  replyTo: string | null;
  thread: string | null;
  conversation: string;
  isRequest: boolean;
}

export type TimelineRow = Omit<TimelineMessage, "vector" | "isRequest"> & {
  vector: ArrayBuffer;
  isRequest: number;
};

export const TIMELINE_COLUMNS = `channel, moment, turn, seq, id, author, member, ts, text, vector, reply_to AS replyTo,
  thread, conversation, is_request AS isRequest`;

export const readTimeline = <More>(
  rows: (TimelineRow & More)[],
): (TimelineMessage & Omit<More, keyof TimelineRow>)[] =>
  rows.map((row) => ({ ...row, vector: unpackVector(row.vector), isRequest: row.isRequest === 1 }));

const HERE = "(:moment, :turn, :seq)";
const SELECT = `SELECT ${TIMELINE_COLUMNS}, EXISTS (SELECT 1 FROM messages AS reply INDEXED BY messages_by_thread
    WHERE reply.thread = messages.id AND reply.channel = messages.channel) AS hasThread
  FROM messages INDEXED BY timelines CROSS JOIN vectors USING (seq)
  WHERE channel = :channel AND in_timeline = 1`;

const positionOf = ({
  channel,
  moment,
  turn,
  seq,
}: Position): Position & Record<string, string | number> => ({
  channel,
  moment,
  turn,
  seq,
});

const BETWEEN = "channel = ? AND (moment, turn, seq) >= (?, ?, ?) AND (moment, turn, seq) <= (?, ?, ?)";
const between = (first: Position, last: Position): (string | number)[] => [
  first.channel,
  ...[first, last].flatMap(({ moment, turn, seq }) => [moment, turn, seq]),
];

/** The order of each channel's messages, and which of them still have to be linked into conversations. */
export class TimelineStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  countUnlinked(): number {
    return this.#database.all<{ count: number }>("SELECT count(*) AS count FROM unlinked")[0]?.count ?? 0;
  }

  /** The first place that has to be linked: anywhere, or in one channel from some time on. */
  firstUnlinked(within?: { channel: string; since: number }): Position | undefined {
    const only = within ? "WHERE channel = :channel AND moment >= :since" : "";
    const sql = `SELECT * FROM unlinked ${only} ORDER BY channel, moment, turn, seq LIMIT 1`;
    return this.#database.all<Position>(sql, { ...within })[0];
  }

  /** Up to `most` messages before the position, oldest first. */
  before(position: Position, most: number): (TimelineMessage & { hasThread: number })[] {
    const sql = `${SELECT} AND (moment, turn, seq) < ${HERE} ORDER BY moment DESC, turn DESC, seq DESC LIMIT :most`;
    return this.#read(sql, position, most).reverse();
  }

  /** Up to `most` messages from the position on. */
  from(position: Position, most: number): (TimelineMessage & { hasThread: number })[] {
    const sql = `${SELECT} AND (moment, turn, seq) >= ${HERE} ORDER BY moment, turn, seq LIMIT :most`;
    return this.#read(sql, position, most);
  }

  /**
   * The conversation of the message that this one replies to. A later message's may still change, so the
   * conversation that the platform gives it is taken.
   */
  conversationRepliedTo(message: TimelineMessage): string | undefined {
    const sql = `SELECT iif((moment, turn, seq) < ${HERE}, conversation, coalesce(thread, id)) AS conversation
      FROM messages WHERE id = :id AND channel = :channel`;
    const parameters = { ...positionOf(message), id: message.replyTo };
    return this.#database.all<{ conversation: string }>(sql, parameters)[0]?.conversation;
  }

  link({ seq, id }: TimelineMessage, conversation: string): void {
    const sql = "UPDATE messages SET linked_to = nullif(?, ?) WHERE seq = ?";
    this.#database.run(sql, [conversation, id, seq]);
  }

  /** Whether anything has come, gone or moved between two places, both included. */
  hasUnlinked(first: Position, last: Position): boolean {
    return (
      this.#database.all(`SELECT 1 FROM unlinked WHERE ${BETWEEN} LIMIT 1`, between(first, last)).length > 0
    );
  }

  /** Notes that all is linked from `first` up to `last`, or to the end of the channel. */
  markLinked(first: Position, last: Position = { ...first, moment: Number.MAX_SAFE_INTEGER }): void {
    this.#database.run(`DELETE FROM unlinked WHERE ${BETWEEN}`, between(first, last));
  }

  markUnlinked(position: Position): void {
    this.#database.run(
      "INSERT OR IGNORE INTO unlinked VALUES (:channel, :moment, :turn, :seq)",
      positionOf(position),
    );
  }

  #read(sql: string, position: Position, most: number): (TimelineMessage & { hasThread: number })[] {
    return readTimeline(
      this.#database.all<TimelineRow & { hasThread: number }>(sql, { ...positionOf(position), most }),
    );
  }
}

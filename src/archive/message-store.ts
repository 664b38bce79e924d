import type { Database } from "../database.ts";
import type { Encoded } from "../encoder/encoder.ts";
import { UNSPACED, words } from "../text/words.ts";
import type { Classification } from "../topics/classify.ts";
import type { Message } from "./message.ts";
import { packVector, unpackVector } from "./vector-index.ts";

/** `seq` is the archive's own number for a message, which is never used twice. */
export interface ArchivedMessage extends Message, Encoded {
  seq: number;
  topic: string | null;
}

export interface MessageFilter {
  channel?: string;
  topic?: string;
  /** Milliseconds since 1970. `since` is included, and `before` is not. */
  since?: number;
  before?: number;
}

export interface Label extends Classification {
  /** The fingerprint of the classifier that gave it. */
  classifier: string;
}

type Row = Omit<ArchivedMessage, "vector"> & { vector: ArrayBuffer };

const SELECT = `SELECT seq, id, nullif(channel, '') AS channel, author, ts, thread, text, topic, vector
  FROM messages JOIN vectors USING (seq) JOIN labels USING (seq)`;

const CONDITIONS = {
  channel: "channel = :channel",
  topic: "seq IN (SELECT seq FROM labels WHERE topic = :topic)",
  since: "ts >= :since",
  before: "ts < :before",
};

/** A query for the `seq` of every message that passes the filter, or undefined when all of them do. */
export function filterQuery(
  filter: MessageFilter,
): { sql: string; parameters: Record<string, string | number> } | undefined {
  const parameters = Object.fromEntries(Object.entries(filter).filter(([, value]) => value !== undefined));
  const conditions = Object.entries(CONDITIONS).flatMap(([key, sql]) => (key in parameters ? [sql] : []));
  if (conditions.length === 0) return undefined;
  return { sql: `SELECT seq FROM messages WHERE ${conditions.join(" AND ")}`, parameters };
}

/** A community's messages, each with its vector and its topic. */
export class MessageStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  count(): number {
    return this.#database.all<{ count: number }>("SELECT count(*) AS count FROM messages")[0]?.count ?? 0;
  }

  channels(): string[] {
    const sql = "SELECT DISTINCT channel FROM messages WHERE channel != '' ORDER BY channel";
    return this.#database.all<{ channel: string }>(sql).map(({ channel }) => channel);
  }

  /** The text that is stored under this message's id, if any is. */
  storedText({ channel, id }: Message): string | undefined {
    const sql = "SELECT text FROM messages WHERE channel = ? AND id = ?";
    return this.#database.all<{ text: string }>(sql, [channel ?? "", id])[0]?.text;
  }

  /** False when the message was already there. Call it within a transaction. */
  add({ id, channel, author, ts, thread, text }: Message, vector: Float32Array, label: Label): boolean {
    const spacedText = UNSPACED.test(text) ? words(text).join(" ") : null;
    const { changes, rowId } = this.#database.run(
      `INSERT INTO messages (id, channel, author, ts, thread, text, spaced_text) VALUES (?, ?, ?, ?, ?, ?, ?)
       ON CONFLICT DO NOTHING`,
      [id, channel ?? "", author, ts, thread, text, spacedText],
    );
    if (changes === 0) return false;
    this.#database.run("INSERT INTO vectors VALUES (?, ?)", [rowId, packVector(vector)]);
    this.setLabel(rowId, label);
    return true;
  }

  setLabel(seq: number, { primary_topic, unsure, confidence, classifier }: Label): void {
    const topic = unsure ? null : primary_topic;
    this.#database.run("INSERT OR REPLACE INTO labels VALUES (?, ?, ?, ?)", [
      seq,
      topic,
      confidence,
      classifier,
    ]);
  }

  /** The messages that some other classifier labelled. */
  labelledOtherwise(classifier: string): number[] {
    const sql = "SELECT seq FROM labels WHERE classifier != ?";
    return this.#database.all<{ seq: number }>(sql, [classifier]).map(({ seq }) => seq);
  }

  /** In the order asked for, without any that are gone. */
  get(seqs: number[]): ArchivedMessage[] {
    const sql = `${SELECT} JOIN (SELECT key, value FROM json_each(?)) ON seq = value ORDER BY key`;
    const rows = this.#database.all<Row>(sql, [JSON.stringify(seqs)]);
    return rows.map((row) => ({ ...row, vector: unpackVector(row.vector) }));
  }

  /** Undefined when the filter lets every message through. */
  passing(filter: MessageFilter): Set<number> | undefined {
    const query = filterQuery(filter);
    return (
      query && new Set(this.#database.all<{ seq: number }>(query.sql, query.parameters).map(({ seq }) => seq))
    );
  }
}

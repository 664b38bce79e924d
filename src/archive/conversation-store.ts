import type { Encoded } from "../encoder/encoder.ts";
import type { Database } from "../sqlite/database.ts";
import { type Condition, conditionOf, type MessageFilter } from "./filter.ts";
import { readTimeline, TIMELINE_COLUMNS, type TimelineMessage, type TimelineRow } from "./timeline-store.ts";
import { unpackVector } from "./vector-index.ts";

export const STATUSES = ["unanswered", "answered", "solved"] as const;
export type Status = (typeof STATUSES)[number];

/** Names a conversation. `channel` is empty for messages that have none. */
export interface ConversationKey {
  channel: string;
  key: string;
}

/** What was made of a conversation. Messages are given by their `seq`. */
export interface Judgement {
  /** The message that stands for it: the start of its question, or else its first telling one. */
  lead: number;
  /** Null unless it is a question. */
  status: Status | null;
  question: number[];
  /** The chance that a stranger could not tell what is asked. */
  vagueness: number;
  /** The reply that settles it best, and all the messages over which that answer runs. */
  best: number | null;
  answer: number[];
  confidence: number;
  /** The time of its first answer, which need not be the best. */
  answered: number | null;
}

export interface StoredConversation extends ConversationKey, Judgement {
  size: number;
  people: number;
  /** The times of its first message and its last. */
  started: number | null;
  ended: number | null;
}

/** The period selects conversations with a message in it. The other parts of the filter apply to the lead message. */
export interface ConversationFilter extends MessageFilter {
  statuses?: Status[];
}

const ORDERS = {
  oldest: "started IS NULL, started, seq",
  newest: "started DESC, seq DESC",
  /** More people count for more than more messages, which may be two people's long exchange. */
  liveliest: "2 * people + min(size, 12) + size / 20.0 DESC, started",
};
export type ConversationOrder = keyof typeof ORDERS;

/** A conversation has shown its subject after this many messages. Later ones often drift. */
const TELLING_MESSAGES = 24;

const SELECT = `SELECT seq AS lead, place AS channel, key, size, people, started, ended, status, vagueness, best, answer,
    confidence, answered,
    (SELECT json_group_array(part) FROM question_parts WHERE question = seq) AS question
  FROM conversations CROSS JOIN messages USING (seq)`;
const ITS_MESSAGES = "channel = :channel AND conversation = :key";
const IN_ORDER = "ORDER BY moment, turn, seq";

type Row = Omit<StoredConversation, "question" | "answer"> & { question: string; answer: string };

function conditionOn({ statuses, since, before, ...filter }: ConversationFilter): Condition {
  const [onLead, inPeriod] = [conditionOf(filter), conditionOf({ since, before })];
  const conditions = [
    onLead.sql,
    statuses && "status IN (SELECT value FROM json_each(:statuses))",
    since !== undefined && "ended >= :since",
    before !== undefined && "started < :before",
    inPeriod.sql !== "true" &&
      `EXISTS (SELECT 1 FROM messages INDEXED BY messages_by_conversation
         WHERE channel = place AND conversation = key AND ${inPeriod.sql})`,
  ];
  return {
    sql: conditions.filter(Boolean).join(" AND "),
    parameters: {
      ...onLead.parameters,
      ...inPeriod.parameters,
      ...(statuses && { statuses: JSON.stringify(statuses) }),
    },
  };
}

const keyOf = ({ channel, key }: ConversationKey): Record<string, string> => ({ channel, key });

/** A community's conversations. One that loses a message is gone at once, until it has been judged again. */
export class ConversationStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(filter: ConversationFilter, order: ConversationOrder, most: number): StoredConversation[] {
    const { sql, parameters } = conditionOn(filter);
    return this.#read(`${sql} ORDER BY ${ORDERS[order]} LIMIT :most`, { ...parameters, most });
  }

  /** The `seq` of each conversation's lead message, in the order in which they were stored. */
  leads(filter: ConversationFilter): number[] {
    const { sql, parameters } = conditionOn(filter);
    const query = `SELECT json_group_array(seq) AS seqs FROM conversations CROSS JOIN messages USING (seq) WHERE ${sql}`;
    const leads: number[] = JSON.parse(
      this.#database.all<{ seqs: string }>(query, parameters)[0]?.seqs ?? "[]",
    );
    return leads.sort((a, b) => a - b);
  }

  /** What shows a conversation's subject: its lead message, and then the first of the others. */
  startOf(lead: number): Encoded[] {
    const rows = this.#database.all<{ seq: number; text: string; vector: ArrayBuffer }>(
      `SELECT seq, text, vector FROM (SELECT channel AS place, conversation AS key FROM messages WHERE seq = :lead)
         CROSS JOIN messages INDEXED BY messages_by_conversation ON channel = place AND conversation = key
         CROSS JOIN vectors USING (seq) WHERE seq = :lead OR NOT is_request ${IN_ORDER} LIMIT ${TELLING_MESSAGES}`,
      { lead },
    );
    return rows
      .sort((a, b) => Number(b.seq === lead) - Number(a.seq === lead))
      .map(({ text, vector }) => ({ text, vector: unpackVector(vector) }));
  }

  /** For those of the messages whose conversation has been judged: its lead message, and its vector if it has one. */
  gistsAround(seqs: number[]): Map<number, { lead: number; vector: Float32Array | undefined }> {
    const rows = this.#database.all<{ member: number; lead: number; gist: ArrayBuffer | null }>(
      `SELECT messages.seq AS member, conversations.seq AS lead, gist FROM (SELECT value FROM json_each(?))
         CROSS JOIN messages ON messages.seq = value CROSS JOIN conversations ON place = channel AND key = conversation`,
      [JSON.stringify(seqs)],
    );
    return new Map(
      rows.map(({ member, lead, gist }) => [member, { lead, vector: gist ? unpackVector(gist) : undefined }]),
    );
  }

  count(filter: ConversationFilter): number {
    const { sql, parameters } = conditionOn(filter);
    const query = `SELECT count(*) AS count FROM conversations CROSS JOIN messages USING (seq) WHERE ${sql}`;
    return this.#database.all<{ count: number }>(query, parameters)[0]?.count ?? 0;
  }

  /** How the questions have fared that were asked in the filter's period. `waits` are the times to a first answer. */
  outcomes(filter: MessageFilter): { questions: number; settled: number; waits: number[] } {
    const { sql, parameters } = conditionOf(filter);
    const [row] = this.#database.all<{ questions: number; settled: number; waits: string }>(
      `SELECT count(*) AS questions, count(*) FILTER (WHERE status != 'unanswered') AS settled,
         json_group_array(answered - ts) FILTER (WHERE answered >= ts) AS waits
       FROM conversations CROSS JOIN messages USING (seq) WHERE status IS NOT NULL AND ${sql}`,
      parameters,
    );
    return {
      questions: row?.questions ?? 0,
      settled: row?.settled ?? 0,
      waits: JSON.parse(row?.waits ?? "[]"),
    };
  }

  get(conversation: ConversationKey, filter: MessageFilter = {}): StoredConversation | undefined {
    const { sql, parameters } = conditionOf(filter);
    return this.#read(`place = :channel AND key = :key AND ${sql}`, {
      ...parameters,
      ...keyOf(conversation),
    })[0];
  }

  /** The conversation of a message. A thread's id names its conversation too. */
  keyOf({ channel, id }: { channel: string; id: string }): ConversationKey {
    const sql = "SELECT conversation AS key FROM messages WHERE channel = ? AND id = ?";
    return { channel, key: this.#database.all<{ key: string }>(sql, [channel, id])[0]?.key ?? id };
  }

  /** The conversation's messages that pass the filter, in order. */
  members(conversation: ConversationKey, filter: MessageFilter = {}): { seq: number; id: string }[] {
    const { sql, parameters } = conditionOf(filter);
    const query = `SELECT seq, id FROM messages INDEXED BY messages_by_conversation
      WHERE ${ITS_MESSAGES} AND ${sql} ORDER BY id != :key, moment, turn, seq`;
    return this.#database.all(query, { ...parameters, ...keyOf(conversation) });
  }

  /** If the conversations were worked out by other models, or by none, all of them are due again. */
  useModels(fingerprint: string): void {
    const sql = "SELECT 1 FROM facts WHERE key = 'conversation models' AND value = ?";
    if (this.#database.all(sql, [fingerprint]).length > 0) {
      return;
    }
    this.#database.transaction(() => {
      this.#database.run("INSERT OR REPLACE INTO facts VALUES ('conversation models', ?)", [fingerprint]);
      this.#database.run(`INSERT OR IGNORE INTO unlinked SELECT channel, moment, turn, seq FROM messages
        WHERE in_timeline AND moment != 0`);
      this.#database.run(
        "INSERT OR IGNORE INTO unjudged SELECT DISTINCT channel, conversation FROM messages",
      );
    });
  }

  countUnjudged(): number {
    return this.#database.all<{ count: number }>("SELECT count(*) AS count FROM unjudged")[0]?.count ?? 0;
  }

  /** The conversations that have changed since they were judged, the latest change first. */
  unjudged(most: number): ConversationKey[] {
    return this.#database.all("SELECT channel, key FROM unjudged ORDER BY rowid DESC LIMIT ?", [most]);
  }

  /** The first and the last messages of a conversation, and any between that has a mark. Its opening comes first. */
  toJudge(
    conversation: ConversationKey,
    { first, last }: Record<"first" | "last", number>,
  ): TimelineMessage[] {
    const from = `FROM messages INDEXED BY messages_by_conversation CROSS JOIN vectors USING (seq) WHERE ${ITS_MESSAGES}`;
    const read = (rest: string): TimelineMessage[] =>
      readTimeline(
        this.#database.all<TimelineRow>(`SELECT ${TIMELINE_COLUMNS} ${from} ${rest}`, keyOf(conversation)),
      );
    const some = read(`${IN_ORDER} LIMIT ${first + last + 1}`);
    const messages =
      some.length <= first + last
        ? some
        : read(`AND (seq IN (SELECT seq ${from} ${IN_ORDER} LIMIT ${first})
            OR seq IN (SELECT seq ${from} ORDER BY moment DESC, turn DESC, seq DESC LIMIT ${last})
            OR id IN (SELECT id FROM marks WHERE channel = :channel)) ${IN_ORDER}`);
    return messages.toSorted((a, b) => Number(b.id === conversation.key) - Number(a.id === conversation.key));
  }

  /** Without a judgement, the conversation has no messages any more. Call it within a transaction. */
  save(conversation: ConversationKey, judgement: Judgement | undefined): void {
    const which = keyOf(conversation);
    this.#database.run("DELETE FROM unjudged WHERE channel = :channel AND key = :key", which);
    if (!judgement) {
      return;
    }
    this.#database.run("DELETE FROM conversations WHERE place = :channel AND key = :key", which);
    const { lead, status, question, vagueness, best, answer, confidence, answered } = judgement;
    this.#database.run(
      `INSERT INTO conversations SELECT :lead, :channel, :key, count(*), count(DISTINCT coalesce(member, author, seq)),
         min(ts), max(ts), :status, :vagueness, :best, :answer, :confidence, :answered, NULL, NULL
       FROM messages INDEXED BY messages_by_conversation WHERE ${ITS_MESSAGES}`,
      { ...which, lead, status, vagueness, best, confidence, answered, answer: JSON.stringify(answer) },
    );
    for (const part of question) {
      this.#database.run("INSERT INTO question_parts VALUES (?, ?)", [part, lead]);
    }
  }

  #read(condition: string, parameters: Condition["parameters"]): StoredConversation[] {
    return this.#database
      .all<Row>(`${SELECT} WHERE ${condition}`, parameters)
      .map((row) => ({ ...row, question: JSON.parse(row.question), answer: JSON.parse(row.answer) }));
  }
}

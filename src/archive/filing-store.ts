import type { Database } from "../sqlite/database.ts";
import type { ConversationKey } from "./conversation-store.ts";
import { packVector } from "./vector-index.ts";

/** A message leaves its conversation's topic only if the classifier is this sure of another. */
const SURELY_ANOTHER = 0.99;

const SELECT = "SELECT seq AS lead, place AS channel, key, size FROM conversations";
const ITS_MESSAGES = `(SELECT seq FROM messages INDEXED BY messages_by_conversation
  WHERE channel = :channel AND conversation = :key)`;

/** A conversation whose messages are to be given its topic. */
export interface Unfiled extends ConversationKey {
  lead: number;
  size: number;
}

/** What a conversation of several messages is about, and the topic of which the classifier is sure. */
export interface Whole {
  vector: Float32Array;
  topic: string | null;
}

/** The classifier's topics and its fingerprint. */
export interface Filer {
  topics: { topic: string }[];
  fingerprint: string;
}

/** Gives the messages of a conversation its topic. The conversation's own topic is that of its lead message. */
export class FilingStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Conversations that are new, or have changed since they were filed. */
  unfiled(most: number): Unfiled[] {
    return this.#database.all(`${SELECT} WHERE filed_by IS NULL LIMIT ?`, [most]);
  }

  /** The next conversations after a lead message that this classifier has not filed. */
  filedOtherwise({ fingerprint }: Filer, after: number, most: number): Unfiled[] {
    const sql = `${SELECT} WHERE seq > ? AND filed_by IS NOT ? ORDER BY seq LIMIT ?`;
    return this.#database.all(sql, [after, fingerprint, most]);
  }

  /**
   * A moderator's correction goes before an adopted cluster, and that before the classifier. Where the
   * classifier is unsure of the whole, the lead message decides. Call it within a transaction.
   */
  file({ lead, size, channel, key }: Unfiled, whole: Whole | undefined, filer: Filer): void {
    const { topic = null, vector } = whole ?? {};
    const sql = "UPDATE conversations SET filed_by = ?, gist = ? WHERE seq = ? AND size = ?";
    const gist = vector ? packVector(vector) : null;
    if (this.#database.run(sql, [filer.fingerprint, gist, lead, size]).changes === 0) {
      return;
    }
    const chosen = this.#chosenFor({ channel, key }).find(
      (each) => each.topic === null || filer.topics.some((known) => known.topic === each.topic),
    );
    const byClassifier = `iif(seq != :lead AND confidence >= ${SURELY_ANOTHER}, own,
      coalesce(:topic, (SELECT own FROM labels WHERE seq = :lead)))`;
    this.#setTopics(
      chosen ? ":topic" : byClassifier,
      chosen ? { channel, key, topic: chosen.topic } : { channel, key, topic, lead },
    );
  }

  /** Stores a moderator's choice of topic for a message, and so for its conversation. No classifier overrules it. */
  correct(seq: number, topic: string | null): void {
    const sql = "SELECT channel, conversation AS key FROM messages WHERE seq = ?";
    for (const { channel, key } of this.#database.all<ConversationKey>(sql, [seq])) {
      this.#database.run(
        `UPDATE labels SET topic = :topic, confidence = iif(seq = :seq, 1, confidence),
           classifier = iif(seq = :seq, NULL, coalesce(classifier, '')) WHERE seq IN ${ITS_MESSAGES}`,
        { channel, key, seq, topic },
      );
    }
  }

  /** Has the next sorting take up these messages and their conversations, though the topics are the same. */
  doubt(seqs: number[]): void {
    const [those, parameters] = ["seq IN (SELECT value FROM json_each(?))", [JSON.stringify(seqs)]];
    this.#database.run(
      `UPDATE labels SET classifier = '' WHERE ${those} AND classifier IS NOT NULL`,
      parameters,
    );
    this.#database.run(
      `UPDATE conversations SET filed_by = '' WHERE (place, key) IN (SELECT channel, conversation FROM messages WHERE ${those})`,
      parameters,
    );
  }

  /** The lead messages of the conversations that adopting a cluster has filed, and that no moderator has since. */
  adopted(): number[] {
    const [row] = this.#database.all<{ seqs: string }>(
      `SELECT json_group_array(DISTINCT seq) AS seqs FROM clusters CROSS JOIN cluster_members ON cluster = id
         CROSS JOIN labels USING (seq) WHERE labels.topic = clusters.topic AND classifier IS NOT NULL`,
    );
    return JSON.parse(row?.seqs ?? "[]");
  }

  #chosenFor({ channel, key }: ConversationKey): { topic: string | null }[] {
    return this.#database.all(
      `SELECT topic, NULL AS cluster FROM labels WHERE seq IN ${ITS_MESSAGES} AND classifier IS NULL UNION ALL
       SELECT topic, cluster FROM cluster_members CROSS JOIN clusters ON id = cluster
       WHERE seq IN ${ITS_MESSAGES} AND topic IS NOT NULL ORDER BY cluster DESC NULLS FIRST`,
      { channel, key },
    );
  }

  #setTopics(value: string, parameters: Record<string, string | number | null>): void {
    this.#database.run(
      `UPDATE labels SET topic = ${value}
       WHERE seq IN ${ITS_MESSAGES} AND classifier IS NOT NULL AND topic IS NOT ${value}`,
      parameters,
    );
  }
}

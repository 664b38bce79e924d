import type { Database } from "../sqlite/database.ts";
import { type Topic, topicNamed } from "../topics/topic.ts";

/** What the bot does when a new message is confidently classified under a topic. */
export interface TopicActions {
  reaction: string | null;
  /** The name of a forum tag. */
  tag: string | null;
  /** The channel that is sent a link. */
  triage: string | null;
}

export const SILENT: TopicActions = { reaction: null, tag: null, triage: null };

/** The topics that a community has saved. */
export class TopicStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): Topic[] {
    const rows = this.#database.all<{
      topic: string;
      description: string | null;
      includes: string | null;
      examples: string;
    }>(
      `SELECT topic, description, includes,
         (SELECT json_group_array(json_array(text, batch) ORDER BY rowid) FROM examples WHERE topic_id = id)
           AS examples
       FROM topics ORDER BY id`,
    );
    return rows.map(({ topic, description, includes, examples }) => {
      const all: [text: string, batch: string | null][] = JSON.parse(examples);
      const textsOf = (wanted: string | null): string[] =>
        all.flatMap(([text, batch]) => (batch === wanted ? text : []));
      const batches = [...new Set(all.flatMap(([, batch]) => batch ?? []))];
      return {
        topic,
        description: description ?? undefined,
        ...(includes && { includes: JSON.parse(includes) }),
        examples: textsOf(null),
        ...(batches.length > 0 && {
          synthetic: Object.fromEntries(batches.map((batch) => [batch, textsOf(batch)])),
        }),
      };
    });
  }

  /** A topic that is gone takes its actions and corrections with it. One that is `renamed` or respelt keeps them. */
  replace(topics: Topic[], renamed?: { from: string; to: string }): void {
    const database = this.#database;
    database.transaction(() => {
      const earlier = database.all<{ topic: string }>("SELECT topic FROM topics").map(({ topic }) => topic);
      const added = topics.filter(({ topic }) => !earlier.includes(topic));
      const respelt = earlier
        .filter((name) => !topics.some(({ topic }) => topic === name))
        .map((from) => ({ from, to: topicNamed(added, from)?.topic ?? from }))
        .filter(({ from, to }) => from !== to);
      database.run("DELETE FROM topics");
      for (const { topic, description = null, includes, examples = [], synthetic = {} } of topics) {
        const { rowId } = database.run("INSERT INTO topics VALUES (NULL, ?, ?, ?)", [
          topic,
          description,
          includes?.length ? JSON.stringify(includes) : null,
        ]);
        for (const [batch, texts] of [[null, examples] as const, ...Object.entries(synthetic)]) {
          for (const text of texts) {
            database.run("INSERT OR IGNORE INTO examples VALUES (?, ?, ?)", [rowId, text, batch]);
          }
        }
      }
      for (const change of renamed ? [renamed] : respelt) {
        database.run("UPDATE OR REPLACE topic_actions SET topic = :to WHERE topic = :from", change);
        database.run("UPDATE labels SET topic = :to WHERE topic = :from", change);
        database.run(
          "UPDATE clusters SET topic = :to, name = iif(name = :from, :to, name) WHERE topic = :from",
          change,
        );
      }
      const isGone = "topic NOT IN (SELECT topic FROM topics)";
      database.run(`DELETE FROM topic_actions WHERE ${isGone}`);
      database.run(`UPDATE clusters SET topic = NULL WHERE ${isGone}`);
      database.run(`UPDATE labels SET classifier = '' WHERE classifier IS NULL AND ${isGone}`);
    });
  }

  actions(topic: string | null): TopicActions {
    const sql = "SELECT reaction, tag, triage FROM topic_actions WHERE topic = ?";
    return this.#database.all<TopicActions>(sql, [topic])[0] ?? SILENT;
  }

  get haveActions(): boolean {
    return (
      this.#database.all("SELECT 1 FROM topic_actions WHERE coalesce(reaction, tag, triage) IS NOT NULL")
        .length > 0
    );
  }

  setActions(topic: string, { reaction, tag, triage }: TopicActions): void {
    this.#database.run("INSERT OR REPLACE INTO topic_actions VALUES (?, ?, ?, ?)", [
      topic,
      reaction,
      tag,
      triage,
    ]);
  }
}

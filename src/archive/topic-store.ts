import type { Database } from "../database.ts";
import type { Topic } from "../topics/topic.ts";

/** The topics that a community has saved. */
export class TopicStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): Topic[] {
    const rows = this.#database.all<{ topic: string; description: string | null; examples: string }>(
      `SELECT topic, description,
         (SELECT json_group_array(text ORDER BY rowid) FROM examples WHERE topic_id = id) AS examples
       FROM topics ORDER BY id`,
    );
    return rows.map(({ topic, description, examples }) => ({
      topic,
      description: description ?? undefined,
      examples: JSON.parse(examples),
    }));
  }

  replace(topics: Topic[]): void {
    this.#database.transaction(() => {
      this.#database.run("DELETE FROM topics");
      for (const { topic, description = null, examples = [] } of topics) {
        const { rowId } = this.#database.run("INSERT INTO topics VALUES (NULL, ?, ?)", [topic, description]);
        for (const text of examples) {
          this.#database.run("INSERT OR IGNORE INTO examples VALUES (?, ?)", [rowId, text]);
        }
      }
    });
  }
}

import { Database } from "../database.ts";
import {
  CONVERSATION_TTL_MS,
  type ConversationStore,
  MOST_TURNS,
  type Turn,
  turnSchema,
} from "./conversation-store.ts";

const MIGRATIONS = [
  `
  CREATE TABLE turns (
    seq INTEGER PRIMARY KEY,
    thread TEXT NOT NULL,
    turn TEXT NOT NULL,
    expires INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX turns_by_thread ON turns (thread);
  CREATE INDEX turns_by_expiry ON turns (expires);
  `,
];

export class SqliteConversationStore implements ConversationStore {
  readonly #path: string;
  #opened: Database | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  get #database(): Database {
    this.#opened ??= new Database(this.#path, MIGRATIONS);
    return this.#opened;
  }

  async history(thread: string): Promise<Turn[]> {
    const sql = "SELECT turn FROM turns WHERE thread = ? AND expires > ? ORDER BY seq";
    return this.#database
      .all<{ turn: string }>(sql, [thread, Date.now()])
      .map(({ turn }) => turnSchema.parse(JSON.parse(turn)));
  }

  async append(thread: string, turn: Turn): Promise<void> {
    const database = this.#database;
    const expires = Date.now() + CONVERSATION_TTL_MS;
    database.transaction(() => {
      database.run("DELETE FROM turns WHERE expires <= ?", [Date.now()]);
      database.run("INSERT INTO turns VALUES (NULL, ?, ?, ?)", [thread, JSON.stringify(turn), expires]);
      database.run("UPDATE turns SET expires = ? WHERE thread = ?", [expires, thread]);
      database.run(
        "DELETE FROM turns WHERE seq IN (SELECT seq FROM turns WHERE thread = ? ORDER BY seq DESC LIMIT -1 OFFSET ?)",
        [thread, MOST_TURNS],
      );
    });
  }

  async close(): Promise<void> {
    this.#opened?.close();
    this.#opened = undefined;
  }
}

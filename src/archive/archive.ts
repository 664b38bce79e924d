import { Database } from "../database.ts";
import { MessageStore } from "./message-store.ts";
import { ARCHIVE_MIGRATIONS } from "./migrations.ts";
import { TopicStore } from "./topic-store.ts";
import { VectorIndex } from "./vector-index.ts";
import { WordIndex } from "./word-index.ts";

/** Everything that is stored about one community, in one SQLite file. */
export class Archive {
  readonly messages: MessageStore;
  readonly topics: TopicStore;
  readonly vectors: VectorIndex;
  readonly words: WordIndex;
  readonly #database: Database;

  constructor(path: string, encoderId: string) {
    this.#database = new Database(path, ARCHIVE_MIGRATIONS);
    this.#database.run("INSERT OR IGNORE INTO facts VALUES ('encoder', ?)", [encoderId]);
    this.messages = new MessageStore(this.#database);
    this.topics = new TopicStore(this.#database);
    this.vectors = new VectorIndex(this.#database);
    this.words = new WordIndex(this.#database);
  }

  transaction<T>(work: () => T): T {
    return this.#database.transaction(work);
  }

  close(): void {
    this.#database.close();
  }
}

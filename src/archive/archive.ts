import { Database } from "../database.ts";
import { ChannelStore } from "./channel-store.ts";
import { ClusterStore } from "./cluster-store.ts";
import { DigestStore } from "./digest-store.ts";
import { Eraser } from "./eraser.ts";
import { MessageStore } from "./message-store.ts";
import { ARCHIVE_MIGRATIONS } from "./migrations.ts";
import { SchemaStore } from "./schema-store.ts";
import { TopicStore } from "./topic-store.ts";
import { VectorIndex } from "./vector-index.ts";
import { WordIndex } from "./word-index.ts";

/** Everything that is stored about one community, in one SQLite file. */
export class Archive {
  readonly messages: MessageStore;
  readonly channels: ChannelStore;
  readonly topics: TopicStore;
  readonly clusters: ClusterStore;
  readonly digests: DigestStore;
  readonly schemas: SchemaStore;
  readonly vectors: VectorIndex;
  readonly words: WordIndex;
  readonly erase: Eraser;
  readonly #database: Database;

  constructor(path: string, encoderId: string) {
    const database = new Database(path, ARCHIVE_MIGRATIONS);
    database.run("INSERT OR IGNORE INTO facts VALUES ('encoder', ?)", [encoderId]);
    this.vectors = new VectorIndex(database);
    this.messages = new MessageStore(database, this.vectors);
    this.channels = new ChannelStore(database);
    this.topics = new TopicStore(database);
    this.clusters = new ClusterStore(database);
    this.digests = new DigestStore(database);
    this.schemas = new SchemaStore(database);
    this.words = new WordIndex(database);
    this.erase = new Eraser(database, this.vectors);
    this.#database = database;
  }

  /** The id of the bot that last served this community, on its chat platform. */
  get bot(): string | undefined {
    return this.#database.all<{ value: string }>("SELECT value FROM facts WHERE key = 'bot'")[0]?.value;
  }

  set bot(id: string) {
    this.#database.run("INSERT OR REPLACE INTO facts VALUES ('bot', ?)", [id]);
  }

  /** Changes whenever another process has written to the archive. */
  get outsideVersion(): number {
    return this.#database.outsideVersion;
  }

  transaction<T>(work: () => T): T {
    return this.#database.transaction(work);
  }

  close(): void {
    this.#database.close();
  }
}

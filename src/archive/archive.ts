import { WinnowError } from "../base/errors.ts";
import type { Encoded } from "../encoder/encoder.ts";
import { jointGist, storedGist } from "../encoder/gists.ts";
import { Database } from "../sqlite/database.ts";
import type { Keys } from "../sqlite/open-sqlite.ts";
import { ChannelStore } from "./channel-store.ts";
import { ClusterStore } from "./cluster-store.ts";
import { CommonWordStore } from "./common-word-store.ts";
import { ConversationStore } from "./conversation-store.ts";
import { DigestStore } from "./digest-store.ts";
import { DocumentStore } from "./document-store.ts";
import { EncodingStore } from "./encoding-store.ts";
import { Eraser } from "./eraser.ts";
import { FilingStore } from "./filing-store.ts";
import { HelpChannelStore } from "./help-channel-store.ts";
import { MarkStore } from "./mark-store.ts";
import { MessageStore } from "./message-store.ts";
import { ARCHIVE_MIGRATIONS } from "./migrations.ts";
import { Roster } from "./roster.ts";
import { SchemaStore } from "./schema-store.ts";
import { SuggestionStore } from "./suggestion-store.ts";
import { TimelineStore } from "./timeline-store.ts";
import { TopicStore } from "./topic-store.ts";
import { VectorIndex } from "./vector-index.ts";
import { WordIndex } from "./word-index.ts";

/** Everything that is stored about one community, in one SQLite file. */
export class Archive {
  readonly messages: MessageStore;
  readonly timelines: TimelineStore;
  readonly conversations: ConversationStore;
  readonly filings: FilingStore;
  readonly marks: MarkStore;
  readonly helpChannels: HelpChannelStore;
  readonly suggestions: SuggestionStore;
  readonly documents: DocumentStore;
  readonly channels: ChannelStore;
  readonly topics: TopicStore;
  readonly clusters: ClusterStore;
  readonly digests: DigestStore;
  readonly schemas: SchemaStore;
  readonly vectors: VectorIndex;
  readonly encoding: EncodingStore;
  readonly words: WordIndex;
  readonly roster: Roster;
  readonly commonWords: CommonWordStore;
  readonly erase: Eraser;
  readonly #path: string;
  readonly #database: Database;

  constructor(path: string, keys?: Keys) {
    const database = new Database(path, ARCHIVE_MIGRATIONS, keys);
    this.#path = path;
    this.vectors = new VectorIndex(database);
    this.encoding = new EncodingStore(database, this.vectors);
    this.messages = new MessageStore(database, this.vectors);
    this.timelines = new TimelineStore(database);
    this.conversations = new ConversationStore(database);
    this.filings = new FilingStore(database);
    this.marks = new MarkStore(database);
    this.helpChannels = new HelpChannelStore(database);
    this.suggestions = new SuggestionStore(database);
    this.documents = new DocumentStore(database);
    this.channels = new ChannelStore(database);
    this.topics = new TopicStore(database);
    this.clusters = new ClusterStore(database);
    this.digests = new DigestStore(database);
    this.schemas = new SchemaStore(database);
    this.words = new WordIndex(database);
    this.roster = new Roster(database, this.words);
    this.commonWords = new CommonWordStore(database, this.words);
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

  /** What the conversation with this lead message is about. */
  gistOf(lead: number): Encoded {
    const { isName } = this.roster;
    return jointGist(this.conversations.startOf(lead).map((message) => storedGist(message, isName)));
  }

  transaction<T>(work: () => T): T {
    return this.#database.transaction(work);
  }

  /** Writes a copy under the same key, with no free pages. */
  copyTo(path: string): void {
    this.#database.run("VACUUM INTO ?", [path]);
  }

  /** Reads the whole file, and fails if any of it is damaged. */
  check(): void {
    const [result] = this.#database.all<{ quick_check: string }>("PRAGMA quick_check(1)");
    if (result?.quick_check !== "ok") {
      throw new WinnowError("storage_failed", `${this.#path} is damaged. Restore it from a sound backup.`);
    }
  }

  /** Empties the write-ahead log into the main file, so that no deleted text stays in the log. */
  flush(): void {
    this.#database.flush();
  }

  close(): void {
    this.#database.close();
  }
}

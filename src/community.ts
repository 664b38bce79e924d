import { existsSync } from "node:fs";
import { join } from "node:path";
import { Archive } from "./archive/archive.ts";
import type { Message } from "./archive/message.ts";
import type { Label } from "./archive/message-store.ts";
import { batched } from "./batched.ts";
import type { Encoded, Encoder } from "./encoder/encoder.ts";
import { WinnowError } from "./errors.ts";
import { Lazy } from "./lazy.ts";
import type { Logger } from "./logger.ts";
import { packageFile } from "./package-file.ts";
import type { OnProgress } from "./progress.ts";
import { Classifier } from "./topics/classifier.ts";
import { type Classification, classify } from "./topics/classify.ts";
import type { Topic } from "./topics/topic.ts";
import { readTopicsFile } from "./topics/topics-file.ts";
import { MOST_EXAMPLES } from "./topics/training-rows.ts";
import { zip } from "./zip.ts";

/** Messages encoded and stored together. An interrupted import loses no more than this. */
const BATCH_MESSAGES = 2048;

export interface CommunityOptions {
  id: string;
  dataDir: string;
  encoder: Encoder;
  logger: Logger;
  onProgress?: OnProgress;
  /** Used in place of the saved topics, which stay as they are. */
  topics?: Topic[];
  /** Keeps the archive in memory, and writes no file. */
  inMemory?: boolean;
}

/** One workspace or server: its topics, the classifier fitted to them, and its archive. */
export class Community {
  readonly id: string;
  readonly #options: CommunityOptions;
  readonly #path: string;
  readonly #classifier = new Lazy(() => this.#fit());
  #archive: Archive | undefined;
  #topics: Topic[] | undefined;

  constructor(options: CommunityOptions) {
    if (!/^[a-z0-9][\w-]{0,63}$/i.test(options.id)) {
      const remedy = "Use up to 64 letters, digits, hyphens and underscores.";
      throw new WinnowError("invalid_settings", `"${options.id}" cannot name a community. ${remedy}`);
    }
    this.id = options.id;
    this.#options = options;
    this.#path = options.inMemory ? ":memory:" : join(options.dataDir, "communities", `${options.id}.sqlite`);
    this.#topics = options.topics;
  }

  /** Opens the archive, and creates it if there is none. */
  get archive(): Archive {
    this.#archive ??= new Archive(this.#path, this.#options.encoder.id);
    return this.#archive;
  }

  /** For those who only read, and should leave no file behind. */
  get existingArchive(): Archive | undefined {
    return this.#archive ?? (existsSync(this.#path) ? this.archive : undefined);
  }

  get topics(): Topic[] {
    if (this.#topics) return this.#topics;
    const saved = this.existingArchive?.topics.list() ?? [];
    this.#topics = saved.length > 0 ? saved : readTopicsFile(packageFile("data/starter-topics.yaml"));
    return this.#topics;
  }

  /** Replaces the saved topics, and sorts the archive into the new ones. */
  async saveTopics(topics: Topic[]): Promise<void> {
    this.archive.topics.replace(topics);
    this.#topics = topics;
    await this.#classifier.reset();
    await this.refreshLabels();
  }

  classifier(): Promise<Classifier> {
    return this.#classifier.get();
  }

  /** Calls made at the same moment are encoded together, which is faster than one by one. */
  readonly classify = batched(async (texts: string[]): Promise<Classification[]> => {
    const classifier = await this.classifier();
    return classify(await this.#options.encoder.encode(texts), classifier, this.#options.encoder);
  });

  /** Encodes, classifies and stores the messages. Returns how many of them were new. */
  async add(messages: Message[]): Promise<number> {
    let added = 0;
    await this.#inBatches("Importing", messages, async (batch) => {
      const encoded = await this.#options.encoder.encode(batch.map(({ text }) => text));
      const labels = await this.#label(encoded);
      this.archive.transaction(() => {
        for (const [message, [{ vector }, label]] of zip(batch, zip(encoded, labels))) {
          if (this.archive.messages.add(message, vector, label)) added++;
        }
      });
    });
    return added;
  }

  /** Labels again whatever was labelled under other topics. It picks up where an interrupted run stopped. */
  async refreshLabels(): Promise<void> {
    const { messages } = this.archive;
    if (messages.count() === 0) return;
    const stale = messages.labelledOtherwise((await this.classifier()).fingerprint);
    await this.#inBatches("Sorting the archive", stale, async (seqs) => {
      const batch = messages.get(seqs);
      const labels = await this.#label(batch);
      this.archive.transaction(() => {
        for (const [{ seq }, label] of zip(batch, labels)) messages.setLabel(seq, label);
      });
    });
  }

  close(): void {
    this.#archive?.close();
    this.#archive = undefined;
  }

  #fit(): Promise<Classifier> {
    const { encoder, logger, onProgress } = this.#options;
    const examples = this.topics.reduce((count, topic) => count + (topic.examples?.length ?? 0), 0);
    if (examples > MOST_EXAMPLES) {
      logger.warn({ examples, used: MOST_EXAMPLES }, "too many examples; the largest topics are sampled");
    }
    return Classifier.fit(this.topics, encoder, onProgress);
  }

  async #label(messages: Encoded[]): Promise<Label[]> {
    const classifier = await this.classifier();
    const results = await classify(messages, classifier, this.#options.encoder);
    return results.map((result) => ({ ...result, classifier: classifier.fingerprint }));
  }

  async #inBatches<T>(task: string, items: T[], work: (batch: T[]) => Promise<void>): Promise<void> {
    for (let start = 0; start < items.length; start += BATCH_MESSAGES) {
      const batch = items.slice(start, start + BATCH_MESSAGES);
      await work(batch);
      this.#options.onProgress?.({ task, done: start + batch.length, total: items.length, unit: "items" });
    }
  }
}

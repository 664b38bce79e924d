import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import pLimit from "p-limit";
import { Archive } from "../archive/archive.ts";
import type { Message } from "../archive/message.ts";
import type { Label } from "../archive/message-store.ts";
import { Upkeep } from "../archive/upkeep.ts";
import { chunks } from "../base/chunks.ts";
import { WinnowError } from "../base/errors.ts";
import { packageFile } from "../base/package-file.ts";
import type { OnProgress } from "../base/progress.ts";
import { zip } from "../base/zip.ts";
import { encodeAll } from "../encoder/encode-all.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import type { Logger } from "../log/logger.ts";
import { metricsEvents } from "../log/metrics-events.ts";
import type { Settings } from "../settings.ts";
import type { Classifier } from "../topics/classifier.ts";
import { type Classification, classify } from "../topics/classify.ts";
import { LazyClassifier } from "../topics/lazy-classifier.ts";
import type { Correction, Topic } from "../topics/topic.ts";
import { readTopicsFile } from "../topics/topics-file.ts";
import { MOST_EXAMPLES } from "../topics/training-rows.ts";
import { presetSchemas } from "./schema-catalog.ts";

/** Messages encoded and stored together. An interrupted import loses no more than this. */
export const BATCH_MESSAGES = 1024;

/** The most corrections that count as examples, or toward the quality figures. The latest messages are taken. */
const MOST_CORRECTIONS = 2000;

export const archivePath = (folder: string, id: string): string =>
  join(folder, "communities", `${id}.sqlite`);

export interface CommunityOptions {
  id: string;
  settings: Pick<Settings, "dataDir" | "dataKey" | "oldDataKey" | "retentionDays" | "learnFromMessages">;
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
  readonly learnsFromMessages: boolean;
  readonly #options: CommunityOptions;
  readonly #path: string;
  readonly #inTurn = pLimit(1);
  #sorter: LazyClassifier | undefined;
  #sorterCorrections = "";
  #archive: Archive | undefined;
  #upkeep: Upkeep | undefined;
  #topics: Topic[] | undefined;
  #topicsVersion: number | undefined;

  constructor(options: CommunityOptions) {
    if (!/^[a-z0-9][\w-]{0,63}$/i.test(options.id)) {
      const remedy = "Use up to 64 letters, digits, hyphens and underscores.";
      throw new WinnowError("usage", `"${options.id}" cannot name a community. ${remedy}`);
    }
    this.id = options.id;
    this.learnsFromMessages = options.settings.learnFromMessages;
    this.#options = options;
    this.#path = options.inMemory ? ":memory:" : archivePath(options.settings.dataDir, options.id);
  }

  /** Opens the archive, and creates it if there is none. */
  get archive(): Archive {
    if (!this.#archive) {
      const archive = new Archive(this.#path, this.#options.settings);
      this.#upkeep = new Upkeep(archive, this.#options);
      this.#archive = archive;
    }
    return this.#archive;
  }

  /** For those who only read, and should leave no file behind. */
  get existingArchive(): Archive | undefined {
    return this.#archive ?? (existsSync(this.#path) ? this.archive : undefined);
  }

  /** Erases what has expired, and encodes anew what another encoder made. Await it before reading the archive. */
  async tidy(): Promise<void> {
    if (this.existingArchive) {
      await this.#upkeep?.run();
    }
  }

  /** It has had another encoder, and `tidy` will take long. */
  get needsEncoding(): boolean {
    return this.existingArchive !== undefined && !this.#upkeep?.isEncoded;
  }

  /** The saved topics, or the starter set where there are none. */
  get topics(): Topic[] {
    if (this.#options.topics) {
      return this.#options.topics;
    }
    // `winnow topics set` may have been run beside the bot.
    const version = this.existingArchive?.outsideVersion;
    if (this.#topics && version === this.#topicsVersion) {
      return this.#topics;
    }
    const saved = this.existingArchive?.topics.list() ?? [];
    const topics = saved.length > 0 ? saved : readTopicsFile(packageFile("data/starter-topics.yaml"));
    if (!this.#topics || !isDeepStrictEqual(topics, this.#topics)) {
      this.#topics = topics;
    }
    this.#topicsVersion = version;
    return this.#topics;
  }

  get hasOnlyStarterTopics(): boolean {
    return !this.#options.topics && (this.existingArchive?.topics.list().length ?? 0) === 0;
  }

  /** The messages that moderators have filed under one of the topics, or under none. */
  get corrections(): (Correction & Encoded)[] {
    // Until the archive has been encoded anew, their vectors are of no use.
    const messages = this.needsEncoding ? undefined : this.existingArchive?.messages;
    const names = new Set([null, ...this.topics.map(({ topic }) => topic)]);
    const latest =
      messages
        ?.corrected()
        .filter(({ topic }) => names.has(topic))
        .slice(-MOST_CORRECTIONS) ?? [];
    const adopted = this.existingArchive?.clusters.list().filter(({ topic }) => topic !== null) ?? [];
    return (messages?.get(latest.map(({ seq }) => seq)) ?? []).map((message) => ({
      ...message,
      isTypical: adopted.some(
        ({ topic, typical }) => topic === message.topic && typical.includes(message.seq),
      ),
    }));
  }

  /** Replaces the saved topics. `refreshLabels` then sorts the archive into the new ones. */
  saveTopics(topics: Topic[], renamed?: { from: string; to: string }): void {
    this.archive.topics.replace(topics, renamed);
    this.#topics = undefined;
  }

  /** The extraction schemas by name. A saved one takes the place of a preset. */
  get schemas(): Map<string, unknown> {
    return new Map([...presetSchemas(), ...(this.existingArchive?.schemas.list() ?? [])]);
  }

  /** Leaves the community as if it were new. */
  erase(): void {
    this.existingArchive?.erase.everything();
    this.#topics = undefined;
  }

  hasOptedOut(member: string): boolean {
    return this.existingArchive?.erase.hasOptedOut(member) ?? false;
  }

  /** For the topics as they are now. What was learned from a message goes when the message does. */
  get sorter(): LazyClassifier {
    const { topics } = this;
    const corrections = this.learnsFromMessages
      ? JSON.stringify([this.existingArchive?.messages.corrected(), this.needsEncoding])
      : "";
    if (this.#sorter?.topics !== topics || this.#sorterCorrections !== corrections) {
      this.#sorterCorrections = corrections;
      this.#sorter = this.#sorterFor(topics);
    }
    return this.#sorter;
  }

  classifier(): Promise<Classifier> {
    return this.sorter.fitted();
  }

  classify(text: string): Promise<Classification> {
    return this.sorter.classify(text);
  }

  /**
   * Encodes, classifies and stores the messages, and returns those that were new. An edited message replaces
   * its earlier wording. `admits` is asked at the last moment, since much can happen during the encoding.
   */
  async add<M extends Message>(messages: M[], admits = (_: M): boolean => true): Promise<[M, Label][]> {
    const { archive } = this;
    await this.#upkeep?.adoptEncoder();
    const isWanted = (message: M): boolean =>
      admits(message) &&
      !this.#upkeep?.hasExpired(message) &&
      archive.messages.isNews(message) &&
      !archive.erase.bars(message);
    const added: [M, Label][] = [];
    await this.#inBatches("Importing", messages, async (all) => {
      const batch = all.filter(isWanted);
      if (batch.length === 0) {
        return;
      }
      const [{ encoder }, texts] = [this.#options, batch.map(({ text }) => text)];
      // The bot sets a message aside that always fails. An import has nowhere to, and would never get past it.
      const encoded = await (batch[0]?.isImported ? encodeAll(encoder, texts) : encoder.encode(texts));
      const labels = await this.#label(encoded);
      archive.transaction(() => {
        this.#upkeep?.requireEncoder();
        for (const [message, [{ vector }, label]] of zip(batch, zip(encoded, labels))) {
          if (!isWanted(message)) {
            continue;
          }
          if (!archive.messages.stored(message)) {
            added.push([message, label]);
          }
          archive.messages.put(message, vector, label);
        }
      });
    });
    metricsEvents.emit("sorted", added.length, added.filter(([, { unsure }]) => unsure).length);
    return added;
  }

  /** Labels again whatever was labelled under other topics. It picks up where an interrupted run stopped. */
  refreshLabels(): Promise<void> {
    return this.#inTurn(async () => {
      const { messages } = this.archive;
      await this.tidy();
      if (!messages.has({})) {
        return;
      }
      const stale = messages.labelledOtherwise((await this.classifier()).fingerprint);
      await this.#inBatches("Sorting the archive", stale, async (seqs) => {
        const batch = messages.get(seqs);
        const labels = await this.#label(batch);
        this.archive.transaction(() => {
          for (const [{ seq }, label] of zip(batch, labels)) {
            messages.setLabel(seq, label);
          }
        });
      });
    });
  }

  close(): void {
    this.#archive?.close();
    this.#archive = undefined;
  }

  #sorterFor(topics: Topic[]): LazyClassifier {
    const { encoder, logger, onProgress } = this.#options;
    const examples = topics.reduce((count, topic) => count + (topic.examples?.length ?? 0), 0);
    if (examples > MOST_EXAMPLES) {
      logger.warn({ examples, used: MOST_EXAMPLES }, "too many examples; the largest topics are sampled");
    }
    return new LazyClassifier(topics, encoder, {
      onProgress,
      isShipped: this.hasOnlyStarterTopics,
      corrections: this.learnsFromMessages ? this.corrections : [],
    });
  }

  async #label(messages: Encoded[]): Promise<Label[]> {
    const classifier = await this.classifier();
    const results = await classify(messages, classifier, this.#options.encoder);
    return results.map((result) => ({ ...result, classifier: classifier.fingerprint }));
  }

  async #inBatches<T>(task: string, items: T[], work: (batch: T[]) => Promise<void>): Promise<void> {
    let done = 0;
    for (const batch of chunks(items, BATCH_MESSAGES)) {
      await work(batch);
      done += batch.length;
      if (items.length > BATCH_MESSAGES) {
        this.#options.onProgress?.({ task, done, total: items.length, unit: "items" });
      }
    }
  }
}

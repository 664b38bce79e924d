import { isDeepStrictEqual } from "node:util";
import type { StoredCluster } from "../archive/cluster-store.ts";
import { SILENT, type TopicActions } from "../archive/topic-store.ts";
import { packageFile } from "../base/package-file.ts";
import type { OnProgress } from "../base/progress.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { storedGist } from "../encoder/gists.ts";
import type { Logger } from "../log/logger.ts";
import { spread } from "../math/random.ts";
import type { Settings } from "../settings.ts";
import { LazyClassifier } from "../topics/lazy-classifier.ts";
import type { Correction, Labelled, Topic } from "../topics/topic.ts";
import { readTopicsFile } from "../topics/topics-file.ts";
import { MOST_EXAMPLES } from "../topics/training-rows.ts";
import type { ArchiveHandle } from "./archive-handle.ts";

/** The most corrections that count as examples, or toward the quality figures. The latest messages are taken. */
const MOST_CORRECTIONS = 2000;
const MOST_ADOPTED = 1000;

export interface TopicCatalogOptions {
  settings: Pick<Settings, "learnFromMessages">;
  encoder: Encoder;
  logger: Logger;
  onProgress?: OnProgress;
  /** Used in place of the saved topics, which stay as they are. */
  topics?: Topic[];
}

/** A community's topics, the moderators' corrections, and the classifier that is fitted to them. */
export class TopicCatalog {
  /** Whether the classifier may use corrected messages as examples. */
  readonly learnsFromMessages: boolean;
  readonly #storage: ArchiveHandle;
  readonly #options: TopicCatalogOptions;
  #cached: { topics: Topic[]; archiveVersion: number | undefined } | undefined;
  #fitted: { classifier: LazyClassifier; grounds: string } | undefined;

  constructor(storage: ArchiveHandle, options: TopicCatalogOptions) {
    this.learnsFromMessages = options.settings.learnFromMessages;
    this.#storage = storage;
    this.#options = options;
  }

  /** The saved topics, or the starter set where there are none. It is the same array for as long as they are unchanged. */
  list(): Topic[] {
    if (this.#options.topics) {
      return this.#options.topics;
    }
    // `winnow topics set` may have been run beside the bot.
    const archiveVersion = this.#storage.existing?.outsideVersion;
    if (!this.#cached || archiveVersion !== this.#cached.archiveVersion) {
      const saved = this.#storage.existing?.topics.list() ?? [];
      const topics = saved.length > 0 ? saved : readTopicsFile(packageFile("data/starter-topics.yaml"));
      const unchanged = isDeepStrictEqual(topics, this.#cached?.topics) ? this.#cached?.topics : undefined;
      this.#cached = { topics: unchanged ?? topics, archiveVersion };
    }
    return this.#cached.topics;
  }

  get areStarters(): boolean {
    return !this.#options.topics && (this.#storage.existing?.topics.list().length ?? 0) === 0;
  }

  /** Replaces the saved topics. The archive keeps its old labels until the `Labeller` refreshes them. */
  save(topics: Topic[], renamed?: { from: string; to: string }): void {
    this.#storage.open().archive.topics.replace(topics, renamed);
    this.invalidate();
  }

  /** Makes the next `list` read the archive again. */
  invalidate(): void {
    this.#cached = undefined;
  }

  actions(topic: string | null): TopicActions {
    return this.#storage.existing?.topics.actions(topic) ?? SILENT;
  }

  setActions(topic: string, actions: TopicActions): void {
    this.#storage.open().archive.topics.setActions(topic, actions);
  }

  /** Records a moderator's choice of topic for the archived message `seq`, and so for its conversation. */
  correct(seq: number, topic: string | null): void {
    this.#storage.open().archive.filings.correct(seq, topic);
  }

  /** The `seq` and the topic of every corrected message, oldest first. */
  corrected(): { seq: number; topic: string | null }[] {
    return this.#storage.existing?.messages.corrected() ?? [];
  }

  /** The latest corrected messages with their vectors, to fit or judge a classifier by. */
  corrections(): (Correction & Encoded)[] {
    const archive = this.#storage.existing;
    // Vectors from an earlier encoder cannot be compared with the examples' vectors.
    if (!archive || this.#storage.needsEncoding) {
      return [];
    }
    const names = new Set([null, ...this.list().map(({ topic }) => topic)]);
    const latest = this.corrected()
      .filter(({ topic }) => names.has(topic))
      .slice(-MOST_CORRECTIONS);
    if (latest.length === 0) {
      return [];
    }
    const adopted = archive.clusters.list().filter(({ topic }) => topic !== null);
    const { isName } = archive.roster;
    return archive.messages.get(latest.map(({ seq }) => seq)).map((message) => ({
      ...message,
      ...storedGist(message, isName),
      isTypical: adopted.some(
        ({ topic, typical }) => topic === message.topic && typical.includes(message.seq),
      ),
    }));
  }

  /** Some of the conversations that adopted clusters brought with them. The classifier never learns from them. */
  adopted(): (Labelled & Encoded)[] {
    const archive = this.#storage.needsEncoding ? undefined : this.#storage.existing;
    const names = new Set<string | null>(this.list().map(({ topic }) => topic));
    const leads = archive?.messages.get(spread(archive.filings.adopted(), MOST_ADOPTED)) ?? [];
    return leads.flatMap(({ seq, topic }) =>
      archive && names.has(topic) ? { ...archive.gistOf(seq), topic } : [],
    );
  }

  /** Records which topic each cluster has become. Where learning is allowed, its typical messages become examples. */
  linkClusters(clusters: StoredCluster[]): void {
    const { archive } = this.#storage.open();
    archive.transaction(() => {
      const corrected = new Set(this.corrected().map(({ seq }) => seq));
      for (const cluster of clusters) {
        archive.clusters.settle(cluster);
        const examples = this.learnsFromMessages ? cluster.typical : [];
        for (const seq of examples.filter((each) => !corrected.has(each))) {
          this.correct(seq, cluster.topic);
        }
      }
    });
  }

  /** For the topics as they are now. It is fitted again when a message that it learned from is erased. */
  get classifier(): LazyClassifier {
    const topics = this.list();
    const commonWords = this.#storage.existing?.commonWords.list() ?? [];
    const learned = this.learnsFromMessages && [this.corrected(), this.#storage.needsEncoding];
    const grounds = JSON.stringify([commonWords, learned]);
    if (this.#fitted?.classifier.topics !== topics || this.#fitted.grounds !== grounds) {
      this.#fitted = { classifier: this.#classifierFor(topics, commonWords), grounds };
    }
    return this.#fitted.classifier;
  }

  #classifierFor(topics: Topic[], commonWords: string[]): LazyClassifier {
    const { encoder, logger, onProgress } = this.#options;
    const examples = topics.reduce((count, topic) => count + (topic.examples?.length ?? 0), 0);
    if (examples > MOST_EXAMPLES) {
      logger.warn({ examples, used: MOST_EXAMPLES }, "too many examples; the largest topics are sampled");
    }
    return new LazyClassifier(topics, encoder, {
      onProgress,
      commonWords,
      isShipped: this.areStarters,
      corrections: this.learnsFromMessages ? this.corrections() : [],
    });
  }
}

import { setImmediate as yieldToEvents } from "node:timers/promises";
import { xor } from "es-toolkit/array";
import pLimit from "p-limit";
import type { Archive } from "../archive/archive.ts";
import type { Unfiled } from "../archive/filing-store.ts";
import type { Label } from "../archive/message-store.ts";
import type { OnProgress } from "../base/progress.ts";
import { zip } from "../base/zip.ts";
import { COMMON_WORDS_SAMPLE, commonWordsIn } from "../encoder/common-words.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { storedGist } from "../encoder/gists.ts";
import { spread } from "../math/random.ts";
import { type Classifier, SURE } from "../topics/classifier.ts";
import { classify } from "../topics/classify.ts";
import type { ArchiveHandle } from "./archive-handle.ts";
import { inBatches } from "./batches.ts";
import type { TopicCatalog } from "./topic-catalog.ts";

const FILED_AT_ONCE = 128;

interface LabellerOptions {
  encoder: Encoder;
  onProgress?: OnProgress;
}

/**
 * Gives each message the topic that it has by itself, and then each conversation's messages the topic of the whole.
 * It keeps both up to date as the topics change.
 */
export class Labeller {
  readonly #storage: ArchiveHandle;
  readonly #topics: TopicCatalog;
  readonly #options: LabellerOptions;
  readonly #oneAtATime = pLimit(1);
  /** The fingerprint of the classifier by which every message was last found to be labelled. */
  #checked: string | undefined;

  constructor(storage: ArchiveHandle, topics: TopicCatalog, options: LabellerOptions) {
    this.#storage = storage;
    this.#topics = topics;
    this.#options = options;
  }

  async label(gists: Encoded[]): Promise<Label[]> {
    const classifier = await this.#topics.classifier.fitted();
    const results = await classify(gists, classifier);
    return results.map((result) => ({ ...result, classifier: classifier.fingerprint }));
  }

  /** Does again all that an earlier classifier did. An interrupted run is continued by the next. */
  refresh(): Promise<void> {
    return this.#oneAtATime(async () => {
      const { archive, upkeep } = this.#storage.open();
      await upkeep.run();
      this.#checked = undefined;
      await (archive.messages.has({}) && this.#update(archive));
    });
  }

  /** Files some of the conversations that are new or have changed. */
  fileNew(archive: Archive): Promise<void> {
    return this.#oneAtATime(() => this.#update(archive));
  }

  /** Files one conversation, without waiting for any backlog. */
  async file(conversation: Unfiled): Promise<void> {
    const { archive } = this.#storage.open();
    await this.#fileAll([conversation], archive, await this.#topics.classifier.fitted());
  }

  async #update(archive: Archive): Promise<void> {
    if (archive.commonWords.areStale && archive.conversations.unjudged(1).length === 0) {
      await this.#findCommonWords(archive);
    }
    const classifier = await this.#topics.classifier.fitted();
    if (this.#checked !== classifier.fingerprint) {
      await this.#labelMessages(archive, classifier);
      await this.#fileAgain(archive, classifier);
      this.#checked = classifier.fingerprint;
    }
    await this.#fileAll(archive.filings.unfiled(FILED_AT_ONCE), archive, classifier);
  }

  /** It stops if the topics change meanwhile, since whoever changed them files the archive by the new ones. */
  async #fileAgain(archive: Archive, classifier: Classifier): Promise<void> {
    const topics = this.#topics.list();
    const next = (after = 0): Unfiled[] => archive.filings.filedOtherwise(classifier, after, FILED_AT_ONCE);
    for (let due = next(); due.length > 0 && this.#topics.list() === topics; due = next(due.at(-1)?.lead)) {
      await this.#fileAll(due, archive, classifier);
      await yieldToEvents();
    }
  }

  async #findCommonWords(archive: Archive): Promise<void> {
    const { messages, conversations, roster, commonWords, words, filings } = archive;
    const leads = messages.get(spread(conversations.leads({ withoutRequests: true }), COMMON_WORDS_SAMPLE));
    const { isName } = roster;
    const gists = leads.map((lead) => storedGist(lead, isName));
    const found = await commonWordsIn(gists, this.#options.encoder);
    archive.transaction(() => {
      for (const word of xor(found, commonWords.list())) {
        filings.doubt(words.withAll([word], words.size, {}));
        this.#checked = undefined;
      }
      commonWords.save(found);
    });
  }

  async #labelMessages(archive: Archive, { fingerprint }: Classifier): Promise<void> {
    const progress = { task: "Sorting the archive", onProgress: this.#options.onProgress };
    await inBatches(archive.messages.labelledOtherwise(fingerprint), progress, async (seqs) => {
      const [batch, { isName }] = [archive.messages.get(seqs), archive.roster];
      const labels = await this.label(batch.map((message) => storedGist(message, isName)));
      archive.transaction(() => {
        for (const [{ seq }, label] of zip(batch, labels)) {
          archive.messages.setLabel(seq, label);
        }
      });
    });
  }

  /** A conversation of one message has been classified already. */
  async #fileAll(due: Unfiled[], archive: Archive, classifier: Classifier): Promise<void> {
    if (due.length === 0) {
      return;
    }
    const longer = due.filter(({ size }) => size > 1);
    const gists = longer.map(({ lead }) => archive.gistOf(lead));
    const wholes = zip(gists, await classifier.rank(gists)).map(([{ vector }, [best]]) => ({
      vector,
      topic: best.confidence >= SURE ? best.topic : null,
    }));
    const wholeOf = new Map(zip(longer, wholes));
    archive.transaction(() => {
      for (const conversation of due) {
        archive.filings.file(conversation, wholeOf.get(conversation), classifier);
      }
    });
  }
}

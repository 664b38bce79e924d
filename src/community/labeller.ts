import pLimit from "p-limit";
import type { Label } from "../archive/message-store.ts";
import type { OnProgress } from "../base/progress.ts";
import { zip } from "../base/zip.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { classify } from "../topics/classify.ts";
import type { ArchiveHandle } from "./archive-handle.ts";
import { inBatches } from "./batches.ts";
import type { TopicCatalog } from "./topic-catalog.ts";

interface LabellerOptions {
  encoder: Encoder;
  onProgress?: OnProgress;
}

/** Gives a community's messages their topics, and keeps those up to date as the topics change. */
export class Labeller {
  readonly #storage: ArchiveHandle;
  readonly #topics: TopicCatalog;
  readonly #options: LabellerOptions;
  readonly #oneAtATime = pLimit(1);

  constructor(storage: ArchiveHandle, topics: TopicCatalog, options: LabellerOptions) {
    this.#storage = storage;
    this.#topics = topics;
    this.#options = options;
  }

  async label(messages: Encoded[]): Promise<Label[]> {
    const classifier = await this.#topics.classifier.fitted();
    const results = await classify(messages, classifier, this.#options.encoder);
    return results.map((result) => ({ ...result, classifier: classifier.fingerprint }));
  }

  /** Labels again every message that an earlier classifier labelled. An interrupted run is continued by the next. */
  refresh(): Promise<void> {
    return this.#oneAtATime(async () => {
      const { archive, upkeep } = this.#storage.open();
      await upkeep.run();
      if (!archive.messages.has({})) {
        return;
      }
      const { fingerprint } = await this.#topics.classifier.fitted();
      const progress = { task: "Sorting the archive", onProgress: this.#options.onProgress };
      await inBatches(archive.messages.labelledOtherwise(fingerprint), progress, async (seqs) => {
        const batch = archive.messages.get(seqs);
        const labels = await this.label(batch);
        archive.transaction(() => {
          for (const [{ seq }, label] of zip(batch, labels)) {
            archive.messages.setLabel(seq, label);
          }
        });
      });
    });
  }
}

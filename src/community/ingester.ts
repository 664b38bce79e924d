import pLimit from "p-limit";
import type { Archive } from "../archive/archive.ts";
import type { Message } from "../archive/message.ts";
import type { Label } from "../archive/message-store.ts";
import type { OnProgress } from "../base/progress.ts";
import { zip } from "../base/zip.ts";
import { encodeAll } from "../encoder/encode-all.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { readingGists } from "../encoder/gists.ts";
import { metricsEvents } from "../log/metrics-events.ts";
import { gistOf } from "../text/gist.ts";
import type { ArchiveHandle } from "./archive-handle.ts";
import { inBatches } from "./batches.ts";
import type { Labeller } from "./labeller.ts";

const RENEWED_AT_ONCE = 512;

interface IngesterOptions {
  encoder: Encoder;
  onProgress?: OnProgress;
}

/** The one way into a community's archive, for live messages and imported ones alike. */
export class Ingester {
  readonly #storage: ArchiveHandle;
  readonly #labeller: Labeller;
  readonly #options: IngesterOptions;
  /** Batches pass both stages in the order in which they came, so that one is encoded while another is written. */
  readonly #inTurn = { encoding: pLimit(1), writing: pLimit(1) };

  constructor(storage: ArchiveHandle, labeller: Labeller, options: IngesterOptions) {
    this.#storage = storage;
    this.#labeller = labeller;
    this.#options = options;
  }

  /**
   * Encodes, labels and stores the messages, and returns those that were new. An edited message replaces its
   * earlier wording. `admits` is asked again just before the write, since a channel may be unwatched meanwhile.
   */
  async add<M extends Message>(messages: M[], admits = (_: M): boolean => true): Promise<[M, Label][]> {
    const { archive, upkeep } = this.#storage.open();
    await upkeep.adoptEncoder();
    const isWanted = (message: M): boolean =>
      admits(message) &&
      !upkeep.hasExpired(message) &&
      archive.messages.isNewOrEdited(message) &&
      !archive.erase.blocks(message);
    archive.roster.admit(messages.map(({ author }) => author));
    const added: [M, Label][] = [];
    await inBatches(messages, { task: "Importing", onProgress: this.#options.onProgress }, async (batch) => {
      const wanted = batch.filter(isWanted);
      const encoding = this.#inTurn.encoding(() => this.#encode(wanted));
      // A failure is taken up when it is this batch's turn.
      encoding.catch(() => {});
      added.push(
        ...(await this.#inTurn.writing(async () => {
          const stored = await this.#store(wanted, await encoding, isWanted);
          this.#annotate(batch.filter(({ replyTo, reactions }) => replyTo || reactions?.length));
          return stored;
        })),
      );
    });
    metricsEvents.emit("sorted", added.length, added.filter(([, { unsure }]) => unsure).length);
    return added;
  }

  /** Renews the vectors of some messages that were stored before their gist was known. */
  async renewSome(archive: Archive): Promise<void> {
    const due = archive.messages.unread(RENEWED_AT_ONCE);
    const { upkeep } = this.#storage.open();
    const { isName } = archive.roster;
    const stale = due.filter(({ text }) => gistOf(text, isName) !== text);
    const texts = stale.map(({ text }) => text);
    const gists = await encodeAll(readingGists(this.#options.encoder, isName), texts);
    const labels = await this.#labeller.label(gists);
    archive.transaction(() => {
      upkeep.requireEncoder();
      for (const [{ seq }, [{ vector }, label]] of zip(stale, zip(gists, labels))) {
        archive.vectors.put(seq, vector);
        archive.messages.setLabel(seq, label);
      }
      archive.messages.markRead(due.map(({ seq }) => seq));
    });
  }

  async #store<M extends Message>(
    batch: M[],
    encoded: Encoded[],
    isWanted: (message: M) => boolean,
  ): Promise<[M, Label][]> {
    if (batch.length === 0) {
      return [];
    }
    const { archive, upkeep } = this.#storage.open();
    const labels = await this.#labeller.label(encoded);
    return archive.transaction(() => {
      upkeep.requireEncoder();
      const added: [M, Label][] = [];
      for (const [message, [{ vector }, label]] of zip(batch, zip(encoded, labels))) {
        if (!isWanted(message)) {
          continue;
        }
        if (!archive.messages.stored(message)) {
          added.push([message, label]);
        }
        archive.messages.put(message, vector, label);
      }
      return added;
    });
  }

  /** Replies and reactions count for messages that were stored before, too. */
  #annotate(messages: Message[]): void {
    const { archive } = this.#storage.open();
    if (messages.length > 0) {
      archive.transaction(() => {
        for (const message of messages.filter((each) => archive.messages.stored(each))) {
          archive.messages.addReply(message);
          archive.marks.addReactions(message);
        }
      });
    }
  }

  /**
   * The bot sets aside a message that the encoder always fails on. An import stores it with a placeholder
   * vector instead.
   */
  async #encode(batch: Message[]): Promise<Encoded[]> {
    const encoder = readingGists(this.#options.encoder, this.#storage.open().archive.roster.isName);
    const texts = batch.map(({ text }) => text);
    if (texts.length === 0) {
      return [];
    }
    return batch[0]?.isImported ? encodeAll(encoder, texts) : encoder.encode(texts);
  }
}

import { chunk } from "es-toolkit/array";
import pLimit from "p-limit";
import { DAY_MS } from "../base/durations.ts";
import { WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";
import type { OnProgress } from "../base/progress.ts";
import { zip } from "../base/zip.ts";
import { encodeAll } from "../encoder/encode-all.ts";
import { type Encoder, encodeOne } from "../encoder/encoder.ts";
import { readingGists } from "../encoder/gists.ts";
import { centroid } from "../math/vector.ts";
import type { Settings } from "../settings.ts";
import { isOwnedByAnother } from "../sqlite/lock.ts";
import type { Archive } from "./archive.ts";
import { passageWording } from "./document-store.ts";
import type { Message } from "./message.ts";

const ENCODED_AT_ONCE = 1024;

export interface UpkeepOptions {
  encoder: Encoder;
  settings: Pick<Settings, "dataDir" | "retentionDays">;
  onProgress?: OnProgress;
}

/**
 * Erases messages that are past the retention period, and re-encodes the archive when the encoder changes.
 */
export class Upkeep {
  readonly #archive: Archive;
  readonly #options: UpkeepOptions;
  readonly #inTurn = pLimit(1);
  readonly #recovery = new Lazy(() => this.#archive.erase.finishInterrupted());

  constructor(archive: Archive, options: UpkeepOptions) {
    this.#archive = archive;
    this.#options = options;
  }

  /** Whether every vector can be compared with those that the encoder makes. */
  get isEncoded(): boolean {
    const { encoder = this.#options.encoder.id, isStale } = this.#archive.encoding;
    return encoder === this.#options.encoder.id && !isStale;
  }

  hasExpired({ ts }: Message): boolean {
    return ts !== null && ts < this.#keptSince;
  }

  /**
   * Erases expired messages, then re-encodes if needed. Both steps resume where an interrupted run stopped.
   */
  run(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#archive.erase.olderThan(this.#keptSince);
      await this.#recovery.get();
      if (!this.isEncoded) {
        await this.adoptEncoder();
        await this.#encodeMessages();
        await this.#encodePassages();
        await this.#encodeClusters();
      }
    });
  }

  /** Makes the configured encoder the archive's own. */
  async adoptEncoder(): Promise<void> {
    const { encoder, settings } = this.#options;
    const earlier = this.#archive.encoding.encoder;
    if (earlier !== encoder.id) {
      if (earlier !== undefined && isOwnedByAnother(settings.dataDir)) {
        this.requireEncoder();
      }
      // Try the encoder first, so that a broken one does not make the archive's vectors stale.
      await encodeOne(encoder, "ready");
      this.#archive.encoding.use(encoder.id);
    }
  }

  /**
   * Fails if the archive has switched to another encoder. Call it just before writing vectors, so that none
   * mix.
   */
  requireEncoder(): void {
    if (this.#archive.encoding.encoder !== this.#options.encoder.id) {
      const remedy = "Give every Winnow that uses it the same ENCODER_MODEL.";
      throw new WinnowError(
        "invalid_settings",
        `Another Winnow is using this archive with another encoder. ${remedy}`,
      );
    }
  }

  get #keptSince(): number {
    const { retentionDays } = this.#options.settings;
    return retentionDays ? Date.now() - retentionDays * DAY_MS : Number.MIN_SAFE_INTEGER;
  }

  async #encodeMessages(): Promise<void> {
    const { encoder, onProgress } = this.#options;
    const { encoding, roster } = this.#archive;
    const total = encoding.staleCount();
    const report = (done: number): void =>
      onProgress?.({ task: "Encoding the archive anew", done: Math.min(done, total), total, unit: "items" });
    for (let done = 0; ; done += ENCODED_AT_ONCE) {
      const batch = encoding.stale(ENCODED_AT_ONCE);
      if (batch.length === 0) {
        return report(total);
      }
      report(done);
      const encoded = await encodeAll(
        readingGists(encoder, roster.isName),
        batch.map(({ text }) => text),
      );
      this.requireEncoder();
      encoding.replace(zip(batch, encoded).map(([{ seq }, { vector }]) => ({ seq, vector })));
    }
  }

  async #encodePassages(): Promise<void> {
    const { documents } = this.#archive;
    for (const batch of chunk(documents.passages(), ENCODED_AT_ONCE)) {
      const encoded = await encodeAll(this.#options.encoder, batch.map(passageWording));
      this.requireEncoder();
      this.#archive.transaction(() => {
        for (const [{ seq }, { vector }] of zip(batch, encoded)) {
          documents.setVector(seq, vector);
        }
      });
    }
  }

  async #encodeClusters(): Promise<void> {
    const { encoding, messages, clusters } = this.#archive;
    const centres = new Map<number, Float32Array>();
    for (const { id, name, keywords, typical } of clusters.list()) {
      const kept = messages.get(typical);
      const standIns = kept.length > 0 ? kept : await this.#options.encoder.encode([name, ...keywords]);
      centres.set(id, centroid(standIns.map(({ vector }) => vector)));
    }
    this.requireEncoder();
    encoding.finish(centres);
  }
}

import { existsSync } from "node:fs";
import { Archive } from "../archive/archive.ts";
import { Upkeep, type UpkeepOptions } from "../archive/upkeep.ts";
import type { Keys } from "../sqlite/open-sqlite.ts";

/** A community's archive, which is opened on first use and created only when something is written. */
export class ArchiveHandle {
  readonly #path: string;
  readonly #options: UpkeepOptions & { settings: Keys };
  #opened: { archive: Archive; upkeep: Upkeep } | undefined;

  constructor(path: string, options: UpkeepOptions & { settings: Keys }) {
    this.#path = path;
    this.#options = options;
  }

  /** Opens the archive, and creates it if there is none. */
  open(): { archive: Archive; upkeep: Upkeep } {
    if (!this.#opened) {
      const archive = new Archive(this.#path, this.#options.settings);
      this.#opened = { archive, upkeep: new Upkeep(archive, this.#options) };
    }
    return this.#opened;
  }

  get exists(): boolean {
    return this.#opened !== undefined || existsSync(this.#path);
  }

  /** For callers that only read, and should leave no file behind. */
  get existing(): Archive | undefined {
    return this.exists ? this.open().archive : undefined;
  }

  /** Whether some stored vectors come from an earlier encoder. `runUpkeep` then has to encode them again, which is slow. */
  get needsEncoding(): boolean {
    return this.existing !== undefined && !this.open().upkeep.isEncoded;
  }

  /** Erases expired messages, and replaces the vectors of an earlier encoder. Await it before reading the archive. */
  async runUpkeep(): Promise<void> {
    if (this.existing) {
      await this.open().upkeep.run();
    }
  }

  close(): void {
    this.#opened?.archive.close();
    this.#opened = undefined;
  }
}

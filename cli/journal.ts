import { join } from "node:path";
import { DAY_MS } from "../src/base/durations.ts";
import { sha256 } from "../src/base/sha256.ts";
import type { Settings } from "../src/settings.ts";
import { SqliteState } from "../src/state/sqlite-state.ts";
import type { Outcome } from "../src/tool/tool.ts";

const KEPT_MS = 7 * DAY_MS;

/** The results of a run over many files, kept until it has ended so that an interrupted one can go on. */
export class Journal {
  readonly #state: SqliteState;
  readonly #run: string;

  /** `run` is everything but the files on which the results depend. */
  constructor(settings: Settings, run: unknown) {
    this.#state = new SqliteState(join(settings.dataDir, "runs.sqlite"), settings);
    this.#run = sha256(JSON.stringify(run));
  }

  /** The result that a file with these contents has had, or else that of the work. */
  async once(digest: string, work: () => Promise<Outcome>): Promise<Outcome> {
    const key = `${this.#run}/${digest}`;
    const [known] = await this.#state.read(key);
    if (known) {
      return JSON.parse(known);
    }
    const outcome = await work();
    await this.#state.append(key, JSON.stringify(outcome), { most: 1, ttlMs: KEPT_MS, tags: [this.#run] });
    return outcome;
  }

  /** After a run in which some file failed, the rest need not be done again when that one is mended. */
  async close(isWhole: boolean): Promise<void> {
    if (isWhole) {
      await this.#state.erase([this.#run]);
    }
    await this.#state.close();
  }
}

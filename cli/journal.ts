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

  /** `run` describes everything that the results depend on, apart from the files. */
  constructor(settings: Settings, run: unknown) {
    this.#state = new SqliteState(join(settings.dataDir, "runs.sqlite"), settings);
    this.#run = sha256(JSON.stringify(run));
  }

  /** Returns the saved result for a file with these contents, or does the work and saves its result. */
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

  /** The journal is kept if any file failed, so that the next run repeats only that file. */
  async close(isWhole: boolean): Promise<void> {
    if (isWhole) {
      await this.#state.erase([this.#run]);
    }
    await this.#state.close();
  }
}

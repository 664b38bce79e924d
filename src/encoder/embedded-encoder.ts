import { availableParallelism } from "node:os";
import { messageOf, Unreachable, WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";
import { packageFile } from "../base/package-file.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import { type LaunchOptions, launchAhead } from "../work/launch.ts";
import { ProcessPool } from "../work/process-pool.ts";
import { type EncodingExecutor, JOB_CHARACTERS } from "./batching-encoder.ts";
import type { EmbeddedModel, EncoderFiles } from "./embedded-models.ts";
import type { Thresholds } from "./thresholds.ts";

const PROCESSES = Math.min(4, availableParallelism());
/** Starting a process takes longer than this many jobs do. */
const JOBS_PER_PROCESS = 4;
const JOB_MS = 120_000;

const launchWith = (files: EncoderFiles): LaunchOptions => ({
  program: packageFile("dist/src/encoder/encoder-process.js"),
  args: [JSON.stringify(files)],
});

/** Starts the processes for about so much text, before there is an encoder to use them. It downloads nothing. */
export async function startEncoderAhead(
  model: EmbeddedModel,
  store: ModelStore,
  characters: number,
): Promise<void> {
  const files = await model.find(store);
  if (!files) {
    return;
  }
  const count = Math.min(PROCESSES, 1 + Math.floor(characters / (JOBS_PER_PROCESS * JOB_CHARACTERS)));
  for (let started = 0; started < count; started++) {
    launchAhead(launchWith(files));
  }
}

/**
 * The encoder, in processes of its own. ONNX Runtime would hold the event loop, its Node binding is not safe
 * in worker threads, and one process a core is faster than one process with a thread a core.
 */
export class EmbeddedEncoder implements EncodingExecutor {
  readonly kind = "encoding";
  readonly model: string;
  readonly thresholds: Thresholds;
  readonly slots = PROCESSES * JOBS_PER_PROCESS;
  readonly #pool: Lazy<ProcessPool<string[], Float32Array>>;

  constructor(model: EmbeddedModel, store: ModelStore) {
    this.model = model.id;
    this.thresholds = model.thresholds;
    this.#pool = new Lazy(
      async () =>
        new ProcessPool({
          ...launchWith(await model.fetch(store)),
          mostProcesses: PROCESSES,
          jobsPerProcess: JOBS_PER_PROCESS,
          idleMs: 2000,
          keepsOne: true,
          jobMs: JOB_MS,
        }),
    );
  }

  async prepare(): Promise<void> {
    const pool = await this.#pool.get();
    await pool.run(["ready"]).catch((error: unknown) => {
      throw new Unreachable(`The sentence encoder stopped: ${messageOf(error)}. Check that memory is free.`);
    });
  }

  /**
   * A process that dies is replaced. If the next one dies on the same texts, and works on others, the texts
   * are at fault.
   */
  async perform(texts: string[]): Promise<Float32Array> {
    const pool = await this.#pool.get();
    try {
      return await pool.run(texts);
    } catch (error) {
      if (pool.isClosed) {
        throw error;
      }
      await this.prepare();
    }
    return pool.run(texts).catch((error: unknown) => {
      throw new WinnowError(
        "model_failed",
        `The sentence encoder stopped twice on a text: ${messageOf(error)}.`,
      );
    });
  }

  async close(): Promise<void> {
    (await this.#pool.reset())?.close();
  }
}

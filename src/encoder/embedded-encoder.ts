import { availableParallelism } from "node:os";
import { messageOf, Unreachable, WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";
import { packageFile } from "../base/package-file.ts";
import { manifest } from "../downloads/manifest.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import { type LaunchOptions, launchAhead } from "../work/launch.ts";
import { ProcessPool } from "../work/process-pool.ts";
import { type EncodingExecutor, JOB_CHARACTERS } from "./batching-encoder.ts";

const PROCESSES = Math.min(4, availableParallelism());
/** Starting a process takes longer than this many jobs do. */
const JOBS_PER_PROCESS = 4;
const JOB_MS = 120_000;

const launchWith = (model: string, tokenizer: string): LaunchOptions => ({
  program: packageFile("dist/src/encoder/encoder-process.js"),
  args: [model, tokenizer],
});

/** Starts the processes for about so much text, before there is an encoder to use them. It downloads nothing. */
export async function startEncoderAhead(store: ModelStore, characters: number): Promise<void> {
  const [model, tokenizer] = await Promise.all([
    store.find(manifest.encoder),
    store.find(manifest.tokenizer),
  ]);
  if (!model || !tokenizer) {
    return;
  }
  const count = Math.min(PROCESSES, 1 + Math.floor(characters / (JOBS_PER_PROCESS * JOB_CHARACTERS)));
  for (let started = 0; started < count; started++) {
    launchAhead(launchWith(model, tokenizer));
  }
}

/**
 * The encoder, in processes of its own. ONNX Runtime would hold the event loop, its Node binding is not safe
 * in worker threads, and one process a core is faster than one process with a thread a core.
 */
export class EmbeddedEncoder implements EncodingExecutor {
  readonly kind = "encoding";
  readonly model = manifest.encoder.sha256;
  readonly slots = PROCESSES * JOBS_PER_PROCESS;
  readonly #pool: Lazy<ProcessPool<string[], Float32Array>>;

  constructor(store: ModelStore) {
    this.#pool = new Lazy(
      async () =>
        new ProcessPool({
          ...launchWith(await store.fetch(manifest.encoder), await store.fetch(manifest.tokenizer)),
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

import { availableParallelism } from "node:os";
import { messageOf, WinnowError } from "../errors.ts";
import { Lazy } from "../lazy.ts";
import { Matrix } from "../math/matrix.ts";
import { manifest } from "../model/files/manifest.ts";
import type { ModelStore } from "../model/files/model-store.ts";
import { packageFile } from "../package-file.ts";
import { ProcessPool } from "../process-pool.ts";
import type { Encoded, Encoder } from "./encoder.ts";

const MOST_PROCESSES = 4;
const JOB_CHARACTERS = 4000;

/** Groups texts of like length, which need little padding. The groups do not depend on the texts' order. */
function toJobs(texts: string[]): string[][] {
  const sorted = [...new Set(texts)].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const jobs: string[][] = [];
  let room = 0;
  for (const text of sorted) {
    if (room <= 0) {
      jobs.push([]);
      room = JOB_CHARACTERS;
    }
    jobs.at(-1)?.push(text);
    room -= text.length + 10;
  }
  return jobs;
}

/**
 * The encoder, in processes of its own. ONNX Runtime would hold the event loop, its Node binding is not safe
 * in worker threads, and one process a core is faster than one process with a thread a core.
 */
export class EmbeddedEncoder implements Encoder {
  readonly id = manifest.encoder.sha256;
  readonly #pool: Lazy<ProcessPool<string[], Float32Array>>;

  constructor(store: ModelStore) {
    this.#pool = new Lazy(async () => {
      const args = [await store.fetch(manifest.encoder), await store.fetch(manifest.tokenizer)];
      const program = packageFile("dist/src/encoder/encoder-process.js");
      const mostProcesses = Math.min(MOST_PROCESSES, availableParallelism());
      return new ProcessPool({ program, args, mostProcesses, idleMs: 2000, keepsOne: true });
    });
  }

  async encode(texts: string[], onEncoded?: (count: number) => void): Promise<Encoded[]> {
    if (texts.length === 0) {
      return [];
    }
    const pool = await this.#pool.get();
    const jobs = toJobs(texts);
    const distinct = jobs.reduce((count, job) => count + job.length, 0);
    const vectors = new Map<string, Float32Array>();
    const encodeJob = async (job: string[]): Promise<void> => {
      const data = await pool.run(job);
      // Copied, because what a child sends shares its buffer with other messages.
      const matrix = new Matrix(job.length, data.length / job.length, data.slice());
      for (const [row, text] of job.entries()) {
        vectors.set(text, matrix.row(row));
      }
      onEncoded?.(Math.floor((vectors.size / distinct) * texts.length));
    };
    await Promise.all(jobs.map(encodeJob)).catch((error: unknown) => {
      const problem = `The sentence encoder stopped: ${messageOf(error)}.`;
      throw new WinnowError("model_unavailable", `${problem} Check that memory is free, then try again.`);
    });
    return texts.map((text) => ({ text, vector: vectors.get(text) ?? new Float32Array() }));
  }

  async close(): Promise<void> {
    (await this.#pool.reset())?.close();
  }
}

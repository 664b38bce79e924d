import type { ModelStore } from "../downloads/model-store.ts";
import { Matrix } from "../math/matrix.ts";
import type { Executor, WorkClient } from "../work/executor.ts";
import type { JobOwner } from "../work/fair-queue.ts";
import type { WorkRegistry } from "../work/work-registry.ts";
import type { Encoded, Encoder } from "./encoder.ts";
import { keptVectors } from "./kept-vectors.ts";
import type { Thresholds } from "./thresholds.ts";

export const JOB_CHARACTERS = 4000;

/** More than ten pages would tell no more of its subject, and hold up everyone else. */
const startOf = (text: string): string => text.slice(0, 50_000);

/** It is given texts, and answers with their vectors, one after another. */
export interface EncodingExecutor extends Executor<string[], Float32Array> {
  readonly thresholds: Thresholds;
}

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

/** Cuts any number of texts into short jobs, so that a member's query never waits long behind an import. */
export class BatchingEncoder implements Encoder {
  readonly id: string;
  readonly thresholds: Thresholds;
  readonly #client: WorkClient<string[], Float32Array>;
  readonly #store: ModelStore | undefined;
  #calls = 0;

  /**
   * `store` caches vectors, and is given only for a model with a known hash. A server's model may change
   * under the same name.
   */
  constructor(executor: EncodingExecutor, workRegistry: WorkRegistry, store?: ModelStore) {
    this.#store = store;
    this.id = executor.model;
    this.thresholds = executor.thresholds;
    this.#client = workRegistry.register(executor);
  }

  encodeShipped(texts: string[]): Promise<Encoded[]> {
    return this.#store ? keptVectors(texts, this, this.#store) : this.encode(texts);
  }

  async encode(texts: string[], onEncoded?: (count: number) => void): Promise<Encoded[]> {
    const jobs = toJobs(texts.map(startOf));
    // What fits into one job is a query or a few live messages. Longer calls take turns with each other.
    const owner: JobOwner = {
      priority: jobs.length === 1 ? "member" : "batch",
      member: String(this.#calls++),
    };
    const distinct = jobs.reduce((count, job) => count + job.length, 0);
    const vectors = new Map<string, Float32Array>();
    const encodeJob = async (job: string[]): Promise<void> => {
      const data = await this.#client.run(job, { owner });
      // Copied, because what another process sends shares its buffer with other messages.
      const matrix = new Matrix(job.length, data.length / job.length, data.slice());
      for (const [row, text] of job.entries()) {
        vectors.set(text, matrix.row(row));
      }
      onEncoded?.(Math.floor((vectors.size / distinct) * texts.length));
    };
    await Promise.all(jobs.map(encodeJob));
    return texts.map((text) => ({ text, vector: vectors.get(startOf(text)) ?? new Float32Array() }));
  }
}

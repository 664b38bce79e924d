import { Closed, Unreachable } from "../base/errors.ts";
import type { Executor, JobOptions, WorkClient } from "./executor.ts";
import { BATCH, type FairQueue } from "./fair-queue.ts";

/** Runs jobs on an executor in this process. Other clients may share its queue. */
export class LocalClient<Job, Result> implements WorkClient<Job, Result> {
  readonly #executor: Executor<Job, Result>;
  readonly #queue: FairQueue;

  constructor(executor: Executor<Job, Result>, queue: FairQueue) {
    this.#executor = executor;
    this.#queue = queue;
  }

  prepare(): Promise<void> {
    return this.#executor.prepare();
  }

  async run(job: Job, { owner = BATCH, signal }: JobOptions = {}): Promise<Result> {
    const leave = await this.#queue.enter(owner, signal, this);
    try {
      return await this.#executor.perform(job, signal);
    } catch (error) {
      if (error instanceof Unreachable) {
        this.#queue.dismiss(error, this);
      }
      throw error;
    } finally {
      leave();
    }
  }

  close(): Promise<void> {
    this.#queue.dismiss(new Closed(), this);
    return this.#executor.close();
  }
}

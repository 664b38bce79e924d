import type { WorkKind } from "../settings.ts";
import type { Capacity, JobOwner } from "./fair-queue.ts";

/** The queue limits for jobs that take seconds. A member at the back of a full queue waits a few minutes. */
export const SLOW_CAPACITY: Capacity = { inCommunity: 25, inAll: 100 };

/** Something that does one kind of slow work, in this process or a worker's. Jobs and results are plain data. */
export interface Executor<Job, Result> {
  readonly kind: WorkKind;
  /** Executors of the same kind and model give the same results, and so can stand in for each other. */
  readonly model: string;
  /** How many jobs it does at once. */
  readonly slots: number;
  /** The limits of its queue. Without them, any number of members may wait. */
  readonly capacity?: Capacity;
  /** It uses every CPU core, so it shares one queue with the other executors that do. */
  readonly usesAllCores?: boolean;
  /** Fetches and loads what it needs, so that the first job does not wait for that. */
  prepare(): Promise<void>;
  perform(job: Job, signal?: AbortSignal): Promise<Result>;
  close(): Promise<void>;
}

export interface JobOptions {
  owner?: JobOwner;
  signal?: AbortSignal;
}

/** Submits jobs to an executor, whether that is in this process or in a worker. */
export interface WorkClient<Job, Result> {
  prepare(): Promise<void>;
  run(job: Job, options?: JobOptions): Promise<Result>;
  close(): Promise<void>;
}

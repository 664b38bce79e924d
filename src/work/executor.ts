import type { WorkKind } from "../settings.ts";
import type { Capacity, JobOwner } from "./fair-queue.ts";

/** For work that takes seconds. At the back of a full line, a member waits some minutes. */
export const SLOW_CAPACITY: Capacity = { inCommunity: 25, inAll: 100 };

/** Something that does one kind of slow work, in this process or a worker's. Jobs and results are plain data. */
export interface Executor<Job, Result> {
  readonly kind: WorkKind;
  /** Stations of one kind and one model give the same results, and so can stand in for each other. */
  readonly model: string;
  /** How many jobs it does at once. */
  readonly slots: number;
  /** Without one, any number may wait. */
  readonly capacity?: Capacity;
  /** It uses every core, so it takes turns with others that do. */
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

/** The way to a station, wherever it is. */
export interface WorkClient<Job, Result> {
  prepare(): Promise<void>;
  run(job: Job, options?: JobOptions): Promise<Result>;
  close(): Promise<void>;
}

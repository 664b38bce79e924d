import type { Claim, Room } from "./fair-queue.ts";

export const WORK_KINDS = ["completions", "encoding", "reading"] as const;
export type WorkKind = (typeof WORK_KINDS)[number];

/** For work that takes seconds. At the back of a full line, a member waits some minutes. */
export const SLOW_ROOM: Room = { inCommunity: 25, inAll: 100 };

/** Something that does one kind of slow work, in this process or a worker's. Jobs and results are plain data. */
export interface Station<Job, Result> {
  readonly kind: WorkKind;
  /** Stations of one kind and one model give the same results, and so can stand in for each other. */
  readonly model: string;
  /** How many jobs it does at once. */
  readonly slots: number;
  /** Without one, any number may wait. */
  readonly room?: Room;
  /** It uses every core, so it takes turns with others that do. */
  readonly isGreedy?: boolean;
  /** Fetches and loads what it needs, so that the first job does not wait for that. */
  prepare(): Promise<void>;
  perform(job: Job, signal?: AbortSignal): Promise<Result>;
  close(): Promise<void>;
}

export interface JobOptions {
  claim?: Claim;
  signal?: AbortSignal;
}

/** The way to a station, wherever it is. */
export interface Route<Job, Result> {
  prepare(): Promise<void>;
  run(job: Job, options?: JobOptions): Promise<Result>;
  close(): Promise<void>;
}

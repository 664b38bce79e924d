import { deserialize, serialize } from "node:v8";
import type { ErrorCode } from "../base/errors.ts";
import { sha256 } from "../base/sha256.ts";
import type { Executor } from "./executor.ts";
import type { JobOwner } from "./fair-queue.ts";

// A job's id goes to a worker through BullMQ. Its text lies under a key that expires unless the sender keeps it
// alive, and the result is published to a channel of the same name, so neither outlasts the wait for it. When
// nobody listens there, the job is not wanted any more.

export const QUEUE_PREFIX = "winnow:queue";
/** A worker says this often that it is still at a job, and so finds out whether it should stop. */
export const BEAT_MS = 500;
export const JOB_TTL_MS = 30_000;

export const PRIORITY: Record<JobOwner["priority"], number> = { member: 1, batch: 2 };

export type JobReport<Result> =
  | { kind: "working" }
  | { kind: "done"; result: Result }
  | { kind: "failed"; code: ErrorCode; message: string; isUnreachable: boolean };

export function queueNameOf({ kind, model }: Pick<Executor<unknown, unknown>, "kind" | "model">): string {
  return `${kind}-${sha256(model).slice(0, 12)}`;
}

export const channelOf = (jobId: string): string => `winnow:job:${jobId}`;

/** Unlike JSON, this keeps buffers and vectors as they are. */
export const pack = (value: unknown): string => serialize(value).toString("base64");
/** The caller vouches for the type, as both ends are Winnow. */
export const unpack = <T>(text: string): T => deserialize(Buffer.from(text, "base64"));

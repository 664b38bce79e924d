import { deserialize, serialize } from "node:v8";
import type { ErrorCode } from "../base/errors.ts";
import { sha256 } from "../base/sha256.ts";
import type { Executor } from "./executor.ts";
import type { JobOwner } from "./fair-queue.ts";

// Only a job's id goes to a worker through BullMQ. Its data is stored under a key that expires unless the
// sender renews it, and its result is published on a pub/sub channel of the same name. So Redis keeps neither
// once the sender stops waiting. A channel without a subscriber means that the job was cancelled.

export const QUEUE_PREFIX = "winnow:queue";
/**
 * The interval of a worker's heartbeat during a job. Publishing it also shows whether the sender still
 * listens.
 */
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
/** The caller vouches for the type, since Winnow wrote the text itself. */
export const unpack = <T>(text: string): T => deserialize(Buffer.from(text, "base64"));

import type { Community } from "../community/community.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Change } from "./events.ts";
import type { Platform } from "./platform.ts";

/** What every part of one bot shares. */
export interface Services {
  runtime: Runtime;
  platform: Platform;
  /** Aborted when the bot stops. */
  stopping: AbortSignal;
  /** Takes the platform's own id for it. */
  community(id: string): Community;
  /** Notes that an event always fails, and why. */
  setAside(key: string, error: unknown): void;
  /** Puts a change into the inbox. One that is about no community reaches every shard. */
  follow(change: Change): void;
  /** Runs work that nobody waits for, and logs its failure under `what`. */
  inBackground(what: string, work: Promise<unknown>): void;
}

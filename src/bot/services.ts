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
  /** `id` is the platform's own id for the community. */
  community(id: string): Community;
  /** Notes that an event always fails, and why. */
  setAside(key: string, error: unknown): void;
  /** Puts a change into the inbox. A change that belongs to no community is sent to every shard. */
  follow(change: Change): void;
  /** Runs work that nobody waits for, and logs its failure under `what`. */
  inBackground(what: string, work: Promise<unknown>): void;
}

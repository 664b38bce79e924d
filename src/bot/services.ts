import type { Community } from "../community.ts";
import type { Runtime } from "../runtime.ts";
import type { Platform } from "./platform.ts";

/** What every part of one bot shares. */
export interface Services {
  runtime: Runtime;
  platform: Platform;
  /** Aborted when the bot stops. */
  stopping: AbortSignal;
  /** Takes the platform's own id for it. */
  community(id: string): Community;
  /** Runs work that nobody waits for, and logs its failure under `what`. */
  inBackground(what: string, work: Promise<unknown>): void;
}

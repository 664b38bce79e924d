import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { retrying } from "../base/retrying.ts";
import { logFailure } from "../log/logger.ts";
import type { Dispatcher } from "./dispatcher.ts";
import { type ChatEvent, isRequest } from "./events.ts";
import { entryFor, type Inbox, type InboxEntry } from "./inbox.ts";
import type { Services } from "./services.ts";

const PROBE_MS = 1000;
const MOST_HELD = 10_000;

/** Writes events into the inbox and has work started on them, and copes when the disk takes no writes. */
export class Intake {
  readonly #inbox: Inbox;
  readonly #dispatcher: Dispatcher;
  readonly #services: Services;
  readonly #onRecovered: () => void;
  /** The keys of requests that were answered without being written down, in case they are delivered again. */
  readonly #unwritten = new LRUCache<string, true>({ max: MOST_HELD });
  /**
   * Edits and deletions held in memory until the disk recovers. Backfill would find a new message, but may
   * miss these.
   */
  #held: ChatEvent[] = [];
  #isRecovering = false;

  constructor(inbox: Inbox, dispatcher: Dispatcher, services: Services, onRecovered: () => void) {
    this.#inbox = inbox;
    this.#dispatcher = dispatcher;
    this.#services = services;
    this.#onRecovered = onRecovered;
  }

  /**
   * Undefined for a duplicate. With the disk full, a request is still handled, and any other event throws.
   */
  take(event: ChatEvent): InboxEntry | undefined {
    const fresh = entryFor(event);
    const entry = this.#unwritten.has(fresh.key) ? undefined : this.#write(fresh);
    if (entry) {
      this.#dispatcher.offer(entry);
    }
    return entry;
  }

  #write(entry: InboxEntry): InboxEntry | undefined {
    const { event, key } = entry;
    try {
      return this.#inbox.add(entry);
    } catch (error) {
      this.#services.inBackground("waiting for the disk", this.#recover());
      if (isRequest(event)) {
        this.#unwritten.set(key, true);
        return entry;
      }
      if (event.kind !== "message" && this.#held.length < MOST_HELD) {
        this.#held.push(event);
      }
      throw error;
    }
  }

  async #recover(): Promise<void> {
    if (this.#isRecovering) {
      return;
    }
    this.#isRecovering = true;
    const { stopping, runtime } = this.#services;
    const probe = async (): Promise<void> => {
      await sleep(PROBE_MS, undefined, { ref: false, signal: stopping });
      this.#inbox.probe();
      for (const event of [...this.#held]) {
        this.take(event);
      }
    };
    await retrying(probe, stopping, (error) => logFailure(runtime.logger, error, "writing to the inbox"));
    [this.#held, this.#isRecovering] = [[], false];
    this.#onRecovered();
  }
}

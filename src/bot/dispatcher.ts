import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { batched } from "../base/batched.ts";
import { isRequest } from "./events.ts";
import type { Inbox, InboxEntry } from "./inbox.ts";

/** Messages beyond these wait on the disk, so that an outage or a flood costs no memory. */
const MOST_MESSAGES_AT_ONCE = 1024;
/** An event that was being handled in this many crashes is taken to be their cause, and is set aside. */
const MOST_CRASHES = 3;
/** How long a suspect entry runs alone. If it has not crashed the process by then, the next one may start. */
const ALONE_MS = 5000;

export interface Handlers {
  work(entry: InboxEntry): Promise<void>;
  giveUp(entry: InboxEntry): Promise<void>;
  onFailure(error: unknown, doing: string): void;
}

/** Starts work on what is in the inbox, and takes each entry out when its work has ended. */
export class Dispatcher {
  readonly #inbox: Inbox;
  readonly #handlers: Handlers;
  readonly #stopping: AbortSignal;
  readonly #running = new Map<InboxEntry, Promise<void>>();
  /** Entries that were under way in two crashes run alone, which shows which of them is to blame. */
  readonly #oneByOne = { requests: pLimit(1), changes: pLimit(1) };
  /** Entries that end together are taken out in one write. */
  readonly #remove = batched(async (entries: InboxEntry[]) => {
    this.#inbox.remove(entries);
    return entries;
  });
  #messages = 0;
  #lastBegun = 0;
  #hasBacklog = true;
  #isLive = false;

  constructor(inbox: Inbox, handlers: Handlers, stopping: AbortSignal) {
    this.#inbox = inbox;
    this.#handlers = handlers;
    this.#stopping = stopping;
  }

  /** Takes up what was left waiting. Calling it again does nothing. */
  start(): void {
    if (!this.#isLive) {
      this.#isLive = true;
      this.#resume(this.#inbox.waiting("requests"));
      this.#drawOnBacklog((entries) => this.#resume(entries));
    }
  }

  /**
   * Starts work on an entry that has just been added, if there is room. A request never waits behind changes.
   */
  offer(entry: InboxEntry): void {
    if (!this.#isLive) {
      return;
    }
    if (isRequest(entry.event) || (!this.#hasBacklog && this.#messages < MOST_MESSAGES_AT_ONCE)) {
      this.#begin(entry, this.#handlers.work);
    } else {
      this.#hasBacklog = true;
    }
  }

  /** Starts nothing more, and resolves when the work under way has ended. */
  async drain(): Promise<void> {
    this.#isLive = false;
    await Promise.all(this.#running.values());
  }

  #drawOnBacklog(begin: (entries: InboxEntry[]) => void): void {
    while (this.#isLive && this.#hasBacklog && this.#messages <= 0.75 * MOST_MESSAGES_AT_ONCE) {
      const room = MOST_MESSAGES_AT_ONCE - this.#messages;
      const entries = this.#inbox.waiting("changes", this.#lastBegun, room);
      this.#hasBacklog = entries.length === room;
      begin(entries);
    }
  }

  #resume(entries: InboxEntry[]): void {
    const { work, giveUp, onFailure } = this.#handlers;
    const countCrash = (some: InboxEntry[]): void => {
      try {
        this.#inbox.countCrash(some);
      } catch (error) {
        onFailure(error, "writing to the inbox");
      }
    };
    const alone = (entry: InboxEntry): Promise<void> =>
      new Promise((resolve) =>
        this.#oneByOne[isRequest(entry.event) ? "requests" : "changes"](() => {
          if (this.#stopping.aborted) {
            return resolve();
          }
          countCrash([entry]);
          resolve(work(entry));
          // The entry must have left the inbox before the next one starts, or it shares the blame for that one's crash.
          return Promise.race([this.#running.get(entry), sleep(ALONE_MS, undefined, { ref: false })]);
        }),
      );
    countCrash(entries.filter(({ crashes }) => crashes === 0));
    for (const entry of entries) {
      this.#begin(entry, entry.crashes === 0 ? work : entry.crashes < MOST_CRASHES ? alone : giveUp);
    }
  }

  #begin(entry: InboxEntry, work: (entry: InboxEntry) => Promise<void>): void {
    // Only new messages count toward the limit. An erasure may wait long for Redis, and must not block
    // archiving.
    const weight = Number(entry.event.kind === "message");
    this.#messages += weight;
    if (!isRequest(entry.event)) {
      this.#lastBegun = entry.seq;
    }
    const running = work(entry)
      .finally(() => {
        this.#messages -= weight;
        // Work that a stop has cut short is left for the next start.
        if (!this.#stopping.aborted) {
          this.#drawOnBacklog((entries) => {
            for (const next of entries) {
              this.#begin(next, this.#handlers.work);
            }
          });
          return this.#remove(entry);
        }
      })
      .catch((error: unknown) => this.#handlers.onFailure(error, `handling a ${entry.event.kind}`))
      .finally(() => this.#running.delete(entry));
    this.#running.set(entry, running);
  }
}

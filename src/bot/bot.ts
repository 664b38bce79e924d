import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Community } from "../community.ts";
import { logFailure } from "../logger.ts";
import { retrying } from "../retrying.ts";
import type { Runtime } from "../runtime.ts";
import type { Command } from "./commands/command.ts";
import { Digests } from "./digests.ts";
import { type ChatEvent, isRequest } from "./events.ts";
import { type Entry, Inbox } from "./inbox.ts";
import type { Platform } from "./platform.ts";
import { Responder } from "./requests/responder.ts";
import type { Services } from "./services.ts";
import { Archivist } from "./watch/archivist.ts";
import { Backfill } from "./watch/backfill.ts";

/** Platforms drop an event now and then, so watched channels are read again this often. */
const CATCH_UP_MS = 6 * 60 * 60 * 1000;
/** How long a stop waits for work under way. What is left stays in the inbox for the next start. */
const DRAIN_MS = 8000;

export interface BotOptions {
  runtime: Runtime;
  commands: Command[];
  requestsPerMinute: number;
}

/** The bot on one platform: events in, replies out. */
export class Bot {
  readonly commands: Command[];
  readonly #services: Services;
  readonly #inbox: Inbox;
  readonly #archivist: Archivist;
  readonly #backfill: Backfill;
  readonly #digests: Digests;
  readonly #responder: Responder;
  readonly #communities = new Map<string, Community>();
  readonly #stop = new AbortController();
  readonly #running = new Set<Promise<void>>();
  #isLive = false;
  #isStopping = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(platform: Platform, { runtime, commands, requestsPerMinute }: BotOptions) {
    this.commands = commands;
    this.#services = {
      runtime,
      platform,
      stopping: this.#stop.signal,
      community: (id) => this.community(id),
      inBackground: (what, work) => void work.catch((error: unknown) => this.#logFailure(error, what)),
    };
    this.#inbox = new Inbox(join(runtime.dataDir, `${platform.name}-inbox.sqlite`));
    this.#archivist = new Archivist(this.#services);
    this.#backfill = new Backfill(this.#services, this.#archivist);
    this.#digests = new Digests(this.#services);
    this.#responder = new Responder(
      { services: this.#services, archivist: this.#archivist, backfill: this.#backfill, commands },
      this.#inbox,
      requestsPerMinute,
    );
  }

  /** Takes the platform's own id for it. */
  community(id: string): Community {
    const { runtime, platform } = this.#services;
    const community = this.#communities.get(id) ?? runtime.openCommunity(`${platform.name}-${id}`);
    this.#communities.set(id, community);
    return community;
  }

  /** Writes the event down and starts on it. False if it was a repeat, or of no concern. Never waits. */
  receive(event: ChatEvent): boolean {
    const events: ChatEvent[] = isRequest(event) || this.#archivist.concerns(event) ? [event] : [];
    if (event.kind === "edit" && events.length === 0) {
      events.push({ kind: "rewording", community: event.message.place.community, ids: [event.message.id] });
    }
    if (event.kind === "deletion") {
      this.#responder.withdraw(event.ids);
    }
    if (event.kind === "message" && event.message.isRequest) {
      events.push({ ...event, kind: "mention" });
    }
    const entries = events.flatMap((each) => this.#inbox.add(each) ?? []);
    if (this.#isLive) {
      for (const entry of entries) {
        this.#begin(entry);
      }
    }
    return entries.length > 0;
  }

  /** To be called on every fresh connection. It takes up what was left waiting, and makes good what was missed. */
  connected(): void {
    if (this.#isStopping) {
      return;
    }
    if (!this.#isLive) {
      for (const entry of this.#inbox.waiting()) {
        this.#begin(entry);
      }
    }
    this.#isLive = true;
    clearInterval(this.#timer);
    this.#timer = setInterval(() => this.#catchUp(), CATCH_UP_MS).unref();
    this.#catchUp();
    this.#digests.start();
  }

  /** Events that arrive before `disconnect` has finished are kept for the next start. */
  async stop(disconnect: () => Promise<void>): Promise<void> {
    clearInterval(this.#timer);
    this.#digests.stop();
    this.#isLive = false;
    this.#isStopping = true;
    await Promise.race([Promise.all(this.#running), sleep(DRAIN_MS, undefined, { ref: false })]);
    this.#stop.abort();
    await disconnect();
    this.#inbox.close();
  }

  #catchUp(): void {
    const { runtime, platform } = this.#services;
    const { botId, communities: present } = platform.presence();
    const prefix = `${platform.name}-`;
    const stored = runtime
      .storedCommunities()
      .flatMap((id) => (id.startsWith(prefix) ? id.slice(prefix.length) : []));
    for (const id of stored) {
      try {
        const community = this.community(id);
        if (present.includes(id)) {
          community.archive.bot = botId;
          for (const { id: channel } of community.archive.channels.watches()) {
            this.#backfill.read(id, channel);
          }
          this.#services.inBackground("sorting the archive", community.refreshLabels());
        } else if (community.archive.bot === botId) {
          // Only this very bot's absence means a removal: the operator may be trying another token.
          this.receive({ kind: "removal", community: id });
        }
      } catch (error) {
        this.#logFailure(error, "opening an archive");
      }
    }
  }

  #begin(entry: Entry): void {
    const running = this.#work(entry)
      .catch((error: unknown) => this.#logFailure(error, `handling a ${entry.event.kind}`))
      .finally(() => this.#running.delete(running));
    this.#running.add(running);
  }

  async #work(entry: Entry): Promise<void> {
    const { event } = entry;
    const { signal } = this.#stop;
    try {
      if (isRequest(event)) {
        await this.#responder.respond(entry, event);
      } else {
        await retrying(
          () => this.#archivist.apply(event),
          signal,
          (error) => this.#logFailure(error, "updating the archive"),
        );
      }
    } finally {
      if (!signal.aborted) {
        this.#inbox.remove(entry);
      }
    }
  }

  #logFailure(error: unknown, what: string): void {
    if (!this.#stop.signal.aborted) {
      logFailure(this.#services.runtime.logger, error, what);
    }
  }
}

import { setMaxListeners } from "node:events";
import { removeDrafts } from "../archive/data-folder.ts";
import { drain } from "../base/drain.ts";
import { HOUR_MS } from "../base/durations.ts";
import { WinnowError } from "../base/errors.ts";
import { retrying } from "../base/retrying.ts";
import type { Community } from "../community/community.ts";
import { logFailure } from "../log/logger.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Command } from "./commands/command.ts";
import { Digests } from "./digests.ts";
import { Dispatcher, type Handlers } from "./dispatcher.ts";
import { type Change, type ChatEvent, communityIn, isRequest, type Request } from "./events.ts";
import type { InboxEntry } from "./inbox.ts";
import { Intake } from "./intake.ts";
import { type Ownership, takeOwnership } from "./ownership.ts";
import type { Platform } from "./platform.ts";
import { HelpDesk } from "./questions/help-desk.ts";
import { Relay } from "./relay.ts";
import { lastCommunityOf } from "./requests/community-of.ts";
import { Responder } from "./requests/responder.ts";
import type { Services } from "./services.ts";
import { orGiveUp, reasonOf } from "./set-aside.ts";
import { owns } from "./shard.ts";
import { Archivist } from "./watch/archivist.ts";
import { Backfill } from "./watch/backfill.ts";

/**
 * Platforms drop an event now and then, so watched channels are read again this often. Expired messages are
 * erased at the same time.
 */
const CATCH_UP_MS = 6 * HOUR_MS;

export interface BotOptions {
  runtime: Runtime;
  commands: Command[];
  requestsPerMinute: number;
}

/** The bot on one platform: events in, replies out. */
export class Bot {
  readonly commands: Command[];
  readonly #services: Services;
  readonly #ownership: Ownership;
  readonly #dispatcher: Dispatcher;
  readonly #intake: Intake;
  readonly #relay: Relay | undefined;
  readonly #archivist: Archivist;
  readonly #backfill: Backfill;
  readonly #desk: HelpDesk;
  readonly #digests: Digests;
  readonly #responder: Responder;
  readonly #communities = new Map<string, Community>();
  readonly #stop = new AbortController();
  #isStopping = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(platform: Platform, { runtime, commands, requestsPerMinute }: BotOptions) {
    const { name, shard } = platform;
    const { redisUrl, dataKey } = runtime.settings;
    if (shard.count > 1 && !redisUrl) {
      throw new WinnowError(
        "invalid_settings",
        "Shards pass direct messages on through Redis. Set REDIS_URL.",
      );
    }
    // Every running task listens to this signal, so Node's warning about many listeners does not apply.
    setMaxListeners(0, this.#stop.signal);
    this.commands = commands;
    this.#ownership = takeOwnership(name, shard, runtime.settings);
    const { inbox } = this.#ownership;
    this.#services = {
      runtime,
      platform,
      stopping: this.#stop.signal,
      community: (id) => this.community(id),
      setAside: (key, error) => {
        this.#logFailure(error, "taking an event, which has been set aside,");
        inbox.setAside(key, reasonOf(error));
      },
      follow: (change) => void this.#accept([change]),
      inBackground: (what, work) => void work.catch((error: unknown) => this.#logFailure(error, what)),
    };
    this.#relay =
      shard.count > 1 && redisUrl
        ? new Relay(name, shard, { redisUrl, dataKey }, (event) => this.#accept([event]))
        : undefined;
    const desk = new HelpDesk(this.#services);
    this.#desk = desk;
    this.#archivist = new Archivist(this.#services, desk);
    this.#backfill = new Backfill(this.#services, this.#archivist, desk);
    this.#digests = new Digests(this.#services);
    this.#responder = new Responder(
      { services: this.#services, archivist: this.#archivist, backfill: this.#backfill, desk, commands },
      inbox,
      requestsPerMinute,
    );
    const handlers: Handlers = {
      work: (entry) => this.#work(entry),
      giveUp: (entry) => this.#giveUp(entry),
      onFailure: (error, doing) => this.#logFailure(error, doing),
    };
    this.#dispatcher = new Dispatcher(inbox, handlers, this.#stop.signal);
    this.#intake = new Intake(inbox, this.#dispatcher, this.#services, () => this.#catchUp());
  }

  /** How many events have been accepted and not yet dealt with. */
  get backlog(): number {
    return this.#ownership.inbox.size;
  }

  /** `id` is the platform's own id for the community. */
  community(id: string): Community {
    const { runtime, platform } = this.#services;
    const community = this.#communities.get(id) ?? runtime.openCommunity(`${platform.name}-${id}`);
    this.#communities.set(id, community);
    return community;
  }

  /**
   * Stores the event in the inbox and starts work on it, without waiting. False for a duplicate or irrelevant
   * one.
   */
  receive(given: ChatEvent): boolean {
    const event = "message" in given ? { ...given, message: this.#desk.interpret(given.message) } : given;
    const events: ChatEvent[] = isRequest(event) || this.#archivist.concerns(event) ? [event] : [];
    if (event.kind === "edit" && events.length === 0 && !event.message.isFromApp) {
      events.push({ kind: "rewording", community: event.message.place.community, ids: [event.message.id] });
    }
    if (event.kind === "message" && event.message.isRequest) {
      events.unshift({ ...event, kind: "mention" });
    }
    return this.#accept(events);
  }

  /** Call it on every new connection. It resumes the events in the inbox, and backfills what was missed. */
  connected(): void {
    if (this.#isStopping) {
      return;
    }
    this.#dispatcher.start();
    this.#services.inBackground("listening to other shards", Promise.resolve(this.#relay?.listen()));
    clearInterval(this.#timer);
    this.#timer = setInterval(() => this.#catchUp(), CATCH_UP_MS).unref();
    this.#desk.start();
    this.#catchUp();
    this.#digests.start();
  }

  /** Events that arrive before `disconnect` has finished are kept for the next start. */
  async stop(disconnect: () => Promise<void>): Promise<void> {
    clearInterval(this.#timer);
    this.#digests.stop();
    this.#desk.stop();
    this.#isStopping = true;
    await drain(this.#dispatcher.drain().then(() => this.#desk.drain()));
    this.#stop.abort();
    await Promise.all([disconnect(), this.#relay?.close()]);
    try {
      this.#ownership.inbox.removeDone();
      this.#ownership.inbox.resetCrashes();
    } finally {
      this.#ownership.release();
    }
  }

  #accept(events: ChatEvent[]): boolean {
    const entries = events.flatMap((event) => {
      this.#responder.notice(event);
      return this.#intake.take(event) ?? [];
    });
    return entries.length > 0;
  }

  #catchUp(): void {
    const { runtime, platform } = this.#services;
    const { botId, communities: present } = platform.presence();
    this.#services.inBackground("clearing up", Promise.resolve(runtime.dataDir).then(removeDrafts));
    const prefix = `${platform.name}-`;
    const stored = runtime
      .storedCommunities()
      .flatMap((id) => (id.startsWith(prefix) ? id.slice(prefix.length) : []))
      .filter((id) => owns(platform.shard, id));
    for (const id of stored) {
      try {
        const community = this.community(id);
        if (present.includes(id)) {
          community.archive.bot = botId;
          community.archive.erase.strayMarks();
          for (const { id: channel } of community.archive.channels.watches()) {
            this.#backfill.read(id, channel);
          }
          this.#services.inBackground("sorting the archive", community.labeller.refresh());
        } else if (community.archive.bot === botId) {
          // Absence means removal only if this same bot served the community. The operator may be trying
          // another bot's token.
          this.receive({ kind: "removal", community: id });
        }
      } catch (error) {
        this.#logFailure(error, "opening an archive");
      }
    }
  }

  async #work(entry: InboxEntry): Promise<void> {
    const { event, key } = entry;
    const { signal } = this.#stop;
    if (isRequest(event)) {
      return (await this.#passOn(event)) ? undefined : this.#responder.respond(entry, event);
    }
    this.#responder.notice(event);
    const apply = async (): Promise<void> => {
      await this.#archivist.apply(event).finally(() => event.kind === "message" || this.#desk.onErased());
      if (communityIn(event) === null) {
        await this.#tellOtherShards(event);
      }
    };
    await retrying(
      () => orGiveUp(apply, signal, (error) => this.#services.setAside(key, error)),
      signal,
      (error) => this.#logFailure(error, "updating the archive"),
    );
  }

  async #giveUp(entry: InboxEntry): Promise<void> {
    const failure = new WinnowError("invalid_input", "Winnow stopped each time that it took this up.");
    this.#services.setAside(entry.key, failure);
    if (isRequest(entry.event)) {
      await this.#responder.refuse(
        entry,
        entry.event,
        "I could not finish that, and have given up. Try it another way.",
      );
    }
  }

  /** Forwards a direct message about another shard's community to that shard. Returns whether it did. */
  async #passOn(request: Request): Promise<boolean> {
    const { platform, runtime } = this.#services;
    if (!this.#relay || communityIn(request) !== null) {
      return false;
    }
    const last = await lastCommunityOf(
      runtime.state,
      request.kind === "mention" ? request.message.member : request.member,
    );
    if (!last || owns(platform.shard, last)) {
      return false;
    }
    // The other shard can answer only an interaction that has been acknowledged.
    await (request.kind !== "mention" && platform.replies.whenAcknowledged?.(request.address));
    return this.#relay.send(platform.shard.indexOf(last), request).then(
      () => true,
      () => false,
    );
  }

  /**
   * Shard 0 broadcasts a change to all other shards. It receives direct messages itself, but a request to be
   * forgotten may arrive on any shard, which then sends it to shard 0.
   */
  async #tellOtherShards(change: Change): Promise<void> {
    const { index, count } = this.#services.platform.shard;
    if (index === 0) {
      const passed = change.kind === "forgetting" ? { ...change, isPassedOn: true } : change;
      const others = Array.from({ length: count - 1 }, (_, other) => other + 1);
      await Promise.all(others.map((other) => this.#relay?.send(other, passed)));
    } else if (change.kind === "forgetting" && !change.isPassedOn) {
      await this.#relay?.send(0, change);
    }
  }

  #logFailure(error: unknown, what: string): void {
    if (!this.#stop.signal.aborted) {
      logFailure(this.#services.runtime.logger, error, what);
    }
  }
}

import type { Archive } from "../../archive/archive.ts";
import { archivedText, type Message, storable } from "../../archive/message.ts";
import { batched } from "../../base/batched.ts";
import { HOUR_MS } from "../../base/durations.ts";
import { isOutage } from "../../base/errors.ts";
import { cacheTag, tagFor } from "../../state/tags.ts";
import { forgetAhead, forgetCommunity, forgetHistory } from "../erasure.ts";
import type { Change, ChatMessage } from "../events.ts";
import { keyOf } from "../events.ts";
import { refOf } from "../platform.ts";
import type { HelpDesk } from "../questions/help-desk.ts";
import type { Services } from "../services.ts";
import { orGiveUp } from "../set-aside.ts";
import { actOnOpening } from "./topic-actions.ts";

/** A topic's actions and suggestions are for new messages. One that is older than this is only archived. */
const FRESH_MS = HOUR_MS;
/**
 * Two batches overlap, so that one is encoded while the other is stored. They are small, so as not to delay
 * commands.
 */
const BATCHES = { mostRuns: 2, mostItems: 256 };

function toArchived(from: ChatMessage): Message & { from: ChatMessage } {
  const { ts, edited, isRequest, member, repliesTo } = from;
  return {
    ...refOf(from),
    text: archivedText(from),
    author: storable(member.name),
    ts,
    edited,
    isRequest,
    replyTo: repliesTo,
    from,
  };
}

/** Keeps each archive in step with its community. Changes may come twice, and in any order. */
export class Archivist {
  readonly #services: Services;
  readonly #desk: HelpDesk;
  /**
   * A batcher for each community. Messages that arrive while others are being stored are encoded together.
   */
  readonly #storers = new Map<string | null, (message: ChatMessage) => Promise<unknown>>();

  constructor(services: Services, desk: HelpDesk) {
    this.#services = services;
    this.#desk = desk;
  }

  /**
   * Whether the change may enter the inbox. A new message may only if its channel is watched and its author
   * allows it.
   */
  concerns(change: Change): boolean {
    if (change.kind === "reaction" || change.kind === "tagging") {
      return this.#desk.signs.concerns(change);
    }
    if (!("message" in change)) {
      return true;
    }
    const { message } = change;
    const archive =
      message.place.community && this.#services.community(message.place.community).existingArchive;
    return Boolean(archive && this.#isKept(message) && !archive.erase.blocks(toArchived(message)));
  }

  async apply(change: Change): Promise<void> {
    const archiveOf = (id: string | null): Archive | undefined =>
      id ? this.#services.community(id).existingArchive : undefined;
    switch (change.kind) {
      case "message":
      case "edit": {
        const { place, id } = change.message;
        await this.#storeOne(await this.#complete(change.message));
        if (change.kind === "message" && place.community && this.#isFresh(change.message)) {
          this.#desk.onWritten(place.community, change.message);
        }
        return change.kind === "edit" ? this.eraseCopies(place.community, "message", [id]) : undefined;
      }
      case "reaction":
      case "tagging":
        return this.#desk.signs.apply(change);
      case "rewording":
        return this.eraseCopies(change.community, "message", change.ids);
      case "deletion":
        await archiveOf(change.community)?.erase.messages(change.channelOrThread, change.ids);
        return this.eraseCopies(change.community, "message", change.ids);
      case "channel-lost":
        return archiveOf(change.community)?.channels.unwatch(change.channel);
      case "place-gone":
        await this.erasePlace(change.community, change.channelOrThread, { isGone: true });
        return;
      case "channel-moved":
        return archiveOf(change.community)?.channels.move(change.from, change.to);
      case "forgetting":
        return change.onlyConversations
          ? forgetHistory(this.#services, change.member)
          : forgetAhead(this.#services, change.member, change.forGood);
      case "removal":
        return forgetCommunity(this.#services.community(change.community), this.#services.runtime.state);
    }
  }

  /** Erases a channel with its threads, or one thread. Returns how many messages there were. */
  async erasePlace(community: string, id: string, how: { isGone: boolean }): Promise<number> {
    const archive = this.#services.community(community).existingArchive;
    const threads = archive?.channels.withMessages().filter(({ parent }) => parent === id) ?? [];
    const count = (await archive?.erase.place(id, how)) ?? 0;
    await this.eraseCopies(community, "channel", [id, ...threads.map((thread) => thread.id)]);
    return count;
  }

  /** Archives new or edited messages of watched channels, and runs the topic's actions on recent ones. */
  async store(messages: ChatMessage[]): Promise<void> {
    const kept = messages.filter((message) => this.#isKept(message));
    const all = await Promise.all(kept.map((message) => this.#complete(message)));
    this.#services.stopping.throwIfAborted();
    for (const id of new Set(all.flatMap(({ place }) => place.community ?? []))) {
      await this.#storeOrSetAside(
        id,
        all.filter(({ place }) => place.community === id),
      );
    }
  }

  /**
   * Erases the agent history, buttons and cached results that may hold text of these messages or channels. A
   * direct message may have been about any community.
   */
  eraseCopies(community: string | null, kind: "message" | "channel", ids: string[]): Promise<void> {
    const { platform, runtime } = this.#services;
    const tags = (community ? [community] : platform.presence().communities)
      .map((each) => this.#services.community(each).id)
      .flatMap((id) => [cacheTag(id), ...ids.map((each) => tagFor(id, kind, each))]);
    return runtime.state.erase(tags);
  }

  #complete(message: ChatMessage): Promise<ChatMessage> {
    return this.#services.platform.messages.complete(message, { inBackground: true });
  }

  #storeOne(message: ChatMessage): Promise<unknown> {
    const { community } = message.place;
    const store = async (messages: ChatMessage[]): Promise<ChatMessage[]> => {
      this.#services.stopping.throwIfAborted();
      await (community && this.#storeOrSetAside(community, messages));
      return messages;
    };
    const storer = this.#storers.get(community) ?? batched(store, BATCHES);
    this.#storers.set(community, storer);
    return storer(message);
  }

  /** A batch that fails is halved, until the message that is at fault stands alone. */
  async #storeOrSetAside(id: string, messages: ChatMessage[]): Promise<void> {
    const { stopping, setAside } = this.#services;
    const [message] = messages;
    if (message && messages.length === 1) {
      const giveUp = (error: unknown): void => setAside(keyOf({ kind: "message", message }), error);
      return orGiveUp(() => this.#storeIn(id, messages), stopping, giveUp);
    }
    try {
      await this.#storeIn(id, messages);
    } catch (error) {
      if (isOutage(error) || stopping.aborted) {
        throw error;
      }
      await this.#storeOrSetAside(id, messages.slice(0, messages.length >> 1));
      await this.#storeOrSetAside(id, messages.slice(messages.length >> 1));
    }
  }

  async #storeIn(id: string, messages: ChatMessage[]): Promise<void> {
    const community = this.#services.community(id);
    const { archive } = community;
    const kept = messages.filter((message) => this.#isKept(message));
    // An edit in an imported channel must not mark the channel as live, which would make it visible to
    // members.
    const watched = kept.filter((message) => this.#watchedSince(message) !== undefined);
    for (const { place, channelName } of new Map(
      watched.map((each) => [each.place.channel, each]),
    ).values()) {
      archive.channels.remember({ id: place.channel, name: channelName, parent: place.parent });
    }
    const [written, emptied] = [
      kept.filter((message) => archivedText(message) !== ""),
      kept.filter((message) => archivedText(message) === ""),
    ];
    for (const message of emptied.map(toArchived)) {
      const stored = archive.messages.isNewOrEdited(message) && archive.messages.stored(message);
      if (stored) {
        archive.messages.remove(stored.seq);
      }
    }

    const added = await community.ingester.add(written.map(toArchived), ({ from }) => this.#isKept(from));
    this.#desk.onStored(id);
    const fresh = added.flatMap(([{ from }]) => (this.#isFresh(from) ? from : []));
    for (const message of archive.topics.haveActions ? fresh : []) {
      this.#services.inBackground(
        "a topic's action",
        actOnOpening(this.#services, id, message, this.#freshSince(message)),
      );
    }
  }

  #freshSince(message: ChatMessage): number {
    return Math.max(this.#watchedSince(message) ?? Infinity, Date.now() - FRESH_MS);
  }

  #isFresh(message: ChatMessage): boolean {
    return !message.isRequest && !message.isFromApp && message.ts >= this.#freshSince(message);
  }

  /** Undefined unless the message's channel is watched, for its kind of author. */
  #watchedSince({ place, isFromApp }: ChatMessage): number | undefined {
    const archive = place.community ? this.#services.community(place.community).existingArchive : undefined;
    return archive?.channels.watchedSince(place.parent ?? place.channel, { forApps: isFromApp });
  }

  /** An edit reaches an archived message even when its channel is no longer watched. */
  #isKept(message: ChatMessage): boolean {
    const { community } = message.place;
    if (this.#watchedSince(message) !== undefined) {
      return true;
    }
    return Boolean(
      community && this.#services.community(community).existingArchive?.messages.stored(refOf(message)),
    );
  }
}

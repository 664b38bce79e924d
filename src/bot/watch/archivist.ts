import type { Archive } from "../../archive/archive.ts";
import { type Message, storable } from "../../archive/message.ts";
import { batched } from "../../batched.ts";
import { cacheTag, tagFor } from "../../state/tags.ts";
import { forgetCommunity } from "../commands/forget.ts";
import type { Change, ChatMessage } from "../events.ts";
import { sourceOf } from "../platform.ts";
import type { Services } from "../services.ts";
import { actOnTopic } from "./topic-actions.ts";

/** A topic's actions are for news. A message older than this is only archived. */
const FRESH_MS = 60 * 60 * 1000;

function toArchived(from: ChatMessage): Message & { from: ChatMessage } {
  const { text, ts, edited, isRequest, member } = from;
  return {
    ...sourceOf(from),
    text: storable(text),
    author: storable(member.name),
    ts,
    edited,
    isRequest,
    from,
  };
}

/** Keeps each archive in step with its community. Changes may come twice, and in any order. */
export class Archivist {
  readonly #services: Services;
  /** Messages that arrive together are encoded together. */
  readonly #storeOne = batched(async (messages: ChatMessage[]) => {
    await this.store(messages);
    return messages;
  });

  constructor(services: Services) {
    this.#services = services;
  }

  /** Nothing of a new message is written down unless its channel is watched and its author allows it. */
  concerns(change: Change): boolean {
    if (!("message" in change)) {
      return true;
    }
    const { message } = change;
    const archive =
      message.place.community && this.#services.community(message.place.community).existingArchive;
    return Boolean(archive && this.#isKept(message) && !archive.erase.bars(toArchived(message)));
  }

  async apply(change: Change): Promise<void> {
    const archiveOf = (id: string | null): Archive | undefined =>
      id ? this.#services.community(id).existingArchive : undefined;
    switch (change.kind) {
      case "message":
      case "edit": {
        const { place, id } = change.message;
        await this.#storeOne(change.message);
        return change.kind === "edit" ? this.eraseCopies(place.community, "message", [id]) : undefined;
      }
      case "rewording":
        return this.eraseCopies(change.community, "message", change.ids);
      case "deletion":
        archiveOf(change.community)?.erase.messages(change.channelOrThread, change.ids);
        return this.eraseCopies(change.community, "message", change.ids);
      case "place-gone":
        await this.erasePlace(change.community, change.channelOrThread, { isGone: true });
        return;
      case "channel-moved":
        return archiveOf(change.community)?.channels.move(change.from, change.to);
      case "removal":
        return forgetCommunity(this.#services.community(change.community), this.#services.runtime.state);
    }
  }

  /** Erases a channel with its threads, or one thread. Returns how many messages there were. */
  async erasePlace(community: string, id: string, how: { isGone: boolean }): Promise<number> {
    const archive = this.#services.community(community).existingArchive;
    const threads = archive?.channels.withMessages().filter(({ parent }) => parent === id) ?? [];
    const count = archive?.erase.place(id, how) ?? 0;
    await this.eraseCopies(community, "channel", [id, ...threads.map((thread) => thread.id)]);
    return count;
  }

  /** Archives messages of watched channels, new or edited, and acts on those that are news. */
  async store(messages: ChatMessage[]): Promise<void> {
    const { platform, stopping } = this.#services;
    const all = await Promise.all(messages.map((message) => platform.messages.complete(message)));
    stopping.throwIfAborted();
    for (const id of new Set(all.flatMap(({ place }) => place.community ?? []))) {
      await this.#storeIn(
        id,
        all.filter(({ place }) => place.community === id),
      );
    }
  }

  /**
   * Erases the conversations, buttons and cached results that may hold text of these messages or channels.
   * A direct message may have been about any community.
   */
  eraseCopies(community: string | null, kind: "message" | "channel", ids: string[]): Promise<void> {
    const { platform, runtime } = this.#services;
    const tags = (community ? [community] : platform.presence().communities)
      .map((each) => this.#services.community(each).id)
      .flatMap((id) => [cacheTag(id), ...ids.map((each) => tagFor(id, kind, each))]);
    return runtime.state.erase(tags);
  }

  async #storeIn(id: string, messages: ChatMessage[]): Promise<void> {
    const community = this.#services.community(id);
    const { archive } = community;
    const kept = messages.filter((message) => this.#isKept(message));
    for (const { place, channelName } of new Map(
      kept.map((message) => [message.place.channel, message]),
    ).values()) {
      archive.channels.remember({ id: place.channel, name: channelName, parent: place.parent });
    }
    const [written, emptied] = [
      kept.filter(({ text }) => text.trim()),
      kept.filter(({ text }) => !text.trim()),
    ];
    for (const message of emptied.map(toArchived)) {
      const stored = archive.messages.isNews(message) && archive.messages.stored(message);
      if (stored) {
        archive.messages.remove(stored.seq);
      }
    }

    const added = await community.add(written.map(toArchived), ({ from }) => this.#isKept(from));
    for (const [{ from }, { unsure, primary_topic }] of added) {
      const since = Math.max(this.#watchedSince(from) ?? Infinity, Date.now() - FRESH_MS);
      if (unsure || from.isRequest || from.ts < since) {
        continue;
      }
      const channel = { id: from.place.channel, name: from.channelName, parent: from.place.parent };
      this.#services.inBackground(
        "a topic's action",
        actOnTopic(this.#services, id, channel, sourceOf(from), primary_topic),
      );
    }
  }

  #watchedSince({ place }: ChatMessage): number | undefined {
    const archive = place.community ? this.#services.community(place.community).existingArchive : undefined;
    return archive?.channels.watchedSince(place.parent ?? place.channel);
  }

  /** An edit reaches an archived message even when its channel is no longer watched. */
  #isKept(message: ChatMessage): boolean {
    const { community } = message.place;
    if (this.#watchedSince(message) !== undefined) {
      return true;
    }
    return Boolean(
      community && this.#services.community(community).existingArchive?.messages.stored(sourceOf(message)),
    );
  }
}

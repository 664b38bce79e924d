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
    if ("message" in change) {
      const { place, id, edited, isRequest } = change.message;
      await this.#storeOne(change.message);
      // Mending a typo in a request should not cost the member their conversation.
      if (place.community && edited > 0 && !isRequest) {
        await this.eraseCopies(place.community, "message", [id]);
      }
      return;
    }
    const community = this.#services.community(change.community);
    const archive = community.existingArchive;
    switch (change.kind) {
      case "deletion":
        archive?.erase.messages(change.channelOrThread, change.ids);
        return this.eraseCopies(change.community, "message", change.ids);
      case "place-gone":
        archive?.erase.place(change.channelOrThread, { isGone: true });
        return this.eraseCopies(change.community, "channel", [change.channelOrThread]);
      case "channel-moved":
        return archive?.channels.move(change.from, change.to);
      case "removal":
        return forgetCommunity(community, this.#services.runtime.state);
    }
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

  /** Erases the conversations, buttons and cached results that may hold text of these messages or channels. */
  eraseCopies(community: string, kind: "message" | "channel", ids: string[]): Promise<void> {
    const { id } = this.#services.community(community);
    return this.#services.runtime.state.erase([cacheTag(id), ...ids.map((each) => tagFor(id, kind, each))]);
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

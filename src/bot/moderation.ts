import type { Channel, ChannelStore } from "../archive/channel-store.ts";
import type { DigestStore } from "../archive/digest-store.ts";
import type { HelpChannelStore } from "../archive/help-channel-store.ts";
import type { MarkStore } from "../archive/mark-store.ts";
import type { Community } from "../community/community.ts";
import type { SchemaCatalog } from "../community/schema-catalog.ts";
import type { TopicCatalog } from "../community/topic-catalog.ts";
import type { State } from "../state/state.ts";
import type { MessageRef } from "../state/tags.ts";
import type { Marks } from "./platform.ts";
import type { HelpDesk } from "./questions/help-desk.ts";
import type { Services } from "./services.ts";
import type { Archivist } from "./watch/archivist.ts";
import type { Backfill } from "./watch/backfill.ts";
import { actOnTopic } from "./watch/topic-actions.ts";

export interface BotParts {
  services: Services;
  archivist: Archivist;
  backfill: Backfill;
  desk: HelpDesk;
}

/** What a moderator may change in one community. Moderators too read messages only through their reader. */
export class Moderation {
  readonly topics: TopicCatalog;
  readonly schemas: SchemaCatalog;
  readonly state: State;
  readonly #parts: BotParts;
  readonly #id: string;
  readonly #community: Community;

  /** `id` is the platform's own id for the community. */
  constructor(parts: BotParts, id: string) {
    this.#parts = parts;
    this.#id = id;
    this.#community = parts.services.community(id);
    this.topics = this.#community.topics;
    this.schemas = this.#community.schemas;
    this.state = parts.services.runtime.state;
  }

  get channels(): ChannelStore {
    return this.#community.archive.channels;
  }

  get digests(): DigestStore {
    return this.#community.archive.digests;
  }

  get helpChannels(): HelpChannelStore {
    return this.#community.archive.helpChannels;
  }

  get marks(): MarkStore {
    return this.#community.archive.marks;
  }

  /** Sends the questions that have waited too long to their triage channel now, and not at the next check. */
  escalateNow(): void {
    this.#parts.desk.check();
  }

  /** Reads all watched channels again, in the background. */
  readHistoryAgain(): void {
    this.channels.restartWatches();
    for (const { id } of this.channels.watches()) {
      this.#parts.backfill.read(this.#id, id);
    }
  }

  /** Asks the platform. Undefined for a channel that is gone, or hidden from Winnow. */
  findChannel(idOrName: string): Promise<Channel | undefined> {
    return this.#parts.services.platform.channels.find(this.#id, idOrName);
  }

  /** Gets Winnow into a channel that it is to post in, or fails with what the moderator has to do. */
  enterToPost(channel: Channel): Promise<void> {
    return this.#parts.services.platform.channels.enter(this.#id, channel, "post");
  }

  /** The same, for a channel in which it is to reply to messages. That may be a forum. */
  enterToSuggest(channel: Channel): Promise<void> {
    return this.#parts.services.platform.channels.enter(this.#id, channel, "reply");
  }

  /** Starts archiving the channel, and reads its history in the background. Without `apps`, that setting stays. */
  async watch(channel: Channel, { apps }: { apps?: boolean }): Promise<void> {
    const { services, backfill } = this.#parts;
    await services.platform.channels.enter(this.#id, channel, "read");
    this.#community.archive.bot = services.platform.presence().botId;
    this.channels.watch(channel);
    if (apps !== undefined) {
      this.channels.includeApps(channel.id, apps);
    }
    backfill.read(this.#id, channel.id);
  }

  /** Returns how many messages there were. */
  eraseChannel(channel: string): Promise<number> {
    const { archivist, desk } = this.#parts;
    return archivist.erasePlace(this.#id, channel, { isGone: false }).finally(() => desk.onErased());
  }

  /** Includes hidden channels, since a moderator may know their sizes. */
  countMessages(channels: Channel[]): number {
    return this.#community.archive.messages.count({ channels: channels.map(({ id }) => id) });
  }

  /** The reaction and tag as the platform spells them. Fails on one that it does not have. */
  checkMarks(marks: Marks, purpose: "read" | "set"): Marks {
    return this.#parts.services.platform.messages.checkMarks(this.#id, marks, purpose);
  }

  /** Labels the archive again in the background, after the topics have changed. */
  refreshLabels(): void {
    this.#parts.services.inBackground("sorting the archive", this.#community.labeller.refresh());
  }

  /** In the background, takes back the actions of a message's old topic and does those of its new one. */
  redoActions(
    message: MessageRef,
    channel: Channel,
    { from, to }: Record<"from" | "to", string | null>,
  ): void {
    const { services } = this.#parts;
    const redo = async (): Promise<void> => {
      await services.platform.messages.mark(message, this.topics.actions(from), false);
      if (to) {
        this.marks.add({ channel: message.channel, id: message.id, kind: "acted" });
        await actOnTopic(services, this.#id, channel, message, to);
      }
    };
    services.inBackground("a topic's action", redo());
  }
}

import type { Channel } from "../archive/channel-store.ts";
import type { MessageRange } from "../archive/eraser.ts";
import type { TopicActions } from "../archive/topic-store.ts";
import { WinnowError } from "../base/errors.ts";
import { MOST_NAME_CHARACTERS } from "../schema/text-input.ts";
import type { MessageRef } from "../state/tags.ts";
import type { View } from "../view.ts";
import type { Attachment, ChatMessage, Place } from "./events.ts";
import type { Shard } from "./shard.ts";

/** A button, or with `choices` a menu. A press comes back with the id, and the choice's position or the text typed. */
export interface ShownControl {
  id: string;
  label: string;
  choices?: string[];
  /** The control asks the member to type a line of text. */
  isAsking?: boolean;
}

/** The prompt of a control that asks for text, and the longest answer that it takes. */
export const ASKING = { question: "Its name", mostCharacters: MOST_NAME_CHARACTERS };

/** The most choices that a menu may have, on any platform. */
export const MOST_CHOICES = 100;

export interface Outgoing {
  view: View;
  controls: ShownControl[];
  /** The community of the messages that the view links to. */
  community?: string;
  /** Show it to the member alone, although the address is a public one. */
  isPrivate?: boolean;
}

/** Who may do and see what. Answers are not cached, and access is denied when in doubt. */
export interface Access {
  /**
   * The communities that the member and Winnow are both in. If `likeliest` is one, it alone may be returned.
   */
  communitiesOf(member: string, likeliest: string | undefined): Promise<string[]>;
  isMember(community: string, member: string): Promise<boolean>;
  isModerator(community: string, member: string): Promise<boolean>;
  /** The channels whose past messages the member could open. */
  readableBy(community: string, member: string, channels: Channel[]): Promise<Channel[]>;
  /**
   * The channels whose past messages could be opened by everyone who can see what is posted in `audience`.
   */
  readableByAllIn(
    community: string,
    audience: Pick<Channel, "id" | "parent">,
    channels: Channel[],
  ): Promise<Channel[]>;
}

export interface HistoryRequest {
  community: string;
  channel: string;
  since: number;
  /**
   * Threads with archived messages after `since`. They are read even if the platform no longer lists them.
   */
  threads: string[];
  /** Null for the first page. */
  cursor: string | null;
}

export interface HistoryPage {
  messages: ChatMessage[];
  /**
   * The range that this page covers completely. An archived message in it that the page lacks has been
   * deleted.
   */
  whole?: MessageRange;
  /** A thread that turned out to have been deleted. */
  goneThread?: string;
  /** Null on the last page. */
  cursor: string | null;
}

export interface Channels {
  find(community: string, idOrName: string): Promise<Channel | undefined>;
  /** Gets Winnow into the channel, or fails with what a moderator has to do. */
  enter(community: string, channel: Channel, purpose: "read" | "post" | "reply"): Promise<void>;
  /**
   * One page of a channel and its threads, within the platform's rate limits. "gone" means that the platform says
   * the channel was deleted. "lost" means only that Winnow can no longer read it.
   */
  history(request: HistoryRequest): Promise<HistoryPage | "gone" | "lost">;
}

export type Marks = Pick<TopicActions, "reaction" | "tag">;

export interface Messages {
  /** Looks up the names that the event did not give. Lookups `inBackground` never delay a member's request. */
  complete(message: ChatMessage, how?: { inBackground: boolean }): Promise<ChatMessage>;
  /** The message that "this" means in a mention: the one that it replies to, or else its thread's first. Never Winnow's. */
  repliedTo(mention: ChatMessage): Promise<ChatMessage | undefined>;
  /** What people wrote in the place's thread, oldest first. Empty if Winnow cannot read it. */
  inThread(place: Place & { thread: string }): Promise<ChatMessage[]>;
  download(file: Attachment): Promise<Buffer>;
  /** Who has reacted with the emoji, on a platform whose history does not say. */
  reactors?(message: MessageRef, emoji: string): Promise<string[]>;
  /** The marks as the platform spells them. Fails on one that it does not have, or that Winnow may not set. */
  checkMarks(community: string, marks: Marks, purpose: "read" | "set"): Marks;
  /** Puts a reaction and a forum tag on a message, or takes them off. */
  mark(message: MessageRef, marks: Marks, isOn: boolean): Promise<void>;
}

export interface Replies {
  /**
   * Prepares for the answer to a mention, by opening a thread or posting a placeholder, and returns its
   * address.
   */
  begin(message: ChatMessage): Promise<string>;
  /** The thread of an address from `begin`, or its channel if no thread could be opened. */
  threadAt(address: string): string;
  /** Shows a typing indicator or a placeholder at the address, until the signal aborts. */
  showWork(address: string, signal: AbortSignal): void;
  /**
   * Resolves once the interaction has been acknowledged, on a platform that accepts no answer before that.
   */
  whenAcknowledged?(address: string): Promise<unknown>;
  /** Idempotent: sending to the same address again does not post a second answer. */
  send(address: string, outgoing: Outgoing): Promise<void>;
  post(channel: string, outgoing: Outgoing): Promise<void>;
  /** Replies to a message that did not ask Winnow. Returns the reply's id and what `takeBack` needs, unless the channel is gone. */
  volunteer(to: ChatMessage, outgoing: Outgoing): Promise<{ id: string; posted: string } | undefined>;
  /** Deletes such a reply, if it is still there. False if Winnow is locked out of its channel for now. */
  takeBack(posted: string): Promise<boolean>;
}

/** What the bot asks of an adapter. */
export interface Platform {
  name: string;
  shard: Shard;
  /** The bot's own id on the platform, and the communities that it is in. Known once connected. */
  presence(): { botId: string; communities: string[] };
  access: Access;
  channels: Channels;
  messages: Messages;
  replies: Replies;
}

/** The platform gave no answer, and may well give one later. */
export class PlatformDown extends WinnowError {
  constructor(message: string) {
    super("platform_failed", message);
  }
}

/** A bot that is live on its platform. */
export interface Connection {
  /** A line for the operator that says which bot is connected, and where. */
  summary: string;
  platform: string;
  /** Whether events can reach it at this moment. */
  isUp(): boolean;
  /** How many events have been accepted and not yet dealt with. */
  backlog(): number;
  /** Resolves with the reason, if the platform ends the connection for good. */
  lost: Promise<Error>;
  stop(): Promise<void>;
}

/** One thing that `winnow doctor` looked at. A fault's text says what to do. */
export interface Finding {
  isFine: boolean;
  text: string;
}

export const channelOf = ({ channel, parent }: Place): Pick<Channel, "id" | "parent"> => ({
  id: channel,
  parent,
});

export const refOf = ({ id, place, member }: ChatMessage): MessageRef => ({
  id,
  channel: place.channel,
  thread: place.thread,
  member: member.id,
});

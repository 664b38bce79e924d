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
  /** It has the member type a line of text. */
  isAsking?: boolean;
}

/** What a control that asks for text says, and the most that it takes. */
export const ASKING = { question: "Its name", mostCharacters: MOST_NAME_CHARACTERS };

/** The most choices that a menu may have, on any platform. */
export const MOST_CHOICES = 100;

export interface Outgoing {
  view: View;
  controls: ShownControl[];
  /** Where the messages are that it links to. */
  community?: string;
  /** It is for the member alone, though the address is a public one. */
  isPrivate?: boolean;
}

/** Who may do and see what. Every answer is fresh, and errs toward no. */
export interface Access {
  /** The communities that the member and Winnow are both in. `likeliest` alone is enough, if it is one. */
  communitiesOf(member: string, likeliest: string | undefined): Promise<string[]>;
  isMember(community: string, member: string): Promise<boolean>;
  isModerator(community: string, member: string): Promise<boolean>;
  /** Those whose past messages the member could open. */
  readableBy(community: string, member: string, channels: Channel[]): Promise<Channel[]>;
  /** Those whose past messages could be opened by everyone who can see what is posted in `audience`. */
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
  /** Threads that had messages since then, to be read even if the platform no longer lists them. */
  threads: string[];
  /** Null for the first page. */
  cursor: string | null;
}

export interface HistoryPage {
  messages: ChatMessage[];
  /** Where the platform has no other messages than these. */
  whole?: MessageRange;
  /** A thread that turned out to have been deleted. */
  goneThread?: string;
  /** Null on the last page. */
  cursor: string | null;
}

export interface Channels {
  find(community: string, idOrName: string): Promise<Channel | undefined>;
  /** Gets Winnow into the channel, or fails with what a moderator has to do. */
  enter(community: string, channel: Channel, purpose: "read" | "post"): Promise<void>;
  /** One page of a channel and its threads, within the platform's rate limits. */
  history(request: HistoryRequest): Promise<HistoryPage | "gone">;
}

export type Marks = Pick<TopicActions, "reaction" | "tag">;

export interface Messages {
  /** Looks up the names that the event did not give. */
  complete(message: ChatMessage): Promise<ChatMessage>;
  /** The message that "this" means in a mention: the one that it replies to, unless that is Winnow's. */
  repliedTo(mention: ChatMessage): Promise<ChatMessage | undefined>;
  /** What people wrote in the place's thread, oldest first. Empty if Winnow cannot read it. */
  inThread(place: Place & { thread: string }): Promise<ChatMessage[]>;
  download(file: Attachment): Promise<Buffer>;
  /** The marks as the platform spells them. Fails on one that it does not have. */
  checkMarks(community: string, marks: Marks): Marks;
  /** Puts a reaction and a forum tag on a message, or takes them off. */
  mark(message: MessageRef, marks: Marks, isOn: boolean): Promise<void>;
}

export interface Replies {
  /** Makes a place for the answer to a mention, and returns its address. */
  begin(message: ChatMessage): Promise<string>;
  /** The thread that such an address lies in, or its channel if no thread could be opened. */
  threadAt(address: string): string;
  /** Keeps up a sign of work at the address, until the signal ends it. */
  showWork(address: string, signal: AbortSignal): void;
  /** For a platform that takes no answer to an interaction before its acknowledgement. */
  whenAcknowledged?(address: string): Promise<unknown>;
  /** Sending to an address again does not answer twice. */
  send(address: string, outgoing: Outgoing): Promise<void>;
  post(channel: string, outgoing: Outgoing): Promise<void>;
}

/** What the bot asks of an adapter. */
export interface Platform {
  name: string;
  shard: Shard;
  /** Who Winnow is there, and the communities that it is in. Known once connected. */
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
  /** Who it is and where, for the operator. */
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

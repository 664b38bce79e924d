import { z } from "zod";

// What an adapter hands to the bot. Events wait in the inbox as JSON, so each is a schema. Ids are the
// platform's own, text holds no platform markup, and times are milliseconds since 1970.

const member = z.object({ id: z.string(), name: z.string() });

const place = z.object({
  /** Null in a direct message, where the platform does not say which community it is about. */
  community: z.string().nullable(),
  /** The unit that has its own readers: a channel, a private thread or a direct-message channel. */
  channel: z.string(),
  /** The channel that a private thread lies in. */
  parent: z.string().nullable(),
  /** In a private thread, the same as the channel. */
  thread: z.string().nullable(),
  /** Only the member and Winnow are in it. */
  isDirect: z.boolean(),
});

const attachment = z.object({
  name: z.string(),
  bytes: z.number(),
  /** What the adapter needs to download it. */
  handle: z.string(),
});

const message = z.object({
  id: z.string(),
  place,
  channelName: z.string(),
  member,
  text: z.string(),
  ts: z.number(),
  /** 0 unless it has been edited. */
  edited: z.number(),
  /** It mentions Winnow, or is a direct message. */
  isRequest: z.boolean(),
  /** It mentions Winnow only in that a reply pings the author of the message that it replies to. */
  isOnlyReply: z.boolean().optional(),
  /** An app or a webhook posted it. It is never a request, and triggers no action. */
  isFromApp: z.boolean().optional(),
  files: z.array(attachment),
  /** Forwarded messages, cards and pasted tables. */
  quotes: z.array(z.string()),
  /** The id of the message that it answers. */
  repliesTo: z.string().nullable(),
  /** Given in a channel's history. `members` is left out where the platform does not list them there. */
  reactions: z.array(z.object({ emoji: z.string(), members: z.array(z.string()).optional() })).optional(),
  /** Given in a channel's history, for the first message of a forum post: the names of the post's tags. */
  tags: z.array(z.string()).optional(),
});

export const callSchema = z.object({
  command: z.string(),
  input: z.record(z.string(), z.unknown()),
  files: z.array(attachment).optional(),
  /** The message that an action was used on. */
  target: message.optional(),
});

/** `address` is what the adapter needs to answer. */
const interaction = { id: z.string(), place, member, address: z.string() };

export const eventSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("message"), message }),
  z.object({ kind: z.literal("edit"), message }),
  z.object({
    kind: z.literal("deletion"),
    community: place.shape.community,
    channelOrThread: z.string(),
    ids: z.array(z.string()),
  }),
  /**
   * An edit of a message that is not archived. Copies of the old text are erased, and the new text is not
   * kept.
   */
  z.object({ kind: z.literal("rewording"), community: place.shape.community, ids: z.array(z.string()) }),
  /** A reaction was added or removed. Without an emoji or a member, all or everybody's were removed. */
  z.object({
    kind: z.literal("reaction"),
    community: z.string(),
    channel: z.string(),
    target: z.string(),
    emoji: z.string().optional(),
    member: z.string().optional(),
    isOn: z.boolean(),
    at: z.number(),
  }),
  /** A forum post has these tags now. */
  z.object({
    kind: z.literal("tagging"),
    community: z.string(),
    channel: z.string(),
    target: z.string(),
    tags: z.array(z.string()),
    at: z.number(),
  }),
  /** Winnow can no longer read the channel, which may well still exist. */
  z.object({ kind: z.literal("channel-lost"), community: z.string(), channel: z.string() }),
  /** The channel or thread was deleted. */
  z.object({ kind: z.literal("place-gone"), community: z.string(), channelOrThread: z.string() }),
  z.object({ kind: z.literal("channel-moved"), community: z.string(), from: z.string(), to: z.string() }),
  z.object({ kind: z.literal("removal"), community: z.string() }),
  /** A member has asked to be forgotten everywhere. */
  z.object({
    kind: z.literal("forgetting"),
    member: z.string(),
    forGood: z.boolean(),
    /**
     * The member asked in one community, so only their agent history is erased in the others. Inboxes store
     * the field under this name.
     */
    onlyConversations: z.boolean().optional(),
    /** The event was broadcast by shard 0, so it must not be sent back there. */
    isPassedOn: z.boolean().optional(),
  }),
  z.object({ kind: z.literal("mention"), message }),
  z.object({ kind: z.literal("command"), ...interaction, call: callSchema }),
  z.object({
    kind: z.literal("press"),
    ...interaction,
    control: z.string(),
    choice: z.number().optional(),
    typed: z.string().optional(),
  }),
]);

export type Member = z.infer<typeof member>;
export type Place = z.infer<typeof place>;
export type Attachment = z.infer<typeof attachment>;
export type ChatMessage = z.infer<typeof message>;
export type Call = z.infer<typeof callSchema>;
export type ChatEvent = z.infer<typeof eventSchema>;

/** An event to which a member expects an answer. */
export type Request = Extract<ChatEvent, { kind: "mention" | "command" | "press" }>;
/** An event that the archive has to reflect, such as a new message or a deletion. */
export type Change = Exclude<ChatEvent, Request>;

export const isRequest = (event: ChatEvent): event is Request =>
  event.kind === "mention" || event.kind === "command" || event.kind === "press";

/** The platform's id for the community where it happened. Null for a direct message. */
export function communityIn(event: ChatEvent): string | null {
  if ("community" in event) {
    return event.community;
  }
  return "message" in event ? event.message.place.community : "place" in event ? event.place.community : null;
}

/** A key for deduplication, which is the same for every delivery of one event. */
export function keyOf(event: ChatEvent): string {
  if ("message" in event) {
    const { place, id, edited } = event.message;
    return [event.kind, place.channel, id, edited].join("/");
  }
  return "id" in event ? `${event.kind}/${event.id}` : JSON.stringify(event);
}

import { z } from "zod";
import { STATUSES } from "../archive/conversation-store.ts";
import type { ArchivedMessage } from "../archive/message-store.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { linkIn } from "../text/message-links.ts";
import { type Exchange, headlineOf, joinedText } from "./exchange.ts";

// Conversations as tools give them to programs. The keys of a message are those of a search hit.

export const quoteSchema = z.object({
  id: z.string(),
  text: z.string(),
  author: z.string().nullable(),
  author_id: z.string().nullable(),
  channel: z.string().nullable(),
  channel_id: z.string().nullable(),
  thread: z.string().nullable(),
  ts: z.string().nullable(),
  link: z.string().nullable(),
});

export const summarySchema = z.object({
  /** Its first message's. */
  id: z.string(),
  messages: z.array(z.string()),
  headline: z.string(),
  topic: z.string().nullable(),
  status: z.enum(STATUSES).nullable(),
  answer: z.string().nullable(),
  people: z.number(),
  /** The message that the headline is from, and the answer. */
  opening: quoteSchema,
  reply: quoteSchema.nullable(),
});

export type Quote = z.infer<typeof quoteSchema>;
export type Summary = z.infer<typeof summarySchema>;

/** `parts` are all the messages over which its author says it. */
export function quoteOf(message: ArchivedMessage, parts: ArchivedMessage[], community: string): Quote {
  const { id, author, member = null, channel, channelName, thread, ts } = message;
  return {
    id,
    text: joinedText(parts.length > 0 ? parts : [message]),
    author,
    author_id: member,
    channel: channelName,
    channel_id: channel,
    thread,
    ts: ts === null ? null : new Date(ts).toISOString(),
    link: (channel && linkIn(community, { id, channel, thread })) ?? null,
  };
}

export function summaryOf(exchange: Exchange, archive: ArchiveReader, community: string): Summary {
  const { conversation, lead, question, best, answer } = exchange;
  const messages = archive.membersOf(conversation).map(({ id }) => id);
  return {
    id: messages[0] ?? lead.id,
    messages,
    headline: headlineOf(exchange, archive.isName),
    topic: lead.topic,
    status: conversation.status,
    answer: best?.id ?? null,
    people: conversation.people,
    opening: quoteOf(lead, question, community),
    reply: best ? quoteOf(best, answer, community) : null,
  };
}

import { Readable } from "node:stream";
import { pick } from "stream-json/filters/pick.js";
import { parser } from "stream-json/parser.js";
import { streamValues } from "stream-json/streamers/stream-values.js";
import { z } from "zod";
import { archivedText, storable } from "../archive/message.ts";
import { withoutMarkup } from "../text/discord-markup.ts";
import { embedSchema, quotesOf } from "./discord-content.ts";
import { type ExportChannel, type ExportFile, type ExportRecord, NOTICE } from "./export-record.ts";
import { openText } from "./open-text.ts";

// DiscordChatExporter's JSON. It writes a type by name where it knows it, and other programs write the number.

const REPLIES = ["Reply", "19"];
const WRITTEN = [...REPLIES, "Default", "0", "20", "23"];
const PUBLIC_THREADS = ["GuildNewsThread", "GuildPublicThread", "10", "11"];
const PRIVATE_THREADS = ["GuildPrivateThread", "12"];
const DIRECT = ["DirectTextChat", "DirectGroupTextChat", "1", "3"];

const time = z.string().transform(Date.parse).pipe(z.number());
const id = z.string().transform(storable);
const text = z.string().nullish().catch(undefined);
const userSchema = z.object({
  id,
  name: z.string(),
  nickname: text,
  isBot: z.boolean().catch(false),
});
const channelSchema = z.object({
  id,
  type: z.coerce.string(),
  name: z.string(),
  /** For a thread, these two are its channel's. */
  categoryId: id.nullish().catch(undefined),
  category: text,
});
const contentSchema = z.object({ content: z.string().catch(""), embeds: z.array(embedSchema).catch([]) });
const messageSchema = contentSchema.extend({
  id,
  type: z.coerce.string(),
  timestamp: time,
  timestampEdited: time.nullish().catch(undefined),
  author: userSchema,
  mentions: z.array(userSchema).catch([]),
  reference: z.object({ messageId: id.nullish() }).nullish().catch(undefined),
  /** Older exports do not list who reacted. */
  reactions: z
    .array(
      z.object({
        emoji: z.object({ id: text, name: z.string() }),
        users: z.array(z.object({ id })).catch([]),
      }),
    )
    .catch([]),
  forwardedMessage: contentSchema.optional().catch(undefined),
});

type RawChannel = z.infer<typeof channelSchema>;
type RawMessage = z.infer<typeof messageSchema>;

/** The values at the paths that match, one at a time. A whole channel is one JSON value, of any size. */
async function* valuesAt(file: ExportFile, filter: RegExp): AsyncGenerator<unknown> {
  const text = Readable.from(openText(file));
  try {
    const values = text
      .compose(parser.asStream({ streamValues: false }))
      .compose(pick.asStream({ filter }))
      .compose(streamValues.asStream());
    for await (const { value } of values) {
      yield value;
    }
  } finally {
    text.destroy();
  }
}

function toRecord(raw: RawMessage, { id, type, name, categoryId, category }: RawChannel): ExportRecord {
  const nameFor = (sign: string, mentioned: string): string => {
    const user = raw.mentions.find((each) => each.id === mentioned);
    return sign === "#"
      ? "#channel"
      : `@${user?.nickname ?? user?.name ?? (sign === "@&" ? "role" : "someone")}`;
  };
  const plain = (marked: string): string => withoutMarkup(marked, nameFor);
  const isPrivateThread = PRIVATE_THREADS.includes(type);
  const thread = isPrivateThread || PUBLIC_THREADS.includes(type) ? id : null;
  // A forum post's title is part of its first message, which has the post's id.
  const own = [raw.id === thread && name, plain(raw.content)].filter(Boolean).join("\n");
  // Only an app can post a card, so a member's embeds are all previews.
  const posted = { content: raw.content, embeds: raw.author.isBot ? raw.embeds : [] };
  const text = archivedText({
    text: own,
    quotes: quotesOf(posted, [raw.forwardedMessage ?? []].flat(), plain),
  });
  if (text === "" || !WRITTEN.includes(raw.type)) {
    return NOTICE;
  }

  const channel: ExportChannel =
    thread && categoryId && !isPrivateThread
      ? { id: categoryId, name: category ?? categoryId, parent: null, origin: "imported" }
      : {
          id,
          name,
          parent: (isPrivateThread && categoryId) || null,
          origin: DIRECT.includes(type) ? "direct" : isPrivateThread ? "private" : "imported",
        };
  const { author } = raw;
  const message = {
    id: raw.id,
    text,
    channel: channel.id,
    author: storable(author.nickname ?? author.name),
    member: author.isBot ? null : author.id,
    ts: raw.timestamp,
    edited: raw.timestampEdited ?? 0,
    thread,
    // A forward has a reference too.
    replyTo: REPLIES.includes(raw.type) ? raw.reference?.messageId : null,
    reactions: raw.reactions.map(({ emoji, users }) => ({
      emoji: emoji.id ? `${emoji.name}:${emoji.id}` : emoji.name,
      members: users.map((user) => user.id),
    })),
    isImported: true,
  };
  return { kind: "message", message, channel, isBot: author.isBot };
}

async function channelOf(file: ExportFile): Promise<RawChannel | undefined> {
  for await (const value of valuesAt(file, /^channel$/)) {
    return channelSchema.safeParse(value).data;
  }
  return undefined;
}

export const isDiscordJson = (start: string): boolean =>
  /^\s*\{/.test(start) && /"channel"\s*:\s*\{/.test(start) && /"(guild|dateRange)"\s*:\s*\{/.test(start);

export async function* readDiscordJson(file: ExportFile): AsyncGenerator<ExportRecord> {
  let count = 0;
  try {
    const channel = await channelOf(file);
    if (!channel) {
      yield {
        kind: "problem",
        problem: `${file.place} does not say which channel it is of. Export it again.`,
      };
      return;
    }
    for await (const value of valuesAt(file, /^messages\.\d+$/)) {
      count++;
      const raw = messageSchema.safeParse(value).data;
      yield raw
        ? toRecord(raw, channel)
        : {
            kind: "problem",
            problem: `${file.place}, message ${count}: It lacks an id, a time or an author.`,
          };
    }
  } catch {
    yield {
      kind: "problem",
      problem: `${file.place} is damaged or cut short after ${count} messages. Export it again.`,
    };
  }
}

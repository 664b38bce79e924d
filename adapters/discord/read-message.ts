import { type Client, MessageType, SnowflakeUtil } from "discord.js";
import { z } from "zod";
import type { Attachment, ChatMessage } from "../../src/bot/events.ts";
import { quotesOf } from "../../src/exports/discord-content.ts";
import { plainText } from "./markup.ts";
import { nameOf, type RawAttachment, type RawContent, type RawMessage } from "./payloads.ts";
import type { Location } from "./places.ts";

/**
 * An attachment's URL expires, and fetching its message gives a new one. A slash command's file has no
 * message.
 */
export const handleSchema = z.object({
  id: z.string(),
  url: z.string(),
  message: z.object({ channel: z.string(), id: z.string() }).optional(),
});

export function readAttachment({ id, filename, size, url }: RawAttachment, from?: RawMessage): Attachment {
  const message = from && { channel: from.channel_id, id: from.id };
  return { name: filename, bytes: size, handle: JSON.stringify({ id, url, message }) };
}

const forwardsOf = ({ message_snapshots }: RawMessage): RawContent[] =>
  message_snapshots?.map(({ message }) => message) ?? [];

export const filesOf = (raw: RawMessage): RawAttachment[] =>
  [raw, ...forwardsOf(raw)].flatMap(({ attachments }) => attachments);

const { Default, Reply, ChatInputCommand, ContextMenuCommand } = MessageType;
/** The other types are notices, such as of a pin. */
const WRITTEN: number[] = [Default, Reply, ChatInputCommand, ContextMenuCommand];

const isFromApp = ({ author, webhook_id }: RawMessage): boolean => Boolean(author.bot || webhook_id);

export const isFromPerson = (raw: RawMessage): boolean => !isFromApp(raw) && WRITTEN.includes(raw.type);

/** Whether a person or another app wrote it. */
export const isFromOthers = (raw: RawMessage, client: Client): boolean =>
  raw.author.id !== client.user?.id && WRITTEN.includes(raw.type);

/** `asker` is the member who wants the message read, and need not be its author. */
export function readMessage(
  client: Client,
  raw: RawMessage,
  location: Location,
  asker = raw.author.id,
): ChatMessage {
  const { place, guild, channelName, title } = location;
  const botId = client.user?.id ?? "";
  // Typing the bot's name offers its role as well, and members pick either.
  const botRole = guild?.roles.botRoleFor(botId)?.id ?? botId;
  const isAddressed =
    place.isDirect || raw.mentions.some(({ id }) => id === botId) || raw.mention_roles.includes(botRole);
  const isRequest = isAddressed && !isFromApp(raw);
  const own = raw.content.replace(new RegExp(`<@(!?${botId}|&${botRole})>[,:]? ?`, "g"), "");
  const isOnlyReply = isRequest && !place.isDirect && own === raw.content;
  // A request never appears in search results, so its text may name channels that only its author can view.
  // A mere reply may turn out to be no request.
  const reader =
    isRequest && !isOnlyReply && asker === raw.author.id
      ? { id: raw.author.id, roles: raw.member?.roles ?? [] }
      : { roles: [] };
  const plain = (text: string, { mentions }: RawContent): string =>
    plainText(text, { location, users: mentions, reader });

  return {
    id: raw.id,
    place,
    channelName,
    member: { id: raw.author.id, name: nameOf(raw.author, raw.member?.nick) },
    text: [raw.id === place.thread && title, plain(own, raw)].filter(Boolean).join("\n"),
    ts: SnowflakeUtil.timestampFrom(raw.id),
    edited: raw.edited_timestamp ? Date.parse(raw.edited_timestamp) : 0,
    isRequest,
    isOnlyReply,
    isFromApp: isFromApp(raw),
    files: filesOf(raw).map((file) => readAttachment(file, raw)),
    quotes: quotesOf(raw, forwardsOf(raw), plain),
    repliesTo: raw.type === MessageType.Reply ? (raw.message_reference?.message_id ?? null) : null,
  };
}

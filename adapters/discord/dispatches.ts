import type { Client } from "discord.js";
import { z } from "zod";
import type { ChatEvent } from "../../src/bot/events.ts";
import { channelSchema, emojiSchema, messageSchema } from "./payloads.ts";
import { locate, locateId } from "./places.ts";
import { isFromOthers, readMessage } from "./read-message.ts";

const goneSchema = z.object({
  id: z.string().optional(),
  ids: z.array(z.string()).optional(),
  channel_id: z.string().default(""),
  guild_id: z.string().optional(),
  unavailable: z.boolean().optional(),
});

async function readMessageEvent(
  client: Client,
  kind: "message" | "edit",
  data: unknown,
): Promise<ChatEvent | undefined> {
  const raw = messageSchema.parse(data);
  if (!isFromOthers(raw, client)) {
    return undefined;
  }
  return { kind, message: readMessage(client, raw, await locateId(client, raw.guild_id, raw.channel_id)) };
}

const reactionSchema = z.object({
  guild_id: z.string().optional(),
  channel_id: z.string(),
  message_id: z.string(),
  user_id: z.string().optional(),
  emoji: emojiSchema.optional(),
});

async function readReaction(client: Client, isOn: boolean, data: unknown): Promise<ChatEvent | undefined> {
  const {
    guild_id: community,
    channel_id,
    message_id: target,
    user_id: member,
    emoji,
  } = reactionSchema.parse(data);
  if (!community || member === client.user?.id) {
    return undefined;
  }
  const at = Date.now();
  const { channel } = (await locateId(client, community, channel_id)).place;
  return { kind: "reaction", community, channel, target, emoji, member, isOn, at };
}

function readTagging(client: Client, data: unknown): ChatEvent | undefined {
  const { guild_id: community, ...post } = channelSchema.extend({ guild_id: z.string() }).parse(data);
  const { place, tags } = locate(client, community, { applied_tags: [], ...post });
  return (
    tags && { kind: "tagging", community, channel: place.channel, target: post.id, tags, at: Date.now() }
  );
}

/** What a gateway dispatch means to the bot, if anything. */
export async function readDispatch(
  client: Client,
  type: string,
  data: unknown,
): Promise<ChatEvent | undefined> {
  if (type === "MESSAGE_CREATE") {
    return readMessageEvent(client, "message", data);
  }
  if (type === "MESSAGE_UPDATE") {
    // A link's preview arriving is an update too.
    const isEdit = z.object({ edited_timestamp: z.string(), author: z.object({}) }).safeParse(data).success;
    return isEdit ? readMessageEvent(client, "edit", data) : undefined;
  }
  if (type.startsWith("MESSAGE_REACTION_")) {
    return readReaction(client, type.endsWith("_ADD"), data);
  }
  if (type === "THREAD_UPDATE") {
    return readTagging(client, data);
  }
  if (!/^(MESSAGE|CHANNEL|THREAD|GUILD)_DELETE/.test(type)) {
    return undefined;
  }

  const { id = "", ids = [id], channel_id, guild_id: community, unavailable } = goneSchema.parse(data);
  if (type === "GUILD_DELETE") {
    return unavailable ? undefined : { kind: "removal", community: id };
  }
  if (type.startsWith("MESSAGE")) {
    return { kind: "deletion", community: community ?? null, channelOrThread: channel_id, ids };
  }
  return community ? { kind: "place-gone", community, channelOrThread: id } : undefined;
}

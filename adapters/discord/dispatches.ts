import type { Client } from "discord.js";
import { z } from "zod";
import type { ChatEvent } from "../../src/bot/events.ts";
import { messageSchema } from "./payloads.ts";
import { locateId } from "./places.ts";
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

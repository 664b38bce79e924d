import { type Client, PermissionsBitField } from "discord.js";
import type { Channel } from "../../src/archive/channel-store.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { spaceOut } from "../../src/text/words.ts";
import { botPermissionsIn, Can, type Room, toRead } from "./permissions.ts";
import { guildOf, roomOf } from "./places.ts";

export const permissionNames = (permissions: bigint): string =>
  new Intl.ListFormat("en").format(new PermissionsBitField(permissions).toArray().map(spaceOut));

/** Fails with what a moderator has to do, unless the bot has the permissions there. */
export function requirePermissions(room: Room, wanted: bigint): void {
  const missing = wanted & ~botPermissionsIn(room);
  if (missing === 0n) {
    return;
  }
  const remedy = "Give it to Winnow under Edit Channel > Permissions, then try again.";
  throw new WinnowError("invalid_input", `I lack ${permissionNames(missing)} in #${room.name}. ${remedy}`);
}

/** Finds a channel by id or name. For a thread, it returns the thread's parent channel. */
export function findChannel(client: Client, community: string, idOrName: string): Channel | undefined {
  const guild = guildOf(client, community);
  const found = guild?.channels.cache.find(({ id, name }) => id === idOrName || name === idOrName);
  const room = found && roomOf(guild, (found.isThread() && found.parentId) || found.id);
  return room && { id: room.id, name: room.name, parent: null };
}

export function enterChannel(
  client: Client,
  community: string,
  { id }: Channel,
  purpose: "read" | "post" | "reply",
): void {
  const room = roomOf(guildOf(client, community), id);
  const refuse = (problem: string): never => {
    throw new WinnowError("invalid_input", problem);
  };
  if (!room) {
    refuse("I cannot view that channel. Add Winnow under Edit Channel > Permissions.");
  } else if (purpose === "read") {
    if (room.nsfw) {
      refuse("I do not watch age-restricted channels, since I cannot tell who may open them.");
    }
    requirePermissions(room, toRead(room));
  } else if (purpose === "reply") {
    requirePermissions(
      room,
      Can.ViewChannel | (room.isThreadOnly() ? Can.SendMessagesInThreads : Can.SendMessages),
    );
  } else {
    if (room.isThreadOnly()) {
      refuse("I cannot send links to a forum. Choose a text channel.");
    }
    requirePermissions(room, Can.ViewChannel | Can.SendMessages | Can.EmbedLinks);
  }
}

import { ChannelType, type Client, type Guild, Routes } from "discord.js";
import type { Place } from "../../src/bot/events.ts";
import { get } from "./api.ts";
import { channelSchema, type RawChannel } from "./payloads.ts";
import type { Room } from "./permissions.ts";

/** A flag on a channel that the bot may not view. Discord sends placeholder data for such a channel. */
const OBFUSCATED = 1 << 17;

/** A place, with what Discord knows of it. */
export interface Location {
  place: Place;
  guild: Guild | undefined;
  channelName: string;
  /** A forum post's title. */
  title?: string;
  /** The names of its tags, where Discord has sent the whole post. */
  tags?: string[];
}

export function guildOf(client: Client, id: string | null | undefined): Guild | undefined {
  const guild = client.guilds.cache.get(id ?? "");
  return guild?.available ? guild : undefined;
}

export function roomOf(guild: Guild | undefined, id: string): Room | undefined {
  const channel = guild?.channels.cache.get(id);
  if (!channel || channel.isThread() || channel.type === ChannelType.GuildCategory) {
    return undefined;
  }
  return channel.flags?.bitfield & OBFUSCATED ? undefined : channel;
}

/** A public thread is part of its channel. A private one has readers of its own, so it counts as a channel. */
export function locate(client: Client, community: string | undefined, channel: RawChannel): Location {
  const guild = guildOf(client, community);
  const known = guild?.channels.cache.get(channel.id);
  const parentId = channel.parent_id ?? known?.parentId ?? "";
  const name = channel.name ?? known?.name ?? "";
  const place = {
    community: community ?? null,
    channel: channel.id,
    parent: null,
    thread: null,
    isDirect: !community,
  };
  if (channel.type === ChannelType.PrivateThread) {
    return { place: { ...place, parent: parentId, thread: channel.id }, guild, channelName: name };
  }
  if (channel.type !== ChannelType.PublicThread && channel.type !== ChannelType.AnnouncementThread) {
    return { place, guild, channelName: name };
  }
  const parent = roomOf(guild, parentId);
  const forum = parent?.isThreadOnly() ? parent : undefined;
  const { applied_tags: tags } = channel;
  return {
    place: { ...place, channel: parentId, thread: channel.id },
    guild,
    channelName: parent?.name ?? name,
    title: forum && name,
    tags: tags && forum?.availableTags.filter(({ id }) => tags.includes(id)).map((tag) => tag.name),
  };
}

/** Asks Discord only about a channel that the gateway has not told of, such as an archived thread. */
export async function locateId(client: Client, community: string | undefined, id: string): Promise<Location> {
  const type = community ? guildOf(client, community)?.channels.cache.get(id)?.type : ChannelType.DM;
  const channel =
    type === undefined ? await get(client.rest, channelSchema, Routes.channel(id)) : { id, type };
  return locate(client, community, channel);
}

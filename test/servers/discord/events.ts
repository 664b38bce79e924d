// Which session hears of what: https://docs.discord.com/developers/events/gateway#list-of-intents
import {
  activeThreads,
  channelPayload,
  gatewayChannelPayload,
  messagePayload,
  partialMemberPayload,
  threadListPayload,
} from "./payloads.ts";
import { canView } from "./permissions.ts";
import { channelsOf } from "./state.ts";

export const INTENT = {
  guilds: 1 << 0,
  members: 1 << 1,
  presences: 1 << 8,
  guildMessages: 1 << 9,
  guildReactions: 1 << 10,
  directMessages: 1 << 12,
  directReactions: 1 << 13,
  messageContent: 1 << 15,
};

/** Kept as well as sent, so that a resume can replay it. */
export function dispatch(session, name, data) {
  const frame = JSON.stringify({ op: 0, t: name, s: session.frames.length + 1, d: data });
  session.frames.push(frame);
  session.socket?.send(frame);
}

export function isOnShard({ shard: [index, count] }, guild) {
  return index === (guild ? Number((BigInt(guild.id) >> 22n) % BigInt(count)) : 0);
}

/** `data` may be a function of the session. An intent of 0 reaches every session. */
export function emit(state, guild, intent, name, data) {
  if (guild && !guild.members.has(state.bot.id)) {
    return;
  }
  for (const session of state.sessions.values()) {
    if ((session.intents & intent) !== intent || !isOnShard(session, guild)) {
      continue;
    }
    dispatch(session, name, typeof data === "function" ? data(session) : data);
  }
}

export function emitInChannel(state, channel, name, data) {
  if (!canView(channel, state.bot.id)) {
    return;
  }
  const intent = `${channel.guild ? "guild" : "direct"}${name.includes("REACTION") ? "Reactions" : "Messages"}`;
  emit(state, channel.guild, INTENT[intent], name, (session) => ({
    channel_id: channel.id,
    guild_id: channel.guild?.id,
    ...(typeof data === "function" ? data(session) : data),
  }));
}

export function emitMessage(state, name, message) {
  if (message.onlyFor) {
    return;
  }
  const { channel, author } = message;
  const member = channel.guild?.members.get(author.id);
  emitInChannel(state, channel, name, (session) => ({
    ...messagePayload(state, message, Boolean(session.intents & INTENT.messageContent)),
    channel_type: channel.type,
    member: member && partialMemberPayload(member),
  }));
}

export function emitChannel(state, name, channel) {
  emit(state, channel.guild, INTENT.guilds, name, gatewayChannelPayload(state, channel));
}

export function emitThread(state, name, thread, extra = {}) {
  if (!canView(thread, state.bot.id)) {
    return;
  }
  emit(state, thread.guild, INTENT.guilds, name, { ...channelPayload(state, thread), ...extra });
}

/** Makes a change to roles or overwrites, then tells the bot of each channel that now looks different to it. */
export function changeAccess(state, guild, change) {
  const look = (channel) => JSON.stringify(gatewayChannelPayload(state, channel));
  const before = channelsOf(state, guild).map((channel) => ({
    channel,
    looked: look(channel),
    wasVisible: canView(channel, state.bot.id),
  }));
  change();
  for (const { channel, looked, wasVisible } of before) {
    if (look(channel) !== looked) {
      emitChannel(state, "CHANNEL_UPDATE", channel);
    }
    if (wasVisible || !canView(channel, state.bot.id)) {
      continue;
    }
    const threads = activeThreads(state, guild).filter((thread) => thread.parent === channel);
    emit(state, guild, INTENT.guilds, "THREAD_LIST_SYNC", {
      guild_id: guild.id,
      channel_ids: [channel.id],
      ...threadListPayload(state, threads),
    });
  }
}

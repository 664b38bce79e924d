// What the bot may reach, and how Discord refuses the rest.
import { can, canView } from "../permissions.ts";
import { noAccess, noPermission, threadArchived, unknown } from "../refusals.ts";

export function guildFor(state, id) {
  const guild = state.guilds.get(id);
  if (!guild?.members.has(state.bot.id)) {
    throw unknown("Guild");
  }
  return guild;
}

export function channelFor(state, id) {
  const channel = state.channels.get(id);
  if (!channel) {
    throw unknown("Channel");
  }
  if (!canView(channel, state.bot.id)) {
    throw noAccess();
  }
  return channel;
}

export function messageFor(state, { channel_id, message_id }) {
  const message = channelFor(state, channel_id).messages.get(message_id);
  if (!message) {
    throw unknown("Message");
  }
  return message;
}

export function requirePermission(state, channel, name, refusal = noPermission) {
  if (!can(channel, state.bot.id, name)) {
    throw refusal();
  }
}

export function requireSending(state, channel) {
  requirePermission(state, channel, channel.parent ? "sendInThreads" : "sendMessages");
}

export function requireActive(channel) {
  if (channel.archived) {
    throw threadArchived();
  }
}

export const pageLimit = (state, limit) => Math.min(limit, state.pageSize ?? limit);

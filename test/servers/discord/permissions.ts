// https://docs.discord.com/developers/topics/permissions
import { CHANNEL } from "./state.ts";

export const PERMISSION = {
  administrator: 1n << 3n,
  manageGuild: 1n << 5n,
  addReactions: 1n << 6n,
  viewChannel: 1n << 10n,
  sendMessages: 1n << 11n,
  manageMessages: 1n << 13n,
  embedLinks: 1n << 14n,
  attachFiles: 1n << 15n,
  readHistory: 1n << 16n,
  mentionEveryone: 1n << 17n,
  connect: 1n << 20n,
  useCommands: 1n << 31n,
  manageThreads: 1n << 34n,
  createPublicThreads: 1n << 35n,
  createPrivateThreads: 1n << 36n,
  sendInThreads: 1n << 38n,
};

const bits = (...names) => names.reduce((all, name) => all | PERMISSION[name], 0n);
const ALL = (1n << 53n) - 1n;
const WRITING = bits("sendMessages", "embedLinks", "attachFiles", "addReactions");
const IN_DM = WRITING | bits("viewChannel", "readHistory", "useCommands");

export const BOT_PERMISSIONS =
  WRITING | bits("viewChannel", "readHistory", "sendInThreads", "createPublicThreads");
export const MEMBER_PERMISSIONS =
  BOT_PERMISSIONS | bits("mentionEveryone", "connect", "useCommands", "createPrivateThreads");

export function guildPermissions(guild, userId) {
  const member = guild.members.get(userId);
  if (!member) {
    return 0n;
  }
  const held = [guild.id, ...member.roles].reduce((all, id) => all | guild.roles.get(id).permissions, 0n);
  return userId === guild.ownerId || held & PERMISSION.administrator ? ALL : held;
}

export function channelPermissions(channel, userId) {
  const { guild, overwrites } = channel.parent ?? channel;
  if (!guild) {
    return IN_DM;
  }
  let held = guildPermissions(guild, userId);
  if (held === ALL || !guild.members.has(userId)) {
    return held;
  }
  for (const step of [[guild.id], guild.members.get(userId).roles, [userId]]) {
    const merged = (side) => step.reduce((all, id) => all | (overwrites.get(id)?.[side] ?? 0n), 0n);
    held = (held & ~merged("deny")) | merged("allow");
  }
  return held;
}

export function canView(channel, userId) {
  const held = channelPermissions(channel, userId);
  if (!(held & PERMISSION.viewChannel)) {
    return false;
  }
  if (channel.type !== CHANNEL.privateThread) {
    return true;
  }
  return channel.members.has(userId) || Boolean(held & PERMISSION.manageThreads);
}

export const can = (channel, userId, name) =>
  canView(channel, userId) && Boolean(channelPermissions(channel, userId) & PERMISSION[name]);

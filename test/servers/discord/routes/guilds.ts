import {
  activeThreads,
  channelPayload,
  guildPayload,
  memberPayload,
  threadListPayload,
} from "../payloads.ts";
import { canView, guildPermissions } from "../permissions.ts";
import { unknown } from "../refusals.ts";
import { channelsOf, compareIds } from "../state.ts";
import { guildFor, pageLimit } from "./access.ts";

export const guildRoutes = {
  list_my_guilds(state, { before, after = "0", limit = 200 }) {
    const guilds = [...state.guilds.values()]
      .filter(({ members }) => members.has(state.bot.id))
      .filter(({ id }) => compareIds(id, after) > 0 && (!before || compareIds(id, before) < 0));
    const size = pageLimit(state, limit);
    return (before ? guilds.slice(-size) : guilds.slice(0, size)).map((guild) => ({
      id: guild.id,
      name: guild.name,
      icon: null,
      owner: false,
      permissions: String(guildPermissions(guild, state.bot.id)),
      features: [],
    }));
  },

  get_guild: (state, { guild_id }) => guildPayload(guildFor(state, guild_id)),

  list_guild_roles: (state, { guild_id }) => guildPayload(guildFor(state, guild_id)).roles,

  list_guild_channels: (state, { guild_id }) =>
    channelsOf(state, guildFor(state, guild_id))
      .filter((channel) => canView(channel, state.bot.id))
      .map((channel) => channelPayload(state, channel)),

  get_guild_member(state, { guild_id, user_id }) {
    const member = guildFor(state, guild_id).members.get(user_id);
    if (!member) {
      throw unknown(state.users.has(user_id) ? "Member" : "User");
    }
    return memberPayload(member);
  },

  get_active_guild_threads(state, { guild_id }) {
    const threads = activeThreads(state, guildFor(state, guild_id)).sort((a, b) => compareIds(b.id, a.id));
    return threadListPayload(state, threads);
  },
};

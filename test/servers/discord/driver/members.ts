import { changeAccess, emit, INTENT } from "../events.ts";
import { guildCreatePayload, memberPayload, rolePayload, userPayload } from "../payloads.ts";
import { BOT_PERMISSIONS, MEMBER_PERMISSIONS, PERMISSION } from "../permissions.ts";
import { channelsOf, known, LONG_AGO, snowflake } from "../state.ts";

function createUser(state, name, bot = false, id = snowflake(LONG_AGO)) {
  state.users.set(id, { id, name, bot });
  return state.users.get(id);
}

function createRole(guild, fields) {
  const role = { id: snowflake(LONG_AGO), position: guild.roles.size, ...fields };
  guild.roles.set(role.id, role);
  return role;
}

export function createGuild(state, { onOddShard = false } = {}) {
  const owner = createUser(state, "owner");
  const guild = {
    id: snowflake(new Date(LONG_AGO.getTime() + Number(onOddShard))),
    name: `Community ${state.guilds.size + 1}`,
    ownerId: owner.id,
    roles: new Map(),
    members: new Map([[owner.id, { user: owner, roles: [] }]]),
    /** The overwrites that every channel has, by role. */
    standingOverwrites: new Map(),
  };
  createRole(guild, { id: guild.id, name: "@everyone", permissions: MEMBER_PERMISSIONS });
  guild.botRole = createRole(guild, {
    name: state.bot.name,
    permissions: BOT_PERMISSIONS,
    botId: state.bot.id,
  });
  state.guilds.set(guild.id, guild);
  return guild;
}

export function memberDriver(state, guild) {
  const announce = (intent, name, data) => emit(state, guild, intent, name, { guild_id: guild.id, ...data });
  const roleNamed = (name) => [...guild.roles.values()].find((role) => role.name === name)?.id;

  function addRole(name, permissions = 0n) {
    const role = createRole(guild, { name, permissions });
    announce(INTENT.guilds, "GUILD_ROLE_CREATE", { role: rolePayload(role) });
    return role.id;
  }

  function denyEverywhere(roleId, deny) {
    guild.standingOverwrites.set(roleId, { allow: 0n, deny });
    for (const { overwrites } of channelsOf(state, guild)) {
      overwrites.set(roleId, { allow: 0n, deny });
    }
  }

  function addGuestRole() {
    const id = addRole("Guests");
    changeAccess(state, guild, () => denyEverywhere(id, PERMISSION.viewChannel));
    return id;
  }

  return {
    addRole,

    addMember(name, { moderator, guest, bot, id } = {}) {
      const roles = [];
      if (moderator) {
        roles.push(roleNamed("Moderators") ?? addRole("Moderators", PERMISSION.manageGuild));
      }
      if (guest) {
        roles.push(roleNamed("Guests") ?? addGuestRole());
      }
      const user = state.users.get(id) ?? createUser(state, name, bot, id);
      guild.members.set(user.id, { user, roles });
      announce(INTENT.members, "GUILD_MEMBER_ADD", memberPayload({ user, roles }));
      return user.id;
    },

    removeMember(id) {
      const { user } = known(guild.members, id, "member");
      guild.members.delete(id);
      announce(INTENT.members, "GUILD_MEMBER_REMOVE", { user: userPayload(user) });
    },

    setRoles(id, roles) {
      const member = known(guild.members, id, "member");
      const isBot = id === state.bot.id;
      for (const role of roles) {
        known(guild.roles, role, "role");
      }
      changeAccess(state, guild, () => {
        member.roles = [...new Set(isBot ? [guild.botRole.id, ...roles] : roles)];
        // A bot hears of its own roles whatever its intents.
        announce(isBot ? 0 : INTENT.members, "GUILD_MEMBER_UPDATE", memberPayload(member));
      });
    },

    /** @everyone would give back what the role loses, so every channel also denies that to the role. */
    setBotPermissions(permissions) {
      changeAccess(state, guild, () => {
        guild.botRole.permissions = permissions;
        denyEverywhere(guild.botRole.id, MEMBER_PERMISSIONS & ~permissions);
        announce(INTENT.guilds, "GUILD_ROLE_UPDATE", { role: rolePayload(guild.botRole) });
      });
    },

    addBot() {
      if (!guild.members.has(state.bot.id)) {
        guild.members.set(state.bot.id, { user: state.bot, roles: [guild.botRole.id] });
      }
      emit(state, guild, INTENT.guilds, "GUILD_CREATE", guildCreatePayload(state, guild));
    },

    removeBot() {
      emit(state, guild, INTENT.guilds, "GUILD_DELETE", { id: guild.id });
      guild.members.delete(state.bot.id);
    },

    /** Only the event: the guild goes on working, and `addBot()` announces that it is back. */
    outage() {
      emit(state, guild, INTENT.guilds, "GUILD_DELETE", { id: guild.id, unavailable: true });
    },
  };
}

import {
  type CategoryChannel,
  type NonThreadGuildBasedChannel,
  OverwriteType,
  PermissionFlagsBits,
} from "discord.js";

// Computes permissions by https://discord.com/developers/docs/topics/permissions. discord.js can do that only
// for a cached member, and Winnow also has to ask about hypothetical members with any mix of roles.

export const Can = PermissionFlagsBits;

/** A channel that holds messages or threads, and is no thread itself. */
export type Room = Exclude<NonThreadGuildBasedChannel, CategoryChannel>;

/** A member. Without an id, it stands for anyone who has these roles. */
export interface Person {
  id?: string;
  roles: string[];
}

const EVERYTHING = -1n;

export const has = (permissions: bigint, wanted: bigint): boolean => (permissions & wanted) === wanted;

export function basePermissions(guild: Room["guild"], { id, roles }: Person): bigint {
  const base = [guild.id, ...roles].reduce(
    (all, role) => all | (guild.roles.cache.get(role)?.permissions.bitfield ?? 0n),
    0n,
  );
  return id === guild.ownerId || has(base, Can.Administrator) ? EVERYTHING : base;
}

export function permissionsIn({ guild, permissionOverwrites }: Room, person: Person): bigint {
  const base = basePermissions(guild, person);
  if (base === EVERYTHING) {
    return base;
  }
  const roles = person.roles.filter((role) => role !== guild.id);
  return [[guild.id], roles, [person.id ?? ""]].reduce((permissions, ids) => {
    const overwrites = ids.flatMap((id) => permissionOverwrites.cache.get(id) ?? []);
    const denied = overwrites.reduce((all, { deny }) => all | deny.bitfield, 0n);
    const allowed = overwrites.reduce((all, { allow }) => all | allow.bitfield, 0n);
    return (permissions & ~denied) | allowed;
  }, base);
}

export function botPermissionsIn(room: Room): bigint {
  const { me } = room.guild.members;
  return me ? permissionsIn(room, { id: me.id, roles: [...me.roles.cache.keys()] }) : 0n;
}

/** What it takes to open a channel's past messages. */
export const toRead = (room: Room): bigint =>
  Can.ViewChannel | Can.ReadMessageHistory | (room.isVoiceBased() ? Can.Connect : 0n);

export const canRead = (room: Room, person: Person): boolean =>
  has(permissionsIn(room, person), toRead(room));

export const canView = (room: Room, person: Person): boolean =>
  has(permissionsIn(room, person), Can.ViewChannel);

/** The ids of the members who have a permission overwrite of their own in the channel. */
export function singledOut({ permissionOverwrites, client }: Room): string[] {
  return [...permissionOverwrites.cache.values()]
    .filter(({ type, id }) => type === OverwriteType.Member && id !== client.user.id)
    .map(({ id }) => id);
}

/**
 * Hypothetical members, one for each pair of roles. Pairs are enough: if any mix of roles can view one
 * channel but not read the other, so can two of them, one that grants the first and one that denies the
 * second.
 */
export function standIns(rooms: [Room, Room]): Person[] {
  const { guild, client } = rooms[0];
  const relevant = Can.Administrator | Can.ViewChannel | Can.ReadMessageHistory | Can.Connect;
  const kinds = new Map<string, string>();
  for (const { id, permissions, tags } of guild.roles.cache.values()) {
    if (id === guild.id || tags?.botId === client.user.id) {
      continue;
    }
    const overwrites = rooms.map((room) => room.permissionOverwrites.cache.get(id));
    const effects = [permissions, ...overwrites.flatMap((each) => [each?.allow, each?.deny])];
    kinds.set(effects.map((effect) => (effect?.bitfield ?? 0n) & relevant).join(), id);
  }
  const roles = [guild.id, ...kinds.values()];
  return roles.flatMap((first, index) => roles.slice(index).map((second) => ({ roles: [first, second] })));
}

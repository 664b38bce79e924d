import { type Client, Routes } from "discord.js";
import type { Channel } from "../../src/archive/channel-store.ts";
import type { Access } from "../../src/bot/platform.ts";
import { Code, get, unless } from "./api.ts";
import { memberSchema } from "./payloads.ts";
import {
  basePermissions,
  Can,
  canRead,
  canView,
  has,
  type Person,
  permissionsIn,
  type Room,
  singledOut,
  standIns,
} from "./permissions.ts";
import { guildOf, roomOf } from "./places.ts";

/**
 * The most members, threads or servers that one access check looks up on Discord. Anything beyond that is
 * hidden.
 */
const MOST_LOOKUPS = 50;

/** Roles and channels come from the gateway. A member's roles do not, so they are fetched each time. */
export class DiscordAccess implements Access {
  readonly #client: Client;

  constructor(client: Client) {
    this.#client = client;
  }

  async communitiesOf(member: string, likeliest: string | undefined): Promise<string[]> {
    const all = [...this.#client.guilds.cache.keys()];
    if (likeliest && all.includes(likeliest) && (await this.#person(likeliest, member))) {
      return [likeliest];
    }
    if (all.length > MOST_LOOKUPS) {
      return [];
    }
    const people = await Promise.all(all.map((community) => this.#person(community, member)));
    return all.filter((_, index) => people[index]);
  }

  async isMember(community: string, member: string): Promise<boolean> {
    return (await this.#person(community, member)) !== undefined;
  }

  async isModerator(community: string, member: string): Promise<boolean> {
    const guild = guildOf(this.#client, community);
    const person = guild && (await this.#person(community, member));
    return Boolean(guild && person && has(basePermissions(guild, person), Can.ManageGuild));
  }

  async readableBy(community: string, member: string, channels: Channel[]): Promise<Channel[]> {
    const guild = guildOf(this.#client, community);
    const person = guild && (await this.#person(community, member));
    if (!guild || !person) {
      return [];
    }
    let lookups = 0;
    const isReadable = async ({ id, parent }: Channel): Promise<boolean> => {
      const room = roomOf(guild, parent ?? id);
      if (!room || !canRead(room, person)) {
        return false;
      }
      // Discord does not reveal a member's age, so age-restricted channels are hidden. Moderators are the
      // exception, since they must see a channel to unwatch it.
      if (room.nsfw && !has(basePermissions(guild, person), Can.ManageGuild)) {
        return false;
      }
      if (!parent || has(permissionsIn(room, person), Can.ManageThreads)) {
        return true;
      }
      return lookups++ < MOST_LOOKUPS && this.#isInThread(id, member);
    };
    const answers = await Promise.all(channels.map(isReadable));
    return channels.filter((_, index) => answers[index]);
  }

  async readableByAllIn(
    community: string,
    audience: Pick<Channel, "id" | "parent">,
    channels: Channel[],
  ): Promise<Channel[]> {
    const guild = guildOf(this.#client, community);
    // Anyone who can view a private thread's channel may be added to the thread.
    const stage = roomOf(guild, audience.parent ?? audience.id);
    if (!stage) {
      return [];
    }
    const people = new Map<string, Promise<Person | undefined>>();
    const isReadable = async (room: Room): Promise<boolean> => {
      const unasked = new Set([stage, room].flatMap(singledOut).filter((id) => !people.has(id)));
      if (people.size + unasked.size > MOST_LOOKUPS || (room.nsfw && !stage.nsfw)) {
        return false;
      }
      for (const id of unasked) {
        people.set(id, this.#person(community, id));
      }
      return [...standIns([stage, room]), ...(await Promise.all(people.values()))].every(
        (person) => !person || !canView(stage, person) || canRead(room, person),
      );
    };
    const readable: Channel[] = [];
    for (const channel of channels) {
      const room = roomOf(guild, channel.parent ?? channel.id);
      const isOtherThread = channel.parent !== null && channel.id !== audience.id;
      if (room && !isOtherThread && (await isReadable(room))) {
        readable.push(channel);
      }
    }
    return readable;
  }

  async #person(community: string, id: string): Promise<Person | undefined> {
    const request = get(this.#client.rest, memberSchema, Routes.guildMember(community, id));
    const member = await unless([Code.UnknownMember, Code.UnknownUser, Code.UnknownGuild], request);
    return member && { id, roles: member.roles };
  }

  async #isInThread(thread: string, member: string): Promise<boolean> {
    const request = this.#client.rest.get(Routes.threadMembers(thread, member));
    return Boolean(await unless([Code.UnknownMember, Code.UnknownChannel, Code.MissingAccess], request));
  }
}

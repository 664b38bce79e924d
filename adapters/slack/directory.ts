import type { UsersInfoResponse, WebClient } from "@slack/web-api";
import { HOUR_MS } from "../../src/base/durations.ts";
import { Lazy } from "../../src/base/lazy.ts";
import { allPages, explained, type Identity, unless } from "./api.ts";

/**
 * How long members and channels are cached. Slack also sends events for changes, so this matters only if one
 * is lost.
 */
const KEPT_MS = HOUR_MS;
/** Beyond this many unknown members, listing the whole workspace takes fewer calls. */
const MOST_LOOKUPS = 40;

export interface Person {
  name: string;
  isAdmin: boolean;
  /** A full member may open any public channel. An outsider is a guest, or from another organisation. */
  kind: "full" | "outsider" | "bot" | "gone";
}

export interface SlackChannel {
  id: string;
  name: string;
  kind: "public" | "private" | "direct";
  /** People of other workspaces can read it. */
  isShared: boolean;
  hasBot: boolean;
}

type RawUser = Pick<
  NonNullable<UsersInfoResponse["user"]>,
  | "name"
  | "real_name"
  | "team_id"
  | "deleted"
  | "is_bot"
  | "is_admin"
  | "is_owner"
  | "is_restricted"
  | "is_ultra_restricted"
  | "is_stranger"
> & { profile?: { display_name?: string }; enterprise_user?: { teams?: string[] } };

type RawChannel = { id?: string; name?: string } & Partial<
  Record<"is_private" | "is_im" | "is_mpim" | "is_shared" | "is_ext_shared" | "is_member", boolean>
>;

function readChannel({ id = "", name = "", ...flags }: RawChannel): SlackChannel {
  const isDirect = flags.is_im || flags.is_mpim;
  return {
    id,
    name,
    kind: isDirect ? "direct" : flags.is_private === false ? "public" : "private",
    isShared: Boolean(flags.is_shared || flags.is_ext_shared),
    hasBot: Boolean(flags.is_member),
  };
}

/** The workspace's members and channels. Methods named `known…` use a cache; the others always ask Slack. */
export class Directory {
  readonly #client: WebClient;
  readonly #team: string;
  readonly #people = new Map<string, Lazy<Person>>();
  readonly #channels = new Map<string, Lazy<SlackChannel | undefined>>();
  #roll = new Lazy(() => this.#listPeople());
  #since = Date.now();

  constructor(client: WebClient, { team }: Identity) {
    this.#client = client;
    this.#team = team;
  }

  /** Drops what is known of one member or channel, or of all. */
  forget(id?: string): void {
    for (const known of [this.#people, this.#channels]) {
      if (id) {
        known.delete(id);
      } else {
        known.clear();
      }
    }
    if (id) {
      return;
    }
    this.#roll = new Lazy(() => this.#listPeople());
    this.#since = Date.now();
  }

  async person(user: string): Promise<Person> {
    return this.#readPerson(
      (await unless(["user_not_found", "user_not_visible"], this.#client.users.info({ user })))?.user,
    );
  }

  knownPerson(id: string): Promise<Person> {
    return this.#known(this.#people, id, () => this.person(id));
  }

  /** For a stream of lookups, as in a backfill, which would otherwise use up the rate limit that access checks need. */
  async knownAmongMany(id: string): Promise<Person> {
    this.#expire();
    if (!this.#people.has(id) && this.#people.size >= MOST_LOOKUPS) {
      await this.#roll.get();
    }
    return this.knownPerson(id);
  }

  async knownPeople(ids: string[]): Promise<Person[]> {
    this.#expire();
    if (ids.filter((id) => !this.#people.has(id)).length > MOST_LOOKUPS) {
      await this.#roll.get();
    }
    return Promise.all(ids.map((id) => this.knownPerson(id)));
  }

  /** Undefined for one that is gone, or private without the bot in it. */
  async channel(channel: string): Promise<SlackChannel | undefined> {
    const found = await unless(["channel_not_found"], this.#client.conversations.info({ channel }));
    return found?.channel && readChannel(found.channel);
  }

  knownChannel(id: string): Promise<SlackChannel | undefined> {
    return this.#known(this.#channels, id, () => this.channel(id));
  }

  async channelCalled(name: string): Promise<SlackChannel | undefined> {
    const query = { types: "public_channel,private_channel", exclude_archived: true, limit: 999 };
    const pages = await explained(
      allPages((cursor) => this.#client.conversations.list({ ...query, cursor })),
    );
    const found = pages.flatMap(({ channels = [] }) => channels).find((channel) => channel.name === name);
    return found && readChannel(found);
  }

  /** Of a member's private channels, Slack lists only those that the bot is in too. */
  async channelsOf(user: string): Promise<Map<string, SlackChannel>> {
    const query = { user, types: "public_channel,private_channel", limit: 999 };
    const pages = await unless(
      ["user_not_found"],
      allPages((cursor) => this.#client.users.conversations({ ...query, cursor })),
    );
    const channels = pages?.flatMap(({ channels = [] }) => channels.map(readChannel)) ?? [];
    return new Map(channels.map((channel) => [channel.id, channel]));
  }

  async membersOf(channel: string): Promise<string[] | undefined> {
    const request = allPages((cursor) => this.#client.conversations.members({ channel, cursor, limit: 999 }));
    return (await unless(["channel_not_found"], request))?.flatMap(({ members = [] }) => members);
  }

  #expire(): void {
    if (Date.now() - this.#since > KEPT_MS) {
      this.forget();
    }
  }

  #known<T>(known: Map<string, Lazy<T>>, id: string, find: () => Promise<T>): Promise<T> {
    this.#expire();
    const entry = known.get(id) ?? new Lazy(find);
    known.set(id, entry);
    return entry.get();
  }

  async #listPeople(): Promise<void> {
    const pages = await explained(allPages((cursor) => this.#client.users.list({ cursor, limit: 999 })));
    for (const user of pages.flatMap(({ members = [] }) => members)) {
      const person = this.#readPerson(user);
      if (user.id && !this.#people.has(user.id)) {
        this.#people.set(user.id, new Lazy(async () => person));
      }
    }
  }

  #readPerson(user: RawUser | undefined): Person {
    if (!user) {
      return { name: "", isAdmin: false, kind: "outsider" };
    }
    const isOurs =
      !user.is_stranger && [user.team_id, ...(user.enterprise_user?.teams ?? [])].includes(this.#team);
    const isFull = isOurs && !user.is_restricted && !user.is_ultra_restricted;
    return {
      name: user.profile?.display_name || user.real_name || user.name || "",
      isAdmin: isFull && Boolean(user.is_admin || user.is_owner),
      kind: user.deleted ? "gone" : user.is_bot ? "bot" : isFull ? "full" : "outsider",
    };
  }
}

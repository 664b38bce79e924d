import type { Channel } from "../../src/archive/channel-store.ts";
import { zip } from "../../src/base/zip.ts";
import type { Access } from "../../src/bot/platform.ts";
import type { Identity } from "./api.ts";
import type { Directory, SlackChannel } from "./directory.ts";

async function keep<T>(items: T[], isKept: (item: T) => Promise<boolean>): Promise<T[]> {
  const answers = await Promise.all(items.map(isKept));
  return items.filter((_, index) => answers[index]);
}

export class SlackAccess implements Access {
  readonly #directory: Directory;
  readonly #identity: Identity;
  readonly #moderators: string[];

  constructor(directory: Directory, identity: Identity, moderators: string[]) {
    this.#directory = directory;
    this.#identity = identity;
    this.#moderators = moderators;
  }

  async communitiesOf(): Promise<string[]> {
    return [this.#identity.team];
  }

  async isMember(community: string): Promise<boolean> {
    return community === this.#identity.team;
  }

  async isModerator(_community: string, member: string): Promise<boolean> {
    const { isAdmin, kind } = await this.#directory.person(member);
    return kind !== "gone" && (isAdmin || this.#moderators.includes(member));
  }

  async readableBy(_community: string, member: string, channels: Channel[]): Promise<Channel[]> {
    const [{ kind }, joined] = await Promise.all([
      this.#directory.person(member),
      this.#directory.channelsOf(member),
    ]);
    if (kind === "gone") {
      return [];
    }
    if (kind !== "full" || channels.every(({ id }) => joined.has(id))) {
      return channels.filter(({ id }) => joined.has(id));
    }
    const lookUp = await this.#channelLookup();
    return keep(channels, async ({ id }) => joined.has(id) || (await lookUp(id))?.kind === "public");
  }

  async readableByAllIn(
    _community: string,
    { id }: Pick<Channel, "id">,
    channels: Channel[],
  ): Promise<Channel[]> {
    const itself = channels.filter((channel) => channel.id === id);
    if (itself.length === channels.length) {
      return itself;
    }
    const [audience, members] = await Promise.all([
      this.#directory.channel(id),
      this.#directory.membersOf(id),
    ]);
    // Slack does not say who else can open a shared channel from the other side.
    if (!audience || !members || audience.isShared) {
      return itself;
    }

    const readers = zip(members, await this.#directory.knownPeople(members));
    const lookUp = await this.#channelLookup();
    return keep(channels, async (channel) => {
      if (channel.id === id) {
        return true;
      }
      const kind = (await lookUp(channel.id))?.kind;
      // Any full member can read a public channel without joining it.
      if (!kind || (kind !== "public" && audience.kind === "public")) {
        return false;
      }
      const needJoining = readers.filter(
        ([, person]) => person.kind === "outsider" || (person.kind === "full" && kind !== "public"),
      );
      if (needJoining.length === 0) {
        return true;
      }
      const joined = new Set(await this.#directory.membersOf(channel.id));
      return needJoining.every(([member]) => joined.has(member));
    });
  }

  /**
   * One call lists every channel that the bot is in. A call for each channel would soon hit the rate limit.
   */
  async #channelLookup(): Promise<(id: string) => Promise<SlackChannel | undefined>> {
    const own = await this.#directory.channelsOf(this.#identity.botId);
    return async (id) => own.get(id) ?? this.#directory.channel(id);
  }
}

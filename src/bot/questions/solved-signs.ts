import { memoize } from "es-toolkit/function";
import pLimit from "p-limit";
import type { Archive } from "../../archive/archive.ts";
import { titleKey } from "../../text/words.ts";
import type { ChatEvent, ChatMessage } from "../events.ts";
import { refOf } from "../platform.ts";
import type { Services } from "../services.ts";

type Sign = Extract<ChatEvent, { kind: "reaction" | "tagging" }>;

function applyTags(
  { marks }: Archive,
  post: { channel: string; id: string },
  tags: string[],
  at: number,
): void {
  const named = marks.sign("tag");
  if (named && tags.some((tag) => titleKey(tag) === titleKey(named))) {
    marks.add({ ...post, kind: "tag" }, at);
  } else if (named) {
    marks.remove({ ...post, kind: "tag" }, at + 1);
  }
}

/** Records the reactions and forum tags by which people say that a question is solved. No others are kept. */
export class SolvedSigns {
  readonly #services: Services;
  /** A removal must not overtake the reaction that it removes, which waits for the platform. */
  readonly #inTurn = pLimit(1);

  constructor(services: Services) {
    this.#services = services;
  }

  concerns(sign: Sign): boolean {
    const archive = this.#services.community(sign.community).existingArchive;
    const { channel, target: id } = sign;
    if (!archive || !(archive.channels.watchedSince(channel) ?? archive.messages.stored({ channel, id }))) {
      return false;
    }
    return sign.kind === "tagging"
      ? archive.marks.sign("tag") !== undefined
      : sign.emoji === undefined || archive.marks.meansSolved(sign.emoji);
  }

  apply(sign: Sign): Promise<void> {
    return this.#inTurn(async () => {
      const { community, channel, target: id, at } = sign;
      const { archive } = this.#services.community(community);
      if (sign.kind === "tagging") {
        return applyTags(archive, { channel, id }, sign.tags, at);
      }
      const { member, isOn } = sign;
      if (!isOn || member === undefined) {
        return archive.marks.remove({ channel, id, kind: "reaction", member }, at + 1);
      }
      const isByModerator = await this.#services.platform.access.isModerator(community, member);
      archive.marks.add({ channel, id, kind: "reaction", member, isByModerator }, at);
    });
  }

  /** Brings the marks in line with a page of history, which shows the messages as they were at `asOf`. */
  async readFrom(community: string, messages: ChatMessage[], asOf: number): Promise<void> {
    const { access, messages: onPlatform } = this.#services.platform;
    const { archive } = this.#services.community(community);
    const isModerator = memoize((member: string) => access.isModerator(community, member));
    for (const message of messages.filter((each) => archive.messages.stored(refOf(each)))) {
      const where = { channel: message.place.channel, id: message.id };
      if (message.tags) {
        applyTags(archive, where, message.tags, asOf);
      }
      const reaction = message.reactions?.find(({ emoji }) => archive.marks.meansSolved(emoji));
      const members = reaction
        ? (reaction.members ?? (await onPlatform.reactors?.(refOf(message), reaction.emoji)) ?? [])
        : [];
      const marks = await Promise.all(
        members.map(async (member) => ({ member, isByModerator: await isModerator(member) })),
      );
      archive.marks.remove({ ...where, kind: "reaction" }, asOf);
      for (const mark of marks) {
        // Dated as the message is, so that it is not kept of a member who asked to be forgotten since.
        archive.marks.add({ ...where, kind: "reaction", ...mark }, message.ts);
      }
    }
  }
}

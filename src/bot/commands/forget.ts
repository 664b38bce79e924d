import { z } from "zod";
import type { Community } from "../../community.ts";
import type { State } from "../../state/state.ts";
import { cacheTag, tagFor } from "../../state/tags.ts";
import { counted } from "../../text/excerpt.ts";
import { defineCommand } from "./command.ts";

/** Erases a member's messages, and every conversation and cached result that may quote them. Returns how many. */
export async function forgetMember(
  community: Community,
  state: State,
  member: string,
  forGood: boolean,
): Promise<number> {
  const count = community.archive.erase.member(member, { forGood });
  await state.erase([tagFor(community.id, "member", member), cacheTag(community.id)]);
  return count;
}

export function forgetCommunity(community: Community, state: State): Promise<void> {
  community.erase();
  return state.erase([community.id]);
}

export const forget = defineCommand({
  name: "forget",
  kind: "slash",
  description: "Erase your messages and conversations from Winnow.",
  input: z.object({
    optOut: z.boolean().default(false).describe("Also never keep any of yours again. This cannot be undone"),
  }),

  async run({ optOut }, { community, member, place, services }) {
    const { runtime, platform } = services;
    const all = platform.presence().communities.map(services.community);
    // A direct message belongs to no one community, and may have been filed under any of them.
    const reached = all.filter((each) => each === community || (place.isDirect && each.existingArchive));
    let count = 0;
    for (const each of reached) {
      count += await forgetMember(each, runtime.state, member.id, optOut);
    }
    await runtime.state.erase(all.map(({ id }) => tagFor(id, "member", member.id)));
    const where = place.isDirect ? "" : " from this community";
    const text = `I have erased ${counted(count, "message")} of yours${where}, and your conversations with me. The chat itself is as it was.`;
    if (community.archive.erase.hasOptedOut(member.id)) {
      return { view: { text, note: "I will keep none of yours from now on." } };
    }
    return {
      view: { text, note: "What you write in watched channels from now on is kept, unless you opt out." },
      controls: [
        {
          label: "Opt out for good",
          call: { command: "forget", input: { optOut: true } },
          holdsNoText: true,
        },
      ],
    };
  },
});

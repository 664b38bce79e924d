import { z } from "zod";
import type { Community } from "../../community.ts";
import type { State } from "../../state/state.ts";
import { cacheTag, tagFor } from "../../state/tags.ts";
import { counted } from "../../text/excerpt.ts";
import type { Services } from "../services.ts";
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

const presentIn = ({ platform, community }: Services): Community[] =>
  platform.presence().communities.map(community);

/** The same in every community that this process serves. */
export async function forgetEverywhere(
  services: Services,
  member: string,
  forGood: boolean,
): Promise<number> {
  const { state } = services.runtime;
  let count = 0;
  for (const community of presentIn(services).filter(({ existingArchive }) => existingArchive)) {
    count += await forgetMember(community, state, member, forGood);
  }
  await state.erase(presentIn(services).map(({ id }) => tagFor(id, "member", member)));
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
    // A direct message belongs to no one community, and may have been filed under any of them.
    const count = await forgetMember(community, services.runtime.state, member.id, optOut);
    const elsewhere = place.isDirect ? await forgetEverywhere(services, member.id, optOut) : 0;
    if (place.isDirect) {
      services.follow({ kind: "forgetting", member: member.id, forGood: optOut });
    } else {
      await services.runtime.state.erase(
        presentIn(services).map(({ id }) => tagFor(id, "member", member.id)),
      );
    }
    const where = place.isDirect ? "" : " from this community";
    const text = `I have erased ${counted(count + elsewhere, "message")} of yours${where}, and your conversations with me. The chat itself is as it was.`;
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

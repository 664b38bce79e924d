import { z } from "zod";
import { counted } from "../../text/excerpt.ts";
import { forgetEverywhere, forgetHistory, forgetMember } from "../erasure.ts";
import { defineCommand } from "./command.ts";

export const forget = defineCommand({
  name: "forget",
  kind: "slash",
  description: "Erase your messages and conversations from Winnow.",
  input: z.object({
    optOut: z.boolean().default(false).describe("Also never keep any of yours again. This cannot be undone"),
  }),
  spansCommunities: true,

  async run({ optOut }, { community, member, place, services }) {
    // A direct message belongs to no one community, and may have been filed under any of them.
    const count = await forgetMember(community, services.runtime.state, member.id, optOut);
    const elsewhere = place.isDirect ? await forgetEverywhere(services, member.id, optOut) : 0;
    await forgetHistory(services, member.id);
    if (place.isDirect || services.platform.shard.count > 1) {
      services.follow({
        kind: "forgetting",
        member: member.id,
        forGood: optOut,
        onlyConversations: !place.isDirect,
      });
    }
    const where = place.isDirect ? "" : " from this community";
    const text = `I have erased ${counted(count + elsewhere, "message")} of yours${where}, and your conversations with me. The chat itself is as it was.`;
    if (community.archive.erase.hasOptedOut(member.id)) {
      return { view: { text, note: "I will keep none of yours from now on." } };
    }
    const note = "What you write in watched channels from now on is kept, unless you opt out.";
    // A button belongs to one community, and which one the member last used has just been forgotten.
    if (place.isDirect) {
      return { view: { text, note: `${note} For that, use this command again with its opt-out option.` } };
    }
    return {
      view: { text, note },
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

import { z } from "zod";
import { counted } from "../../text/excerpt.ts";
import { defineCommand } from "./command.ts";

export const forget = defineCommand({
  name: "forget",
  kind: "slash",
  description: "Erase your messages and requests from Winnow.",
  input: z.object({
    optOut: z.boolean().default(false).describe("Also never keep any of yours again. This cannot be undone"),
  }),
  spansCommunities: true,

  async run({ optOut }, { community, asker: { member, place }, bot }) {
    const count = await bot.forgetAsker({ forGood: optOut });
    const where = place.isDirect ? "" : " from this community";
    const text = `I have erased ${counted(count, "message")} of yours${where}, and what you have asked me. The chat itself is as it was.`;
    if (community.hasOptedOut(member.id)) {
      return { view: { text, note: "I will keep none of yours from now on." } };
    }
    const note = "What you write in watched channels from now on is kept, unless you opt out.";
    // No button in a direct message: a button is stored under a community, and the record of which one the
    // member last used has just been erased.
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

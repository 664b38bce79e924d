import { z } from "zod";
import { WEEK_MS } from "../../base/durations.ts";
import { dayOf } from "../../reports/wording.ts";
import { filterInputs, resolveFilter } from "../../tool/message-filter.ts";
import { channelInput, requireChannel } from "./channel-input.ts";
import { defineCommand, defineModeratorCommand, say } from "./command.ts";

const input = z.object({ period: filterInputs.period, channel: filterInputs.channel });

export const report = defineCommand({
  name: "report",
  kind: "step",
  description: "Make a page with the trends, a map, and each topic's keywords and examples.",
  input,
  isCostly: true,

  async run(filters, context) {
    const { writeReport } = await import("../../reports/report.ts");
    const text = await writeReport(await resolveFilter(filters, context), context);
    return {
      view: { text: "Download the report, and open it in a browser.", file: { name: "report.html", text } },
      isShareable: true,
    };
  },
});

export const digest = defineModeratorCommand({
  name: "topics digest",
  kind: "slash",
  description: "Post the trends in a channel every week, at this time.",
  input: z.object({
    channel: channelInput("The channel, if not this one"),
    stop: z.boolean().default(false).describe("Stop posting them there"),
  }),

  async run({ channel: named, stop }, moderation, context) {
    const channel = await requireChannel(named, moderation, context);
    if (stop) {
      return say(
        moderation.digests.stop(channel.id)
          ? `#${channel.name} gets no more digests.`
          : `#${channel.name} gets no digest.`,
      );
    }
    await moderation.enterToPost(channel);
    const due = Date.now() + WEEK_MS;
    moderation.digests.start(channel.id, due);
    return say(
      `I will post the trends and the repeated questions in #${channel.name} every week at this time, from ${dayOf(due)}.`,
      "They will count only the channels that everyone there can read.",
    );
  },
});

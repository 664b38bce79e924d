import { z } from "zod";
import { SILENT } from "../../archive/topic-store.ts";
import { textInput } from "../../schema/text-input.ts";
import { requireTopic } from "../../topics/topic.ts";
import type { Moderation } from "../moderation.ts";
import { channelInput, requireChannel } from "./channel-input.ts";
import { type CommandContext, defineModeratorCommand, say } from "./command.ts";

export async function describeActions(
  topic: string,
  moderation: Moderation,
  { bot }: CommandContext,
): Promise<string> {
  const { reaction, tag, triage } = moderation.topics.actions(topic);
  const found = triage && (await moderation.findChannel(triage));
  const [channel] = await bot.visible(found ? [found] : []);
  const actions = [
    reaction && `react with ${reaction}`,
    tag && `tag a forum post "${tag}"`,
    triage && `send a link to ${channel ? `#${channel.name}` : "a channel that you cannot read"}`,
  ].filter((action) => typeof action === "string");
  return `On a new message that is surely about ${topic}, I ${new Intl.ListFormat("en").format(actions) || "stay silent"}.`;
}

export const topicActions = defineModeratorCommand({
  name: "topics actions",
  kind: "slash",
  description: "Choose what happens when a new message is surely on a topic.",
  input: z.object({
    topic: textInput().describe("The topic").meta({ names: "topic" }),
    reaction: z.string().optional().describe("An emoji to react with"),
    tag: z.string().optional().describe("A tag to put on a forum post"),
    triage: channelInput("A channel to send a link to"),
    clear: z.boolean().default(false).describe("Stop the actions that it has now"),
  }),

  async run({ topic: name, reaction, tag, triage, clear }, moderation, context) {
    const { topic } = requireTopic(moderation.topics.list(), name);
    const marks = moderation.checkMarks({ reaction: reaction ?? null, tag: tag ?? null }, "set");
    const channel = triage ? await requireChannel(triage, moderation, context) : undefined;
    if (channel) {
      await moderation.enterToPost(channel);
    }

    const old = clear ? SILENT : moderation.topics.actions(topic);
    moderation.topics.setActions(topic, {
      reaction: marks.reaction ?? old.reaction,
      tag: marks.tag ?? old.tag,
      triage: channel?.id ?? old.triage,
    });
    return say(await describeActions(topic, moderation, context));
  },
});

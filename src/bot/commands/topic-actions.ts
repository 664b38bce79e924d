import { z } from "zod";
import { SILENT } from "../../archive/topic-store.ts";
import { textInput } from "../../schema/text-input.ts";
import { requireTopic } from "../../topics/topic.ts";
import { type CommandContext, defineCommand, say } from "./command.ts";
import { channelInput, requireChannel } from "./watch.ts";

export async function describeActions(topic: string, context: CommandContext): Promise<string> {
  const { community, communityId, services, visible } = context;
  const { reaction, tag, triage } = community.archive.topics.actions(topic);
  const found = triage && (await services.platform.channels.find(communityId, triage));
  const [channel] = await visible(found ? [found] : []);
  const actions = [
    reaction && `react with ${reaction}`,
    tag && `tag a forum post "${tag}"`,
    triage && `send a link to ${channel ? `#${channel.name}` : "a channel that you cannot read"}`,
  ].filter((action) => typeof action === "string");
  return `On a new message that is surely about ${topic}, I ${new Intl.ListFormat("en").format(actions) || "stay silent"}.`;
}

export const topicActions = defineCommand({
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
  forModerators: true,

  async run({ topic: name, reaction, tag, triage, clear }, context) {
    const { community, communityId } = context;
    const { messages, channels } = context.services.platform;
    const { topic } = requireTopic(community.topics, name);
    const marks = messages.checkMarks(communityId, { reaction: reaction ?? null, tag: tag ?? null });
    const channel = triage ? await requireChannel(triage, context) : undefined;
    if (channel) {
      await channels.enter(communityId, channel, "post");
    }

    const old = clear ? SILENT : community.archive.topics.actions(topic);
    community.archive.topics.setActions(topic, {
      reaction: marks.reaction ?? old.reaction,
      tag: marks.tag ?? old.tag,
      triage: channel?.id ?? old.triage,
    });
    return say(await describeActions(topic, context));
  },
});

import { z } from "zod";
import type { Channel } from "../../archive/channel-store.ts";
import { encodeOne } from "../../encoder/encoder.ts";
import type { MessageRef } from "../../state/tags.ts";
import { requireTopic } from "../../topics/topic.ts";
import { actOnTopic } from "../watch/topic-actions.ts";
import { type CommandContext, type Control, defineCommand, say } from "./command.ts";
import { menu } from "./menus.ts";
import { sortAgain } from "./topics.ts";

/** The likeliest topics come first. */
async function topicChoices(
  text: string,
  { community, encoder }: CommandContext,
): Promise<NonNullable<Control["choices"]>> {
  const classifier = await community.classifier();
  const [ranking = []] = await classifier.rank([await encodeOne(encoder, text)], classifier.topics.length);
  return [
    { label: "No topic", input: { topic: null } },
    ...ranking.map(({ topic }) => ({ label: topic, input: { topic } })),
  ];
}

/** Takes a moderator's word on a message's topic. Returns the topic's name as it is saved. */
export function fileUnder(chosen: string | null, seq: number, context: CommandContext): string | null {
  const { community } = context;
  const topic = chosen && requireTopic(community.topics, chosen).topic;
  community.archive.messages.correct(seq, topic);
  if (community.learnsFromMessages) {
    sortAgain(context);
  }
  return topic;
}

async function redoActions(
  source: MessageRef,
  channel: Channel,
  { from, to }: Record<"from" | "to", string | null>,
  { community, communityId, services }: CommandContext,
): Promise<void> {
  await services.platform.messages.mark(source, community.archive.topics.actions(from), false);
  if (to) {
    await actOnTopic(services, communityId, channel, source, to);
  }
}

export const relabel = defineCommand({
  name: "relabel",
  kind: "step",
  description: "Give an archived message its right topic.",
  input: z.object({
    id: z.string(),
    channel: z.string(),
    thread: z.string().nullable(),
    topic: z.string().nullable().optional(),
  }),
  forModerators: true,

  async run({ topic: chosen, ...where }, context) {
    const { community, readArchive } = context;
    const channel = (await readArchive()).channels().find(({ id }) => id === where.channel);
    const stored = community.archive.messages.stored(where);
    if (!channel || !stored) {
      return say("That message is not in the archive, or is in a channel that you cannot read.");
    }
    if (chosen === undefined) {
      const topics = {
        label: "Choose its topic",
        call: { command: "relabel", input: where },
        choices: await topicChoices(stored.text, context),
      };
      return {
        ...say(`It is filed under ${stored.topic ?? "no topic"}. Where does it belong?`),
        controls: menu(topics),
      };
    }

    const topic = fileUnder(chosen, stored.seq, context);
    if (topic !== stored.topic) {
      context.services.inBackground(
        "a topic's action",
        redoActions({ ...where, member: null }, channel, { from: stored.topic, to: topic }, context),
      );
    }
    return say(`It is now filed under ${topic ?? "no topic"}.`);
  },
});

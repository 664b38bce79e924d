import { z } from "zod";
import { encodeOne } from "../../encoder/encoder.ts";
import { requireTopic } from "../../topics/topic.ts";
import type { Control } from "../control.ts";
import type { Moderation } from "../moderation.ts";
import { type CommandContext, defineModeratorCommand, say } from "./command.ts";
import { menu } from "./menus.ts";

/** The likeliest topics come first. */
async function topicChoices(
  text: string,
  { community }: CommandContext,
): Promise<NonNullable<Control["choices"]>> {
  const classifier = await community.classifier.fitted();
  const [ranking = []] = await classifier.rank(
    [await encodeOne(classifier.encoder, text)],
    classifier.topics.length,
  );
  return [
    { label: "No topic", input: { topic: null } },
    ...ranking.map(({ topic }) => ({ label: topic, input: { topic } })),
  ];
}

/** Stores the topic that a moderator chose for a message and its conversation. Returns the topic's name as it is saved. */
export function fileUnder(chosen: string | null, seq: number, moderation: Moderation): string | null {
  const { topics } = moderation;
  const topic = chosen && requireTopic(topics.list(), chosen).topic;
  topics.correct(seq, topic);
  if (topics.learnsFromMessages) {
    moderation.refreshLabels();
  }
  return topic;
}

export const relabel = defineModeratorCommand({
  name: "relabel",
  kind: "step",
  description: "Give an archived message its right topic.",
  input: z.object({
    id: z.string(),
    channel: z.string(),
    thread: z.string().nullable(),
    topic: z.string().nullable().optional(),
  }),

  async run({ topic: chosen, ...where }, moderation, context) {
    const archive = await context.readArchive();
    const channel = archive.channels().find(({ id }) => id === where.channel);
    const stored = archive.find(where);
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

    const conversation = archive.conversationOf(where);
    const [opening = { ...where, topic: stored.topic }] = archive.get(
      conversation ? [conversation.lead] : [],
    );
    const topic = fileUnder(chosen, stored.seq, moderation);
    if (topic !== opening.topic) {
      const source = { ...where, id: opening.id, thread: opening.thread, member: null };
      moderation.redoActions(source, channel, { from: opening.topic, to: topic });
    }
    const what = conversation && conversation.size > 1 ? "Its conversation" : "It";
    return say(`${what} is now filed under ${topic ?? "no topic"}.`);
  },
});

import { z } from "zod";
import type { Exchange, Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";
import { excerpt } from "../src/text/excerpt.ts";
import { spaceOut } from "../src/text/words.ts";
import type { Topic } from "../src/topics/topic.ts";

const TOOL = "write_messages";
export const MESSAGES_PER_CALL = 4;

const schema = z.object({ messages: z.array(z.string()) });
const shaped = z.object({ messages: z.array(z.string().min(12).max(240)).length(MESSAGES_PER_CALL) });

const MORE = "\nWrite more, all different from those.";

function heading({ topic, description }: Topic): string {
  return `Topic: ${spaceOut(topic)}${description ? ` (${excerpt(description, 300)})` : ""}`;
}

const exchange = (input: string, messages: string[]): Exchange => ({
  input,
  call: { name: TOOL, arguments: { messages } },
});

const LUGGAGE = heading({ topic: "Lost Luggage", description: "Bags that went missing on a trip" });
const EXAMPLES = [
  exchange(heading({ topic: "Guitar Tuning" }), [
    "Why does my G string keep going flat?",
    "I tried drop D and now every chord sounds wrong.",
    "Is a clip-on tuner good enough for a gig?",
    "My new strings will not hold their pitch, any tips?",
  ]),
  exchange(LUGGAGE, [
    "My suitcase never arrived after my flight.",
    "Who do I call about a missing backpack?",
  ]),
  exchange(LUGGAGE + MORE, [
    "I landed three hours ago and there is still no sign of my bag.",
    "How long does it usually take for a lost case to be found?",
    "The tracker says my luggage is in Oslo but I flew to Rome!",
    "Will the airline pay for clothes while my things are missing?",
  ]),
];

/**
 * The topic's examples are shown as an earlier answer. If they were listed in the request, the model would
 * copy them.
 */
export function generationPrompt(
  topic: Topic,
  seed: number,
  instruction?: string,
): Prompt<z.infer<typeof schema>> {
  const shown = (topic.examples ?? []).map((example) => excerpt(example, 160));
  return {
    instructions:
      `Write ${MESSAGES_PER_CALL} realistic questions or remarks that different people might post in a chat about the topic. ` +
      "Each is a full sentence about a new situation.",
    examples: EXAMPLES,
    exchanges: shown.length > 0 ? [exchange(heading(topic), shown)] : [],
    input: heading(topic) + (shown.length > 0 ? MORE : "") + (instruction ? `\nStyle: ${instruction}` : ""),
    tool: {
      name: TOOL,
      description: "Record the new messages.",
      schema,
      parameters: toJsonSchema(shaped),
    },
    maxTokens: 300,
    temperature: 0.8,
    seed,
  };
}

/** Asks for messages like the given ones. No other topic is shown, since the model would borrow its words. */
export function imitationPrompt(
  topic: Topic,
  models: string[],
  seed: number,
  instruction?: string,
): Prompt<z.infer<typeof schema>> {
  return {
    ...generationPrompt({ ...topic, examples: models }, seed, instruction),
    instructions: `Write ${MESSAGES_PER_CALL} messages that belong to the topic. Keep the tone and the kind of wording of the earlier ones, with new details.`,
    examples: [],
    exchanges: [
      exchange(
        heading(topic),
        models.map((model) => excerpt(model, 200)),
      ),
    ],
    temperature: 1,
  };
}

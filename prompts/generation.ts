import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";
import { excerpt } from "../src/text/excerpt.ts";
import { spaceOut } from "../src/text/words.ts";
import type { Topic } from "../src/topics/topic.ts";

const TOOL = "write_messages";
export const MESSAGES_PER_CALL = 4;

const schema = z.object({ messages: z.array(z.string()) });
const shaped = z.object({ messages: z.array(z.string().min(12).max(240)).length(MESSAGES_PER_CALL) });

function inputFor({ topic, description, examples = [] }: Topic): string {
  const about = description ? [`About: ${excerpt(description, 300)}`] : [];
  const written = examples.map((example) => `Already written: ${excerpt(example, 160)}`);
  return [`Topic: ${spaceOut(topic)}`, ...about, ...written].join("\n");
}

const EXAMPLES: { topic: Topic; messages: string[] }[] = [
  {
    topic: {
      topic: "Lost Luggage",
      description: "Bags that went missing on a trip",
      examples: ["my suitcase never arrived"],
    },
    messages: [
      "landed three hours ago and there is still no sign of my bag",
      "Who do I call about a missing backpack?",
      "the tracker says my case is in Oslo but I flew to Rome",
      "Will the airline pay for clothes while my luggage is lost?",
    ],
  },
  {
    topic: { topic: "Guitar Tuning" },
    messages: [
      "why does my G string keep going flat",
      "Is a clip-on tuner good enough for a gig?",
      "tried drop D and now every chord sounds wrong",
      "New strings will not hold their pitch, any tips?",
    ],
  },
];

/** Show it a few of the topic's examples, and change them and the seed from one call to the next. */
export function generationPrompt(topic: Topic, seed: number): Prompt<z.infer<typeof schema>> {
  return {
    instructions: `Write ${MESSAGES_PER_CALL} new chat messages that different people might post about the topic. Each is about a different situation.`,
    exchanges: EXAMPLES.map((example) => ({
      input: inputFor(example.topic),
      call: { name: TOOL, arguments: { messages: example.messages } },
    })),
    input: inputFor(topic),
    tool: { name: TOOL, description: "Record the new messages.", schema, parameters: toJsonSchema(shaped) },
    maxTokens: 300,
    temperature: 0.9,
    seed,
  };
}

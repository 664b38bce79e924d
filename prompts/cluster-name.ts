import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";

const TOOL = "name_topic";

const schema = z.object({ topic_name: z.string().min(1), topic_description: z.string().min(1) });

/**
 * The embedded model's grammar enforces this shape. A server's reply that breaks it is repaired instead of
 * refused. Names of five or six words are allowed and shortened later, because a model that may not add a
 * word joins it to the last one.
 */
const shaped = z.object({
  topic_name: z.string().regex(/^[^ ,:;!?]{1,24}( [^ ,:;!?]{1,24}){1,5}$/),
  topic_description: z.string().min(10),
});

const inputFor = (messages: string[], keywords: string[]): string =>
  `Messages:\n${messages.map((message) => `- ${message}`).join("\n")}\n\nKeywords: ${keywords.join(", ")}`;

const EXAMPLES = [
  {
    messages: [
      "my loaf came out like a brick",
      "dough did not rise at all overnight",
      "is my starter dead? the bread stays flat",
    ],
    keywords: ["dough", "rise", "starter"],
    answer: {
      topic_name: "Bread Not Rising",
      topic_description: "Dough that stays flat and loaves that come out dense.",
    },
  },
  {
    messages: [
      "can two people share one parking permit?",
      "where do I renew my permit",
      "what does a visitor parking pass cost",
    ],
    keywords: ["parking", "permit"],
    answer: {
      topic_name: "Parking Permits",
      topic_description: "Questions about buying, sharing and renewing parking permits.",
    },
  },
];

export function clusterNamePrompt(messages: string[], keywords: string[]): Prompt<z.infer<typeof schema>> {
  return {
    instructions:
      "Name the subject that the messages share, in two to four specific words, and describe it in one short sentence.",
    examples: EXAMPLES.map((example) => ({
      input: inputFor(example.messages, example.keywords),
      call: { name: TOOL, arguments: example.answer },
    })),
    input: inputFor(messages, keywords),
    tool: {
      name: TOOL,
      description: "Record the topic's name and description.",
      schema,
      parameters: toJsonSchema(shaped),
    },
    maxTokens: 80,
  };
}

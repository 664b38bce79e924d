import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { excerpt } from "../src/text/excerpt.ts";
import type { Topic } from "../src/topics/topic.ts";

const TOOL = "choose_topic";

function describe({ topic, description, examples = [] }: Topic): string {
  const about = description ?? (examples[0] && `such as "${examples[0]}"`);
  return about ? `- ${topic}: ${excerpt(about, 140)}` : `- ${topic}`;
}

const inputFor = (text: string, topics: Topic[]): string =>
  `Topics:\n${topics.map(describe).join("\n")}\n\nMessage: ${text}`;

const GARDEN: Topic[] = [
  { topic: "Pests", description: "Insects and animals that damage plants" },
  { topic: "Tools", description: "Choosing and caring for equipment" },
  { topic: "Watering", description: "When and how much to water" },
];

const EXAMPLES = [
  ["how do I sharpen my shears?", "Tools"],
  ["did you see the game last night", null],
  ["something is eating my lettuce", "Pests"],
] as const;

export function classificationPrompt(text: string, topics: Topic[]): Prompt<{ topic: string | null }> {
  return {
    instructions: "Choose the topic that the message is about, or null if none fits.",
    exchanges: EXAMPLES.map(([message, topic]) => ({
      input: inputFor(message, GARDEN),
      call: { name: TOOL, arguments: { topic } },
    })),
    input: inputFor(text, topics),
    tool: {
      name: TOOL,
      description: "Record the message's topic.",
      schema: z.object({ topic: z.enum(topics.map(({ topic }) => topic)).nullable() }),
    },
    maxTokens: 60,
  };
}

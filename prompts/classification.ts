import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";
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
  ["how do I sharpen my shears?", "Tools", "high"],
  ["did you see the game last night", null, "high"],
  ["slugs came out after I left the hose on", "Pests", "low"],
  ["something is eating my lettuce", "Pests", "high"],
] as const;

export interface TopicChoice {
  topic: string | null;
  confidence: "high" | "low";
}

export function classificationPrompt(text: string, topics: Topic[]): Prompt<TopicChoice> {
  const topic = z.enum(topics.map((each) => each.topic)).nullable();
  const confidence = z.enum(["high", "low"]);
  return {
    instructions:
      "Choose the topic that the message is about, or null if none fits. Confidence is low if another topic fits too.",
    examples: EXAMPLES.map(([message, topic, confidence]) => ({
      input: inputFor(message, GARDEN),
      call: { name: TOOL, arguments: { topic, confidence } },
    })),
    input: inputFor(text, topics),
    tool: {
      name: TOOL,
      description: "Record the message's topic.",
      schema: z.object({ topic, confidence: confidence.default("high") }),
      parameters: toJsonSchema(z.object({ topic, confidence })),
    },
    maxTokens: 60,
  };
}

import { z } from "zod";
import { defineCoreTool } from "../../src/bot/tool.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { classifyByModel } from "./model-engine.ts";

export const classifyMessage = defineCoreTool({
  name: "classify_message",
  command: "classify",
  description: "Say which topic a message belongs to.",
  input: z.object({
    text: textInput().describe("The message").meta({ quoted: true }),
    engine: z
      .enum(["encoder", "model"])
      .default("encoder")
      .describe("What decides: the encoder, or the far slower language model")
      .meta({ manual: true }),
  }),
  output: z.object({
    primary_topic: z.string(),
    secondary_topic: z.string().nullable(),
    confidence: z.number().min(0).max(1),
    unsure: z.boolean(),
  }),
  examples: [
    {
      request: 'what topic is "I was charged twice this month"?',
      input: { text: "I was charged twice this month" },
    },
    { request: "classify the app crashes when I log in", input: { text: "the app crashes when I log in" } },
    { request: "which category fits that?", input: { text: "the app crashes when I log in" } },
    { request: "tag this: any plans for a mobile app?", input: { text: "any plans for a mobile app?" } },
  ],
  usesTopics: true,
  rowsAtOnce: 2048,

  run: ({ text, engine }, context) =>
    engine === "model" ? classifyByModel(text, context) : context.community.classify(text),

  view({ primary_topic, secondary_topic, confidence, unsure }) {
    // Rounded down, so that it never claims to be certain.
    const percent = `${Math.min(99, Math.floor(confidence * 100))}%`;
    if (unsure) {
      return { text: `Unsure. The closest topic is ${primary_topic} (${percent}).` };
    }
    return { text: `${primary_topic} (${percent})${secondary_topic ? `, and also ${secondary_topic}` : ""}` };
  },
});

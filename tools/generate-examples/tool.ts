import { z } from "zod";
import { Explained } from "../../src/base/errors.ts";
import { textInput } from "../../src/schema/text-input.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import type { Classifier } from "../../src/topics/classifier.ts";
import { findTopic, type Topic } from "../../src/topics/topic.ts";
import { instructionInput, writeExamples } from "./write.ts";

const MOST_EXAMPLES = 200;

/** A topic that the community does not have is judged alone, since it may well overlap with those that it has. */
async function resolveTopic(
  name: string,
  { community }: CoreContext,
): Promise<[Topic, Classifier | undefined]> {
  const known = findTopic(community.topics, name);
  return known ? [known, await community.classifier.fitted()] : [{ topic: name.trim() }, undefined];
}

export const generateExamples = defineCoreTool({
  name: "generate_examples",
  command: "generate",
  description: "Write new example messages for a topic.",
  input: z.object({
    topic: textInput()
      .describe("One of the community's topics, or a new one")
      .meta({ quoted: true, names: "topic" }),
    count: z.int().min(1).max(MOST_EXAMPLES).default(5).describe("How many to write").meta({ quoted: true }),
    instruction: instructionInput,
  }),
  output: z.object({ examples: z.array(z.string()) }),
  examples: [
    { request: "write 3 example messages about Bug Reports", input: { topic: "Bug Reports", count: 3 } },
    { request: "make up some samples for shipping delays", input: { topic: "shipping delays" } },
    { request: "generate ten messages on lost keys", input: { topic: "lost keys", count: 10 } },
  ],
  usesTopics: true,

  async run({ topic: name, count, instruction }, context) {
    const [topic, classifier] = await resolveTopic(name, context);
    const examples = await writeExamples({ topic, classifier, count, instruction }, context);
    if (examples.length > 0) {
      return { examples };
    }
    const remedy = "Give the topic a description and a few examples that set it apart from the others.";
    throw new Explained(
      "model_failed",
      `The model wrote nothing new that belongs to "${topic.topic}". ${remedy}`,
    );
  },

  view: ({ examples }, { topic, count }) => ({
    title: `Examples for ${topic}`,
    items: examples.map((text) => ({ text })),
    note:
      examples.length < count
        ? `Model-written. Only ${examples.length} of ${count} were new and on topic; more examples to start from would help.`
        : "Model-written.",
  }),
  texts: ({ examples }) => examples,
});

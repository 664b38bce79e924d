import { z } from "zod";
import { generationPrompt, MESSAGES_PER_CALL } from "../../prompts/generation.ts";
import { type CoreContext, defineCoreTool } from "../../src/bot/tool.ts";
import type { Encoded } from "../../src/encoder/encoder.ts";
import { WinnowError } from "../../src/errors.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { Classifier, SURE } from "../../src/topics/classifier.ts";
import { findTopic, type Topic } from "../../src/topics/topic.ts";
import { zip } from "../../src/zip.ts";
import { isNearCopy, readsAsMessage } from "./example-filter.ts";

const MOST_EXAMPLES = 200;
const SHOWN_EXAMPLES = 3;
/** It gives up after this many calls in a row that bring nothing new. */
const MOST_BARREN_CALLS = 6;

/** A topic that the community does not have yet is judged as if it had been added. */
async function resolveTopic(name: string, { community, encoder }: CoreContext): Promise<[Topic, Classifier]> {
  const known = findTopic(community.topics, name);
  if (known) {
    return [known, await community.classifier()];
  }
  const topic = { topic: name.trim() };
  return [topic, await Classifier.fit([...community.topics, topic], encoder)];
}

/** Other examples each round. Every third round shows none, which frees the model from their wording. */
function examplesFor(round: number, examples: string[]): string[] {
  if (round % 3 === 2) {
    return [];
  }
  const start = (round * SHOWN_EXAMPLES) % Math.max(1, examples.length);
  return [...examples.slice(start), ...examples.slice(0, start)].slice(0, SHOWN_EXAMPLES);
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
  }),
  output: z.object({ examples: z.array(z.string()) }),
  examples: [
    { request: "write 3 example messages about Bug Reports", input: { topic: "Bug Reports", count: 3 } },
    { request: "make up some samples for shipping delays", input: { topic: "shipping delays" } },
    { request: "generate ten messages on lost keys", input: { topic: "lost keys", count: 10 } },
  ],
  usesTopics: true,

  async run({ topic: name, count }, context) {
    const { encoder, model, signal, onProgress } = context;
    const [topic, classifier] = await resolveTopic(name, context);
    const { description, examples = [] } = topic;
    const existing = await encoder.encode([topic.topic, ...(description ? [description] : []), ...examples]);
    const kept: Encoded[] = [];
    const report = (done: number): void =>
      onProgress?.({ task: "Writing examples", done, total: count, unit: "items" });

    for (let round = 0, barren = 0; kept.length < count && barren < MOST_BARREN_CALLS; round++) {
      report(kept.length);
      const prompt = generationPrompt({ ...topic, examples: examplesFor(round, examples) }, round + 1);
      const { messages } = await model.call(prompt, { signal });
      const texts = messages.slice(0, 2 * MESSAGES_PER_CALL).map((text) => text.replace(/\s+/g, " ").trim());
      const drafts = await encoder.encode(texts.filter(readsAsMessage));
      barren++;
      for (const [draft, [best]] of zip(drafts, await classifier.rank(drafts))) {
        const belongs = best.topic === topic.topic && best.confidence >= SURE;
        if (!belongs || isNearCopy(draft, [...existing, ...kept])) {
          continue;
        }
        kept.push(draft);
        barren = 0;
      }
    }
    report(count);
    if (kept.length > 0) {
      return { examples: kept.slice(0, count).map(({ text }) => text) };
    }
    const remedy = "Give the topic a description and a few examples that set it apart from the others.";
    throw new WinnowError(
      "invalid_input",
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

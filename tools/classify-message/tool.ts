import { z } from "zod";
import { type Picture, pictureCategoryPrompt } from "../../prompts/sight.ts";
import { imageInput, requireText } from "../../src/schema/text-input.ts";
import { percent } from "../../src/text/excerpt.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { classifyByModel, engineInput } from "../../src/tool/model-engine.ts";
import { captioned, hasLegibleText } from "../../src/tool/sight.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { asTopics, namedListInput } from "../../src/topics/categories.ts";
import { allLabels, type Classification, toClassification } from "../../src/topics/classify.ts";
import { explain, explainInput, explanationFields, explanationSchema } from "../../src/topics/explain.ts";
import type { LazyClassifier } from "../../src/topics/lazy-classifier.ts";

const confidence = z.number().min(0).max(1);

/** Undefined if the picture's text should decide. A vision model's estimate of its confidence is not calibrated. */
async function classifyBySight(
  picture: Picture,
  classifier: LazyClassifier,
  { models: { vision }, signal }: CoreContext,
): Promise<Classification | undefined> {
  if (!vision) {
    return undefined;
  }
  // A small model picks the first of any list, and is sure of it. It can say what it sees, though.
  if ((await vision.profile({ signal })).isSmall) {
    return classifier.classify(await captioned(picture, vision, signal));
  }
  const { category, confidence } = await vision.call(pictureCategoryPrompt(picture, classifier.topics), {
    signal,
  });
  const chosen = toClassification({ topic: category, confidence });
  return chosen.unsure && hasLegibleText(picture) ? undefined : chosen;
}

export const classifyMessage = defineCoreTool({
  name: "classify_message",
  command: "classify",
  description: "Say which topic a message or a picture belongs to.",
  input: z.object({
    text: z.string("is not text").optional().describe("The message").meta({ quoted: true }),
    categories: namedListInput("Categories to use in place of the topics"),
    multi: z.boolean().default(false).describe("Give every topic that it is about").meta({ manual: true }),
    explain: explainInput,
    engine: engineInput,
    image: imageInput().optional().meta({ picture: true }),
  }),
  output: z.object({
    primary_topic: z.string(),
    secondary_topic: z.string().nullable(),
    confidence,
    unsure: z.boolean(),
    labels: z.array(z.object({ topic: z.string(), confidence })).optional(),
    ...explanationSchema.partial().shape,
  }),
  examples: [
    {
      request: 'what topic is "I was charged twice this month"?',
      input: { text: "I was charged twice this month" },
    },
    { request: "classify the app crashes when I log in", input: { text: "the app crashes when I log in" } },
    { request: "which category fits that?", input: { text: "the app crashes when I log in" } },
    { request: "tag this: any plans for a mobile app?", input: { text: "any plans for a mobile app?" } },
    {
      request: "is this urgent or routine: the server room is on fire",
      input: { text: "the server room is on fire", categories: ["urgent", "routine"] },
    },
    { request: "why is that the topic?", input: { text: "any plans for a mobile app?", explain: true } },
  ],
  usesTopics: true,
  rowsAtOnce: 2048,

  async run({ text: given, categories, multi, explain: isExplained, engine, image }, context) {
    const { community, classifiers } = context;
    const classifier = categories ? classifiers.for(asTopics(categories)) : community.classifier;
    // Only the classifier can give several labels, or its reasons.
    const seen =
      image &&
      !((multi || isExplained) && given?.trim()) &&
      (await classifyBySight({ image, text: given ?? "" }, classifier, context));
    if (seen) {
      return seen;
    }

    const text = requireText(given, image);
    const result = await (engine === "model"
      ? classifyByModel(text, classifier, context)
      : classifier.classify(text));
    const labels = multi ? { labels: await allLabels(text, await classifier.fitted()) } : {};
    if (!isExplained) {
      return { ...result, ...labels };
    }
    const why = await explain(text, result.primary_topic, await classifier.fitted());
    return {
      ...result,
      ...labels,
      ...why,
      ...(!(await context.requester.isCurator()) && { nearest_examples: [] }),
    };
  },

  view({ primary_topic, secondary_topic, confidence, unsure, labels = [], ...why }) {
    const fields = explanationFields(why);
    if (labels.length > 0) {
      return {
        text: labels.map((label) => `${label.topic} (${percent(label.confidence)})`).join(", "),
        fields,
      };
    }
    if (unsure) {
      return { text: `Unsure. The closest topic is ${primary_topic} (${percent(confidence)}).`, fields };
    }
    return {
      text: `${primary_topic} (${percent(confidence)})${secondary_topic ? `, and also ${secondary_topic}` : ""}`,
      fields,
    };
  },
});

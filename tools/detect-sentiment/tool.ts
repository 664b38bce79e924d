import { z } from "zod";
import { once } from "../../src/base/lazy.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { percent } from "../../src/text/excerpt.ts";
import { classifyByModel, engineInput } from "../../src/tool/model-engine.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { toClassification } from "../../src/topics/classify.ts";
import { explain, explainInput, explanationFields, explanationSchema } from "../../src/topics/explain.ts";
import { readTopicsFile } from "../../src/topics/topics-file.ts";
import { readCues, SENTIMENTS } from "./cues.ts";

const sentiment = z.enum(SENTIMENTS);

/**
 * The examples are clearer than what people write, so the classifier is too sure of itself. This logistic correction
 * was fitted to 4,000 comments of GoEmotions' training split, which the cues were not learned from.
 */
function tempered(confidence: number): number {
  const odds = Math.min(999, confidence / (1 - confidence));
  return 1 / (1 + Math.exp(0.25 - 0.39 * Math.log(odds)));
}

const sentiments = once(() => readTopicsFile(packageFile("data/sentiment.yaml")));
const cues = once(() => readCues(packageFile("data/sentiment-cues.yaml")));

export const detectSentiment = defineCoreTool({
  name: "detect_sentiment",
  command: "sentiment",
  description: "Say whether a text is positive, negative or neutral.",
  input: z.object({
    text: textInput().describe("The text").meta({ quoted: true }),
    explain: explainInput,
    engine: engineInput,
  }),
  output: z.object({
    sentiment,
    confidence: z.number().min(0).max(1),
    unsure: z.boolean(),
    ...explanationSchema.partial().shape,
  }),
  examples: [
    {
      request: "what is the sentiment of: the new editor is a joy",
      input: { text: "the new editor is a joy" },
    },
    {
      request: 'is "support never got back to me" happy or angry?',
      input: { text: "support never got back to me" },
    },
    { request: "how do they feel: nothing works today", input: { text: "nothing works today" } },
    { request: "tell me its tone", input: { text: "the new editor is a joy" } },
    { request: "what is the mood of that?", input: { text: "the new editor is a joy" } },
  ],
  rowsAtOnce: 2048,

  async run({ text, explain: isExplained, engine }, context) {
    const classifier = context.classifiers.for(sentiments(), {
      isComplete: true,
      isShipped: true,
      isVerbatim: true,
      bias: cues(),
    });
    const found = await (engine === "model"
      ? classifyByModel(text, classifier, context)
      : classifier.classify(text));
    const { primary_topic, confidence, unsure } = toClassification({
      topic: found.primary_topic,
      confidence: tempered(found.confidence),
    });
    const why = isExplained && (await explain(text, primary_topic, await classifier.fitted()));
    return { sentiment: sentiment.parse(primary_topic), confidence, unsure, ...why };
  },

  view: ({ sentiment, confidence, unsure, ...why }) => ({
    text: `${unsure ? "Unsure. Closest: " : ""}${sentiment} (${percent(confidence)})`,
    fields: explanationFields(why),
  }),
});

import { z } from "zod";
import { extract } from "../../src/extraction/extract.ts";
import { extractionView } from "../../src/extraction/extraction-view.ts";
import { type Extraction, extractionSchema } from "../../src/extraction/result.ts";
import { readShape } from "../../src/extraction/schema.ts";
import { readableText } from "../../src/schema/text-input.ts";
import { percent } from "../../src/text/excerpt.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { explain, explainInput, explanationFields, explanationSchema } from "../../src/topics/explain.ts";
import { readIntents } from "./intents.ts";

const NO_SLOTS: Extraction = { fields: {}, spans: {}, warnings: [] };
const { fields: slots, spans, warnings } = extractionSchema.shape;

const intentsInput = z
  .union([z.string(), z.record(z.string(), z.unknown())], "must be names, or an object that lists intents")
  .optional()
  .meta({
    description: "Your own intents: names, or intents: [{intent, description, examples, slots}]",
    manual: true,
    fromFile: true,
  });

export const detectIntent = defineCoreTool({
  name: "detect_intent",
  command: "intent",
  description: "Say what the writer of a message wants, with its details.",
  input: z.object({
    text: readableText().describe("The message").meta({ quoted: true }),
    intents: intentsInput,
    explain: explainInput,
  }),
  output: z.object({
    intent: z.string(),
    confidence: z.number().min(0).max(1),
    unsure: z.boolean(),
    slots,
    spans,
    warnings,
    ...explanationSchema.partial().shape,
  }),
  examples: [
    {
      request: "what is the intent of: can we meet on Friday at 3?",
      input: { text: "can we meet on Friday at 3?" },
    },
    { request: 'what does "please cancel order 8812" ask for?', input: { text: "please cancel order 8812" } },
  ],

  async run({ text, intents: given, explain: isExplained }, context) {
    const intents = readIntents(given);
    const classifier = context.classifiers.for(intents.topics, {
      isShipped: given === undefined,
      isVerbatim: true,
    });
    const { primary_topic: intent, confidence, unsure } = await classifier.classify(text);
    const wanted = intents.slots.get(intent);
    const { fields, ...rest } = wanted
      ? await extract(text, readShape({ fields: wanted }, [], new Map()), context)
      : NO_SLOTS;
    const why = isExplained && (await explain(text, intent, await classifier.fitted()));
    return { intent, confidence, unsure, slots: fields, ...rest, ...why };
  },

  view({ intent, confidence, unsure, slots, spans, warnings, ...why }) {
    const { fields = [], note } = extractionView({ fields: slots, spans, warnings });
    return {
      text: `${unsure ? "Unsure. Closest: " : ""}${intent} (${percent(confidence)})`,
      fields: [...fields, ...explanationFields(why)],
      note,
    };
  },
});

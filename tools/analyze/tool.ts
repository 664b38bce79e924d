import { z } from "zod";
import { readableText } from "../../src/schema/text-input.ts";
import { type CoreTool, defineCoreTool, runTool } from "../../src/tool/tool.ts";
import { viewText } from "../../src/view.ts";
import { classifyMessage } from "../classify-message/tool.ts";
import { detectIntent } from "../detect-intent/tool.ts";
import { detectLanguage } from "../detect-language/tool.ts";
import { detectSentiment } from "../detect-sentiment/tool.ts";
import { extractFields } from "../extract-fields/tool.ts";
import { findEntities } from "../find-entities/tool.ts";
import { findRelations } from "../find-relations/tool.ts";
import { summarizeText } from "../summarize-text/tool.ts";

/** The tools that `analyze` can run, by command. */
const TASKS = {
  language: detectLanguage,
  classify: classifyMessage,
  sentiment: detectSentiment,
  intent: detectIntent,
  entities: findEntities,
  relations: findRelations,
  extract: extractFields,
  summarize: summarizeText,
};

const task = z.enum([
  "language",
  "classify",
  "sentiment",
  "intent",
  "entities",
  "relations",
  "extract",
  "summarize",
]);
type Task = z.infer<typeof task>;
const USUAL: Task[] = ["language", "classify", "sentiment", "entities"];

/** An option that belongs to one task asks for that task. */
const TASK_OF_OPTION = new Map<string, Task>([
  ["categories", "classify"],
  ["multi", "classify"],
  ["intents", "intent"],
  ["types", "entities"],
  ["pack", "entities"],
  ["predicates", "relations"],
  ["fields", "extract"],
  ["schema", "extract"],
  ["style", "summarize"],
]);

const { style } = summarizeText.input.shape;

/** An option that is passed on to one of the tools. The agent is not offered it. */
const passedOn = <Option extends z.ZodType>(option: Option): Option =>
  option.meta({ ...option.meta(), manual: true, needed: false });

export const analyze = defineCoreTool({
  name: "analyze",
  description: "Run several analyses of one text at once.",
  input: z.object({
    text: readableText().describe("The text").meta({ quoted: true }),
    tasks: z
      .array(task)
      .min(1)
      .optional()
      .describe(`Any of ${task.options.join(", ")}`)
      .meta({ quoted: true }),
    categories: passedOn(classifyMessage.input.shape.categories),
    multi: passedOn(classifyMessage.input.shape.multi),
    intents: passedOn(detectIntent.input.shape.intents),
    types: passedOn(findEntities.input.shape.types),
    pack: passedOn(findEntities.input.shape.pack),
    predicates: passedOn(findRelations.input.shape.predicates),
    fields: passedOn(extractFields.input.shape.fields),
    schema: passedOn(extractFields.input.shape.schema),
    // Without its default, which would always ask for a summary.
    style: passedOn(
      style
        .unwrap()
        .optional()
        .meta({ ...style.meta() }),
    ),
    explain: passedOn(classifyMessage.input.shape.explain),
    image: extractFields.input.shape.image,
  }),
  output: z
    .object({
      language: detectLanguage.output,
      classify: classifyMessage.output,
      sentiment: detectSentiment.output,
      intent: detectIntent.output,
      entities: findEntities.output,
      relations: findRelations.output,
      extract: extractFields.output,
      summarize: summarizeText.output,
    })
    .partial(),
  examples: [
    {
      request: "analyze this: Acme's new kettle broke in a week",
      input: { text: "Acme's new kettle broke in a week" },
    },
    {
      request: "give me both sentiment and language for: el envío llegó tarde",
      input: { text: "el envío llegó tarde", tasks: ["sentiment", "language"] },
    },
  ],
  usesTopics: true,

  async run({ tasks, ...input }, context) {
    const implied = Object.entries(input).flatMap(([key, value]) => (value && TASK_OF_OPTION.get(key)) || []);
    const results = [];
    // Each tool takes the options that are its own, and its own model.
    for (const name of new Set([...(tasks ?? USUAL), ...implied])) {
      results.push([name, (await runTool(TASKS[name], input, context)).result]);
    }
    return Object.fromEntries(results);
  },

  view: (result, input) => ({
    fields: task.options.flatMap((label) => {
      const tool: CoreTool = TASKS[label];
      const view = result[label] && tool.view?.(result[label], input);
      return view ? { label, value: viewText(view) } : [];
    }),
  }),
});

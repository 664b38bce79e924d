import { z } from "zod";
import { defineCoreTool } from "../../src/bot/tool.ts";
import { WinnowError } from "../../src/errors.ts";
import { PRESET_NAMES } from "../../src/schema/presets.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { extract } from "./extract.ts";
import { readFields } from "./schema.ts";

/** About fifty pages, which take the embedded model some minutes. */
const MOST_CHARACTERS = 200_000;

const value = z.union([z.string(), z.number(), z.boolean(), z.null()]);

export const extractFields = defineCoreTool({
  name: "extract_fields",
  command: "extract",
  description: "Pull the named fields out of a text.",
  input: z.object({
    text: textInput().describe("The text to read").meta({ quoted: true }),
    fields: z
      .array(z.string().trim().min(1).max(100))
      .min(1)
      .optional()
      .describe("The names of the fields to find")
      .meta({ quoted: true, needed: true }),
    schema: z
      .union(
        [z.string(), z.record(z.string(), z.unknown())],
        "must be a preset's name, or an object that lists fields",
      )
      .optional()
      .describe(`A saved schema, or a preset: ${PRESET_NAMES.join(", ")}`)
      .meta({ manual: true, fromFile: true, names: "schema" }),
  }),
  output: z.object({
    fields: z.record(z.string(), z.union([value, z.array(value)])),
    spans: z.record(z.string(), z.object({ start: z.int(), end: z.int() })),
  }),
  examples: [
    {
      request: "get the name and phone number from: Ask for Ana Ruiz on +44 20 7946 0958",
      input: { text: "Ask for Ana Ruiz on +44 20 7946 0958", fields: ["name", "phone number"] },
    },
    {
      request: "extract the city and date from we fly to Lima on 3 May",
      input: { text: "we fly to Lima on 3 May", fields: ["city", "date"] },
    },
    {
      request: "now pull the airline out of that",
      input: { text: "we fly to Lima on 3 May", fields: ["airline"] },
    },
    {
      request: "what are the model and serial number here: it is an X200, serial 4471",
      input: { text: "it is an X200, serial 4471", fields: ["model", "serial number"] },
    },
  ],

  run({ text, fields = [], schema }, context) {
    if (text.length > MOST_CHARACTERS) {
      throw new WinnowError(
        "too_long",
        `The text has ${text.length} characters, and the most is ${MOST_CHARACTERS}. Split it into parts.`,
      );
    }
    return extract(text, readFields(schema, fields, context.community.schemas), context);
  },

  view: ({ fields }) => ({
    fields: Object.entries(fields).map(([label, found]) => ({
      label,
      value: found === null ? "(not found)" : [found].flat().join(", "),
    })),
  }),
});

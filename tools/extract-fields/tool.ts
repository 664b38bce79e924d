import { z } from "zod";
import { extractBySight } from "../../src/extraction/by-sight.ts";
import { extract } from "../../src/extraction/extract.ts";
import { extractionView } from "../../src/extraction/extraction-view.ts";
import { type Extraction, extractionSchema } from "../../src/extraction/result.ts";
import { readShape } from "../../src/extraction/schema.ts";
import { fileName, formatted, formattingSchema } from "../../src/formats/formats.ts";
import { spareName } from "../../src/formats/tabulate.ts";
import { imageInput, READ_LIMIT, requireText } from "../../src/schema/text-input.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";

const fieldsInput = z
  .array(z.string().trim().min(1).max(100))
  .min(1)
  .optional()
  .describe("The names of the fields to find");

const schemaInput = z
  .union(
    [z.string(), z.record(z.string(), z.unknown())],
    "must be a preset's name, or an object that lists fields",
  )
  .optional()
  .describe("A saved schema, or a preset such as receipt, invoice, contact or event");

function recordOf({ fields, warnings }: Extraction): Record<string, unknown> {
  return warnings.length > 0
    ? { ...fields, [spareName("warnings", [fields])]: warnings.map(({ message }) => message).join(" ") }
    : fields;
}

export const extractFields = defineCoreTool({
  name: "extract_fields",
  command: "extract",
  description: "Pull the named fields out of a text or a file.",
  input: z.object({
    text: z
      .string("is not text")
      .max(...READ_LIMIT)
      .optional()
      .describe("The text to read")
      .meta({ quoted: true }),
    fields: fieldsInput.meta({ ...fieldsInput.meta(), quoted: true, needed: true }),
    schema: schemaInput.meta({
      ...schemaInput.meta(),
      quoted: true,
      needed: true,
      fromFile: true,
      names: "schema",
      forPrograms:
        "The name of a saved schema or a preset such as receipt, a JSON Schema, or {fields: {field: description}}",
    }),
    ...formattingSchema.shape,
    image: imageInput().optional().meta({ picture: true }),
  }),
  output: extractionSchema.extend({ formatted: z.string().optional() }),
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
    {
      request: "what is the ticket number in this: ticket 5120 is still open",
      input: { text: "ticket 5120 is still open", fields: ["ticket number"] },
    },
    {
      request: "read this receipt as csv: Cafe Rio, total 4.50",
      input: { text: "Cafe Rio, total 4.50", schema: "receipt", format: "csv" },
    },
  ],

  async run({ text, fields = [], schema, image, format, template }, context) {
    const shape = readShape(schema, fields, context.community.schemas);
    const { vision } = context.models;
    const result =
      image && vision
        ? await extractBySight({ image, text: text ?? "" }, shape, vision, context)
        : await extract(requireText(text, image), shape, context);
    return format || template
      ? { ...result, formatted: formatted(recordOf(result), { format, template }) }
      : result;
  },

  record: recordOf,
  view: (result, input) => ({
    ...extractionView(result),
    file: result.formatted === undefined ? undefined : { name: fileName(input), text: result.formatted },
  }),
});

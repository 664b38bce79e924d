import { stringify as toYaml } from "yaml";
import { z } from "zod";
import { type Data, leavesOf, toCsv, toMarkdown } from "./table.ts";
import { fillTemplate } from "./template.ts";
import { toXml } from "./xml.ts";

export const FORMATS = ["json", "yaml", "csv", "tsv", "xml", "kv", "markdown"] as const;
export type Format = (typeof FORMATS)[number];

/** The input fields by which a tool lets its result be asked for in a format. */
export const formattingSchema = z.object({
  format: z.enum(FORMATS).optional().describe("Also give the result in this format").meta({ quoted: true }),
  template: z
    .string()
    .max(10_000)
    .optional()
    .describe("Or in a template of your own, such as {{name}} owes {{total}}")
    .meta({ manual: true }),
});

export type Formatting = z.infer<typeof formattingSchema>;

/** Takes the formatting out of an input, for whoever formats many results together. */
export function formattingIn({ format, template, ...rest }: Data): { formatting?: Formatting; rest: Data } {
  const { data } = formattingSchema.safeParse({ format, template });
  // Invalid options are left in the input, so that the tool reports them.
  if (!data) {
    return { rest: { ...rest, format, template } };
  }
  return { formatting: format || template ? data : undefined, rest };
}

function toPairs(record: Data): string {
  const line = ([path, value]: [string, unknown]): string =>
    `${path}: ${String(value ?? "").replace(/(?<!\s)[^\S\r\n]*[\r\n]\s*/g, " ")}`.trimEnd();
  return `${leavesOf(record).map(line).join("\n")}\n`;
}

const WRITERS: Record<Format, (records: Data[], whole: unknown) => string> = {
  json: (_, whole) => `${JSON.stringify(whole, null, 2)}\n`,
  // Quoted for readers of YAML 1.1 too, to which a bare "no" is false.
  yaml: (_, whole) => toYaml(whole, { version: "1.1", lineWidth: 0, aliasDuplicateObjects: false }),
  csv: (records) => toCsv(records, ","),
  tsv: (records) => toCsv(records, "\t"),
  xml: toXml,
  kv: (records) => records.map(toPairs).join("\n"),
  markdown: toMarkdown,
};

/** One record, or a list of them, as text. */
export function formatted(whole: Data | Data[], { format = "json", template }: Formatting): string {
  const records = [whole].flat();
  return template === undefined ? WRITERS[format](records, whole) : fillTemplate(template, records);
}

export function fileName({ format = "json", template }: Formatting): string {
  return `winnow.${template !== undefined || format === "kv" ? "txt" : format.replace("markdown", "md")}`;
}

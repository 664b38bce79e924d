import { type Seen, sightPrompt } from "../../prompts/sight.ts";
import type { Model } from "../model/prompt.ts";
import { isRecord, type JsonSchema } from "../schema/json-schema.ts";
import { locate } from "../text/locate.ts";
import type { CoreContext } from "../tool/context.ts";
import type { Field, ItemList, Shape } from "./field.ts";
import type { Parser } from "./parsers/index.ts";
import { assemble, type Extraction } from "./result.ts";
import { SourceText } from "./source-text.ts";
import type { Findings } from "./value.ts";
import { type Value, type Values, valuesAt } from "./value.ts";

type Part = Field | ItemList;

/** Values are asked for as they are printed, so that the same parsers read them as read a text. */
function schemaOfPart(part: Part): JsonSchema {
  const description = part.description || undefined;
  if ("fields" in part) {
    return { type: "array", description, items: schemaOf(part.fields) };
  }
  const one: JsonSchema =
    part.type === "enum"
      ? { type: "string", enum: part.choices.map(String) }
      : { type: part.type === "boolean" ? "boolean" : "string" };
  return part.isList
    ? { type: "array", description, items: one }
    : { anyOf: [{ ...one, description }, { type: "null" }] };
}

function schemaOf(parts: Part[], depth = 0): JsonSchema {
  const keys = [...new Set(parts.flatMap(({ path }) => path[depth] ?? []))];
  const properties = keys.map((key) => {
    const inner = parts.filter(({ path }) => path[depth] === key);
    return [key, inner[0]?.path.length === depth + 1 ? schemaOfPart(inner[0]) : schemaOf(inner, depth + 1)];
  });
  return { type: "object", properties: Object.fromEntries(properties), required: keys };
}

const at = (seen: unknown, { path }: Part): unknown[] =>
  [path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), seen) ?? []].flat();

async function read(field: Field, seen: unknown, text: string, parser: Parser): Promise<Value[]> {
  if (field.type === "boolean") {
    return typeof seen === "boolean" ? [{ value: seen }] : [];
  }
  if (field.type === "enum") {
    return field.choices.filter((choice) => String(choice) === String(seen)).map((value) => ({ value }));
  }
  const written = typeof seen === "string" || typeof seen === "number" ? String(seen).trim() : "";
  if (/^(|null|n\/a|none|unknown)$/i.test(written)) {
    return [];
  }
  const values = valuesAt(
    [{ start: 0, end: written.length }],
    field,
    written,
    await parser.ofPart(written).for(field),
  );
  return values.map((value) => ({ ...value, span: locate(written, text)[0] }));
}

/** Has a vision model read the picture. A value has a span only if OCR found it in `text` too. */
export async function extractBySight(
  image: string,
  text: string,
  shape: Shape,
  vision: Model,
  context: CoreContext,
): Promise<Extraction> {
  const seen: Seen = await vision.call(sightPrompt(image, schemaOf(shape.all)), { signal: context.signal });
  const source = new SourceText(text, context);
  const { parser } = source;
  const valuesIn = async (fields: Field[], object: unknown): Promise<Values> => {
    const all = fields.map(
      async (field) =>
        [
          field,
          (await Promise.all(at(object, field).map((each) => read(field, each, text, parser)))).flat(),
        ] as const,
    );
    return new Map(await Promise.all(all));
  };
  const findings: Findings = { values: await valuesIn(shape.fields, seen), items: new Map() };
  for (const list of shape.lists) {
    findings.items.set(list, await Promise.all(at(seen, list).map((item) => valuesIn(list.fields, item))));
  }
  const bill = shape.lists.length > 0 ? await source.bill() : undefined;
  return assemble(shape, findings, text, bill?.adjustments);
}

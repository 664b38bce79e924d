// The JSON in which a vision model gives a schema's fields, and how it is read.

import type { Seen } from "../../prompts/sight.ts";
import { isRecord, type JsonSchema } from "../schema/json-schema.ts";
import { locate } from "../text/locate.ts";
import type { Field, ItemList, Shape } from "./field.ts";
import type { SourceText } from "./source-text.ts";
import { type Findings, type Value, type Values, valuesAt } from "./value.ts";

export type Part = Field | ItemList;

/** How a person or a model says that there is no value. */
export const isNothing = (written: string): boolean => /^(|null|n\/a|none|unknown)$/i.test(written);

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

export function schemaOf(parts: Part[], depth = 0): JsonSchema {
  const keys = [...new Set(parts.flatMap(({ path }) => path[depth] ?? []))];
  const properties = keys.map((key) => {
    const inner = parts.filter(({ path }) => path[depth] === key);
    return [key, inner[0]?.path.length === depth + 1 ? schemaOfPart(inner[0]) : schemaOf(inner, depth + 1)];
  });
  return { type: "object", properties: Object.fromEntries(properties), required: keys };
}

const at = (seen: unknown, { path }: Part): unknown[] =>
  [path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), seen) ?? []].flat();

export async function readSeen(field: Field, seen: unknown, { text, parser }: SourceText): Promise<Value[]> {
  if (field.type === "boolean") {
    return typeof seen === "boolean" ? [{ value: seen }] : [];
  }
  if (field.type === "enum") {
    return field.choices.filter((choice) => String(choice) === String(seen)).map((value) => ({ value }));
  }
  const written = typeof seen === "string" || typeof seen === "number" ? String(seen).trim() : "";
  if (isNothing(written)) {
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

/** A value has a span only if OCR found it in the text too. */
export async function findingsSeen(seen: Seen, shape: Shape, source: SourceText): Promise<Findings> {
  const valuesIn = async (fields: Field[], object: unknown): Promise<Values> => {
    const values: Values = new Map();
    for (const field of fields) {
      const read = await Promise.all(at(object, field).map((each) => readSeen(field, each, source)));
      values.set(field, read.flat());
    }
    return values;
  };
  const findings: Findings = { values: await valuesIn(shape.fields, seen), items: new Map() };
  for (const list of shape.lists) {
    findings.items.set(list, await Promise.all(at(seen, list).map((item) => valuesIn(list.fields, item))));
  }
  return findings;
}

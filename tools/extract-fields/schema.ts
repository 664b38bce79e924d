import { z } from "zod";
import { WinnowError } from "../../src/errors.ts";
import { type JsonSchema, jsonSchema, mainVariant, variantsOf } from "../../src/schema/json-schema.ts";
import { describeIssues } from "../../src/schema/zod-schema.ts";
import { listSome } from "../../src/text/excerpt.ts";
import { nameKey } from "../../src/text/words.ts";
import { type Field, PARSED_TYPES, toField } from "./field.ts";

const MOST_FIELDS = 60;
const TYPES = new Map<string, Field["type"]>([
  ...PARSED_TYPES.map((type) => [type, type] as const),
  ["string", "text"],
  ["text", "text"],
  ["boolean", "boolean"],
  ["uri", "url"],
]);

/** The schema is wrong for every text alike, which makes it wrong usage. */
const wrong = (problem: string): WinnowError => new WinnowError("usage", problem);

const fieldMap = z.record(z.string(), z.union([z.string(), z.null(), jsonSchema]));
const documentSchema = z.object({
  fields: z
    .union([z.array(z.string()), fieldMap], "must list names, or give each name a description")
    .optional(),
  properties: z.record(z.string(), jsonSchema).optional(),
  $defs: z.record(z.string(), jsonSchema).optional(),
  definitions: z.record(z.string(), jsonSchema).optional(),
});

function fromProperty(name: string, given: JsonSchema, definitions: Record<string, JsonSchema>): Field {
  const resolve = (schema: JsonSchema): JsonSchema => {
    const { $ref } = mainVariant(schema);
    const target = $ref === undefined ? schema : definitions[$ref.split("/").at(-1) ?? ""];
    if (!target) {
      throw wrong(
        `The field "${name}" refers to ${$ref}, which the schema does not define. Write it out in place.`,
      );
    }
    return target;
  };
  const outer = resolve(given);
  const isList = ["array", "list"].includes(mainVariant(outer).type);
  const schema = isList ? resolve(mainVariant(outer).items ?? {}) : outer;
  const variant = mainVariant(schema);
  const choices = variantsOf(schema)
    .flatMap((option) => option.enum ?? [])
    .filter((choice) => choice !== null);
  const type =
    choices.length > 0
      ? "enum"
      : (variant.type === "string" && TYPES.get(variant.format ?? "")) || TYPES.get(variant.type);
  if (!type) {
    const known =
      "string, number, integer, boolean, date, date-time, money, email, phone, url, an enum, or an array of those";
    throw wrong(
      `The field "${name}" has the type "${variant.type}", which cannot be extracted. Use ${known}.`,
    );
  }
  return toField(name, {
    type,
    isList,
    choices,
    description: given.description ?? variant.description ?? "",
  });
}

function fromDocument(given: unknown): Field[] {
  const result = documentSchema.safeParse(given);
  if (!result.success) {
    throw wrong(`The schema is not valid (${describeIssues(result.error.issues)}).`);
  }
  const { fields, properties, $defs, definitions } = result.data;
  const listed = properties ?? fields;
  if (!listed) {
    throw wrong(
      'The schema has no fields. Write it as a JSON Schema with "properties", or as fields: {field: description}.',
    );
  }
  if (Array.isArray(listed)) {
    return listed.map((name) => toField(name));
  }
  return Object.entries(listed).map(([name, value]) =>
    typeof value === "string"
      ? toField(name, { description: value })
      : fromProperty(name, value ?? {}, { ...definitions, ...$defs }),
  );
}

function documentCalled(name: string, known: Map<string, unknown>): unknown {
  const found = [...known].findLast(([candidate]) => nameKey(candidate) === nameKey(name));
  if (!found) {
    throw wrong(`There is no schema "${name}". Choose one of: ${listSome([...known.keys()])}.`);
  }
  return found[1];
}

/** The fields of a `known` schema, a JSON Schema or `{fields: ...}`, followed by any that are only named. */
export function readFields(schema: unknown, names: string[], known: Map<string, unknown>): Field[] {
  const document = typeof schema === "string" ? documentCalled(schema, known) : schema;
  const described = document === undefined ? [] : fromDocument(document);
  const extra = [...new Set(names)].filter((name) => !described.some((field) => field.name === name));
  const fields = [...described, ...extra.map((name) => toField(name))];
  if (fields.length === 0) {
    throw wrong('Say what to extract: give fields, such as "name, email", or a schema, such as "contact".');
  }
  if (fields.length > MOST_FIELDS) {
    throw wrong(`That is ${fields.length} fields, and the most is ${MOST_FIELDS}. Split the schema in two.`);
  }
  return fields;
}

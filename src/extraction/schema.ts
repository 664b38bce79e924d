import { z } from "zod";
import { UnknownValue, WinnowError } from "../base/errors.ts";
import { isRecord, type JsonSchema, jsonSchema, mainVariant, variantsOf } from "../schema/json-schema.ts";
import { describeIssues } from "../schema/zod-schema.ts";
import { listSome } from "../text/excerpt.ts";
import { titleKey } from "../text/words.ts";
import { type Field, PARSED_TYPES, type Shape, shapeOf, toField } from "./field.ts";

const MOST_FIELDS = 60;
const MOST_DEPTH = 4;
const TYPES = new Map<string, Field["type"]>([
  ...PARSED_TYPES.map((type) => [type, type] as const),
  ["string", "text"],
  ["text", "text"],
  ["boolean", "boolean"],
  ["uri", "url"],
]);

/** A faulty schema fails for every text, so it is reported as a usage error. */
const wrong = (problem: string): WinnowError => new WinnowError("usage", problem);

/** JSON Schema keywords that are never the name of a field. */
const STRUCTURE = ["enum", "const", "anyOf", "oneOf", "$ref", "fields", "properties"];
/** The other JSON Schema keywords. These may be field names too, as "type" and "items" often are. */
const KEYWORDS =
  /^(type|format|items|description|title|default|examples|pattern|required|nullable|(min|max|exclusive)([A-Z]\w+|imum)|[$].*)$/;

/** Whether the object is a list of fields, and not the description of a single field. */
function listsFields(object: Record<string, unknown>): boolean {
  const isTyped = [object.type]
    .flat()
    .some((type) => TYPES.has(String(type)) || /^(array|list|object)$/.test(String(type)));
  return (
    !isTyped &&
    Object.keys(object).every((key) => !STRUCTURE.includes(key)) &&
    Object.keys(object).some((key) => !KEYWORDS.test(key))
  );
}

const fieldMap = z.record(z.string(), z.unknown());
const documentSchema = z.object({
  fields: z
    .union([z.array(z.string()), fieldMap], "must list names, or give each name a description")
    .optional(),
  properties: fieldMap.optional(),
  $defs: z.record(z.string(), jsonSchema).optional(),
  definitions: z.record(z.string(), jsonSchema).optional(),
});

type Definitions = Record<string, JsonSchema>;

/** `within` is the list that contains the property, if any. */
function fromProperty(
  path: string[],
  given: JsonSchema,
  definitions: Definitions,
  within?: string,
): Shape["all"] {
  const name = path.join(" ");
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
  const description = given.description ?? variant.description ?? "";

  const inner = Object.entries(variant.properties ?? {});
  if (inner.length > 0) {
    if (path.length >= MOST_DEPTH) {
      throw wrong(`The field "${name}" is nested more than ${MOST_DEPTH} deep. Flatten it.`);
    }
    if (!isList) {
      return inner.flatMap(([key, property]) => fromProperty([...path, key], property, definitions, within));
    }
    if (within) {
      throw wrong(
        `"${name}" is a list of objects within the list "${within}". Move it out, or make it a list of texts.`,
      );
    }
    const { fields } = shapeOf(
      inner.flatMap(([key, property]) => fromProperty([key], property, definitions, name)),
    );
    return [{ path, name, description, fields }];
  }

  const choices = variantsOf(schema)
    .flatMap((option) => option.enum ?? [])
    .filter((choice) => choice !== null);
  const type =
    choices.length > 0
      ? "enum"
      : (variant.type === "string" && TYPES.get(variant.format ?? "")) || TYPES.get(variant.type);
  if (!type) {
    const known =
      "string, number, integer, boolean, date, date-time, money, currency, email, phone, url, an enum, an object with properties, or an array of those";
    throw wrong(
      `The field "${name}" has the type "${variant.type}", which cannot be extracted. Use ${known}.`,
    );
  }
  return [toField(name, { path, type, isList, choices, description })];
}

/** Writes the short forms out as JSON Schema: a description for a text, `fields` for an object, `[one]` for a list. */
function spelledOut(short: unknown, depth = 0): unknown {
  if (typeof short === "string" || short === null) {
    return { description: short ?? undefined };
  }
  if (depth > 2 * MOST_DEPTH) {
    throw wrong(`The schema is nested more than ${MOST_DEPTH} deep. Flatten it.`);
  }
  const each = (fields: unknown): unknown => {
    const entries = Array.isArray(fields)
      ? fields.map((name) => [name, null])
      : Object.entries(isRecord(fields) ? fields : {});
    return Object.fromEntries(entries.map(([name, field]) => [name, spelledOut(field, depth + 1)]));
  };
  if (Array.isArray(short)) {
    return { type: "array", items: spelledOut(short[0] ?? null, depth + 1) };
  }
  if (!isRecord(short)) {
    return short;
  }
  const { fields, properties = fields, items, ...rest } = short;
  if (listsFields(short)) {
    return { properties: each(short) };
  }
  const inner = properties === undefined ? {} : { properties: each(properties) };
  if (["array", "list"].includes(String(rest.type)) && properties) {
    return { ...rest, items: inner };
  }
  return { ...rest, ...inner, items: items === undefined ? undefined : spelledOut(items, depth + 1) };
}

function fromDocument(given: unknown): Shape["all"] {
  const result = documentSchema.safeParse(given);
  if (!result.success) {
    throw wrong(`The schema is not valid (${describeIssues(result.error.issues)}).`);
  }
  const { fields, properties = fields, $defs, definitions } = result.data;
  if (!properties) {
    throw wrong(
      'The schema has no fields. Write it as a JSON Schema with "properties", or as fields: {field: description}.',
    );
  }
  const root = jsonSchema.safeParse(spelledOut({ properties }));
  if (!root.success) {
    throw wrong(`The schema is not valid (${describeIssues(root.error.issues)}).`);
  }
  return Object.entries(root.data.properties ?? {}).flatMap(([name, property]) =>
    fromProperty([name], property, { ...definitions, ...$defs }),
  );
}

function documentCalled(name: string, known: ReadonlyMap<string, unknown>): unknown {
  const found = [...known].findLast(([candidate]) => titleKey(candidate) === titleKey(name));
  if (!found) {
    throw new UnknownValue(
      name,
      `There is no schema "${name}". Choose one of: ${listSome([...known.keys()])}.`,
    );
  }
  return found[1];
}

/**
 * Reads the fields of a `known` schema, a JSON Schema or `{fields: ...}`, and appends any fields given by
 * name alone.
 */
export function readShape(schema: unknown, names: string[], known: ReadonlyMap<string, unknown>): Shape {
  const document = typeof schema === "string" ? documentCalled(schema, known) : schema;
  const described = document === undefined ? [] : fromDocument(document);
  const extra = [...new Set(names)].filter((name) => !described.some((field) => field.path[0] === name));
  const fields = [...described, ...extra.map((name) => toField(name))];
  if (fields.length === 0) {
    throw wrong('Say what to extract: give fields, such as "name, email", or a schema, such as "contact".');
  }
  const count = fields.flatMap((part) => ("fields" in part ? part.fields : part)).length;
  if (count > MOST_FIELDS) {
    throw wrong(`That is ${count} fields, and the most is ${MOST_FIELDS}. Split the schema in two.`);
  }
  return shapeOf(fields);
}

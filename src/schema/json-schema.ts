import { z } from "zod";

export type JsonPrimitive = string | number | boolean | null;

/** The part of JSON Schema that Winnow acts on. */
export interface JsonSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  enum?: JsonPrimitive[];
  const?: JsonPrimitive;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  items?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  $ref?: string;
  /** Set by people and programs only; the agent is not offered it. */
  manual?: boolean;
  /** Models from before Winnow 0.2 have not learnt it, so the agent offers it only to later ones. */
  isRecent?: boolean;
  /** The agent may fill it only with words that the member wrote. */
  quoted?: boolean;
  /** Quotation marks mean something to the tool, so the agent passes a quoted text on with them. */
  keepsQuotes?: boolean;
  /** The agent must fill at least one of the fields that have this mark. */
  needed?: boolean;
  /** On the command line, the value may be the path of a YAML or JSON file that holds it. */
  fromFile?: boolean;
  /** The value names one of the community's channels, topics or schemas, so a platform can autocomplete it. */
  names?: "channel" | "topic" | "schema";
  /** The list's items are whole messages, so commas do not separate them. */
  messages?: boolean;
  /** A picture's data URI, or the text in it, which comes from a file and is never typed. */
  picture?: boolean;
  /** Several files, or a thread, are joined into one text instead of being run one by one. */
  whole?: boolean;
  /**
   * If the field is left out, the tool works on the archive. Results refer to its items by position, so blank
   * items are kept.
   */
  orArchive?: boolean;
  /** The field selects a part of the archive. */
  filter?: boolean;
  /**
   * The embedded model avoids starting the value with a word of this text, or of a value that it has already
   * written.
   */
  unlike?: string;
}

/** Winnow's own additions to JSON Schema. */
export const MARKS = {
  manual: z.boolean(),
  isRecent: z.boolean(),
  quoted: z.boolean(),
  needed: z.boolean(),
  fromFile: z.boolean(),
  names: z.enum(["channel", "topic", "schema"]),
  messages: z.boolean(),
  picture: z.boolean(),
  whole: z.boolean(),
  orArchive: z.boolean(),
  keepsQuotes: z.boolean(),
  filter: z.boolean(),
  unlike: z.string(),
};

const primitive = z.union([z.string(), z.number(), z.boolean(), z.null()]);

type Keywords = { [Key in Exclude<keyof JsonSchema, keyof typeof MARKS>]: z.ZodType<JsonSchema[Key]> };

const keywords = (inner: z.ZodType<JsonSchema>): Keywords => ({
  type: z.union([z.string(), z.array(z.string())]),
  title: z.string(),
  description: z.string(),
  default: z.unknown(),
  enum: z.array(primitive),
  const: primitive,
  anyOf: z.array(inner),
  oneOf: z.array(inner),
  properties: z.record(z.string(), inner),
  required: z.array(z.string()),
  items: inner,
  minItems: z.number(),
  maxItems: z.number(),
  minLength: z.number(),
  maxLength: z.number(),
  pattern: z.string(),
  format: z.string(),
  minimum: z.number(),
  maximum: z.number(),
  exclusiveMinimum: z.number(),
  exclusiveMaximum: z.number(),
  $ref: z.string(),
});

/** Drops each keyword whose value has another type than Winnow expects. */
const withoutMisfits = (shape: Record<string, z.ZodType>, given: unknown): unknown =>
  isRecord(given)
    ? Object.fromEntries(
        Object.entries(given).filter(
          ([key, value]) => !Object.hasOwn(shape, key) || shape[key]?.safeParse(value).success,
        ),
      )
    : given;

/** A tuple as a list of any of its items. Zod 4 lists them in `prefixItems`, and Zod 3 in `items`. */
function withoutTuple(given: Record<string, unknown>): Record<string, unknown> {
  const { prefixItems, items, additionalItems, ...rest } = given;
  if (!Array.isArray(prefixItems) && !Array.isArray(items)) {
    return given;
  }
  const anyOf = [prefixItems, items, additionalItems].flat().filter(isRecord);
  return anyOf.length > 0 ? { ...rest, items: { anyOf } } : rest;
}

/** Parses a schema that a person wrote, and reports any keyword that is wrong. */
export const jsonSchema: z.ZodType<JsonSchema> = z.lazy(() =>
  z.preprocess(
    (given) => withoutMisfits(MARKS, given),
    z.object({ ...keywords(jsonSchema), ...MARKS }).partial(),
  ),
);

const SHALLOW = { ...keywords(z.object({})), ...MARKS };

/** Parses a schema that Zod generated. It never fails, since `.meta()` may put anything under any key. */
export const derivedJsonSchema: z.ZodType<JsonSchema> = z.lazy(() =>
  z.preprocess(
    (given) => (isRecord(given) ? withoutMisfits(SHALLOW, withoutTuple(given)) : {}),
    z.object({ ...keywords(derivedJsonSchema), ...MARKS }).partial(),
  ),
);

/** One alternative of a schema, with exactly one type. */
export type Variant = JsonSchema & { type: string };

/** Flattens the several ways in which JSON Schema says "or". A schema of no type counts as a string. */
export function variantsOf(schema: JsonSchema): Variant[] {
  const { anyOf, oneOf, const: only, ...rest } = schema;
  const alternatives = anyOf ?? oneOf;
  if (alternatives) {
    return alternatives.flatMap((alternative) => variantsOf({ ...rest, ...alternative }));
  }
  if (only !== undefined) {
    rest.enum = [only];
  }
  const implied = rest.properties ? "object" : rest.items ? "array" : typeof (rest.enum?.[0] ?? "");
  return [rest.type ?? implied].flat().map((type) => ({ ...rest, type }));
}

/** The first alternative that is not null. */
export function mainVariant(schema: JsonSchema): Variant {
  return variantsOf(schema).find(({ type }) => type !== "null") ?? { type: "null" };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

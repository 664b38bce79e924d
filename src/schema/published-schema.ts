import { isRecord, MARKS } from "./json-schema.ts";
import { fullJsonSchema, type Schema } from "./zod-schema.ts";

// Schemas as other programs are shown them, over HTTP and MCP.

type Json = Record<string, unknown>;

/** Keywords whose values are data, in which a key means nothing. */
const DATA = new Set(["const", "default", "enum", "examples"]);

/**
 * Without Winnow's own marks, and with every object open, since a later release may add to it. A field whose
 * description is true only in chat has another in `.meta({ forPrograms })`, which no model is shown.
 */
function tidy({ forPrograms, ...rest }: Json): Json {
  const schema = forPrograms === undefined ? rest : { ...rest, description: forPrograms };
  const inner = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(inner) : isRecord(value) ? tidy(value) : value;
  const entries = Object.entries(schema).flatMap(([key, value]) => {
    if (key === "$schema" || key in MARKS || (key === "additionalProperties" && value === false)) {
      return [];
    }
    if (key === "properties" && isRecord(value)) {
      return [[key, Object.fromEntries(Object.entries(value).map(([name, each]) => [name, inner(each)]))]];
    }
    return [[key, DATA.has(key) ? value : inner(value)]];
  });
  return Object.fromEntries(entries);
}

/** A key that it does not list is refused, so that a misspelt option is not silently passed over. */
export const publishedInput = (schema: Schema): Json => ({
  ...tidy(fullJsonSchema(schema, "input")),
  additionalProperties: false,
});

export const publishedOutput = (schema: Schema): Json => tidy(fullJsonSchema(schema, "output"));

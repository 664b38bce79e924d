import { isRecord, MARKS } from "./json-schema.ts";
import { fullJsonSchema, type Schema } from "./zod-schema.ts";

// Schemas as other programs are shown them, over HTTP and MCP.

type Json = Record<string, unknown>;

/** Keywords whose values are data, in which a key means nothing. */
const DATA = new Set(["const", "default", "enum", "examples"]);

/**
 * Removes Winnow's own marks, and allows extra keys in every object, since a later release may add some.
 * `.meta({ forPrograms })` replaces a description that is true only in chat.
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

/** Unknown keys are refused, so that a misspelt option is not silently ignored. */
export const publishedInput = (schema: Schema): Json => ({
  ...tidy(fullJsonSchema(schema, "input")),
  additionalProperties: false,
});

export const publishedOutput = (schema: Schema): Json => tidy(fullJsonSchema(schema, "output"));

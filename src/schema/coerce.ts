import { parseJson } from "../text/parse-json.ts";
import { isRecord, type JsonSchema, mainVariant, variantsOf } from "./json-schema.ts";

const isNothing = (value: unknown): boolean =>
  value === null || (typeof value === "string" && /^(null|none)$/i.test(value.trim()));

/** `{"type": "string", "value": "vpn"}` and `{"text": "vpn"}` both stand for "vpn". */
function unwrap(value: Record<string, unknown>): unknown {
  const inner = Object.values(value);
  return value.value ?? (inner.length === 1 ? inner[0] : value);
}

function coerceText(text: string, type: string): unknown {
  if (type === "number" || type === "integer") {
    return text.trim() && Number.isFinite(+text) ? +text : text;
  }
  if (type === "boolean") {
    return /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : text;
  }
  if (type === "array" || type === "object") {
    const parsed = /^\s*[[{]/.test(text) ? parseJson(text) : text;
    return parsed instanceof Error ? text : parsed;
  }
  return text;
}

function coerceObject(value: Record<string, unknown>, schema: JsonSchema): Record<string, unknown> {
  const { properties, required = [] } = schema;
  if (!properties) {
    return value;
  }
  const given = new Map(Object.entries(value));

  // If there is one unknown key and one missing key, the model has renamed that key.
  const [missing, ...alsoMissing] = required.filter((key) => !given.has(key));
  const [invented, ...alsoInvented] = [...given.keys()].filter((key) => !Object.hasOwn(properties, key));
  if (missing && invented && alsoMissing.length + alsoInvented.length === 0) {
    given.set(missing, given.get(invented));
  }

  const entries = Object.entries(properties).flatMap(([key, property]) => {
    const isLeftOut = !given.has(key) || (!required.includes(key) && isNothing(given.get(key)));
    return isLeftOut ? [] : [[key, coerce(given.get(key), property)]];
  });
  return Object.fromEntries(entries);
}

/** Gives a loosely typed value the types that the schema asks for. What cannot be mended is left as it is. */
export function coerce(given: unknown, schema: JsonSchema): unknown {
  const variants = variantsOf(schema);
  const choices = variants.flatMap((variant): unknown[] => variant.enum ?? []);
  if (choices.includes(given)) {
    return given;
  }
  if (isNothing(given) && variants.some(({ type }) => type === "null")) {
    return null;
  }

  const givenType = Array.isArray(given) ? "array" : typeof given;
  const matching = variants.filter(
    ({ type }) => type === givenType || (type === "integer" && Number.isInteger(given)),
  );
  // With two object variants, coercing toward one would strip the other's keys.
  if (givenType === "object" && matching.length > 1) {
    return given;
  }
  const variant = matching[0] ?? mainVariant(schema);
  const value = typeof given === "string" ? coerceText(given, variant.type) : given;

  if (variant.type === "object") {
    return isRecord(value) ? coerceObject(value, variant) : value;
  }
  if (variant.type === "array") {
    return value === null ? value : [value].flat().map((item) => coerce(item, variant.items ?? {}));
  }
  if (isRecord(value)) {
    return unwrap(value) === value ? value : coerce(unwrap(value), schema);
  }
  if (variant.type !== "string" || value === null || Array.isArray(value)) {
    return value;
  }
  const text = String(value);
  return choices.find((choice) => String(choice).toLowerCase() === text.trim().toLowerCase()) ?? text;
}

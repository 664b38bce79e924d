import { type JsonSchema, variantsOf } from "./json-schema.ts";

/** Keeps to what every server's grammar can take. The finer checks are made after parsing. */
export function portableSchema(schema: JsonSchema): JsonSchema {
  const variants = variantsOf(schema).map((variant): JsonSchema => {
    const { type, description, enum: choices, properties, required, items, minItems, maxItems } = variant;
    const entries = Object.entries(properties ?? {}).map(([key, value]) => [key, portableSchema(value)]);
    return {
      type,
      description,
      enum: type === "null" ? undefined : choices,
      ...(properties && { properties: Object.fromEntries(entries), required, additionalProperties: false }),
      ...(items && { items: portableSchema(items), minItems, maxItems: maxItems && Math.min(maxItems, 100) }),
    };
  });
  return variants.length === 1 && variants[0] ? variants[0] : { anyOf: variants };
}

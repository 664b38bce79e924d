import { isRecord } from "../../src/schema/json-schema.ts";

/** A result of up to this many characters is not shortened. */
const MOST_CHARACTERS = 50_000;
const ITEMS_KEPT = 10;

/**
 * A result goes into an assistant's context, which a list such as the ids of a whole archive would fill. A large one
 * keeps the start of each list of texts, and gives their whole lengths under `shortened`.
 */
export function shorten(result: unknown): unknown {
  if (!isRecord(result) || JSON.stringify(result).length <= MOST_CHARACTERS) {
    return result;
  }
  const shortened: Record<string, number> = {};
  const cutEach = (record: Record<string, unknown>, path: string[]): Record<string, unknown> =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, cut(value, [...path, key])]));
  const cut = (value: unknown, path: string[]): unknown => {
    if (!Array.isArray(value)) {
      return isRecord(value) && !("toJSON" in value) ? cutEach(value, path) : value;
    }
    if (value.length > ITEMS_KEPT && value.every((item) => typeof item === "string")) {
      shortened[path.join(".")] = value.length;
      return value.slice(0, ITEMS_KEPT);
    }
    return value.map((item, index) => cut(item, [...path, String(index)]));
  };
  const short = cutEach(result, []);
  return Object.keys(shortened).length > 0 ? { ...short, shortened } : result;
}

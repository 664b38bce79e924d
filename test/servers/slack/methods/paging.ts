import { Violation } from "../refusal.ts";

const DEFAULT_LIMIT = 100;

/**
 * One page of `items`, which are sorted by the string `keyOf`.
 * A cursor holds a key and not a position, so it outlives changes to the list.
 */
export function page(items, { limit, cursor }, { pageSize, max = 1000, keyOf, descending = false }) {
  if (limit < 0 || limit > max) {
    throw new Violation("invalid_limit", `${limit} is outside 0 to ${max}`);
  }
  let rest = items;
  if (cursor) {
    const [, from] =
      Buffer.from(cursor, "base64")
        .toString()
        .match(/^next:(.+)$/) ?? [];
    if (!from) {
      throw new Violation("invalid_cursor", cursor);
    }
    rest = items.filter((item) => (descending ? keyOf(item) <= from : keyOf(item) >= from));
  }
  const size = Math.min(limit || DEFAULT_LIMIT, pageSize ?? max);
  const next_cursor = rest.length > size ? btoa(`next:${keyOf(rest[size])}`) : "";
  return { items: rest.slice(0, size), response_metadata: { next_cursor } };
}

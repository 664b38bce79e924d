import { z } from "zod";
import { pageAt } from "../files/pages.ts";
import type { Span } from "../text/locate.ts";
import type { Field, ItemList, Shape } from "./field.ts";
import { mismatchIn } from "./sum-check.ts";
import type { Findings, Values } from "./value.ts";

export const spanSchema = z.object({ start: z.int(), end: z.int(), page: z.int().optional() });

export const extractionSchema = z.object({
  fields: z.record(z.string(), z.json()),
  /** By each value's path, such as `total`, `tags.0` or `items.2.amount`. */
  spans: z.record(z.string(), spanSchema),
  warnings: z.array(
    z.object({
      field: z.string(),
      code: z.enum(["ambiguous_date", "ambiguous_number", "sum_mismatch"]),
      message: z.string(),
    }),
  ),
});

export type Extraction = z.infer<typeof extractionSchema>;
type Data = Extraction["fields"];

export function withPage(
  { start, end }: { start: number; end: number },
  text: string,
): z.infer<typeof spanSchema> {
  const page = pageAt(text, start);
  return page === undefined ? { start, end } : { start, end, page };
}

/** Nested objects from values at paths, in their order. Any key is safe, even `__proto__`. */
export function nest(entries: [path: string[], value: Data[string]][]): Data {
  const keys = new Set(entries.flatMap(([[key]]) => key ?? []));
  const valueAt = (key: string): Data[string] => {
    const inner = entries
      .filter(([path]) => path[0] === key)
      .map(([path, value]): [string[], Data[string]] => [path.slice(1), value]);
    return inner[0]?.[0].length === 0 ? inner[0][1] : nest(inner);
  };
  return Object.fromEntries(Array.from(keys, (key) => [key, valueAt(key)]));
}

/** The range that begins with the number in the span, such as "$90-120k", if there is one. */
function rangeFrom({ start, end }: Span, text: string): string | undefined {
  const [rest] =
    text
      .slice(end, end + 30)
      .match(/^(?:[-–]| [-–] | to )\p{Sc}?\d(?:[\d.,]*\d)?[a-z]{0,2}\p{Sc}?(?![\w/-])/iu) ?? [];
  return rest && text.slice(start, end) + rest;
}

/** `adjustments` are the taxes, discounts and charges that the text has, in cents, whether asked for or not. */
export function assemble(shape: Shape, findings: Findings, text: string, adjustments?: number[]): Extraction {
  const spans = new Map<string, z.infer<typeof spanSchema>>();
  const warnings: Extraction["warnings"] = [];

  const resultOf = (field: Field, values: Values, prefix: (string | number)[]): Data[string] => {
    const all = values.get(field) ?? [];
    const distinct = all.filter(
      ({ value }, index) => all.findIndex((other) => other.value === value) === index,
    );
    const kept = field.isList ? distinct : distinct.slice(0, 1);
    for (const [index, { value, span, alternative }] of kept.entries()) {
      const path = [...prefix, ...field.path, ...(field.isList ? [index] : [])].join(".");
      if (span) {
        spans.set(path, withPage(span, text));
      }
      const range =
        span && !field.isList && ["money", "number", "integer"].includes(field.type) && rangeFrom(span, text);
      if (range) {
        const message = `${path} was read as ${value}, which is only the start of the range ${range}.`;
        warnings.push({ field: path, code: "ambiguous_number", message });
      }
      if (alternative === undefined) {
        continue;
      }
      const message = `${path} was read as ${value}, and could be ${alternative}. WINNOW_LOCALE settles that.`;
      warnings.push({
        field: path,
        code: field.type.startsWith("date") ? "ambiguous_date" : "ambiguous_number",
        message,
      });
    }
    return field.isList && kept.length > 0 ? kept.map(({ value }) => value) : (kept[0]?.value ?? null);
  };
  const itemsOf = (list: ItemList): Data[string] => {
    const items = (findings.items.get(list) ?? []).map((item, index) =>
      nest(list.fields.map((field) => [field.path, resultOf(field, item, [...list.path, index])])),
    );
    const message = mismatchIn(list, findings, adjustments);
    if (message) {
      warnings.push({ field: list.path.join("."), code: "sum_mismatch", message });
    }
    return items.length > 0 ? items : null;
  };

  const fields = nest(
    shape.all.map((part) => [
      part.path,
      "fields" in part ? itemsOf(part) : resultOf(part, findings.values, []),
    ]),
  );
  return { fields, spans: Object.fromEntries(spans), warnings };
}

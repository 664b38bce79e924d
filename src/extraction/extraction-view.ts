import { leavesOf } from "../formats/table.ts";
import { isRecord } from "../schema/json-schema.ts";
import type { View } from "../view.ts";
import type { Extraction } from "./result.ts";

/** A row for each value, and one for each item of a list of objects. Pages are named where there are several. */
export function extractionView({ fields, spans, warnings }: Extraction): View {
  const places = Object.entries(spans);
  const hasPages = places.some(([, { page = 1 }]) => page > 1);
  const row = (label: string, value: string): { label: string; value: string } => {
    const page = places.find(([path]) => `${path}.`.startsWith(`${label}.`))?.[1].page;
    return { label, value: hasPages && page ? `${value} (page ${page})` : value };
  };
  const rowsOf = (label: string, value: unknown): { label: string; value: string }[] => {
    if (isRecord(value)) {
      return Object.entries(value).flatMap(([key, inner]) => rowsOf(`${label}.${key}`, inner));
    }
    if (!Array.isArray(value) || !value.some(isRecord)) {
      return [row(label, value === null ? "(not found)" : [value].flat().join(", "))];
    }
    return value.map((item, index) =>
      row(
        `${label}.${index}`,
        leavesOf(item)
          .flatMap(([, leaf]) => leaf ?? [])
          .join(" · "),
      ),
    );
  };
  return {
    fields: Object.entries(fields).flatMap(([label, value]) => rowsOf(label, value)),
    note: warnings.map(({ message }) => message).join("\n") || undefined,
  };
}

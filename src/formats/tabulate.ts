import { type Formatting, formatted } from "./formats.ts";
import type { Data } from "./table.ts";

/** What came of one of several files or rows. */
export interface TabulatedResult {
  source: string;
  /** A row's own text. */
  text?: string;
  record?: Data;
  error?: { code: string; message: string };
}

/** A name for a column of Winnow's own, which gives way to a field of the user's. */
export const spareName = (name: string, records: Data[]): string =>
  records.some((record) => name in record) ? spareName(`_${name}`, records) : name;

/** One document, which names each entry's source. A template has no place for errors. */
export function tabulate(entries: TabulatedResult[], formatting: Formatting): string {
  const records = entries.map(({ record = {} }) => record);
  const own = (name: string): string => spareName(name, records);
  const [source, text, error] = [own("source"), own("text"), own("error")];
  const isNested = ["json", "yaml"].includes(formatting.format ?? "json");
  const rows = entries
    .filter((entry) => entry.record || formatting.template === undefined)
    .map((entry) => ({
      [source]: entry.source,
      ...(entry.text && { [text]: entry.text }),
      ...(entry.record ?? { [error]: isNested ? entry.error : entry.error?.message }),
    }));
  return formatted(rows, formatting);
}

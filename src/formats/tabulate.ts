import { type Formatting, formatted } from "./formats.ts";
import type { Data } from "./table.ts";

/** What came of one of several files or rows. */
export interface Entry {
  source: string;
  record?: Data;
  error?: string;
}

/** A name for a column of Winnow's own, which gives way to a field of the user's. */
export const spareName = (name: string, records: Data[]): string =>
  records.some((record) => name in record) ? spareName(`_${name}`, records) : name;

/** One document, which names each entry's source. A template has no place for errors. */
export function tabulate(entries: Entry[], formatting: Formatting): string {
  const records = entries.map(({ record = {} }) => record);
  const [source, error] = [spareName("source", records), spareName("error", records)];
  const rows = entries
    .filter((entry) => entry.record || formatting.template === undefined)
    .map((entry) => ({ [source]: entry.source, ...(entry.record ?? { [error]: entry.error }) }));
  return formatted(rows, formatting);
}

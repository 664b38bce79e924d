import { en } from "chrono-node";
import { readBytes } from "../src/files/text-file.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { extractFields } from "../tools/extract-fields/tool.ts";
import { dataPath, readSet } from "./data.ts";
import { shareOf } from "./intervals.ts";
import { type Benchmark, type Figure, runnerFor } from "./measure.ts";

interface Row {
  file: string;
  fields: Record<string, string | number | null>;
}

/** For each field of the set: the preset's name for it, and what has to be equal. */
type Checks = Record<string, [field: string, form: (value: string) => string]>;

const letters = (value: string): string => value.toLowerCase().replace(/[^\p{L}\d]/gu, "");
const amount = (value: string): string => Number(value.replace(/[^\d.-]/g, "")).toFixed(2);
/** The receipts' dates are given as printed, with the day first. */
const day = (value: string): string => en.GB.parseDate(value)?.toDateString() ?? letters(value);

async function score(runtime: Runtime, schema: string, checks: Checks): Promise<Figure[]> {
  const extract = runnerFor(runtime, extractFields);
  const rows = readSet<Row>(`images/${schema}s.jsonl`);
  const outcomes: { key: string; isRight: boolean }[] = [];
  for (const { file, fields: expected } of rows) {
    const reading = await runtime.files.read(file, readBytes(dataPath(`images/${file}`)));
    const { fields } = await extract({ ...reading, schema });
    for (const [key, [field, form]] of Object.entries(checks).filter(([key]) => expected[key])) {
      outcomes.push({
        key,
        isRight: fields[field] !== null && form(String(fields[field])) === form(String(expected[key])),
      });
    }
  }
  const countOf = (key: string): string => {
    const own = outcomes.filter((outcome) => outcome.key === key);
    return `${key} ${own.filter(({ isRight }) => isRight).length} of ${own.length}`;
  };
  return [
    [
      `${rows.length} ${schema}s: of ${outcomes.length} fields, right`,
      shareOf(outcomes.map(({ isRight }) => isRight)),
    ],
    [`${rows.length} ${schema}s: by field`, Object.keys(checks).map(countOf).join(", ")],
  ];
}

export const receipts: Benchmark = (runtime) =>
  score(runtime, "receipt", { company: ["company", letters], date: ["date", day], total: ["total", amount] });

export const invoices: Benchmark = (runtime) =>
  score(runtime, "invoice", {
    issuer: ["issuer", letters],
    invoice_number: ["invoice_number", letters],
    date: ["date", letters],
    amount: ["total", amount],
    amount_untaxed: ["subtotal", amount],
    currency: ["currency", letters],
  });

import { readFileSync } from "node:fs";
import { extractFields } from "../tools/extract-fields/tool.ts";
import { dataPath, sampleOf } from "./data.ts";
import { type Benchmark, f1Figures, runnerFor, type Tally } from "./measure.ts";

interface Row {
  text: string;
  schema: string;
  fields: Record<string, string | null>;
}

/** A value counts only if the text at its offsets is the expected text exactly, apart from case. */
export const extraction: Benchmark = async (runtime) => {
  const schemas = JSON.parse(readFileSync(dataPath("extract/snips.schemas.json"), "utf8"));
  const extract = runnerFor(runtime, extractFields);
  const tallies: Tally[] = [];
  // The model keeps a schema evaluated from one row to the next.
  const rows = sampleOf<Row>("extract/snips.test.jsonl", 700).sort((a, b) =>
    a.schema.localeCompare(b.schema),
  );
  for (const { text, schema, fields } of rows) {
    const spans = Object.entries((await extract({ text, schema: schemas[schema] })).spans);
    const right = spans.filter(
      ([field, { start, end }]) => text.slice(start, end).toLowerCase() === fields[field]?.toLowerCase(),
    );
    tallies.push({
      right: right.length,
      given: spans.length,
      expected: Object.values(fields).filter(Boolean).length,
    });
  }
  return f1Figures("SNIPS", tallies);
};

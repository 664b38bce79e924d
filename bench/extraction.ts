import { readFileSync } from "node:fs";
import { extractFields } from "../tools/extract-fields/tool.ts";
import { dataPath, readSet } from "./data.ts";
import { type Benchmark, points } from "./measure.ts";

interface Row {
  text: string;
  schema: string;
  fields: Record<string, string | null>;
}

/** A value counts only if the text at its offsets is the expected text exactly, apart from case. */
export const extraction: Benchmark = async (runtime) => {
  const schemas = JSON.parse(readFileSync(dataPath("extract/snips.schemas.json"), "utf8"));
  const rows = readSet<Row>("extract/snips.test.jsonl");
  const community = runtime.openCommunity("bench", { inMemory: true });
  const count = { right: 0, given: 0, expected: 0 };
  const started = performance.now();
  for (const { text, schema, fields } of rows) {
    const { result } = await runtime.run(extractFields, { text, schema: schemas[schema] }, community);
    const spans = Object.entries(extractFields.output.parse(result).spans);
    count.given += spans.length;
    count.expected += Object.values(fields).filter(Boolean).length;
    count.right += spans.filter(
      ([field, { start, end }]) => text.slice(start, end).toLowerCase() === fields[field]?.toLowerCase(),
    ).length;
  }
  return [
    [`SNIPS, ${rows.length} rows: F1`, points((2 * count.right) / (count.given + count.expected))],
    [
      "SNIPS: precision, recall",
      `${points(count.right / count.given)}, ${points(count.right / count.expected)}`,
    ],
    ["SNIPS: seconds a row", ((performance.now() - started) / 1000 / rows.length).toFixed(1)],
  ];
};

import { readFileSync } from "node:fs";
import { packageFile } from "../src/base/package-file.ts";
import { shuffled } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { extractFields } from "../tools/extract-fields/tool.ts";
import { dataPath, readSet, sampleOf } from "./data.ts";
import { shareOf } from "./intervals.ts";
import { type Benchmark, type Figure, f1Figures, runnerFor, type Tally } from "./measure.ts";

const XSID = { languages: ["en", "de", "it", "zh"], rows: 150 };

interface Row {
  text: string;
  schema: string;
  fields: Record<string, string | null | undefined>;
}

export interface XsidRow {
  language: string;
  text: string;
  label: string;
  slots: [name: string, value: string][];
}

type Schemas = Record<string, { fields: Record<string, string> }>;

const plain = (value: string | null | undefined): string | undefined =>
  value?.toLowerCase().replace(/\s/g, "");

/** A value counts only if the text at its offsets is the expected text exactly, apart from case and spaces. */
async function figuresOf(set: string, rows: Row[], schemas: Schemas, runtime: Runtime): Promise<Figure[]> {
  const extract = runnerFor(runtime, extractFields);
  const tallies: Tally[] = [];
  const absentFilled: boolean[] = [];
  // The model keeps a schema evaluated from one row to the next.
  for (const { text, schema, fields } of rows.toSorted((a, b) => a.schema.localeCompare(b.schema))) {
    const { spans } = await extract({ text, schema: schemas[schema] });
    const names = Object.keys(schemas[schema]?.fields ?? {});
    const right = Object.entries(spans).filter(
      ([field, { start, end }]) => plain(text.slice(start, end)) === plain(fields[field]),
    );
    const expected = names.filter((name) => fields[name]).length;
    tallies.push({ right: right.length, given: Object.keys(spans).length, expected });
    absentFilled.push(...names.filter((name) => !fields[name]).map((name) => name in spans));
  }
  return [
    ...f1Figures(set, tallies),
    [`${set}: of ${absentFilled.length} absent fields, those that get a value`, shareOf(absentFilled)],
  ];
}

const readSchemas = (path: string): Schemas => JSON.parse(readFileSync(path, "utf8"));

export const extraction: Benchmark = (runtime) =>
  figuresOf(
    "SNIPS",
    sampleOf("extract/snips.test.jsonl", 700),
    readSchemas(dataPath("extract/snips.schemas.json")),
    runtime,
  );

/** The same requests in each language, under schemas in English. Of a field's several values, the first is expected. */
export const extractionLanguages: Benchmark = async (runtime) => {
  const schemas = readSchemas(packageFile("bench/xsid.schemas.json"));
  const all = readSet<XsidRow>("languages/xsid.test.jsonl");
  const figures: Figure[] = [];
  for (const language of XSID.languages) {
    const own = all.filter((row) => row.language === language);
    const rows = shuffled(own, 0)
      .slice(0, Number(process.env.BENCH_ROWS ?? XSID.rows))
      .map(({ text, label, slots }) => ({
        text,
        schema: label.split("/")[0] ?? label,
        fields: Object.fromEntries(slots.map(([name, value]) => [name.replace(/\W/g, "_"), value]).reverse()),
      }));
    figures.push(...(await figuresOf(`xSID, ${language}`, rows, schemas, runtime)));
  }
  return figures;
};

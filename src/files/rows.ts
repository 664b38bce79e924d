import { extname } from "node:path";
import { parse as parseCsv } from "csv-parse/sync";
import { z } from "zod";
import { messageOf, WinnowError } from "../base/errors.ts";
import { isRecord } from "../schema/json-schema.ts";
import { listSome } from "../text/excerpt.ts";
import { parseJson } from "../text/parse-json.ts";
import { splitPages } from "./pages.ts";
import { cellsOf, findHeader, type Header } from "./table-header.ts";

/** A row's cells under lower-case column names, or why it could not be read. `place` is such as "line 7". */
export type Row = { place: string } & ({ cells: Record<string, unknown> } | { problem: string });

export interface Column {
  name: string;
  /** The command-line flag that can name another, for errors. */
  flag?: string;
}

interface Table {
  /** The file's name, whose ending hints at its format. */
  name: string;
  text: string;
  /** The column that holds each row's text. A file of plain lines has only this one. */
  column: string;
  flag?: string;
}

type Format = "json" | "jsonl" | "csv" | "lines";

const FORMATS: Record<string, Format> = {
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".csv": "csv",
  ".tsv": "csv",
};
/** A header may come after a title and blank rows, within this many lines. */
const HEADER_WITHIN = 10;

const columnKey = (name: string): string => name.normalize().trim().toLowerCase();
const splitLines = (text: string): string[] => text.split(/\r\n|\r|\n/);

function toRow(value: unknown, place: string, column: string): Row {
  if (value instanceof Error) {
    return { place, problem: "It is not valid JSON." };
  }
  if (typeof value === "string") {
    return { place, cells: { [column]: value } };
  }
  if (!isRecord(value)) {
    return { place, problem: "It is neither an object nor a string." };
  }
  return {
    place,
    cells: Object.fromEntries(Object.entries(value).map(([key, cell]) => [columnKey(key), cell])),
  };
}

/**
 * Finds the line that names the column. A line is a row, not a header, if a line with as many cells is
 * directly above it.
 */
function headerOf({ text, column }: Table): Header | undefined {
  const lines = splitLines(text.slice(0, 100_000)).slice(0, HEADER_WITHIN);
  return findHeader(lines, ({ line, separator, cells }) => {
    const [filled = 0, ...above] = lines
      .slice(0, line + 1)
      .map((each) => cellsOf(each, separator).filter(Boolean).length)
      .reverse();
    const isRow = filled > 1 && above.slice(0, [...above, 0].indexOf(0)).some((count) => count >= filled);
    return cells.map(columnKey).includes(column) && !isRow;
  });
}

function formatOf(table: Table): Format {
  const extension = extname(table.name).toLowerCase();
  const firstLine = table.text.match(/\S.*/)?.[0] ?? "";
  const known = FORMATS[extension];
  if (known) {
    return known;
  }
  const startsWithObject = firstLine.startsWith("{") && !(parseJson(firstLine) instanceof Error);
  if (startsWithObject && table.text.trim() !== firstLine.trim()) {
    return "jsonl";
  }
  if (extension === ".json" || (/^[[{]/.test(firstLine) && !(parseJson(table.text) instanceof Error))) {
    return "json";
  }
  return hasColumns(table) ? "csv" : "lines";
}

/**
 * Whether the text is a table. A header below the first line needs rows with separators too, because a line
 * of chat may contain the word "text".
 */
function hasColumns(table: Table): boolean {
  const { line = 0, separator = "", cells = [] } = headerOf(table) ?? {};
  const below = splitLines(table.text.slice(0, 100_000))
    .slice(line + 1)
    .filter((row) => row.trim());
  return cells.length > 1 && (line === 0 || below.slice(0, 3).every((row) => row.includes(separator)));
}

/** Every sheet of a workbook that has the column. Undefined for any other text. */
function readSheets(table: Table): Row[] | undefined {
  const sheets = table.text.endsWith("\f") ? splitPages(table.text).map((text) => ({ ...table, text })) : [];
  const readSheet = (sheet: Table, index: number): Row[] =>
    headerOf(sheet)
      ? readCsv(sheet).map((row) => ({ ...row, place: `sheet ${index + 1}, ${row.place}` }))
      : [];
  if (sheets.some(headerOf)) {
    return sheets.flatMap(readSheet);
  }
  return sheets[0] && /\t/.test(table.text) ? readCsv(sheets[0]) : undefined;
}

function readLines(text: string, read: (line: string) => unknown, column: string): Row[] {
  return splitLines(text).flatMap((line, index) =>
    line.trim() ? [toRow(read(line), `line ${index + 1}`, column)] : [],
  );
}

function readJson({ name, text, column }: Table): Row[] {
  const value = parseJson(text);
  if (value instanceof Error) {
    throw new WinnowError("invalid_input", `${name} is not valid JSON: ${value.message}`);
  }
  // Rows often come wrapped, as in {"messages": [...]}.
  const lists = isRecord(value) && !(column in value) ? Object.values(value).filter(Array.isArray) : [];
  const hasColumn = (item: unknown): boolean =>
    isRecord(item) && Object.keys(item).map(columnKey).includes(column);
  const wrapped =
    lists.find((list) => list.some(hasColumn)) ?? lists.find((list) => list.some(isRecord)) ?? lists[0];
  return [wrapped ?? value].flat().map((item, index) => toRow(item, `row ${index + 1}`, column));
}

const csvRecords = z.array(z.object({ record: z.array(z.string()), info: z.object({ lines: z.number() }) }));

function readCsv(table: Table): Row[] {
  const header = headerOf(table);
  if (!header) {
    const firstLine = table.text.match(/\S.*/)?.[0] ?? "";
    const names = findHeader([firstLine], ({ cells }) => cells.length > 1)?.cells ?? [firstLine];
    throw missingColumn(table.name, { name: table.column, flag: table.flag }, names);
  }
  const options = {
    delimiter: header.separator,
    record_delimiter: ["\r\n", "\n", "\r"],
    from_line: header.line + 1,
  };
  const lenient = {
    relax_quotes: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
    info: true,
  };
  // Many programs write tab-separated text without quoting it, so that a quote mark is only a character.
  const isUnquoted =
    header.separator === "\t" &&
    header.cells.length > 1 &&
    /(^|\t)"/m.test(table.text.replace(/(^|\t)"([^"]|"")*"(?=\t|$)/gm, ""));
  let records: z.infer<typeof csvRecords>;
  try {
    records = csvRecords.parse(
      parseCsv(table.text, { ...options, ...lenient, quote: isUnquoted ? false : '"' }),
    );
  } catch (error) {
    throw new WinnowError(
      "invalid_input",
      `${table.name} is not valid CSV. ${messageOf(error)}. Correct it there.`,
    );
  }

  const names = records[0]?.record.map(columnKey) ?? [];
  return records.slice(1).map(({ record, info }): Row => {
    const place = `line ${info.lines}`;
    if (names.length === 1) {
      return { place, cells: { [table.column]: record.join(header.separator) } };
    }
    if (record.slice(names.length).some((cell) => cell.trim())) {
      return {
        place,
        problem: "It has more cells than the header. Put quotes around a cell that holds the delimiter.",
      };
    }
    return { place, cells: Object.fromEntries(names.map((name, index) => [name, record[index] ?? ""])) };
  });
}

function missingColumn(file: string, { name, flag }: Column, names: string[]): WinnowError {
  const has = listSome(names.map((found) => found.trim().slice(0, 30)));
  const remedy = flag ? `Rename it, or name it with ${flag}.` : "Rename it.";
  return new WinnowError("invalid_input", `${file} has no "${name}" column (it has: ${has}). ${remedy}`);
}

/** Fails unless some row has the column. A row that alone lacks it is that row's problem. */
export function requireColumn(rows: Row[], file: string, column: Column): void {
  const names = new Set(rows.flatMap((row) => ("cells" in row ? Object.keys(row.cells) : [])));
  if (names.size > 0 && !names.has(columnKey(column.name))) {
    throw missingColumn(file, column, [...names]);
  }
}

export function cellOf(row: Row, column: string): unknown {
  if ("problem" in row) {
    throw new WinnowError("invalid_input", row.problem);
  }
  return row.cells[columnKey(column)];
}

/** Reads JSON Lines, JSON, CSV, TSV or plain lines. A row that is wrong does not keep the rest from being read. */
export function readRows(name: string, text: string, column: Column): Row[] {
  const table = { name, text, column: columnKey(column.name), flag: column.flag };
  if (table.text.trim() === "") {
    return [];
  }
  const readers: Record<Format, () => Row[]> = {
    json: () => readJson(table),
    jsonl: () => readLines(table.text, parseJson, table.column),
    csv: () => readCsv(table),
    lines: () => readLines(table.text, (line) => line, table.column),
  };
  const rows = readSheets(table) ?? readers[formatOf(table)]();
  requireColumn(rows, name, column);
  return rows;
}

/** The cells under a column that hold words, if the text is a sound table of several rows with that column. */
export function tableColumn(text: string, column: string): string[] | undefined {
  const name = headerOf({ name: "", text, column })?.line === 0 ? "table.csv" : "table";
  if (formatOf({ name, text, column }) === "lines") {
    return undefined;
  }
  try {
    const cells = readRows(name, text, { name: column }).map((row) =>
      String(cellOf(row, column) ?? "").trim(),
    );
    const texts = cells.filter((cell) => !/^[-:\s]*$/.test(cell));
    return texts.length > 1 ? texts : undefined;
  } catch (error) {
    if (error instanceof WinnowError) {
      return undefined;
    }
    throw error;
  }
}

import { stringify } from "csv-stringify/sync";
import { isRecord } from "../schema/json-schema.ts";

export type Data = Record<string, unknown>;
type Cells = Map<string, unknown>;

const isListOfObjects = (value: unknown): value is Data[] => Array.isArray(value) && value.some(isRecord);

/** Every plain value under its path, such as `vendor.name` or `items.0.amount`. A list of plain values is one. */
export function leavesOf(value: unknown, path = ""): [path: string, value: unknown][] {
  if (!isRecord(value) && !isListOfObjects(value)) {
    return [[path, Array.isArray(value) ? value.join("; ") : value]];
  }
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, path ? `${path}.${key}` : key));
}

/** A row for each item of each list of objects, with the record's other values repeated beside it. */
function rowsOf(record: Data): Cells[] {
  const entries = Object.entries(record);
  const lists = entries.filter((entry): entry is [string, Data[]] => isListOfObjects(entry[1]));
  const rowFor = (list?: string, item?: Data): Cells =>
    new Map(
      entries.flatMap(([key, value]) =>
        isListOfObjects(value) && key !== list ? [] : leavesOf(key === list ? item : value, key),
      ),
    );
  return lists.length > 0
    ? lists.flatMap(([key, items]) => items.map((item) => rowFor(key, item)))
    : [rowFor()];
}

function gridOf(records: Data[]): string[][] {
  const rows = records.flatMap(rowsOf);
  const all = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  // An absent list or object is null, and needs no column beside those of its own fields.
  const isStandIn = (name: string): boolean =>
    all.some((other) => other.startsWith(`${name}.`)) && rows.every((row) => !row.get(name));
  const columns = all.filter((name) => !isStandIn(name));
  return [columns, ...rows.map((row) => columns.map((column) => String(row.get(column) ?? "")))];
}

/** https://owasp.org/www-community/attacks/CSV_Injection. A negative number is no formula, and stays a number. */
const asText = (cell: string): string =>
  /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(cell) && !/^-\d+(\.\d+)?( [A-Z]{3})?$/.test(cell) ? `'${cell}` : cell;

/** A spreadsheet set up for semicolons or tabs would start a new cell at one, so those are quoted too. */
export const toCsv = (records: Data[], delimiter: "," | "\t"): string =>
  stringify(
    gridOf(records).map((row) => row.map(asText)),
    { delimiter, quoted_match: /[,;\t]/ },
  );

export function toMarkdown(records: Data[]): string {
  const escaped = (cell: string): string =>
    cell
      .replace(/[\\`*_~|<>[\]&@$]|:(?=\/\/)|(?<=\bwww)\./g, "\\$&")
      .replace(/(?<!\s)[^\S\r\n]*[\r\n]\s*/g, "<br>");
  const [header = [], ...rows] = gridOf(records).map((row) => row.map(escaped));
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("");
}

import type { Span } from "../../../src/text/locate.ts";
import { nameKey } from "../../../src/text/words.ts";
import type { Field } from "../field.ts";
import { type Cell, type Sheet, sharesColumn } from "./sheet.ts";

// What a text itself calls by a field's name: "Inspector: Jo Park", or a column headed "Price".

const SEPARATOR = /:(?=\s|$|\p{L})|\s=\s/u;

const isCalled = (label: string, { name, path }: Field): boolean =>
  [name, path.at(-1) ?? name].some((each) => nameKey(each) === nameKey(label));

function valueAfter(cell: Cell, sheet: Sheet, fields: Field[]): Span | undefined {
  const own = cell.text.match(new RegExp(`^(.*?(?:${SEPARATOR.source})\\s*)\\S`, "u"))?.[1];
  if (own) {
    return { start: cell.start + own.length, end: cell.end };
  }
  const isLabel = (other: Cell): boolean =>
    SEPARATOR.test(other.text) || fields.some((field) => isCalled(other.text, field));
  const [next, below] = [sheet.after(cell), sheet.under(cell)];
  const isRow = cell.text.endsWith(":") || sheet.lines[cell.line]?.length === 2;
  // A word alone on its line is as likely a title as a label.
  const isHeading =
    next !== undefined || cell.text.endsWith(":") || (sheet.lines[cell.line]?.length ?? 0) > 1;
  return [isRow && next, isHeading && below].find((other): other is Cell =>
    Boolean(other && !isLabel(other)),
  );
}

/** Where the text gives a value under the field's own name. Two fields of one name leave it to the model. */
export function valuesNamed(field: Field, fields: Field[], sheet: Sheet): Span[] {
  return sheet.cells.flatMap((cell) => {
    const label = cell.text.split(SEPARATOR)[0] ?? "";
    const isOwn = isCalled(label, field) && fields.filter((other) => isCalled(label, other)).length === 1;
    return (isOwn && valueAfter(cell, sheet, fields)) || [];
  });
}

/** The rows of a table whose headings name most of the fields, each as the cell under each field. */
export function rowsUnder(fields: Field[], sheet: Sheet): Map<Field, Cell>[] | undefined {
  const headingsIn = (cells: Cell[]): [Field, Cell][] =>
    fields.flatMap((field) =>
      cells.filter(({ text }) => isCalled(text, field)).map((cell): [Field, Cell] => [field, cell]),
    );
  const top = sheet.lines.findIndex(
    (cells) => cells.length > 1 && headingsIn(cells).length > fields.length / 2,
  );
  const headings = sheet.lines[top];
  if (!headings) {
    return undefined;
  }
  const end = sheet.lines.findIndex((cells, line) => line > top && cells.length <= headings.length / 2);
  return sheet.lines.slice(top + 1, end < 0 ? undefined : end).map((cells) => {
    const under = (heading: Cell): Cell | undefined =>
      cells.length === headings.length
        ? cells[headings.indexOf(heading)]
        : cells.find((cell) => sharesColumn(cell, heading));
    return new Map(
      headingsIn(headings).flatMap(([field, heading]) => {
        const cell = under(heading);
        return cell ? [[field, cell]] : [];
      }),
    );
  });
}

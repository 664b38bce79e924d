import type { Span } from "../../text/locate.ts";
import { nameKey } from "../../text/words.ts";
import type { Field } from "../field.ts";
import { type Cell, type Sheet, sharesColumn } from "./sheet.ts";

// Finds values that the text labels with a field's own name, as in "Inspector: Jo Park" or a column "Price".

const SEPARATOR = /:(?=\s|$|\p{L})|\s=\s/u;
/** How many lines of footer and header may interrupt a table at a page break. */
const MOST_MARGIN_LINES = 8;

/** The names under which a text may give the field. */
const keysOf = ({ name, path }: Field): string[] => [name, path.at(-1) ?? name].map(nameKey);

export const isCalled = (label: string, field: Field): boolean => keysOf(field).includes(nameKey(label));

/** A value runs on over the two spaces after a full stop, and into the lines that it is wrapped onto. */
function endOfValue(cell: Cell, field: Field, sheet: Sheet): number {
  const next = sheet.cells[sheet.cells.indexOf(cell) + 1];
  if (!next || SEPARATOR.test(next.text) || next.isParted) {
    return cell.end;
  }
  const gap = sheet.text.slice(cell.end, next.start);
  const isWrapped = /^ *\r?\n *$/.test(gap) && sheet.lines[next.line]?.length === 1;
  const isAddress = /address/i.test(field.name) && field.type === "text" && /[\d,]/.test(next.text);
  const runsOn = isWrapped
    ? /^\p{Ll}/u.test(next.text) || isAddress
    : gap === "  " && /[.!?]$/.test(cell.text);
  return runsOn ? endOfValue(next, field, sheet) : cell.end;
}

function valueAfter(cell: Cell, field: Field, sheet: Sheet, fields: Field[]): Span | undefined {
  const own = cell.text.match(new RegExp(`^(.*?(?:${SEPARATOR.source})\\s*)\\S`, "u"))?.[1];
  if (own) {
    const start = cell.start + own.length;
    const nextLabel = cell.text.slice(own.length).search(/[,;] \p{L}+( \p{L}+)?: /u);
    return { start, end: nextLabel < 0 ? endOfValue(cell, field, sheet) : start + nextLabel };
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

/**
 * The values that are labelled with the field's name. If two fields share a name, the model decides instead.
 */
export function valuesNamed(field: Field, fields: Field[], sheet: Sheet): Span[] {
  const keys = keysOf(field);
  return sheet.cells.flatMap((cell) => {
    const label = cell.text.split(SEPARATOR)[0] ?? "";
    const isOwn =
      keys.includes(nameKey(label)) && fields.filter((other) => isCalled(label, other)).length === 1;
    return (isOwn && valueAfter(cell, field, sheet, fields)) || [];
  });
}

export const cellUnder = (heading: Cell, headings: Cell[], row: Cell[]): Cell | undefined =>
  row.length === headings.length
    ? row[headings.indexOf(heading)]
    : row.find((cell) => sharesColumn(cell, heading));

/** The rows of a table. It goes on past a row with empty cells, and past a page's foot and the next one's head. */
function bodyUnder(headings: Cell[], { lines, text }: Sheet): Cell[][] {
  const isFull = (cells: Cell[] = []): boolean => cells.length > headings.length / 2;
  const isRepeat = (cells: Cell[]): boolean =>
    cells.every((cell, index) => cell.text === headings[index]?.text);
  const rows: Cell[][] = [];
  for (let line = (headings[0]?.line ?? 0) + 1; line < lines.length; line++) {
    const cells = lines[line] ?? [];
    const next = isFull(cells) ? cells : lines.slice(line, line + MOST_MARGIN_LINES).find(isFull);
    if (
      cells !== next &&
      !cells[0]?.isParted &&
      next &&
      text.slice((rows.at(-1) ?? headings)[0]?.end, next[0]?.start).includes("\f")
    ) {
      continue;
    }
    if (!(isFull(cells) || cells[0]?.isParted || (isFull(lines[line + 1]) && !headings[0]?.isParted))) {
      break;
    }
    if (!isRepeat(cells)) {
      rows.push(cells);
    }
  }
  return rows;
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
  return bodyUnder(headings, sheet).map((cells) => {
    return new Map(
      headingsIn(headings).flatMap(([field, heading]) => {
        const cell = cellUnder(heading, headings, cells);
        return cell ? [[field, cell]] : [];
      }),
    );
  });
}

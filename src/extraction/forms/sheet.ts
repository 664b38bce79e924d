import sortedIndexBy from "es-toolkit/compat/sortedIndexBy";
import type { Span } from "../../text/locate.ts";

/** A run of text on one line, with a tab, a bar or two spaces on either side. */
export interface Cell extends Span {
  text: string;
  line: number;
  /** The columns that the cell covers. Where tabs or bars separate cells, each cell has one column. */
  left: number;
  right: number;
  isParted: boolean;
}

const CELL = /[^\s|](?:[^\s|]| (?=[^\s|]))*/g;
const PARTED = /[\t|]/g;
/** Wider than any line that is laid out with spaces. */
const PARTED_COLUMN = 1000;
/** Prose has few line ends, and a form or a table few long runs of text. */
const LAID_OUT = { leastLines: 3, longRun: 90, mostLongShare: 0.3 };

export const hasWord = (text: string): boolean => /\p{L}{2}/u.test(text);
export const sharesColumn = (a: Pick<Cell, "left" | "right">, b: Cell): boolean =>
  a.left < b.right && b.left < a.right;

function cellsIn(row: string, offset: number, line: number): Cell[] {
  const isParted = row.search(PARTED) >= 0;
  let [parts, counted] = [0, 0];
  return Array.from(row.matchAll(CELL), ({ 0: text, index }) => {
    parts += row.slice(counted, index).match(PARTED)?.length ?? 0;
    counted = index;
    const [start, left] = [offset + index, isParted ? parts * PARTED_COLUMN : index];
    return { text, line, start, end: start + text.length, left, right: left + text.length, isParted };
  });
}

/** A text as rows and columns, as on a form, a receipt or a table. */
export class Sheet {
  readonly text: string;
  /** Lines without a letter or a digit are left out. */
  readonly lines: Cell[][];
  readonly cells: Cell[];

  constructor(text: string) {
    this.text = text;
    const rows = [...text.matchAll(/[^\n\r\f]+/g)].filter(([row]) => /[\p{L}\p{N}]/u.test(row));
    this.lines = rows.map(({ 0: row, index }, line) => cellsIn(row, index, line));
    this.cells = this.lines.flat();
  }

  get isLaidOut(): boolean {
    const long = this.lines.filter((cells) => cells.some(({ text }) => text.length > LAID_OUT.longRun));
    const isTable = this.lines.length > 1 && this.cells.every(({ isParted }) => isParted);
    return (
      isTable ||
      (this.lines.length >= LAID_OUT.leastLines && long.length <= LAID_OUT.mostLongShare * this.lines.length)
    );
  }

  cellAt({ start }: Span): Cell | undefined {
    const cell = this.cells[sortedIndexBy<{ end: number }>(this.cells, { end: start + 1 }, "end")];
    return cell && cell.start <= start ? cell : undefined;
  }

  /** The cell in the same column, `lines` lines below. A negative number looks above. */
  under(cell: Cell, lines = 1): Cell | undefined {
    return this.lines[cell.line + lines]?.find((other) => sharesColumn(cell, other));
  }

  after(cell: Cell): Cell | undefined {
    return this.lines[cell.line]?.find(({ start }) => start > cell.start);
  }

  /**
   * A value's label: the words before it on its line, back to the nearest of `others`, or else the words
   * above it.
   */
  labelOf(value: Span, others: Span[]): string {
    const cell = this.cellAt(value);
    if (!cell) {
      return "";
    }
    const line = this.lines[cell.line] ?? [];
    const headings = this.lines[cell.line - 1] ?? [];
    const isUnderHeadings =
      line.length >= 3 && headings.length >= line.length && !headings.some(({ text }) => /\d/.test(text));
    const heading =
      isUnderHeadings &&
      !hasWord(withoutUnits(this.text.slice(cell.start, value.start))) &&
      this.under(cell, -1);
    if (heading) {
      return heading.text;
    }

    // An amount within a label, as in "VAT on $20.00", does not end it.
    const isInLabel = (other: Span): boolean =>
      other.end < cell.start && / (on|op|auf|sur) $/i.test(this.text.slice(other.start - 5, other.start));
    const before = others.filter((other) => other.end <= value.start && other.start >= (line[0]?.start ?? 0));
    const from = Math.max(0, ...before.filter((other) => !isInLabel(other)).map(({ end }) => end));
    const leads = line
      .filter(({ start, end }) => start < value.start && end > from)
      .map(({ start, end }) => this.text.slice(Math.max(start, from), Math.min(end, value.start)));
    const lead = leads.findLast((text) => hasWord(withoutUnits(text)) || /#[^\w#]*$/.test(text));
    if (lead !== undefined) {
      return lead;
    }

    const isFree = (above: Cell): boolean =>
      !others.some(({ start }) => start >= above.start && start < above.end);
    const above =
      this.under(cell, -1) ?? (line.length === 1 && headings.length === 1 ? headings[0] : undefined);
    return above && isFree(above) ? above.text : "";
  }
}

const CURRENCY_CODE = new RegExp(`\\b(${Intl.supportedValuesOf("currency").join("|")}|RM|Rs|Rp)\\b`, "g");

/** A label without its figures, marks and currency, as "VAT" for "VAT @ 20% (GBP):". */
export function withoutUnits(label: string): string {
  return label
    .replace(CURRENCY_CODE, " ")
    .replace(/[^\p{L}]+/gu, " ")
    .trim();
}

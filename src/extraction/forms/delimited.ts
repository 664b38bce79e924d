import { findHeader, type Header } from "../../files/table-header.ts";

const QUOTED = /(?<=^|[,;\t])"(?:[^"]|"")*"(?=$|[,;\t])/gm;
/** A title, a note or a total may have fewer cells than the other lines. */
const LEAST_EVEN_SHARE = 0.7;

/** Headings hold no decimal comma, and no comma with a space after it, as prose does. */
const NOT_HEADINGS = /\d[,;]\d|[,;] /;
/** A letterhead may stand above the table. */
const HEADER_WITHIN = 50;

/** The separator that gives most lines as many cells as a line of headings. Bars stay, since `Sheet` reads those. */
function separatorOf(bare: string): string | undefined {
  const lines = bare.split(/[\r\n\f]+/).filter((line) => line.trim());
  const least = Math.max(2, LEAST_EVEN_SHARE * lines.length);
  const isHeader = ({ line, separator, cells }: Header): boolean =>
    cells.length > 1 &&
    separator !== "|" &&
    !NOT_HEADINGS.test(lines[line] ?? "") &&
    lines.filter((each) => each.split(separator).length === cells.length).length >= least;
  return findHeader(lines.slice(0, HEADER_WITHIN), isHeader)?.separator;
}

/**
 * A table as a spreadsheet saves it, with tabs between its cells and no quotes around them. Every other character
 * keeps its offset. Any other text is left as it is.
 */
export function withTabs(text: string): string {
  const bare = text.replace(QUOTED, (cell) => "x".repeat(cell.length));
  const mark = separatorOf(bare);
  if (!mark) {
    return text;
  }
  return text
    .replace(QUOTED, (cell) => ` ${cell.slice(1, -1).replace(/\s/g, " ")} `)
    .replaceAll(mark, (_, index: number) => (bare[index] === mark ? "\t" : mark));
}

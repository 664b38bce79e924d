const QUOTED = /(?<=^|[,;\t])"(?:[^"]|"")*"(?=$|[,;\t])/gm;
/** A title, a note or a total may have fewer cells than the other lines. */
const LEAST_EVEN_SHARE = 0.7;

/** Whether most lines have as many of the mark as a line of headings does. In prose, a space follows it. */
function partsCells(mark: string, bare: string): boolean {
  const lines = bare.split(/[\r\n\f]+/).filter((line) => line.trim());
  const countIn = (line: string): number => line.split(mark).length;
  const headings = lines.find((line) => countIn(line) > 1 && !/\d[,;]\d|[,;] /.test(line));
  const even = lines.filter((line) => headings && countIn(line) === countIn(headings));
  return even.length >= Math.max(2, LEAST_EVEN_SHARE * lines.length);
}

/**
 * A table as a spreadsheet saves it, with tabs between its cells and no quotes around them. Every other character
 * keeps its offset. Any other text is left as it is.
 */
export function withTabs(text: string): string {
  const bare = text.replace(QUOTED, (cell) => "x".repeat(cell.length));
  const mark = ["\t", ";", ","].find((each) => partsCells(each, bare));
  if (!mark) {
    return text;
  }
  return text
    .replace(QUOTED, (cell) => ` ${cell.slice(1, -1).replace(/\s/g, " ")} `)
    .replaceAll(mark, (_, index: number) => (bare[index] === mark ? "\t" : mark));
}

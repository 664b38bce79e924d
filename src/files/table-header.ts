const SEPARATORS = ["\t", ";", ",", "|"];

/** The line of a table that names its columns. */
export interface Header {
  /** Counted from 0. */
  line: number;
  separator: string;
  cells: string[];
}

/** The cells of one line, without quote marks or the space around them. */
export const cellsOf = (line: string, separator: string): string[] =>
  line.split(separator).map((cell) => cell.replaceAll('"', "").trim());

/** Finds a table's separator: the one that splits the earliest line into what the caller takes for a header. */
export function findHeader(lines: string[], isHeader: (candidate: Header) => boolean): Header | undefined {
  for (const [line, text] of lines.entries()) {
    const candidates = SEPARATORS.map((separator) => ({ line, separator, cells: cellsOf(text, separator) }));
    const header = candidates.find(isHeader);
    if (header) {
      return header;
    }
  }
  return undefined;
}

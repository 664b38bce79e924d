/** A run of text on a page. `y` is its middle, and grows downward. */
export interface TextBox {
  text: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Gaps, in heights of the text: a smaller one lies within a word, and a larger one between columns. */
const GAP = { word: 0.12, column: 0.8 };
const MOST_COLUMNS = 240;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 1;

function linesOf(boxes: TextBox[]): TextBox[][] {
  const lines: TextBox[][] = [];
  for (const box of boxes.toSorted((a, b) => a.y - b.y)) {
    const line = lines.at(-1) ?? [];
    const isBeside = (other: TextBox): boolean => box.y - other.y < 0.5 * Math.min(box.height, other.height);
    const isBelow = (other: TextBox): boolean =>
      !isBeside(other) && box.x < other.x + other.width && other.x < box.x + box.width;
    if (line.some(isBeside) && !line.some(isBelow)) {
      line.push(box);
    } else {
      lines.push([box]);
    }
  }
  return lines.map((line) => line.sort((a, b) => a.x - b.x));
}

/** A page as plain text that keeps its rows and columns. Two spaces or more part one column from the next. */
export function layOut(all: TextBox[]): string {
  const boxes = all.filter(({ text }) => text.trim() !== "");
  const margin = boxes.reduce((least, { x }) => Math.min(least, x), Infinity);
  const characterWidth = median(boxes.map(({ text, width }) => width / text.length)) || 1;
  const write = (line: TextBox[]): string =>
    line.reduce((written, { text, x, height }, index) => {
      const before = line[index - 1];
      const gap = before ? (x - before.x - before.width) / height : Infinity;
      if (gap < GAP.column) {
        return written + (gap < GAP.word || /\s$/.test(written) || /^\s/.test(text) ? "" : " ") + text;
      }
      const column = Math.min(MOST_COLUMNS, Math.round((x - margin) / characterWidth));
      return (before ? `${written.trimEnd()}  ` : "").padEnd(column) + text.trimStart();
    }, "");
  return linesOf(boxes)
    .map((line) => write(line).trimEnd())
    .join("\n");
}

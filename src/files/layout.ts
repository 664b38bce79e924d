/** A run of text on a page. `y` is its middle, and grows downward. */
export interface TextBox {
  text: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/**
 * Gaps as multiples of the text's height. One under `word` is inside a word, and one over `column` separates
 * columns.
 */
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
    // Some programs make text bold by printing it twice.
    if (
      line.some(
        (other) => other.text === box.text && isBeside(other) && Math.abs(other.x - box.x) < 0.1 * box.height,
      )
    ) {
      continue;
    }
    if (line.some(isBeside) && !line.some(isBelow)) {
      line.push(box);
    } else {
      lines.push([box]);
    }
  }
  return lines.map((line) => line.sort((a, b) => a.x - b.x));
}

/** Where the right column begins, if the line is two runs of prose side by side. */
function gutterIn(line: TextBox[]): number | undefined {
  const [at, another] = line.flatMap(({ x, height }, index) => {
    const before = line[index - 1];
    return before && x - before.x - before.width > GAP.column * height ? index : [];
  });
  const isProse = (boxes: TextBox[]): boolean => /^[^:]{28,}$/.test(boxes.map(({ text }) => text).join(""));
  const isTwo = at && !another && isProse(line.slice(0, at)) && isProse(line.slice(at));
  return isTwo ? line[at]?.x : undefined;
}

/** A page of prose in two columns is read down the left one first, as far as any line that crosses both. */
function inReadingOrder(lines: TextBox[][], margin: number): TextBox[][] {
  const gutters = lines.flatMap((line) => gutterIn(line) ?? []);
  if (gutters.length < Math.max(3, 0.4 * lines.length)) {
    return lines;
  }
  const gutter = median(gutters) - 1;
  const [ordered, waiting]: [TextBox[][], TextBox[][]] = [[], []];
  for (const line of lines) {
    if (line.some(({ x, width }) => x < gutter && gutter < x + width)) {
      ordered.push(...waiting.splice(0), line);
      continue;
    }
    ordered.push(line.filter(({ x }) => x < gutter));
    waiting.push(line.filter(({ x }) => x >= gutter).map((box) => ({ ...box, x: box.x - gutter + margin })));
  }
  return [...ordered, ...waiting].filter((line) => line.length > 0);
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
  return inReadingOrder(linesOf(boxes), margin)
    .map((line) => write(line).trimEnd())
    .join("\n");
}

import { excerpt } from "./excerpt.ts";

const LINE_CHARACTERS = 200;
/** Outside a fence, this many lines in a row that look like a machine's are taken for pasted output. */
const LEAST_LINES = 3;

const FENCED = /```(?:[\w+#-]{1,20}\n)?(.*?)(?:```|$)/s;
/** A step of a stack trace, as Java, JavaScript, Python, Ruby, Rust and gdb print it. */
const FRAME = /^\s*(?:at \S.*[:(]|File ".*", line \d|from \S+:\d|#?\d+:? +0x|Traceback \(|\.\.\. \d+ more)/;
/** An item of a list is indented too. */
const INDENTED = /^(?:\t| {2})\s*[^\s\d•*-]/;
const CODE_OR_LOG = /[;{}(>]$|^[[$#<}]|^\d{2,4}[-/:]\d\d[-/:]\d\d|^[\w.]+ ?= ?\S/;
/** Programs say so, or put their name and a colon before it. */
const FAULT =
  /error|exception|fatal|panic|fail|denied|refused|cannot|can't|unable|not found|no such|\berr\b|^[a-z][\w.-]+: \S/i;

const looksPasted = (line: string): boolean =>
  FRAME.test(line) || INDENTED.test(line) || CODE_OR_LOG.test(line.trimEnd());

/** The first line that reports a fault, or else the first with a few words. */
export function tellingLine(block: string): string {
  const lines = block.split("\n").map((line) => line.slice(0, 2 * LINE_CHARACTERS));
  // Python prints a line of code under each frame.
  const said = lines.filter((line, index) => !FRAME.test(line) && !/^\s*File "/.test(lines[index - 1] ?? ""));
  const line =
    said.find((each) => FAULT.test(each) && !/[;{]$/.test(each.trimEnd())) ??
    said.find((each) => (each.match(/\p{L}{2,}/gu)?.length ?? 0) >= 2) ??
    said.find((each) => each.trim() !== "");
  return excerpt(line ?? "", LINE_CHARACTERS);
}

export interface Part {
  text: string;
  isPasted: boolean;
}

function unfenced(text: string): Part[] {
  const runs: { lines: string[]; isPasted: boolean }[] = [];
  for (const line of text.split("\n")) {
    const last = runs.at(-1);
    const isPasted = line.trim() === "" ? (last?.isPasted ?? false) : looksPasted(line.slice(0, 1000));
    if (last?.isPasted === isPasted) {
      last.lines.push(line);
    } else {
      runs.push({ lines: [line], isPasted });
    }
  }
  return runs.map(({ lines, isPasted }) => ({
    text: lines.join("\n"),
    isPasted:
      isPasted &&
      (lines.filter((line) => line.trim()).length >= LEAST_LINES ||
        FRAME.test(lines[0]?.slice(0, 1000) ?? "")),
  }));
}

/** A message's own prose, and between it the code, logs and stack traces that were pasted in. */
export function partsOf(text: string): Part[] {
  return text
    .split(FENCED)
    .flatMap((part, index) => (index % 2 ? { text: part, isPasted: true } : unfenced(part)));
}

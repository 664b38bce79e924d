import { GREETING } from "./quotes.ts";

/** A text, and under it one short line. */
const LAST_LINE = /^(?<above>(?<first>[^\n]+)(?:\n.*)?)\n(?<last>[^\n]{1,200})$/s;

/** A message in which a member may have pasted a text, and asked about it underneath. */
export interface RequestBelow {
  first: string;
  last: string;
  /** The same message with its last line on top. */
  reordered: string;
}

/** The first line has a text in it or after it, or the last line is in a block or a quote, or follows a colon. */
const isMarked = (above: string, first: string, last: string): boolean =>
  /:(?:\s|$)|^>|[`"“„«]/.test(first) ||
  /:\s*$|```/m.test(above) ||
  /^[>`"“„«]/.test(last) ||
  (above.match(/["“”„«»]/g)?.length ?? 0) % 2 === 1;

/** Undefined if the last line is quoted in any way, since quoted text is never a request. */
export function requestBelow(message: string): RequestBelow | undefined {
  const { above, first, last } = message.trim().replace(GREETING, "").match(LAST_LINE)?.groups ?? {};
  return above && first && last && !isMarked(above, first, last)
    ? { first, last, reordered: `${last}\n${above}` }
    : undefined;
}

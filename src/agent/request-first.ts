import { GREETING } from "./quotes.ts";

/** A text, and under it one short line. */
const LAST_LINE = /^(?<above>(?<first>[^\n]+)(?:\n.*)?)\n(?<last>[^\n]{1,200})$/s;
/** Matches a line that introduces or contains a text. Such a text must never be taken for the request. */
const LEADS_IN = /\b(?:this|these|following|below)\b|:(?:\s|$)|^>|[`"“„«]/i;
/**
 * Thresholds of similarity to a request. They were chosen on the training requests, and mistake one in fifty
 * for a text.
 */
const LIKENESS = { mostOfText: 0.3, leastLead: 0.1 };

/** The last line is in a block or a quote, or follows a colon. */
const isMarked = (above: string, last: string): boolean =>
  /:\s*$|```/m.test(above) || /^[>`"“„«]/.test(last) || (above.match(/["“”„«»]/g)?.length ?? 0) % 2 === 1;

/** Where a member pasted a text and asked about it underneath, the same message with the request on top. */
export async function requestFirst(
  message: string,
  likenessOf: (line: string) => Promise<number>,
): Promise<string> {
  const { above, first, last } = message.trim().replace(GREETING, "").match(LAST_LINE)?.groups ?? {};
  if (!above || !first || !last || LEADS_IN.test(first) || isMarked(above, last)) {
    return message;
  }
  const [ofFirst, ofLast] = await Promise.all([likenessOf(first), likenessOf(last)]);
  const isBelow = ofFirst < LIKENESS.mostOfText && ofLast >= ofFirst + LIKENESS.leastLead;
  return isBelow ? `${last}\n${above}` : message;
}

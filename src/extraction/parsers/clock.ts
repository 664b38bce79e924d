import type { Span } from "../../text/locate.ts";

const HOUR = String.raw`(?:\d{1,2}|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)`;
const MARK = String.raw` ?(?:[ap]\.m\.|[ap]m\b|o['’]clock)`;
const PART = " (?:in the (?:morning|afternoon|evening)|at night)";
const CLOCK = new RegExp(
  String.raw`\b(?:(?:half|quarter) (?:past|to) ${HOUR}(?:${MARK})?|\d{1,2}(?::\d\d){1,2}(?:${MARK})?|${HOUR}${MARK}|${HOUR}(?=${PART})|noon\b|midnight\b)(?:${PART})?`,
  "gi",
);

/** Times of day, in figures or in English words. */
function findClockTimes(text: string): Span[] {
  return Array.from(text.matchAll(CLOCK), ({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
  }));
}

/** A date without the time of day at either end of it, and without the word that leads up to it. */
export function withoutClock({ start, end }: Span, text: string): Span {
  const written = text.slice(start, end);
  const [clock] = findClockTimes(written);
  const isFirst = clock !== undefined && /^(at )?$/i.test(written.slice(0, clock.start));
  const [from, to] = !clock ? [0, written.length] : isFirst ? [clock.end, written.length] : [0, clock.start];
  const day = written.slice(from, to);
  const lead = day.match(/^[\s,]*(on )?/i)?.[0].length ?? 0;
  const length = day.replace(/(\s{1,5}(at|from)|T)?[\s,@-]{0,10}$/, "").length;
  return lead < length ? { start: start + from + lead, end: start + from + length } : { start, end };
}

import type { ParsedResult, Parser } from "chrono-node";
import { overlaps, type Span } from "./locate.ts";

export const isMonthFirst = (locale: string): boolean =>
  new Intl.DateTimeFormat(locale).formatToParts().find(({ type }) => type === "day" || type === "month")
    ?.type === "month";

export const spanOfDate = ({ index, text }: ParsedResult): Span => ({
  start: index,
  end: index + text.length,
});

/** A day, a word and a year, which is a date in some language or other. */
const WITH_MONTH_NAME = /\b\d{1,2}(?:\.|er|º)? (?:de )?\p{L}{3,10}\.? (?:del? )?\d{4}\b/gu;

/** Parses "on the 9th", and "the 9th of next month", of which chrono reads only the month. */
const DAY_OF_MONTH: Parser = {
  pattern: () =>
    /\b(\d\d?)(?:st|nd|rd|th) of (last|this|next) month\b|(?<=\b(?:on|by|until|till|for) )the (\d\d?)(?:st|nd|rd|th)\b(?! +(?!at\b|in\b|and\b|to\b|please\b)\p{L})/iu,
  extract({ refDate }, [, named, which = "this", bare]) {
    const months = ["last", "this", "next"].indexOf(which.toLowerCase()) - 1;
    const first = new Date(refDate.getFullYear(), refDate.getMonth() + months, 1);
    return { day: Number(named ?? bare), month: first.getMonth() + 1, year: first.getFullYear() };
  },
};

/** Dates in English and in the locale's language, and whole dates in some others. */
export async function readDates(
  text: string,
  locale: string,
  now: Date,
  isDayFirst = !isMonthFirst(locale),
): Promise<ParsedResult[]> {
  const { en, de, es, fr, it, ja, nl, pt, ru, uk, zh } = await import("chrono-node");
  const languages = new Map(Object.entries({ de, es, fr, it, ja, nl, pt, ru, uk, zh }));
  const local = languages.get(new Intl.Locale(locale).language)?.casual.parse(text, now) ?? [];
  const reader = (isDayFirst ? en.GB : en.casual).clone();
  reader.parsers.unshift(DAY_OF_MONTH);
  const english = reader.parse(text, now);
  const foreign = [...text.matchAll(WITH_MONTH_NAME)].flatMap(({ 0: written, index }) => {
    const whole = [...languages.values()]
      .flatMap(({ casual }) => casual.parse(written, now))
      .find((date) => date.text === written);
    return whole ? Object.assign(whole, { index }) : [];
  });
  // Where two parsers match at the same place, the longer match is kept.
  const all = [...english, ...local, ...foreign].sort((a, b) => b.text.length - a.text.length);
  return all
    .filter(
      (date, index) => !all.slice(0, index).some((longer) => overlaps(spanOfDate(longer), spanOfDate(date))),
    )
    .sort((a, b) => a.index - b.index);
}

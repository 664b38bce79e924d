import type { ParsedResult } from "chrono-node";
import { overlaps, type Span } from "./locate.ts";

const isMonthFirst = (locale: string): boolean =>
  new Intl.DateTimeFormat(locale).formatToParts().find(({ type }) => type === "day" || type === "month")
    ?.type === "month";

export const spanOfDate = ({ index, text }: ParsedResult): Span => ({
  start: index,
  end: index + text.length,
});

/** Dates in English and in the locale's language. The locale also settles whether 03/04 is in March or April. */
export async function readDates(text: string, locale: string, now: Date): Promise<ParsedResult[]> {
  const { en, de, es, fr, ja, nl, pt, ru, uk, zh } = await import("chrono-node");
  const own = new Map(Object.entries({ de, es, fr, ja, nl, pt, ru, uk, zh })).get(
    new Intl.Locale(locale).language,
  );
  const local = own?.casual.parse(text, now) ?? [];
  const english = (isMonthFirst(locale) ? en.casual : en.GB).parse(text, now);
  // Where both read the same place, the longer reading has understood more of it.
  const all = [...local, ...english].sort((a, b) => b.text.length - a.text.length);
  return all
    .filter(
      (date, index) => !all.slice(0, index).some((longer) => overlaps(spanOfDate(longer), spanOfDate(date))),
    )
    .sort((a, b) => a.index - b.index);
}

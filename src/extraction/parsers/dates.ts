import type { ParsedComponents } from "chrono-node";
import { readDates, spanOfDate } from "../../text/date-reader.ts";
import { overlaps } from "../../text/locate.ts";
import type { Found } from "../../text/numbers.ts";
import { withoutClock } from "./clock.ts";
import { type Customs, isVersion, NUMERIC_DATE } from "./customs.ts";
import { upcoming } from "./upcoming.ts";

/** chrono also matches durations, and everyday words that are spelt like a day or a month. */
const NOT_A_DATE =
  /^(for|within) |^(now|sat|sun|wed|mar|march|may)$|^\d+\.\d+(\.\d{1,2})?$|^(an? |\d+ ?)(second|minute|hour|[smhd]\b)/;

const MOST_YEARS_AHEAD = 12;

const pad = (value: number | null): string => String(value ?? 0).padStart(2, "0");

/** The date in ISO form, no more precise than the text: a month without a day stays a month. */
function toIso(date: ParsedComponents, withTime: boolean): string | undefined {
  const month = `${date.get("year")}-${pad(date.get("month"))}`;
  if (!date.isCertain("day") && !date.isCertain("weekday")) {
    return date.isCertain("month") ? month : undefined;
  }
  const day = `${month}-${pad(date.get("day"))}`;
  if (!withTime || !date.isCertain("hour")) {
    return day;
  }
  const offset = date.isCertain("timezoneOffset") ? date.get("timezoneOffset") : null;
  const zone =
    offset === null
      ? ""
      : `${offset < 0 ? "-" : "+"}${pad(Math.trunc(Math.abs(offset) / 60))}:${pad(Math.abs(offset) % 60)}`;
  return `${day}T${pad(date.get("hour"))}:${pad(date.get("minute"))}:${pad(date.get("second"))}${zone}`;
}

const RANGE = /^(.*?\S)(\s+(?:to|until|till|through|[-–])\s+)(\S.*)$/s;

/** Numeric dates that chrono misses, such as one that touches its label or its time. */
function numericDates(text: string, isDayFirst: boolean): Found<string>[] {
  return [...text.matchAll(NUMERIC_DATE)].flatMap(
    ({ 0: written, 1: first = "", 3: second = "", 4: year = "", index }) => {
      const [day, month] = (isDayFirst ? Number(second) <= 12 : Number(first) > 12)
        ? [first, second]
        : [second, first];
      const value = `${year.padStart(4, "20")}-${pad(Number(month))}-${pad(Number(day))}`;
      return !isVersion(written) && new Date(value).toJSON()?.startsWith(value)
        ? { value, start: index, end: index + written.length }
        : [];
    },
  );
}

/** A two-digit year that would be far in the future belongs to the last century, as in a date of birth. */
function inItsCentury(date: Found<string>, text: string, now: Date): Found<string> {
  const year = Number.parseInt(date.value, 10);
  const isPast =
    year > now.getFullYear() + MOST_YEARS_AHEAD && !/\d{4}|\byears?\b/.test(text.slice(date.start, date.end));
  return isPast ? { ...date, value: `${year - 100}${date.value.slice(4)}` } : date;
}

export async function findDates(
  text: string,
  { locale, order }: Customs,
  withTime: boolean,
  now = new Date(),
): Promise<Found<string>[]> {
  // A date's time may follow it, but nothing in the next column or line belongs to it.
  const blanked = text.replace(/\s{2,}|[\t\n]/g, (gap) =>
    withTime && gap === "  " ? gap : ";".repeat(gap.length),
  );
  const results = (await readDates(blanked, locale, now, order.isDayFirst)).filter(
    (result) => !NOT_A_DATE.test(result.text),
  );
  const read = results.flatMap((result) => {
    const whole = withTime || result.end ? spanOfDate(result) : withoutClock(spanOfDate(result), text);
    const [first, last] = [result.start, result.end].map((date) => date && toIso(date, withTime));
    if (!first) {
      return [];
    }
    const [, opening = "", , closing = ""] = result.text.match(RANGE) ?? [];
    if (!last || last === first || !opening) {
      return [{ value: upcoming(first, result, text, now), ...whole }];
    }
    return [
      { value: first, start: whole.start, end: whole.start + opening.length },
      { value: last, start: whole.end - closing.length, end: whole.end },
    ];
  });
  const missed = numericDates(text, order.isDayFirst).filter(
    (date) => !read.some((other) => overlaps(date, other) && other.value.length >= 10),
  );
  return [...read.filter((date) => !missed.some((other) => overlaps(date, other))), ...missed]
    .map((date) => inItsCentury(date, text, now))
    .sort((a, b) => a.start - b.start);
}

import type { ParsedComponents } from "chrono-node";
import { readDates, spanOfDate } from "../../../src/text/date-reader.ts";
import type { Found } from "../../../src/text/numbers.ts";

/** The parser also takes lengths of time, and everyday words that happen to spell a day or a month. */
const NOT_A_DATE =
  /^(for|within) |^(now|sat|sun|wed|mar|march|may)$|^\d+\.\d+(\.\d{1,2})?$|^(an? |\d+ ?)(second|minute|hour|[smhd]\b)/;

const pad = (value: number | null): string => String(value ?? 0).padStart(2, "0");

/** No finer than the text says: a month without a day stays a month. */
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

const RANGE = /^(.+?)(\s+(?:to|until|till|through)\s+|\s+[-–]\s+)(.+)$/s;

export async function findDates(
  text: string,
  locale: string,
  withTime: boolean,
  now = new Date(),
): Promise<Found<string>[]> {
  const results = (await readDates(text, locale, now)).filter((result) => !NOT_A_DATE.test(result.text));
  return results.flatMap((result) => {
    const whole = spanOfDate(result);
    const [first, last] = [result.start, result.end].map((date) => date && toIso(date, withTime));
    if (!first) {
      return [];
    }
    const [, opening = "", , closing = ""] = result.text.match(RANGE) ?? [];
    if (!last || last === first || !opening) {
      return [{ value: first, ...whole }];
    }
    return [
      { value: first, start: whole.start, end: whole.start + opening.length },
      { value: last, start: whole.end - closing.length, end: whole.end },
    ];
  });
}

import type { ParsedComponents } from "chrono-node";
import { MINUTE_MS } from "../base/durations.ts";
import { UnknownValue } from "../base/errors.ts";
import { readDates } from "./date-reader.ts";
import { excerpt } from "./excerpt.ts";

/** Milliseconds since 1970. `since` is included, and `before` is not. */
export interface Period {
  since?: number;
  before?: number;
}

type Unit = "hour" | "day" | "week" | "month" | "year";
const UNITS: Unit[] = ["hour", "day", "week", "month", "year"];

const SHORTEST_MONTH = 28;

function shift(date: Date, unit: Unit, count: number): number {
  const shifted = new Date(date);
  if (unit === "year" || unit === "month") {
    shifted.setMonth(date.getMonth() + count * (unit === "year" ? 12 : 1));
  } else if (unit === "hour") {
    shifted.setHours(date.getHours() + count);
  } else {
    shifted.setDate(date.getDate() + count * (unit === "week" ? 7 : 1));
  }
  return shifted.getTime();
}

/** Adds days to the date, without going past the last day of its month. */
function laterInMonth(date: Date, days: number): number {
  const lastDay = new Date(date.getFullYear(), date.getMonth() + 1, 0).getDate();
  return shift(date, "day", Math.min(days, lastDay - date.getDate()));
}

/** The whole day, week (from Monday), month or year that a date lies in. */
function around(date: Date, unit: Unit): Required<Period> {
  const month = unit === "year" ? 0 : date.getMonth();
  const daysIn = {
    year: date.getDate() - 1,
    month: date.getDate() - 1,
    week: (date.getDay() + 6) % 7,
    day: 0,
    hour: 0,
  };
  const start = new Date(
    date.getFullYear(),
    month,
    date.getDate() - daysIn[unit],
    unit === "hour" ? date.getHours() : 0,
  );
  return { since: start.getTime(), before: shift(start, unit, 1) };
}

function spanOf(parsed: ParsedComponents): Required<Period> {
  const date = parsed.date();
  if (parsed.isCertain("hour")) {
    return { since: date.getTime(), before: date.getTime() + MINUTE_MS };
  }
  return around(date, parsed.isCertain("day") || parsed.isCertain("weekday") ? "day" : "month");
}

async function readSpan(text: string, locale: string, now: Date): Promise<Period | undefined> {
  if (/^\d{4}$/.test(text)) {
    return around(new Date(Number(text), 0), "year");
  }
  const [, year, month] = text.match(/^(\d{4})-(0[1-9]|1[0-2])$/) ?? [];
  if (year) {
    return around(new Date(Number(year), Number(month) - 1), "month");
  }
  const unit = UNITS.find((name) => new RegExp(`^(this|last|past) (\\S+ )?${name}s?$`).test(text));
  if (unit && text.startsWith("this")) {
    return around(now, unit);
  }
  // 31 February overflows into March, in `Date` and in chrono. So months are counted from a day that every
  // month has.
  const isInMonths = unit === "month" || unit === "year" || /^\S+ (month|year)s? ago$/.test(text);
  const lateDays = isInMonths ? Math.max(0, now.getDate() - SHORTEST_MONTH) : 0;
  const from = lateDays > 0 ? new Date(shift(now, "day", -lateDays)) : now;
  // In chat, "last week" means the seven days up to now more often than the calendar's week before this one.
  if (unit && text.split(" ").length === 2) {
    return { since: laterInMonth(new Date(shift(from, unit, -1)), lateDays) };
  }

  const [parsed] = await readDates(text, locale, from);
  if (!parsed || parsed.text.length < text.length / 2) {
    return undefined;
  }
  if (unit) {
    return { since: laterInMonth(parsed.start.date(), lateDays) };
  }
  const span = { since: spanOf(parsed.start).since, before: spanOf(parsed.end ?? parsed.start).before };
  // "March" and "Friday" mean the latest one, since no message lies in the future.
  if (span.since <= now.getTime() || parsed.start.isCertain("year")) {
    return span;
  }
  const back = (time: number): number =>
    shift(new Date(time), parsed.start.isCertain("month") ? "year" : "week", -1);
  return { since: back(span.since), before: back(span.before) };
}

/** Reads "last week", "March 2024", "since Monday" or "2025-01-31", in this machine's time zone. */
export async function readPeriod(
  given: string,
  locale: string,
  usualBound?: "since" | "until",
  now = new Date(),
): Promise<Period> {
  const [, bound = usualBound, rest = ""] =
    given
      .trim()
      .toLowerCase()
      .match(/^(?:(since|after|before|until) )?(?:(?:in|from|during|on|over|within) )?(?:the )?(.*)$/s) ?? [];
  const span = await readSpan(rest, locale, now);
  if (!span) {
    const remedy = 'Try "last week", "yesterday", "March 2025" or a date such as 2025-03-04.';
    throw new UnknownValue(
      given,
      `"${excerpt(given, 60)}" is not a date or a period that I can read. ${remedy}`,
    );
  }
  if (bound === "since") {
    return { since: span.since };
  }
  if (bound === "after") {
    return { since: span.before ?? span.since };
  }
  if (bound === "before") {
    return { before: span.since };
  }
  return bound === "until" ? { before: span.before ?? span.since } : span;
}

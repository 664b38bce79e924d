import { isTime } from "../archive/message.ts";
import { DAY_MS } from "../base/durations.ts";
import { WinnowError } from "../base/errors.ts";
import { DEFAULT_LOCALE } from "../settings.ts";
import { isMonthFirst, readDates } from "../text/date-reader.ts";
import { excerpt } from "../text/excerpt.ts";

const LONGEST_TIME = 80;
const NUMERIC_DAY = /^(\d{1,4})([/.-]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
/** The time of day at the end of a value, with its zone. */
const CLOCK =
  /(?:,? (?:at |um |à )?|T)(\d\d?):(\d\d)(?::(\d\d(?:\.\d{1,9})?))? ?(?:([ap])\.? ?m\.?)? ?(?:Z|UTC|GMT)?([+-]\d\d:?\d\d)?$/i;
/** Excel counts days from 30 December 1899. These are the days from 1954 to 2064. */
const SERIAL = /^[2-5]\d{4}([.,]\d+)?$/;
const SERIAL_OF_1970 = 25_569;

const tidy = (value: unknown): string => String(value).slice(0, LONGEST_TIME).replace(/\s+/g, " ").trim();

/**
 * Reads a table's column of times, however its writer's country and spreadsheet spell them. A time without a zone is
 * in UTC. Whether "03/04/2025" has its day first is settled by the column's other values, or else by the locale.
 */
export class ColumnTimes {
  readonly #locale: string | undefined;
  readonly #orders = new Set<"day first" | "month first">();
  readonly #namedDays = new Map<string, number[]>();

  constructor(locale: string | undefined) {
    this.#locale = locale;
  }

  /** Show it every value of the column before any is read. */
  see(value: unknown): void {
    const [, first = "", , second = ""] = tidy(value).replace(CLOCK, "").match(NUMERIC_DAY) ?? [];
    if (first.length <= 2 && Number(first) > 12 !== Number(second) > 12) {
      this.#orders.add(Number(first) > 12 ? "day first" : "month first");
    }
  }

  /**
   * The value in a form that `checkMessage` takes. Undefined if it is not a time at all. Fails on a date that can
   * be read in two ways.
   */
  async read(value: unknown): Promise<unknown> {
    const text = tidy(value);
    if (SERIAL.test(text)) {
      return new Date(Math.round(((Number(text.replace(",", ".")) - SERIAL_OF_1970) * DAY_MS) / 1000) * 1000);
    }
    if (isTime(value)) {
      return value ?? null;
    }
    const written = text.replace(CLOCK, "");
    const [year = 0, month = 0, day = 0] = this.#numericDay(written) ?? (await this.#namedDay(written));
    const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
    const sinceMidnight = clockOf(text);
    return date.getUTCMonth() === month - 1 && date.getUTCDate() === day && sinceMidnight !== undefined
      ? new Date(date.getTime() + sinceMidnight)
      : undefined;
  }

  #numericDay(written: string): number[] | undefined {
    const [, first, mark, second = "", third = ""] = written.match(NUMERIC_DAY) ?? [];
    if (first === undefined) {
      return undefined;
    }
    const [a, b, last] = [Number(first), Number(second), Number(third)];
    if (first.length === 4) {
      return [a, b, last];
    }
    const isDayFirst = a > 12 || b > 12 || a === b ? a > 12 : this.#isDayFirst(written, mark);
    return isDayFirst ? [last, b, a] : [last, a, b];
  }

  #isDayFirst(written: string, mark: string | undefined): boolean {
    if (this.#orders.size === 1) {
      return this.#orders.has("day first");
    }
    // No country writes the month first with dots.
    if (mark === "." || this.#locale) {
      return mark === "." || !isMonthFirst(this.#locale ?? DEFAULT_LOCALE);
    }
    throw new WinnowError(
      "invalid_input",
      `"${excerpt(written, 20)}" may have its day or its month first. Set WINNOW_LOCALE, such as to en-GB or en-US.`,
    );
  }

  /** A date with its month's name, such as "15 Mar 2025". It has to give its year. */
  async #namedDay(written: string): Promise<number[]> {
    const known = this.#namedDays.get(written);
    if (known) {
      return known;
    }
    const [found] = /\d/.test(written)
      ? await readDates(written, this.#locale ?? DEFAULT_LOCALE, new Date())
      : [];
    const units = ["year", "month", "day"] as const;
    const isWhole =
      found?.text.length === written.length && units.every((unit) => found.start.isCertain(unit));
    const day = isWhole ? units.map((unit) => found.start.get(unit) ?? 0) : [];
    this.#namedDays.set(written, day);
    return day;
  }
}

/** Milliseconds from midnight in UTC. Undefined for a time of day that does not exist. */
function clockOf(text: string): number | undefined {
  const [, hour = "0", minute = "0", second = "0", half, zone = "+0000"] = text.match(CLOCK) ?? [];
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) >= 60) {
    return undefined;
  }
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const offset = Number(`${zone[0]}1`) * (60 * Number(zone.slice(1, 3)) + Number(zone.slice(-2)));
  return Math.round(((60 * hours + Number(minute) - offset) * 60 + Number(second)) * 1000);
}

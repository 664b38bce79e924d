import { type Found, findNumbers } from "../../../src/text/numbers.ts";
import type { ParsedType } from "../field.ts";

export interface Parsed extends Found<string | number> {
  /** It is of its type beyond doubt, so the model need not be asked about it. */
  isPlain: boolean;
}

type Parser = (text: string, locale: string) => Promise<Found<string | number>[]>;

// Imported on demand: their tables are large, and most commands extract nothing.
const PARSERS: Record<ParsedType, Parser> = {
  email: async (text) => (await import("./contacts.ts")).findEmails(text),
  url: async (text) => (await import("./contacts.ts")).findUrls(text),
  phone: async (text, locale) => (await import("./contacts.ts")).findPhones(text, locale),
  date: async (text, locale) => (await import("./dates.ts")).findDates(text, locale, false),
  "date-time": async (text, locale) => (await import("./dates.ts")).findDates(text, locale, true),
  money: async (text, locale) => (await import("./money.ts")).findAmounts(text, locale),
  number: async (text, locale) => findNumbers(text, locale),
  integer: async (text, locale) => findNumbers(text, locale).filter(({ value }) => Number.isInteger(value)),
};

function isPlain(type: ParsedType, value: string | number, written: string): boolean {
  // A bare run of digits may as well be an order number, and a number without a currency may count anything.
  if (type === "phone") {
    return String(value).startsWith("+") && /\D/.test(written);
  }
  if (type === "money") {
    return String(value).includes(" ");
  }
  return typeof value === "string";
}

/** Every value of the type in the text, normalised, in order. */
export async function parseAll(type: ParsedType, text: string, locale: string): Promise<Parsed[]> {
  const found = await PARSERS[type](text, locale);
  return found.map((item) => ({
    ...item,
    isPlain: isPlain(type, item.value, text.slice(item.start, item.end)),
  }));
}

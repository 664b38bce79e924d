import { setImmediate as yieldToEvents } from "node:timers/promises";
import { DEFAULT_LOCALE } from "../../settings.ts";
import { type Found, findNumbers } from "../../text/numbers.ts";
import type { CoreContext } from "../../tool/context.ts";
import { type Field, PARSED_TYPES, type ParsedType } from "../field.ts";
import { type Customs, customsOf } from "./customs.ts";
import { findAmounts, findCurrencies, mainCurrency } from "./money.ts";
import { scaleIn } from "./scales.ts";

export interface Parsed extends Found<string | number> {
  /** The value is certainly of this type, so the model need not be asked about it. */
  isPlain: boolean;
  /** The value as another country would read it, where the text is ambiguous. */
  alternative?: string | number;
}

type Finder = (text: string, customs: Customs) => Promise<Found<string | number>[]>;
type Locale = Pick<CoreContext, "locale">;

/** Up to 4,000 characters, ending at a line or a sentence where it can. */
const PIECE = /.{1,4000}(?:\n|$)|.{1,4000}[\p{L}\d][.!?;] |.{1,4000}\s|.{1,4000}/gsu;
/** The scales that need no currency beside them. "5m" is a length. */
const SUFFIX = /^(k|K|M|bn)\b/;

function numbersIn(text: string, { decimals }: Customs): Found<number>[] {
  return findNumbers(text, decimals.isComma ? "de" : "en").map((number) => {
    const suffix = text.slice(number.end, number.end + 3).match(SUFFIX)?.[0] ?? "";
    const scale = scaleIn(suffix, "");
    const value = scale ? Number((number.value * scale.factor).toPrecision(15)) : number.value;
    return { value, start: number.start, end: number.end + suffix.length };
  });
}

// Some are imported on demand: their tables are large, and most commands extract nothing.
const FINDERS: Record<ParsedType, Finder> = {
  email: async (text) => (await import("./contacts.ts")).findEmails(text),
  url: async (text) => (await import("./contacts.ts")).findUrls(text),
  phone: async (text, { locale }) => (await import("./contacts.ts")).findPhones(text, locale),
  date: async (text, customs) => (await import("./dates.ts")).findDates(text, customs, false),
  "date-time": async (text, customs) => (await import("./dates.ts")).findDates(text, customs, true),
  money: async (text, customs) => findAmounts(text, customs),
  currency: async (text, { locale, currency }) =>
    findCurrencies(text, locale).filter(({ value }) => value === (currency ?? value)),
  number: async (text, customs) => numbersIn(text, customs),
  integer: async (text, customs) => numbersIn(text, customs).filter(({ value }) => Number.isInteger(value)),
};

/** Goes through a long text in pieces, which keeps the libraries' time linear and lets the event loop turn. */
async function findAll(type: ParsedType, text: string, customs: Customs): Promise<Found<string | number>[]> {
  // What a "$" means depends on the whole text, and finding the signs is quick.
  if (type === "currency") {
    return FINDERS.currency(text, customs);
  }
  const all: Found<string | number>[] = [];
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (index > 0) {
      await yieldToEvents();
    }
    for (const { value, start, end } of await FINDERS[type](piece, customs)) {
      all.push({ value, start: index + start, end: index + end });
    }
  }
  return all;
}

function isPlain(type: ParsedType, value: string | number, written: string): boolean {
  // A bare run of digits may as well be an order number, and a number without a currency may count anything.
  if (type === "phone") {
    return String(value).startsWith("+") && /\D/.test(written);
  }
  if (type === "money") {
    return String(value).includes(" ") && /[^\d\s.,'’-]/.test(written);
  }
  return typeof value === "string";
}

/** The customs that the text would follow if the guess about it were wrong. Undefined if nothing was guessed. */
function otherCustoms(type: ParsedType, customs: Customs): Customs | undefined {
  const { order, decimals } = customs;
  if (type.startsWith("date") && !order.isKnown) {
    return { ...customs, order: { ...order, isDayFirst: !order.isDayFirst } };
  }
  if ((type === "money" || type === "number") && !decimals.isKnown) {
    return { ...customs, decimals: { ...decimals, isComma: !decimals.isComma } };
  }
  return undefined;
}

/** Finds and normalises the values of each type in one text. */
export class Parser {
  readonly #text: string;
  readonly #customs: Customs;
  readonly #found = new Map<ParsedType, Parsed[]>();

  constructor(text: string, how: Locale | Customs) {
    this.#text = text;
    this.#customs =
      "order" in how ? how : customsOf(text, mainCurrency(text, how.locale ?? DEFAULT_LOCALE), how.locale);
  }

  /** A parser with the same customs, for a part of this document or another reading of it. */
  ofPart(text: string): Parser {
    return new Parser(text, this.#customs);
  }

  /** Undefined for a field of a type that no parser reads. */
  async for({ type }: Field): Promise<Parsed[] | undefined> {
    const known = PARSED_TYPES.find((each) => each === type);
    return known && this.all(known);
  }

  /** In the order of the text. */
  async all(type: ParsedType): Promise<Parsed[]> {
    const known = this.#found.get(type);
    if (known) {
      return known;
    }
    const [text, other] = [this.#text, otherCustoms(type, this.#customs)];
    const found = await findAll(type, text, this.#customs);
    const alternatives = new Map(
      ((other && (await findAll(type, text, other))) ?? []).map(({ start, value }) => [start, value]),
    );
    const parsed = found.map((each) => {
      const written = text.slice(each.start, each.end);
      const alternative = alternatives.get(each.start);
      // "1,250" is read as over a thousand without a warning, unless it is written like a price in euros.
      const isDoubtful = alternative !== each.value && !(/\d,\d{3}/.test(written) && !written.endsWith("€"));
      return {
        ...each,
        isPlain: isPlain(type, each.value, written),
        alternative: isDoubtful ? alternative : undefined,
      };
    });
    this.#found.set(type, parsed);
    return parsed;
  }
}

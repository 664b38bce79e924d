import type { Span } from "../../text/locate.ts";
import { DIGITS, type Found, findNumbers, toDecimal, wordScaleOf } from "../../text/numbers.ts";
import type { Customs } from "./customs.ts";
import { scaleIn } from "./scales.ts";

const CURRENCIES: Record<string, string> = {
  US$: "USD",
  CA$: "CAD",
  C$: "CAD",
  AU$: "AUD",
  A$: "AUD",
  NZ$: "NZD",
  R$: "BRL",
  $: "USD",
  "€": "EUR",
  "£": "GBP",
  "¥": "JPY",
  円: "JPY",
  元: "CNY",
  "₹": "INR",
  "₩": "KRW",
  "₽": "RUB",
  "₺": "TRY",
  zł: "PLN",
  S$: "SGD",
  HK$: "HKD",
  RM: "MYR",
  Rp: "IDR",
  "Rs.": "INR",
  Rs: "INR",
  Kč: "CZK",
  "₱": "PHP",
  "฿": "THB",
  "₫": "VND",
  "₴": "UAH",
  "₪": "ILS",
  "₦": "NGN",
  dollar: "USD",
  buck: "USD",
  usd: "USD",
  euro: "EUR",
  eur: "EUR",
  pound: "GBP",
  quid: "GBP",
  gbp: "GBP",
  yen: "JPY",
  rupee: "INR",
};
const DOLLARS = ["USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN"];
/** The currency that a bare "$" or "¥" means in each country that uses the sign. */
const LOCAL: Record<string, Record<string, string>> = {
  USD: { CA: "CAD", AU: "AUD", NZ: "NZD", SG: "SGD", MX: "MXN" },
  JPY: { CN: "CNY" },
};

/** Codes that are also words, as in "ALL 3" and "1 CUP" on a till receipt. */
const WORDS = /^(ALL|BAM|BOB|COP|CUP|GEL|MAD|MOP|PEN|SOS|TOP|TRY|X\w\w)$/;

const MARK = [
  ...Object.keys(CURRENCIES).map((mark) => mark.replace(/[$.]/, "\\$&")),
  ...Intl.supportedValuesOf("currency").filter((code) => !WORDS.test(code)),
].join("|");
const ANY_MARK = new RegExp(`(?<![A-Za-z])(?:${MARK})(?=s?(?![A-Za-z]))`, "g");
const BEFORE = new RegExp(`(?:(?<![\\w.,])([-−]) ?)?(?<![A-Za-z])(${MARK}) ?$`);
const AFTER = new RegExp(`^ ?(${MARK}|Dollar|Euro|Pound)s?(?![A-Za-z\\d])`);
const PLAIN = new RegExp(`^-?(${DIGITS})$`);
const TRAILING = new RegExp(`\\d ?(?:${MARK})(?! ?\\d)`, "g");
const LEADING = new RegExp(`(?<!\\d ?)(?:${MARK}) ?\\d`, "g");
/** What joins the two ends of a range, as in "$90-120k". */
const RANGE = /^( ?[-–] ?| to )$/;
/** A statement marks a credit, which is the opposite of an amount owed. */
const CREDIT = /^ ?(CR|Cr)\b/;

/**
 * An amount is negative if it has a minus before it, a minus after it (as tills print), or brackets around
 * it. So is a credit.
 */
function isNegative(lead: string, written: string, tail: string): boolean {
  return (
    /(?<![\w.,])−$/.test(lead) ||
    /^[-−]/.test(written) ||
    (/[.,]\d\d$/.test(written) && /^-(?!\d)/.test(tail)) ||
    CREDIT.test(tail) ||
    (/( {2}|\t|: )\($/.test(lead) && /^\)( {2}|[\t\r\n]|$)/.test(tail))
  );
}

function currencyOf(mark: string, locale: string): string {
  const code = CURRENCIES[mark] ?? CURRENCIES[mark.toLowerCase()] ?? mark;
  const region = new Intl.Locale(locale).maximize().region ?? "";
  return (/^([$¥]|dollar|buck)$/i.test(mark) && LOCAL[code]?.[region]) || code;
}

/** Finds every currency sign, code or name. A "$" means whichever dollar the text names elsewhere. */
export function findCurrencies(text: string, locale: string): Found<string>[] {
  const marks = [...text.matchAll(ANY_MARK)];
  const dollar = marks
    .map(([mark]) => mark !== "$" && currencyOf(mark, locale))
    .find((code) => DOLLARS.includes(code || ""));
  return marks.map(({ 0: mark, index }) => ({
    value: (mark === "$" && dollar) || currencyOf(mark, locale),
    start: index,
    end: index + mark.length,
  }));
}

/** The currency that the text names more often than all others together. */
export function mainCurrency(text: string, locale: string): string | undefined {
  const codes = findCurrencies(text, locale).map(({ value }) => value);
  return [...new Set(codes)].find((code) => codes.filter((each) => each === code).length > codes.length / 2);
}

/** A number, with the currency sign and the scale that are written beside it. */
interface Amount extends Span {
  number: Found<number>;
  mark: string | undefined;
  factor: number;
}

function amountAt(number: Found<number>, text: string, marksTrail: boolean): Amount {
  const leading = text.slice(Math.max(0, number.start - 9), number.start).match(BEFORE);
  const trailingAt = (end: number): RegExpMatchArray | null => text.slice(end, end + 15).match(AFTER);
  const scale = scaleIn(text.slice(number.end, number.end + 20), text.slice(number.start, number.end));
  const marks = [leading?.[2], scale && trailingAt(number.end + scale.length)?.[1]];
  const isBorneOut = {
    nothing: true,
    currency: marks.some(Boolean),
    "currency after": Boolean(marks[1]) && !marks[0],
    rupees: marks.some((mark) => mark && currencyOf(mark, "en") === "INR"),
  };
  const { factor = 1, length = 0 } = scale && isBorneOut[scale.needs] ? scale : {};
  const trailing = trailingAt(number.end + length);
  const [before, after] = trailing && (marksTrail || !leading) ? [null, trailing] : [leading, null];
  return {
    number,
    mark: before?.[2] ?? after?.[1],
    factor,
    start: number.start - (before?.[0].length ?? 0),
    end: number.end + length + (after?.[0].length ?? 0),
  };
}

/** The ends of a range share their currency and their scale, which are written only once. */
function completeRanges(amounts: Amount[], text: string): void {
  for (const [index, low] of amounts.entries()) {
    const high = amounts[index + 1];
    if (!high || !RANGE.test(text.slice(low.end, high.start))) {
      continue;
    }
    const scale = high.factor * wordScaleOf(text.slice(high.number.start, high.number.end));
    const upper = high.number.value * high.factor;
    if (low.factor === 1 && low.number.value * scale < upper && low.number.value * scale * 20 >= upper) {
      low.factor = scale;
    }
    if (low.number.value * low.factor < upper) {
      [low.mark, high.mark] = [low.mark ?? high.mark, high.mark ?? low.mark];
    }
  }
}

/** Amounts as "1234.50 EUR", or without a currency if the text names none. Digits are never rounded. */
export function findAmounts(text: string, { locale, decimals, currency }: Customs): Found<string>[] {
  const numberLocale = decimals.isComma ? "de" : "en";
  // In "3,50 € 7,00 €" the second amount has a sign on each side. The rest of the text shows which side this
  // writer uses.
  const marksTrail = (text.match(TRAILING)?.length ?? 0) > (text.match(LEADING)?.length ?? 0);
  const amounts = findNumbers(text, numberLocale).map((number) => amountAt(number, text, marksTrail));
  completeRanges(amounts, text);
  return amounts.map(({ number, mark, factor, start, end }) => {
    const digits = text.slice(number.start, number.end).match(PLAIN)?.[1];
    const amount =
      digits && factor === 1
        ? toDecimal(digits, numberLocale)
        : Number(Math.abs(number.value * factor).toPrecision(15));
    const code =
      !mark || (mark === "$" && DOLLARS.includes(currency ?? "")) ? currency : currencyOf(mark, locale);
    const isBelowZero =
      number.value < 0 ||
      isNegative(text.slice(Math.max(0, start - 3), start), text.slice(start, end), text.slice(end, end + 4));
    return { value: `${isBelowZero ? "-" : ""}${amount}${code ? ` ${code}` : ""}`, start, end };
  });
}

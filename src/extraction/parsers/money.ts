import { DIGITS, type Found, findNumbers, toDecimal } from "../../text/numbers.ts";
import type { Customs } from "./customs.ts";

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
const SCALES: Record<string, number> = { k: 1e3, m: 1e6, mn: 1e6, b: 1e9, bn: 1e9 };

/**
 * An amount is negative if it has a minus before it, a minus after it (as tills print), or brackets around
 * it.
 */
function isNegative(lead: string, written: string, tail: string): boolean {
  return (
    /(?<![\w.,])−$/.test(lead) ||
    /^[-−]/.test(written) ||
    (/[.,]\d\d$/.test(written) && /^-(?!\d)/.test(tail)) ||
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

/** Amounts as "1234.50 EUR", or without a currency if the text names none. Digits are never rounded. */
export function findAmounts(text: string, { locale, decimals, currency }: Customs): Found<string>[] {
  const numberLocale = decimals.isComma ? "de" : "en";
  // In "3,50 € 7,00 €" the second amount has a sign on each side. The rest of the text shows which side this
  // writer uses.
  const marksTrail = (text.match(TRAILING)?.length ?? 0) > (text.match(LEADING)?.length ?? 0);
  return findNumbers(text, numberLocale).map((number) => {
    const leading = text.slice(Math.max(0, number.start - 9), number.start).match(BEFORE);
    const letters = text.slice(number.end, number.end + 3).match(/^(k|mn?|bn?)\b/i)?.[0] ?? "";
    const trailing = text.slice(number.end + letters.length, number.end + 15).match(AFTER);
    const [before, after] = trailing && (marksTrail || !leading) ? [null, trailing] : [leading, null];
    const mark = before?.[2] ?? after?.[1];
    // Without a currency, "5m" is more likely a length.
    const scale = mark || /^k$/i.test(letters) ? SCALES[letters.toLowerCase()] : undefined;
    const digits = text.slice(number.start, number.end).match(PLAIN)?.[1];
    const amount =
      digits && !scale
        ? toDecimal(digits, numberLocale)
        : Number(Math.abs(number.value * (scale ?? 1)).toPrecision(15));
    const code =
      !mark || (mark === "$" && DOLLARS.includes(currency ?? "")) ? currency : currencyOf(mark, locale);
    const start = number.start - (before?.[0].length ?? 0);
    const end = number.end + (scale ? letters.length : 0) + (after?.[0].length ?? 0);
    const isOwed =
      number.value < 0 ||
      isNegative(text.slice(Math.max(0, start - 3), start), text.slice(start, end), text.slice(end, end + 3));
    return { value: `${isOwed ? "-" : ""}${amount}${code ? ` ${code}` : ""}`, start, end };
  });
}

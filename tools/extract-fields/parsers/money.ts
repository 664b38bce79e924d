import { DIGITS, type Found, findNumbers, toDecimal } from "../../../src/text/numbers.ts";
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
/** What a bare "$" or "¥" means where it is the country's own. */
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
const BEFORE = new RegExp(`(?:(?<![\\w.,])(-) ?)?(?<![A-Za-z])(${MARK}) ?$`);
const AFTER = new RegExp(`^ ?(${MARK}|Dollar|Euro|Pound)s?(?![A-Za-z\\d])`);
const PLAIN = new RegExp(`^(-?)(${DIGITS})$`);

function currencyOf(mark: string, locale: string): string {
  const code = CURRENCIES[mark] ?? CURRENCIES[mark.toLowerCase()] ?? mark;
  const region = new Intl.Locale(locale).maximize().region ?? "";
  return (/^([$¥]|dollar|buck)$/i.test(mark) && LOCAL[code]?.[region]) || code;
}

/** Every sign, code or name of a currency, as its code. A "$" is of the dollar that the text names elsewhere. */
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
  return findNumbers(text, numberLocale).map(({ value, start, end }) => {
    const [, sign = "", digits] = text.slice(start, end).match(PLAIN) ?? [];
    const inThousands = /^k\b/i.test(text.slice(end, end + 2));
    const amount =
      digits && !inThousands
        ? sign + toDecimal(digits, numberLocale)
        : String(inThousands ? Math.round(value * 1000) : value);
    const stop = end + Number(inThousands);
    const before = text.slice(Math.max(0, start - 9), start).match(BEFORE);
    const after = before ? null : text.slice(stop, stop + 12).match(AFTER);
    const mark = before?.[2] ?? after?.[1];
    const code =
      !mark || (mark === "$" && DOLLARS.includes(currency ?? "")) ? currency : currencyOf(mark, locale);
    // A till prints the minus last.
    const isNegative =
      !sign && (before?.[1] !== undefined || /[.,]\d\d-(?!\d)/.test(text.slice(end - 3, end + 2)));
    return {
      value: `${isNegative ? "-" : ""}${amount}${code ? ` ${code}` : ""}`,
      start: start - (before?.[0].length ?? 0),
      end: stop + (after?.[0].length ?? 0),
    };
  });
}

import { DIGITS, type Found, findNumbers, toDecimal } from "../../../src/text/numbers.ts";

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
/** What a bare "$" or "¥" means where it is the country's own. */
const LOCAL: Record<string, Record<string, string>> = {
  USD: { CA: "CAD", AU: "AUD", NZ: "NZD", SG: "SGD", MX: "MXN" },
  JPY: { CN: "CNY" },
};

const MARK = [
  ...Object.keys(CURRENCIES).map((mark) => mark.replace("$", "\\$")),
  ...Intl.supportedValuesOf("currency"),
].join("|");
const BEFORE = new RegExp(`(?<![A-Za-z])(${MARK}) ?$`);
const AFTER = new RegExp(`^ ?(${MARK}|Dollar|Euro|Pound)s?(?![A-Za-z\\d])`);
const PLAIN = new RegExp(`^(-?)(${DIGITS})$`);

function currencyOf(mark: string, locale: string): string {
  const code = CURRENCIES[mark] ?? CURRENCIES[mark.toLowerCase()] ?? mark;
  const region = new Intl.Locale(locale).maximize().region ?? "";
  return (/^([$¥]|dollar|buck)$/i.test(mark) && LOCAL[code]?.[region]) || code;
}

/** Amounts as "1234.50 EUR". A number with no currency beside it is given alone. Digits are never rounded. */
export function findAmounts(text: string, locale: string): Found<string>[] {
  return findNumbers(text, locale).map(({ value, start, end }) => {
    const [, sign = "", digits] = text.slice(start, end).match(PLAIN) ?? [];
    const inThousands = /^k\b/i.test(text.slice(end, end + 2));
    const amount =
      digits && !inThousands
        ? sign + toDecimal(digits, locale)
        : String(inThousands ? Math.round(value * 1000) : value);
    const stop = end + Number(inThousands);
    const before = text.slice(Math.max(0, start - 8), start).match(BEFORE);
    const after = before ? null : text.slice(stop, stop + 12).match(AFTER);
    const mark = (before ?? after)?.[1];
    return {
      value: mark ? `${amount} ${currencyOf(mark, locale)}` : amount,
      start: start - (before?.[0].length ?? 0),
      end: stop + (after?.[0].length ?? 0),
    };
  });
}

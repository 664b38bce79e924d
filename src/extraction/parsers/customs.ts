import { DEFAULT_LOCALE } from "../../settings.ts";
import { isMonthFirst } from "../../text/date-reader.ts";

/** How a text writes dates and numbers. Where it is not `isKnown`, that is only the likelier way. */
export interface Customs {
  locale: string;
  order: { isDayFirst: boolean; isKnown: boolean };
  decimals: { isComma: boolean; isKnown: boolean };
  /** That of its amounts which have none beside them. */
  currency: string | undefined;
}

/** Day, month and year in figures, with the year last. OCR may run a time into it. */
export const NUMERIC_DATE =
  /(?<![\d/.-])(\d{1,2})([/.-])(\d{1,2})\2((?:19|20)\d\d(?=\D|$|\d\d?:)|\d\d(?![\d/-]|\.\d))/g;
/** Such as 2.1.10. A date with so short a year has its zeros. */
export const isVersion = (written: string): boolean => /^\d+\.\d+\.\d\d$/.test(written) && written.length < 8;
const CENTS = /(?<![\d.,])\d+(?:[.,]\d{3})*([.,])\d\d(?![.,]?\d)/g;
/** The currencies of the few countries that put the month first. */
const MONTH_FIRST = ["USD", "PHP", "CAD"];

/** The one answer that all the signs give, if there are any. */
const unanimous = (signs: boolean[]): boolean | undefined =>
  new Set(signs).size === 1 ? signs[0] : undefined;

/** The text's own unmistakable dates and amounts come first, then the operator's locale, then its currency. */
export function customsOf(
  text: string,
  currency: string | undefined,
  operatorLocale: string | undefined,
): Customs {
  const [locale, isLocaleSet] = [operatorLocale ?? DEFAULT_LOCALE, operatorLocale !== undefined];
  const dates = [...text.matchAll(NUMERIC_DATE)]
    .filter(([written]) => !isVersion(written))
    .map(([, first, mark, second]) => ({
      first: Number(first),
      mark,
      second: Number(second),
    }));
  const shown = unanimous(
    dates
      .filter(({ first, second }) => first > 12 !== second > 12 && Math.max(first, second) <= 31)
      .map(({ first }) => first > 12),
  );
  const hinted =
    dates.some(({ mark }) => mark === ".") || (currency !== undefined && !MONTH_FIRST.includes(currency));
  const isComma = unanimous(Array.from(text.matchAll(CENTS), ([, mark]) => mark === ","));
  return {
    locale,
    order: {
      isDayFirst: shown ?? (isLocaleSet ? !isMonthFirst(locale) : hinted),
      isKnown: shown !== undefined || isLocaleSet,
    },
    decimals: {
      isComma: isComma ?? (1.5).toLocaleString(locale).includes(","),
      isKnown: isComma !== undefined || isLocaleSet,
    },
    currency,
  };
}

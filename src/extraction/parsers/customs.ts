import { DEFAULT_LOCALE } from "../../settings.ts";
import { isMonthFirst } from "../../text/date-reader.ts";

/** How a text writes dates and numbers. Unless `isKnown` is set, this is only a guess. */
export interface Customs {
  locale: string;
  order: { isDayFirst: boolean; isKnown: boolean };
  decimals: { isComma: boolean; isKnown: boolean };
  /** The currency of amounts that have no sign or code beside them. */
  currency: string | undefined;
}

/** Day, month and year in figures, with the year last. OCR may run a time into it. */
export const NUMERIC_DATE =
  /(?<![\d/.-])(\d{1,2})([/.-])(\d{1,2})\2((?:19|20)\d\d(?=\D|$|\d\d?:)|\d\d(?![\d/-]|\.\d))/g;
/** Whether it is a version, such as 2.1.10. A date with a two-digit year would have leading zeros. */
export const isVersion = (written: string): boolean => /^\d+\.\d+\.\d\d$/.test(written) && written.length < 8;
const CENTS = /(?<![\d.,])\d+(?:[.,]\d{3})*([.,])\d\d(?![.,]?\d)/g;
/** The currencies of the few countries that put the month first. */
const MONTH_FIRST = ["USD", "PHP", "CAD"];

/** The answer that all the clues agree on. Undefined if they disagree, or there are none. */
const unanimous = (signs: boolean[]): boolean | undefined =>
  new Set(signs).size === 1 ? signs[0] : undefined;

/**
 * Infers the customs from the text's unambiguous dates and amounts, or else the operator's locale, or else
 * the text's currency.
 */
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

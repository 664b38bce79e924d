const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
  sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const SCALES: Record<string, number> = {
  dozen: 12,
  hundred: 100,
  thousand: 1e3,
  lakh: 1e5,
  lakhs: 1e5,
  million: 1e6,
  crore: 1e7,
  crores: 1e7,
  billion: 1e9,
  trillion: 1e12,
};

const SCALE = `(?:${Object.keys(SCALES).join("|")})`;
const WORD = `(?:${[...TENS, ...SMALL.toReversed()].join("|")}|${SCALE})`;
/** Digits, with whatever separators a country uses: 1,234.56 or 1.234,56 or 1'234 or 1,23,456. */
export const DIGITS = String.raw`(?:\d{1,3}(?:[ '’\u00A0\u202F]\d{3}(?!\d))+|\d+)(?:[.,]\d+)*`;
const NUMBER = new RegExp(
  String.raw`(?:(?<![\p{L}\d])-)?(?<![\d.,])${DIGITS}(?: ${SCALE}\b)?|\b${WORD}(?:(?:[ -]|(?<=hundred) and )${WORD})*\b`,
  "giu",
);

/** Something found in a text, and where. Offsets count UTF-16 units. */
export interface Found<T> {
  value: T;
  start: number;
  end: number;
}

/** The digits as a plain decimal. Only a lone separator before three digits needs the locale to settle it. */
export function toDecimal(digits: string, locale: string): string | undefined {
  const parts = digits.replace(/[^\d.,]/g, "").split(/([.,])/);
  const marks = parts.filter((_, index) => index % 2 === 1);
  const groups = parts.filter((_, index) => index % 2 === 0);
  const [lead = "", tail = "", mark = ""] = [groups[0], groups.at(-1), marks.at(-1)];
  const isLone = marks.length === 1;
  const couldGroup = tail.length === 3 && lead.length <= 3 && !lead.startsWith("0");
  const isDecimal = isLone
    ? !couldGroup || (1.5).toLocaleString(locale).includes(mark)
    : marks.at(-2) !== marks.at(-1);
  const whole = isDecimal ? groups.slice(0, -1) : groups;
  // Anything else is a version, a date or an address.
  if (whole.length > 1 && (whole.at(-1)?.length !== 3 || whole.slice(1).some(({ length }) => length < 2))) {
    return undefined;
  }
  return whole.join("") + (isDecimal ? `.${tail}` : "");
}

function readNumber(text: string, locale: string): number {
  const digits = text.match(new RegExp(DIGITS))?.[0];
  let [total, current] = [0, digits ? Number(toDecimal(digits, locale)) : 0];
  for (const word of text.toLowerCase().match(/[a-z]+/g) ?? []) {
    const scale = SCALES[word];
    if (scale === undefined) {
      current += TENS.includes(word) ? 20 + 10 * TENS.indexOf(word) : Math.max(0, SMALL.indexOf(word));
    } else if (scale < 1000) {
      current = (current || 1) * scale;
    } else {
      [total, current] = [total + (current || 1) * scale, 0];
    }
  }
  return (text.startsWith("-") ? -1 : 1) * (total > 0 ? Number((total + current).toPrecision(15)) : current);
}

/** What the last word of a number multiplies it by, as "million" does in "3 million". */
export const wordScaleOf = (written: string): number =>
  SCALES[written.split(" ").at(-1)?.toLowerCase() ?? ""] ?? 1;

/** Numbers in digits or in English words. */
export function findNumbers(text: string, locale: string): Found<number>[] {
  return Array.from(text.matchAll(NUMBER), ({ 0: written, index }) => ({
    value: readNumber(written, locale),
    start: index,
    end: index + written.length,
  })).filter(({ value }) => Number.isFinite(value));
}

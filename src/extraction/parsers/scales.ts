/** Abbreviations and signs that multiply an amount. `findNumbers` reads the English words. */
const SCALES: Record<string, number> = {
  k: 1e3,
  tsd: 1e3,
  万: 1e4,
  l: 1e5,
  lac: 1e5,
  lacs: 1e5,
  m: 1e6,
  mm: 1e6,
  mn: 1e6,
  mil: 1e6,
  mio: 1e6,
  mln: 1e6,
  millionen: 1e6,
  millions: 1e6,
  cr: 1e7,
  億: 1e8,
  亿: 1e8,
  b: 1e9,
  bn: 1e9,
  md: 1e9,
  mrd: 1e9,
};
const SCALE = /^([ \u00A0\u202F]?)([a-z]{1,9}|[万億亿])(?:\.(?= ?[€$£]| [A-Z]{3}\b| Euro))?(?![a-z\d])/i;

export interface Scale {
  factor: number;
  /** With the space before it. */
  length: number;
  /** What has to bear it out. "5m" alone is a length, and on a till receipt "5.00 M" has a tax code. */
  needs: "nothing" | "currency" | "currency after" | "rupees";
}

/** The scale that the text after a number opens with, if any. `digits` is the number as it was written. */
export function scaleIn(tail: string, digits: string): Scale | undefined {
  const [written = "", space = "", name = ""] = tail.match(SCALE) ?? [];
  const key = name.toLowerCase();
  const factor = Object.hasOwn(SCALES, key) ? SCALES[key] : undefined;
  // On an Indian bank statement, "1,250.00 Cr" is a credit.
  if (!factor || (key === "cr" && /\d,|\d{4}|\.00$/.test(digits))) {
    return undefined;
  }
  const isLoneLetter = /^[a-z]$/.test(key) && space !== "" && (key === "b" || /[.,]\d\d$/.test(digits));
  const isPlain = /^(k|lacs?|[万億亿])$/.test(key) && (key !== "k" || space === "");
  const needs = /^(l|cr)$/.test(key)
    ? "rupees"
    : isLoneLetter
      ? "currency after"
      : isPlain
        ? "nothing"
        : "currency";
  return { factor, length: written.length, needs };
}

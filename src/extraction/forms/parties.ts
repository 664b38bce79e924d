import { overlaps, type Span } from "../../text/locate.ts";
import { contentWords, nameKey } from "../../text/words.ts";
import type { Value } from "../value.ts";
import type { Bill } from "./bill.ts";
import type { Cell } from "./sheet.ts";

/** The commonest of the legal forms that ISO 20275 lists. OCR may drop the space before a long one. */
const LEGAL_FORMS = {
  long: `ltd|limited|llc|llp|gmbh( ?& ?co\\.? ?kg)?|corporation|incorporated|sdn\\.? ?bhd|berhad|s\\.?a\\.?r\\.?l|s\\.r\\.l|ltda`,
  short: `inc|corp|plc|l\\.l\\.c|pty|bhd|s/b|co(?=\\.?$)|ag|kg|ug|ohg|e\\.k|b\\.?v|n\\.?v|v\\.o\\.f|s\\.?a\\.?s|s\\.a(\\.? de c\\.v)?|s\\.l(\\.?u)?|srl|s\\.p\\.a|s\\.n\\.c|lda|aps|oy|a/s|fze`,
};
const UP_TO_LEGAL_FORM = new RegExp(
  `^.*(?:${LEGAL_FORMS.long}|(?<=[ ,)])(?:${LEGAL_FORMS.short}))(?!\\p{L})\\.?(?! ?(?:no|reg)\\b)`,
  "iu",
);
const ONLY_LEGAL_FORM = new RegExp(
  `^(?:\\W|\\(\\w+\\)|co\\b|${LEGAL_FORMS.long}|${LEGAL_FORMS.short})+$`,
  "i",
);
/** The words that introduce a name within a line. */
const LEAD =
  /^(?:.*?:|.*\b(?:welcome to|shopping (?:at|with)|payable to|(?:owned|operated|sold|issued) by)|©[\s\d]*|[^\p{L}\d(]+)\s*/iu;
const DOMAIN = /(?<![\w.-])(?:www\.)?((?:[a-z\d-]{2,60}\.){1,3})(?:com|net|org|io|biz|[a-z]{2})(?![\w@-])/g;
/** A bill names its seller within this many lines of the top, if not in its footer. */
const HEAD_LINES = 8;
const MOST_ADDRESS_LINES = 5;
/** A label, a mail or web address, or a number too long for a postcode. */
const NO_ADDRESS = /:|@|www\.|\d{7}|\d{3}[ .-]\d{3,4}\b|(\d\d ){4}|^(t[eé]l|ph|fax|vat|gst|reg)\b/i;

interface Name extends Span {
  cell: Cell;
  hasLegalForm: boolean;
}

function nameIn(cell: Cell, { sheet }: Bill): Name {
  const lead = cell.text.match(LEAD)?.[0].length ?? 0;
  const rest = cell.text.slice(lead);
  const legal = rest.match(UP_TO_LEGAL_FORM)?.[0];
  // What follows a name in brackets or after a dash is a registration number or a motto.
  const plain = rest.replace(/\(?\b[\d-]{5}.*|#\d+$| [-–·•] .*|[^\p{L}\d).]{1,40}$/su, "").trimEnd();
  // A long name is broken before its legal form.
  const first =
    legal && (ONLY_LEGAL_FORM.test(legal) || legal.startsWith("("))
      ? sheet.lines[cell.line - 1]?.[0]
      : undefined;
  return {
    cell,
    start: first?.start ?? cell.start + lead,
    end: cell.start + lead + (legal ?? plain).length,
    hasLegalForm: Boolean(legal),
  };
}

/** How many lines below a matching label the cell is, if it is in that label's block. */
function distanceFromLabel(cell: Cell, kind: "seller" | "buyer", bill: Bill): number {
  const before = bill.sheet.lines[cell.line]?.findLast(
    (other) => other.start < cell.start && bill.sheet.after(other) === cell,
  );
  const column = [0, -1, -2, -3].map((lines) => bill.sheet.under(cell, lines));
  const isLabel = (other: Cell | undefined): boolean =>
    bill.meaningOf(other).kind === kind && bill.meaningOf(other).score > 0.7;
  if (isLabel(before) && /:$/.test(before?.text ?? "") && !bill.sheet.under(before ?? cell)) {
    return 0;
  }
  const found = column.findIndex((other, index) => isLabel(other) && (index > 0 || /:\s*\S/.test(cell.text)));
  return found < 0 ? Infinity : found;
}

const asValue = ({ start, end }: Span, text: string): Value => ({
  value: text.slice(start, end).replace(/\s+/g, " "),
  span: { start, end },
});

/** Whether the line is a label, a title or an address. Words of a trade, and unknown words, may be a name. */
function isNoName({ cell, start }: Name, bill: Bill): boolean {
  const { kind, score } = bill.meaningOf(cell);
  if (kind === "seller" || kind === "buyer") {
    return start === cell.start && score > 0.7;
  }
  const least = kind === "heading" ? 0.5 : 0.75;
  return (
    cell.text.includes(":") ||
    (kind === "heading" && score === 1) ||
    (start === cell.start && kind !== "business" && score > least)
  );
}

function candidates(bill: Bill): Name[] {
  const { sheet, amounts, dates } = bill;
  const isFigure = ({ cell }: Name): boolean =>
    amounts.some(
      ({ line, isPlain, value }) => line === cell.line && (isPlain || String(value).includes(".")),
    ) || dates.some((date) => overlaps(date, cell));
  return sheet.cells
    .map((cell) => nameIn(cell, bill))
    .filter((each) => {
      const name = sheet.text.slice(each.start, each.end);
      const isNameLike = /\p{L}{3}/u.test(name.replace(/\W/g, "")) || each.hasLegalForm;
      return (
        isNameLike &&
        name.length <= 70 &&
        !/@|www\.|\.com\b/i.test(name) &&
        (each.hasLegalForm || !(isNoName(each, bill) || isFigure(each) || /\d{3}|^\d+,? /.test(name)))
      );
    });
}

const looksLikeAddress = (cell: Cell | undefined, bill: Bill): boolean =>
  cell !== undefined &&
  (bill.meaningOf(cell).kind === "address" || /^\d\S* \p{L}|\p{L},? \d+[a-z]?$|\d,/iu.test(cell.text)) &&
  !cell.text.includes(":");

/**
 * Scores the evidence that a name is the seller's: a label, the bill's web address, its legal form and its
 * position.
 */
function sellerScore({ cell, start, end, hasLegalForm }: Name, bill: Bill, domains: string[]): number {
  const name = bill.sheet.text.slice(start, end);
  const telling = contentWords(name).slice(0, 2);
  const below = [1, 2].map((lines) => bill.sheet.under(cell, lines));
  const signs: [weight: number, isThere: boolean][] = [
    [4, distanceFromLabel(cell, "seller", bill) <= 1],
    [
      -5,
      distanceFromLabel(cell, "buyer", bill) <= 3 ||
        /^(attn|attention|fao|t\.a\.v|z\. ?hd)\b/i.test(below[0]?.text ?? ""),
    ],
    [
      2.2,
      domains.some(
        (domain) =>
          domain.startsWith(telling.join("").slice(0, 6)) ||
          telling.some((word) => word.length > 4 && domain.includes(word)),
      ),
    ],
    [1.8, hasLegalForm],
    [2 - cell.line / 6, cell.line < HEAD_LINES],
    [-2, !hasLegalForm && bill.meaningOf(cell).score === 1],
    [-0.8, !hasLegalForm && /\d/.test(name)],
    [0.6, bill.meaningOf(cell).kind === "business"],
    [-1, bill.meaningOf(cell).kind === "address" && !hasLegalForm],
    [0.5, below.some((other) => looksLikeAddress(other, bill))],
    [0.3, !/\p{Ll}/u.test(name)],
    // A line like this is probably a motto, or a note written on the bill.
    [-0.9, !hasLegalForm && /^\p{Ll}|[.,!?"] | \p{Ll}{3}| - /u.test(cell.text.slice(start - cell.start))],
  ];
  return signs.reduce((sum, [weight, isThere]) => sum + (isThere ? weight : 0), 0);
}

function sellerOf(bill: Bill): Name | undefined {
  const domains = Array.from(bill.sheet.text.matchAll(DOMAIN), ([, name = ""]) => nameKey(name));
  return candidates(bill)
    .map((name) => ({ name, score: sellerScore(name, bill, domains) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)[0]?.name;
}

/** The lines under the seller's name, up to the first that is something else. */
function addressUnder({ cell }: Name, bill: Bill): Value | undefined {
  const isOther = (line: Cell): boolean => {
    const { kind = "address", score } = bill.meaningOf(line);
    const isPriced = bill.amounts.some(
      (amount) => amount.line === line.line && String(amount.value).includes("."),
    );
    const isLabel = kind !== "address" && kind !== "business" && score > 0.7;
    return (
      isLabel || isPriced || NO_ADDRESS.test(line.text) || bill.dates.some((date) => overlaps(date, line))
    );
  };
  const below = Array.from(
    { length: MOST_ADDRESS_LINES + 2 },
    (_, down) => bill.sheet.under(cell, down + 1) ?? [],
  ).flat();
  const from = below.slice(0, 4).findIndex((line) => !isOther(line) && looksLikeAddress(line, bill));
  const rest = from < 0 ? [] : below.slice(from, from + MOST_ADDRESS_LINES);
  const lines = rest.slice(0, rest.some(isOther) ? rest.findIndex(isOther) : undefined);
  const [first, last] = [lines[0], lines.at(-1)];
  return (
    first &&
    last && { value: lines.map(({ text }) => text).join(" "), span: { start: first.start, end: last.end } }
  );
}

/** The bill's seller, the seller's address, or the buyer. */
export function partyOn(bill: Bill, kind: "seller" | "buyer" | "address"): Value | undefined {
  const name =
    kind === "buyer"
      ? candidates(bill).find(({ cell }) => distanceFromLabel(cell, kind, bill) <= 1)
      : sellerOf(bill);
  return name && (kind === "address" ? addressUnder(name, bill) : asValue(name, bill.sheet.text));
}

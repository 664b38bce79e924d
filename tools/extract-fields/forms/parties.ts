import type { Span } from "../../../src/text/locate.ts";
import { nameKey, words } from "../../../src/text/words.ts";
import type { Value } from "../value.ts";
import type { Bill } from "./bill.ts";
import { type Cell, hasWord } from "./sheet.ts";

/** The commonest of the legal forms that ISO 20275 lists. OCR may drop the space before a long one. */
const LEGAL_FORMS = {
  long: `ltd|limited|llc|llp|gmbh( ?& ?co\\.? ?kg)?|corporation|incorporated|sdn\\.? ?bhd|berhad|s\\.?a\\.?r\\.?l|s\\.r\\.l|ltda`,
  short: `inc|corp|plc|l\\.l\\.c|pty|bhd|s/b|co|ag|kg|ug|ohg|e\\.k|b\\.?v|n\\.?v|v\\.o\\.f|s\\.?a\\.?s|s\\.a|s\\.l(\\.?u)?|srl|s\\.p\\.a|s\\.n\\.c|lda|aps|oy|a/s|fze`,
};
const UP_TO_LEGAL_FORM = new RegExp(
  `^.*(?:${LEGAL_FORMS.long}|(?<=[ ,)])(?:${LEGAL_FORMS.short}))(?!\\p{L})\\.?(?! ?(?:no|reg)\\b)`,
  "iu",
);
const ONLY_LEGAL_FORM = new RegExp(
  `^(?:\\W|\\(\\w+\\)|co\\b|${LEGAL_FORMS.long}|${LEGAL_FORMS.short})+$`,
  "i",
);
/** What leads up to a name within a line. */
const LEAD =
  /^(?:.*?:|.*\b(?:welcome to|shopping (?:at|with)|payable to|(?:owned|operated|sold|issued) by)|©[\s\d]*|[^\p{L}\d(]+)\s*/iu;
const DOMAIN = /(?:@|www\.|:\/\/)((?:[a-z\d-]+\.)+)[a-z]{2,}/gi;
/** A bill names its seller within this many lines of the top, if not in its footer. */
const HEAD_LINES = 8;
const MOST_ADDRESS_LINES = 5;

interface Name extends Span {
  cell: Cell;
  hasLegalForm: boolean;
}

function nameIn(cell: Cell, { sheet }: Bill): Name {
  const lead = cell.text.match(LEAD)?.[0].length ?? 0;
  const rest = cell.text.slice(lead);
  const legal = rest.match(UP_TO_LEGAL_FORM)?.[0];
  // What follows a name in brackets or after a dash is a registration number or a motto.
  const plain = rest.replace(/\s*(\(?\b[\d-]{5,}.*| [-–·•] .*|[^\p{L}\d).]+)$/u, "");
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

/** Whether the cell is in the block of lines that such a label heads, and how many lines down. */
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

function candidates(bill: Bill): Name[] {
  const { sheet, amounts } = bill;
  return sheet.cells
    .map((cell) => nameIn(cell, bill))
    .filter(({ cell, start, end, hasLegalForm }) => {
      const name = sheet.text.slice(start, end);
      const { kind, score } = bill.meaningOf(cell);
      const isParty = kind === "seller" || kind === "buyer";
      const isLabel = isParty
        ? start === cell.start && score > 0.7
        : cell.text.includes(":") || (start === cell.start && score > 0.6);
      const isPriced = amounts.some(
        ({ line, isPlain, value }) => line === cell.line && (isPlain || String(value).includes(".")),
      );
      return (
        hasWord(name) &&
        name.length <= 70 &&
        !/@|www\.|\.com\b/i.test(name) &&
        (hasLegalForm || !(isLabel || isPriced || /\d{3}|^\d+,? /.test(name)))
      );
    });
}

/** The seller is named by a label, by the bill's own web address, or by standing at the top with a legal form. */
function sellerOf(bill: Bill): Name | undefined {
  const { text } = bill.sheet;
  const domains = Array.from(text.matchAll(DOMAIN), ([, name = ""]) => nameKey(name));
  const score = (name: Name): number => {
    const { cell, start, end, hasLegalForm } = name;
    const opening = words(text.slice(start, end).replace(/^the /i, "")).join("").slice(0, 6);
    const isOwnSite = opening.length >= 3 && domains.some((domain) => domain.includes(opening));
    const place = cell.line < HEAD_LINES ? 2 - cell.line / 5 : 0;
    const labels =
      4 * Number(distanceFromLabel(cell, "seller", bill) <= 1) -
      5 * Number(distanceFromLabel(cell, "buyer", bill) <= 3);
    return place + labels + 1.8 * Number(hasLegalForm) + 1.2 * Number(isOwnSite);
  };
  return candidates(bill)
    .map((name) => ({ name, score: score(name) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score)[0]?.name;
}

/** The lines under the seller's name, up to the first that is something else. */
function addressUnder({ cell }: Name, bill: Bill): Value | undefined {
  const lines: Cell[] = [];
  for (let down = 1; down <= MOST_ADDRESS_LINES + 2 && lines.length < MOST_ADDRESS_LINES; down++) {
    const line = bill.sheet.under(cell, down);
    if (!line) {
      continue;
    }
    const { kind = "address", score } = bill.meaningOf(line);
    const isOther =
      (kind !== "address" && score > 0.6) ||
      !hasWord(line.text) ||
      /:|@|www\.|\d{7}|\d{3}[ -]\d{4}\b/i.test(line.text);
    if (
      isOther ||
      [...bill.dates, ...bill.amounts.filter(({ value }) => String(value).includes("."))].some(
        ({ start }) => start >= line.start && start < line.end,
      )
    ) {
      if (lines.length > 0) {
        break;
      }
    } else if (lines.length > 0 || /\d|,/.test(line.text)) {
      lines.push(line);
    }
  }
  const [first, last] = [lines[0], lines.at(-1)];
  return (
    first &&
    last && { value: lines.map(({ text }) => text).join(" "), span: { start: first.start, end: last.end } }
  );
}

/** Who made the bill out, where they are, or whom it is made out to. */
export function partyOn(bill: Bill, kind: "seller" | "buyer" | "address"): Value | undefined {
  const name =
    kind === "buyer"
      ? candidates(bill).find(({ cell }) => distanceFromLabel(cell, kind, bill) <= 1)
      : sellerOf(bill);
  return name && (kind === "address" ? addressUnder(name, bill) : asValue(name, bill.sheet.text));
}

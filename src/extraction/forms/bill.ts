import { zip } from "../../base/zip.ts";
import { overlaps, type Span } from "../../text/locate.ts";
import type { CoreContext } from "../../tool/context.ts";
import type { Parsed, Parser } from "../parsers/index.ts";
import {
  AMOUNT_KINDS,
  DATE_KINDS,
  KINDS,
  type Kind,
  type Meaning,
  meaningsOf,
  NO_MEANING,
  NUMBER_KINDS,
} from "./labels.ts";
import type { Cell, Sheet } from "./sheet.ts";
import { centsOf, leadsTo } from "./sums.ts";

export type Labelled = Parsed & Meaning & { line: number };

/** A text with more is a log or a statement, whose totals are not those of one bill. */
const MOST = { cells: 3000, characters: 100_000, figures: 2500 };
/** A total follows from one of this many sums above it. */
const MOST_EARLIER_SUMS = 10;
const ROUNDING_CENTS = 5;
const WITH_CENTS = /[.,]\d\d(?!\d)/;
const WITH_YEAR = /\d{4}|\d\D+\d+\D+\d\d|\d[^\p{L}\d]*\p{L}{3,}[^\p{L}\d]*\d\d/u;
const TIME_FOLLOWS = /^\D{0,12}\d\d?[:h]\d\d/;
/** The headings of a tax summary are at most this many lines above its totals. */
const SUMMARY_LINES = 5;
const IDENTIFIER =
  /(?<![\p{L}\d])(?=[\w/.-]{0,100}\d)[\p{L}\d][\w/.-]{0,100}[\p{L}\d]|(?<![\w.,])\d(?![\w.,])/gu;

const best = <T>(items: T[], score: (item: T) => number): T | undefined =>
  items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score)[0]?.item;

/** On a bill whose amounts have cents, a whole number is a quantity or a code and not an amount. */
function amountsAmong(numbers: Parsed[], dates: Span[], text: string): Parsed[] {
  const written = ({ start, end }: Span): string => text.slice(start, end);
  const all = numbers.filter(
    (each) =>
      /\d/.test(written(each)) &&
      !/^ ?%/.test(text.slice(each.end, each.end + 2)) &&
      !dates.some((date) => overlaps(date, each)),
  );
  const withCents = all.filter((each) => WITH_CENTS.test(written(each)));
  const marked = all.filter(({ isPlain }) => isPlain);
  // A spreadsheet drops the cents of a round amount.
  const endsRow = ({ start, end }: Span): boolean =>
    /\t.{0,500}\t$/.test(text.slice(Math.max(0, start - 502), start)) && /^[\r\n]?$/.test(text.charAt(end));
  return withCents.length >= 2 || marked.length >= 3
    ? all.filter((each) => each.isPlain || withCents.includes(each) || endsRow(each))
    : all;
}

/** The sum of several amounts, with a span that covers them all. */
function together(amounts: Parsed[]): Parsed | undefined {
  const [first, last] = [amounts[0], amounts.at(-1)];
  const sum = (amounts.reduce((cents, { value }) => cents + centsOf(value), 0) / 100).toFixed(2);
  return first && last && { ...first, end: last.end, value: String(first.value).replace(/^\S+/, sum) };
}

/** In a row of totals under "Net", "VAT" and "Gross", each amount means what its column does. */
function columnOf(amount: Labelled, amounts: Labelled[], sheet: Sheet): string | undefined {
  const row = amounts.filter(({ line }) => line === amount.line);
  const cell = sheet.cellAt(amount);
  if (!cell || row.length < 2 || row[0]?.kind !== "total") {
    return undefined;
  }
  const above = Array.from({ length: SUMMARY_LINES }, (_, up) => sheet.under(cell, -1 - up));
  return above.find((other) => other && !/\d[.,]\d\d/.test(other.text))?.text;
}

/** A receipt or an invoice, with the meaning of the label beside each of its amounts, dates and numbers. */
export class Bill {
  private constructor(
    readonly sheet: Sheet,
    readonly amounts: Labelled[],
    readonly dates: Labelled[],
    readonly identifiers: Labelled[],
    /** The meaning of each cell's label, which is its text up to a colon. */
    readonly meanings: Map<Cell, Meaning>,
  ) {}

  /** Undefined unless some amount is labelled as a total or a payment. */
  static async read(sheet: Sheet, parser: Parser, context: CoreContext): Promise<Bill | undefined> {
    const { text, cells } = sheet;
    if (cells.length > MOST.cells || text.length > MOST.characters) {
      return undefined;
    }
    const label = async (values: Parsed[], kinds: readonly Kind[], labels: string[]): Promise<Labelled[]> =>
      zip(values, await meaningsOf(labels, kinds, context)).map(([value, meaning]) => ({
        ...value,
        ...meaning,
        line: sheet.cellAt(value)?.line ?? 0,
      }));
    const labelsOf = (values: Span[], others = values): string[] =>
      values.map((value) => sheet.labelOf(value, others));
    // "Today" and "table 14/2" on a bill are not its date.
    const dates = (await parser.all("date")).filter(
      ({ start, end, value }) => WITH_YEAR.test(text.slice(start, end)) && String(value).length >= 10,
    );
    const numbers = await parser.all("money");
    if (numbers.length > MOST.figures + 3 * dates.length || dates.length > MOST.figures) {
      return undefined;
    }
    const figures = amountsAmong(numbers, dates, text);
    const labels = labelsOf(figures);
    const inRows = await label(figures, AMOUNT_KINDS, labels);
    if (!inRows.some(({ kind, score }) => (kind === "total" || kind === "paid") && score > 0.55)) {
      return undefined;
    }
    const amounts = await label(
      figures,
      AMOUNT_KINDS,
      zip(inRows, labels).map(([amount, own]) => columnOf(amount, inRows, sheet) ?? own),
    );

    const taken = [...dates, ...amounts.filter(({ start, end }) => WITH_CENTS.test(text.slice(start, end)))];
    const identifiers = Array.from(text.matchAll(IDENTIFIER), ({ 0: value, index: start }) => ({
      value,
      start,
      end: start + value.length,
      isPlain: true,
    })).filter((each) => !taken.some(({ start, end }) => start <= each.start && each.end <= end));
    const meanings = await meaningsOf(
      cells.map((cell) => cell.text.split(":")[0] ?? ""),
      KINDS,
      context,
    );
    const dated = await label(dates, DATE_KINDS, labelsOf(dates));
    const numbered = await label(
      identifiers,
      NUMBER_KINDS,
      labelsOf(identifiers, [...identifiers, ...taken]),
    );
    return new Bill(sheet, amounts, dated, numbered, new Map(zip(cells, meanings)));
  }

  meaningOf(cell: Cell | undefined): Meaning {
    return (cell && this.meanings.get(cell)) ?? NO_MEANING;
  }

  /** What taxes, discounts, charges and rounding add, in cents. */
  get adjustments(): number[] {
    return this.#of("rounding", "tax", "discount", "charge").flatMap(({ kind, value }) => {
      const cents = centsOf(value);
      // OCR easily loses the minus of a rounding.
      return kind === "rounding" ? [cents, -cents] : kind === "discount" ? -Math.abs(cents) : cents;
    });
  }

  /** The value of that kind. Undefined if the bill has none, or the kind is not one of amounts, dates and numbers. */
  find(kind: Kind): Parsed | undefined {
    if (kind === "total") {
      return this.#total();
    }
    if (kind === "date") {
      const hasTime = ({ start, end }: Span): boolean =>
        TIME_FOLLOWS.test(this.sheet.text.slice(end, end + 20)) ||
        this.sheet.text.slice(start, end).includes(":");
      return best(
        this.dates,
        (date) => (date.kind === "date" ? 2 * date.score ** 3 : -date.score) + 0.9 * Number(hasTime(date)),
      );
    }
    if (kind === "due date" || kind === "number") {
      const values = kind === "number" ? this.identifiers : this.dates;
      return best(
        values.filter((each) => each.kind === kind),
        ({ score, value }) => score - 0.3 * Number(String(value).length < 3),
      );
    }
    // Of several candidates, prefer the tax and the subtotal that add up to the total.
    const total = centsOf(this.#total()?.value);
    const rest = this.#of(kind === "tax" ? "subtotal" : "tax").map(({ value }) => total - centsOf(value));
    const fits = ({ value }: Parsed): boolean =>
      rest.some((cents) => Math.abs(cents - centsOf(value)) <= ROUNDING_CENTS);
    const taxes = kind === "tax" && !this.#of("tax").some(fits) && together(this.#of("tax"));
    if (taxes && fits(taxes)) {
      return taxes;
    }
    return best(
      this.#of(kind).filter(({ start }) => !this.sheet.text.slice(start - 2, start).includes("@")),
      (amount) => amount.score + Number(fits(amount)) + Math.min(0.1, centsOf(amount.value) / 1e7),
    );
  }

  #of(...kinds: Kind[]): Labelled[] {
    return kinds.flatMap((kind) => this.amounts.filter((amount) => amount.kind === kind));
  }

  /** A bill may label several amounts as a total. The real one is that which the other amounts add up to. */
  #total(): Labelled | undefined {
    const cents = (...kinds: Kind[]): number[] =>
      this.#of(...kinds).map(({ value }) => Math.abs(centsOf(value)));
    const changes = cents("change");
    const settled = cents("paid").flatMap((paid) =>
      (changes.length > 0 ? changes : [0]).map((change) => paid - change),
    );
    const [payment] = this.#of("paid", "change")
      .map(({ line }) => line)
      .sort((a, b) => a - b);
    const largest = Math.max(...cents("total", "subtotal"), 1);
    const { adjustments } = this;
    const sums = this.#of("subtotal", "total").sort((a, b) => a.line - b.line);

    const score = (amount: Labelled): number => {
      const own = centsOf(amount.value);
      const earlier = sums.filter(({ line }) => line < amount.line).slice(-MOST_EARLIER_SUMS);
      const follows = earlier.some(
        ({ value }) => centsOf(value) !== own && leadsTo(centsOf(value), own, adjustments),
      );
      // A row of several amounts belongs to a table, such as a summary of taxes.
      const isInTable = this.amounts.some(
        (other) => other.line === amount.line && centsOf(other.value) !== own,
      );
      const isAfterPayment = amount.line > (payment ?? Infinity);
      const label = amount.kind === "total" ? amount.score : -0.6;
      const evidence =
        1.2 * Number(settled.includes(own)) + 0.5 * Number(follows) + Math.min(1, own / largest);
      return own === 0
        ? -2
        : label + evidence - 0.4 * (Number(isInTable) + Number(isAfterPayment)) + amount.line / 1e4;
    };
    const isCandidate = ({ kind, value }: Labelled): boolean =>
      kind === "total" || kind === "subtotal" || settled.includes(centsOf(value));
    return best(this.amounts.filter(isCandidate), score);
  }
}

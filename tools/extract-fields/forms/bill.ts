import type { CoreContext } from "../../../src/bot/tool.ts";
import { overlaps, type Span } from "../../../src/text/locate.ts";
import { zip } from "../../../src/zip.ts";
import type { Parsed, Parser } from "../parsers/index.ts";
import { type Kind, type Meaning, meaningsOf, NO_MEANING } from "./labels.ts";
import type { Cell, Sheet } from "./sheet.ts";
import { centsOf, leadsTo } from "./sums.ts";

export type Labelled = Parsed & Meaning & { line: number };

/** A longer text is a report or a statement, in which a total is not the total. */
const MOST_CELLS = 3000;
const WITH_CENTS = /[.,]\d\d(?!\d)/;
const IDENTIFIER = /(?<![\p{L}\d])(?=[\w/.-]*\d)[\p{L}\d][\w/.-]*[\p{L}\d]|(?<![\w.,])\d(?![\w.,])/gu;

const best = <T>(items: T[], score: (item: T) => number): T | undefined =>
  items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score)[0]?.item;

/** Where amounts are written with cents, a bare number counts something else. */
function amountsAmong(numbers: Parsed[], dates: Span[], text: string): Parsed[] {
  const written = ({ start, end }: Span): string => text.slice(start, end);
  const all = numbers.filter(
    (each) =>
      /\d/.test(written(each)) &&
      !/^ ?%/.test(text.slice(each.end, each.end + 2)) &&
      !dates.some((date) => overlaps(date, each)),
  );
  const withCents = all.filter((each) => WITH_CENTS.test(written(each)));
  return withCents.length >= 2 ? all.filter((each) => each.isPlain || withCents.includes(each)) : all;
}

/** A receipt or an invoice, with the meaning of the label beside each of its amounts, dates and numbers. */
export class Bill {
  private constructor(
    readonly sheet: Sheet,
    readonly amounts: Labelled[],
    readonly dates: Labelled[],
    readonly identifiers: Labelled[],
    /** Of each cell's words up to a colon. */
    readonly meanings: Map<Cell, Meaning>,
  ) {}

  /** Undefined unless some amount is labelled as a total or a payment. */
  static async read(sheet: Sheet, parser: Parser, context: CoreContext): Promise<Bill | undefined> {
    const { text, cells } = sheet;
    if (cells.length > MOST_CELLS) {
      return undefined;
    }
    const label = async (values: Parsed[], others: Span[] = values): Promise<Labelled[]> => {
      const meanings = await meaningsOf(
        values.map((value) => sheet.labelOf(value, others)),
        context,
      );
      return zip(values, meanings).map(([value, meaning]) => ({
        ...value,
        ...meaning,
        line: sheet.cellAt(value)?.line ?? 0,
      }));
    };
    // "Today" and "Sat" on a bill are seldom its date.
    const dates = (await parser.all("date")).filter(
      (date) => /\d\d/.test(text.slice(date.start, date.end)) && String(date.value).length >= 10,
    );
    const amounts = await label(amountsAmong(await parser.all("money"), dates, text));
    if (!amounts.some(({ kind }) => kind === "total" || kind === "paid")) {
      return undefined;
    }

    const taken = [...dates, ...amounts.filter(({ start, end }) => WITH_CENTS.test(text.slice(start, end)))];
    const identifiers = Array.from(text.matchAll(IDENTIFIER), ({ 0: value, index: start }) => ({
      value,
      start,
      end: start + value.length,
      isPlain: true,
    })).filter((each) => !taken.some(({ start, end }) => start <= each.start && each.end <= end));
    const meanings = await meaningsOf(
      cells.map((cell) => cell.text.split(":")[0] ?? ""),
      context,
    );
    const [dated, numbered] = [await label(dates), await label(identifiers, [...identifiers, ...taken])];
    return new Bill(sheet, amounts, dated, numbered, new Map(zip(cells, meanings)));
  }

  meaningOf(cell: Cell | undefined): Meaning {
    return (cell && this.meanings.get(cell)) ?? NO_MEANING;
  }

  /** Taxes, discounts, charges and rounding, in cents. */
  get adjustments(): number[] {
    const steps = this.#of("rounding", "tax", "discount", "charge");
    return [
      ...new Map(
        steps.map((each) => [`${each.kind} ${each.value} ${each.score}`, centsOf(each.value)]),
      ).values(),
    ];
  }

  /** The value of that kind. Undefined if the bill has none, or the kind is not one of amounts, dates and numbers. */
  find(kind: Kind): Parsed | undefined {
    if (kind === "total") {
      return this.#total();
    }
    if (kind === "date") {
      return best(this.dates, (date) =>
        date.kind === "date" ? date.score : date.kind?.endsWith(" date") ? -1 : 0,
      );
    }
    const candidates = kind === "due date" ? this.dates : kind === "number" ? this.identifiers : this.amounts;
    const [total, subtotal] = kind === "tax" ? [this.#total(), this.find("subtotal")] : [];
    const gap = centsOf(total?.value) - centsOf(subtotal?.value);
    return best(
      candidates.filter((each) => each.kind === kind),
      ({ score, value }) => score + Number(centsOf(value) === gap),
    );
  }

  #of(...kinds: Kind[]): Labelled[] {
    return kinds.flatMap((kind) => this.amounts.filter((amount) => amount.kind === kind));
  }

  /** A bill may call several amounts a total. The one that its other amounts lead to is what was owed. */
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

    const score = (amount: Labelled): number => {
      const own = centsOf(amount.value);
      const earlier = this.#of("subtotal", "total").filter(({ line }) => line < amount.line);
      const follows = earlier.some(
        ({ value }) => centsOf(value) !== own && leadsTo(centsOf(value), own, this.adjustments),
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

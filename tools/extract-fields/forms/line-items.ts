import { overlaps } from "../../../src/text/locate.ts";
import type { Field } from "../field.ts";
import type { Parsed, Parser } from "../parsers/index.ts";
import { toValue, type Value, type Values } from "../value.ts";
import type { Bill, Labelled } from "./bill.ts";
import { type Kind, kindOf } from "./labels.ts";
import { type Cell, hasWord, withoutUnits } from "./sheet.ts";
import { centsOf } from "./sums.ts";

const HEADINGS: (Kind | undefined)[] = ["description", "quantity", "unit price", "total"];
const CLOSINGS: (Kind | undefined)[] = ["subtotal", "total", "tax", "paid", "rounding"];

type LineItem = Partial<Record<Kind, Value>>;

/** The lines between the table's headings, or the top, and the first sum. */
function tableOf(bill: Bill): Cell[][] {
  const { lines } = bill.sheet;
  const isHeadings = (cells: Cell[]): boolean =>
    !cells.some(({ text }) => /\d/.test(text)) &&
    new Set(cells.map((cell) => bill.meaningOf(cell).kind).filter((kind) => HEADINGS.includes(kind))).size >=
      2;
  const closings = bill.amounts.filter(
    ({ kind, score, line }) => CLOSINGS.includes(kind) && score > 0.6 && !isHeadings(lines[line - 1] ?? []),
  );
  const headings = lines.findIndex(isHeadings);
  // A summary may stand above the table, and a summary of taxes below it has headings too.
  const isBefore = (line: number): boolean =>
    bill.amounts.some((amount) => amount.line < line && !amount.kind && /\./.test(String(amount.value)));
  const first =
    headings >= 0 && !closings.some(({ line }) => line < headings && isBefore(line)) ? headings + 1 : 0;
  return lines.slice(first, closings.find(({ line }) => line >= first)?.line);
}

/** The quantity and the price of one: two numbers whose product is the amount. */
function factorsOf(amount: Parsed, numbers: Parsed[], prices: Parsed[]): LineItem {
  for (const quantity of numbers) {
    const isPrice = (price: Parsed): boolean =>
      !overlaps(price, quantity) &&
      Math.abs(
        Number(quantity.value) * Number.parseFloat(String(price.value)) * 100 - centsOf(amount.value),
      ) <= 1;
    const price = prices.filter(isPrice).at(-1);
    if (price) {
      return { quantity: toValue(quantity), "unit price": toValue(price) };
    }
  }
  return {};
}

function descriptionIn(cells: Cell[], figures: Value[]): Value | undefined {
  const pieces = cells.map((cell) => {
    const within = figures.flatMap(({ span }) => (span && overlaps(span, cell) ? span : []));
    const start = within.find((span) => span.start === cell.start)?.end ?? cell.start;
    const end = Math.min(
      cell.end,
      ...within.map((span) => (span.start > cell.start ? span.start : Infinity)),
    );
    const piece = cell.text.slice(start - cell.start, end - cell.start);
    // A product's code, and the "x" of "2 x".
    const lead = piece.match(/^\s*(\d{5,}\s+|[x×*]\s+)?/i)?.[0].length ?? 0;
    const value = piece.slice(lead).replace(/(\s+([x×@]|\d{6,}))*\s*$/i, "");
    return { value, span: { start: start + lead, end: start + lead + value.length } };
  });
  const letters = ({ value }: { value: string }): number => withoutUnits(value).length;
  return pieces
    .filter((piece) => hasWord(piece.value) && letters(piece) > 2)
    .sort((a, b) => letters(b) - letters(a))[0];
}

async function itemsOn(bill: Bill, parser: Parser): Promise<LineItem[]> {
  const [numbers, prices] = [await parser.all("number"), await parser.all("money")];
  const inCells = (values: Parsed[], cells: Cell[]): Parsed[] =>
    values.filter((value) => cells.some((cell) => overlaps(cell, value)));
  const isBreakdown = (cells: Cell[] = []): boolean =>
    /\d.{0,5}(@| [x×] ).*\d\D{0,5}$/i.test(cells.map(({ text }) => text).join(" ")) && cells.length === 1;
  const amountOn = (cells: Cell[] = []): Labelled | undefined =>
    isBreakdown(cells) && inCells(bill.amounts, cells).length <= 1
      ? undefined
      : bill.amounts.findLast(
          ({ line, kind, score }) =>
            line === cells[0]?.line && !(score > 0.6 && ["tally", "detail"].includes(kind ?? "")),
        );

  return tableOf(bill).flatMap((cells, index, table) => {
    const amount = amountOn(cells);
    if (!amount) {
      return [];
    }
    // An item may take two lines: its name on one, and its figures on the other.
    const [above = [], below = []] = [table[index - 1], table[index + 1]].map((other) =>
      amountOn(other) ? [] : other,
    );
    const near = [...cells, ...(isBreakdown(below) ? below : []), ...(isBreakdown(above) ? above : [])];
    const others = (values: Parsed[]): Parsed[] =>
      inCells(values, near).filter((value) => !overlaps(value, amount));
    const counts = others(numbers).filter(
      ({ value, start, end }) =>
        /^\d{1,3}$/.test(String(value)) &&
        near.some((cell) => cell.start === start && /^( ?[x×])?( |$)/i.test(cell.text.slice(end - start))),
    );
    const factors = factorsOf(amount, others(numbers), others(prices));
    const quantity = factors.quantity ?? (counts[0] && toValue(counts[0]));
    const figures = [
      toValue(amount),
      ...others(bill.amounts).map(toValue),
      ...(quantity && (counts.length > 0 || cells.length === 1) ? [quantity] : []),
    ];
    const description = [cells, above, below].map((each) => descriptionIn(each, figures));
    const isUnit = String(description[0]?.value).length <= 5 && factors.quantity && description[1];
    return { ...factors, quantity, description: isUnit || description.find(Boolean), total: toValue(amount) };
  });
}

/** A bill's line items. Undefined if the fields ask for something else, or no line has an amount. */
export async function lineItemsOn(
  bill: Bill,
  fields: Field[],
  parser: Parser,
): Promise<Values[] | undefined> {
  const kinds = new Map(fields.map((field) => [field, kindOf(field)]));
  const wanted = [...kinds.values()];
  const items = wanted.includes("total") || wanted.includes("unit price") ? await itemsOn(bill, parser) : [];
  const valuesOf = (item: LineItem): Values =>
    new Map(
      [...kinds].map(([field, kind]) => {
        // Where a line has one figure and the schema one price, that is the one that it means.
        const found =
          kind &&
          (item[kind] ?? (kind === "unit price" && !wanted.includes("total") ? item.total : undefined));
        return [field, found ? [found] : []];
      }),
    );
  return items.length > 0 ? items.map(valuesOf) : undefined;
}

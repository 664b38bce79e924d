import { overlaps } from "../../text/locate.ts";
import type { Field } from "../field.ts";
import type { Parsed, Parser } from "../parsers/index.ts";
import { toValue, type Value, type Values, valuesAt } from "../value.ts";
import type { Bill, Labelled } from "./bill.ts";
import { type Kind, kindOf } from "./labels.ts";
import { cellUnder, isCalled } from "./named.ts";
import { type Cell, hasWord, withoutUnits } from "./sheet.ts";
import { centsOf, leadsTo } from "./sums.ts";

const HEADINGS: (Kind | undefined)[] = ["description", "quantity", "unit price", "total"];
const CLOSINGS: (Kind | undefined)[] = ["subtotal", "total", "tax", "paid", "rounding"];

type LineItem = Partial<Record<Kind, Value>>;

/** A line that only says how an item's amount came about, such as "3 @ 1.25" or "0.7 kg x 2.99". */
function isBreakdown(cells: Cell[], bill: Bill): boolean {
  const [only, another] = bill.amounts.filter(({ line }) => line === cells[0]?.line).reverse();
  const { text } = bill.sheet;
  return (
    only !== undefined &&
    (/(@|[\d ][x×]| at|\/\w+:) *\D{0,2}$/i.test(text.slice(cells[0]?.start, only.start)) ||
      (!another && /^\S{0,4}\/\p{L}|^ ?\p{L}{1,2} @/u.test(text.slice(only.end, only.end + 8))))
  );
}

/** A line's total, which is the last amount on it. */
function amountOn(cells: Cell[], bill: Bill): Labelled | undefined {
  const amount = bill.amounts.findLast(({ line }) => line === cells[0]?.line);
  return isBreakdown(cells, bill) || (amount?.kind === "tally" && amount.score > 0.8) ? undefined : amount;
}

const isHeadings = (cells: Cell[], bill: Bill): boolean =>
  !bill.amounts.some(({ line }) => line === cells[0]?.line) &&
  new Set(cells.map((cell) => bill.meaningOf(cell).kind).filter((kind) => HEADINGS.includes(kind))).size >= 2;

/** The lines of the item table. It runs from the headings (or the top) to the first line that is a sum. */
function tableOf(bill: Bill): Cell[][] {
  const { lines } = bill.sheet;
  const total = centsOf(bill.find("total")?.value);

  const from = (first: number): { table: Cell[][]; isSound: boolean } => {
    let [sum, count, end] = [0, 0, first];
    for (; end < lines.length; end++) {
      const cells = lines[end] ?? [];
      const amount = amountOn(cells, bill);
      if (!amount) {
        continue;
      }
      const isClosing = CLOSINGS.includes(amount.kind) && !isHeadings(lines[end - 1] ?? [], bill);
      const isSum =
        count > 0 &&
        centsOf(amount.value) === sum &&
        (isClosing || (count > 1 && leadsTo(sum, total, bill.adjustments)));
      if (
        isSum ||
        (isClosing && (amount.score > 0.7 || centsOf(amount.value) === total) && (count > 0 || first > 0))
      ) {
        break;
      }
      [sum, count] = [sum + centsOf(amount.value), count + 1];
    }
    return { table: lines.slice(first, end), isSound: count > 0 && leadsTo(sum, total, bill.adjustments) };
  };
  // A summary may stand above the table, and a summary of taxes below it has headings too.
  const tables = [
    ...lines.flatMap((cells, line) => (isHeadings(cells, bill) ? line + 1 : [])).slice(0, 1),
    0,
  ].map(from);
  const size = ({ table, isSound }: (typeof tables)[number]): number => {
    const count = table.filter((cells) => amountOn(cells, bill)).length;
    return isSound ? 1 + count : Math.min(1, count);
  };
  return tables.sort((a, b) => size(b) - size(a))[0]?.table ?? [];
}

/** The quantity and the unit price: two numbers whose product is the amount. */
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
    const value = piece
      .slice(lead)
      .trimEnd()
      .replace(/(\s{1,2}([x×@]|\d{6,30})){1,5}$/i, "");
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
  return tableOf(bill).flatMap((cells, index, table) => {
    const amount = amountOn(cells, bill);
    if (!amount) {
      return [];
    }
    // An item may take two lines: its name on one, and its figures on the other.
    const [above = [], below = []] = [table[index - 1], table[index + 1]].map((other = []) =>
      amountOn(other, bill) ? [] : other,
    );
    const near = [...cells, ...[below, above].filter((other) => isBreakdown(other, bill)).flat()];
    const others = (values: Parsed[]): Parsed[] =>
      inCells(values, near).filter((value) => !overlaps(value, amount));
    const counts = others(numbers).filter(
      ({ value, start, end }) =>
        /^\d{1,3}$/.test(String(value)) &&
        cells.some((cell) => cell.start === start && /^( ?[x×])?( |$)/i.test(cell.text.slice(end - start))),
    );
    const factors = factorsOf(amount, others(numbers), others(prices));
    const quantity = factors.quantity ?? counts.slice(-1).map(toValue)[0];
    const figures = [
      toValue(amount),
      ...others(bill.amounts).map(toValue),
      ...(quantity && (counts.length > 0 || cells.length === 1) ? [quantity] : []),
    ];
    const isHeaded = table[0] && amountOn(table[0], bill);
    const description = [cells, ...(isHeaded ? [below, above] : [above, below])].map((each) =>
      descriptionIn(each, figures),
    );
    const isUnit = String(description[0]?.value).length <= 5 && factors.quantity && description[1];
    return { ...factors, quantity, description: isUnit || description.find(Boolean), total: toValue(amount) };
  });
}

/** A bill's line items. Undefined if the fields ask for something else. */
export async function lineItemsOn(
  bill: Bill,
  fields: Field[],
  parser: Parser,
): Promise<Values[] | undefined> {
  const kinds = new Map(fields.map((field) => [field, kindOf(field)]));
  const wanted = [...kinds.values()];
  const isPriced = wanted.includes("total") || wanted.includes("unit price");
  const items = isPriced ? await itemsOn(bill, parser) : [];
  const { sheet } = bill;
  const parsed = new Map(
    await Promise.all(fields.map(async (field) => [field, await parser.for(field)] as const)),
  );
  const headings = sheet.lines.find((cells) => isHeadings(cells, bill)) ?? [];
  const inColumn = (field: Field, { total }: LineItem): Value[] => {
    const heading = headings.find(({ text }) => isCalled(text, field));
    const row = sheet.lines[(total?.span && sheet.cellAt(total.span)?.line) ?? -1] ?? [];
    const cell = heading && cellUnder(heading, headings, row);
    return cell ? valuesAt([cell], field, sheet.text, parsed.get(field)) : [];
  };
  const valuesOf = (item: LineItem): Values =>
    new Map(
      [...kinds].map(([field, kind]) => {
        // If the line has one figure and the schema has one price field, the figure belongs in that field.
        const found =
          kind &&
          (item[kind] ?? (kind === "unit price" && !wanted.includes("total") ? item.total : undefined));
        return [field, found ? [found] : inColumn(field, item)];
      }),
    );
  return isPriced ? items.map(valuesOf) : undefined;
}

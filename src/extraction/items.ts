import type { Span } from "../text/locate.ts";
import { chooseValues } from "./choices.ts";
import type { Field, ItemList } from "./field.ts";
import { lineItemsOn } from "./forms/line-items.ts";
import { rowsUnder } from "./forms/named.ts";
import { mentionsThroughout } from "./long-text.ts";
import type { Mention } from "./mentions.ts";
import { sentencesOf } from "./passages.ts";
import type { SourceText } from "./source-text.ts";
import { type Value, type Values, valuesAt } from "./value.ts";

type Places = Map<Field, Span[]>;

/**
 * Groups mentions into items. An item ends when one of its fields repeats, or at the end of a sentence once
 * it has several fields.
 */
function grouped(mentions: Mention[], text: string): Places[] {
  const items: Places[] = [];
  const sentences = sentencesOf(text);
  const sentenceOf = ({ start }: Span): number => sentences.findIndex(({ end }) => start < end);
  const inOrder = [...new Map(mentions.map((each) => [each.start, each])).values()].sort(
    (a, b) => a.start - b.start,
  );
  const opensItems = (field: Field): boolean => field === inOrder[0]?.field;
  for (const [index, { field, ...span }] of inOrder.entries()) {
    const open = items.at(-1);
    const isApart = sentenceOf(span) !== sentenceOf(inOrder[index - 1] ?? span) && opensItems(field);
    if (!open || isApart || (open.has(field) && !field.isList)) {
      items.push(new Map());
    }
    items.at(-1)?.set(field, [...(items.at(-1)?.get(field) ?? []), span]);
  }
  return items;
}

async function mentionedItems(fields: Field[], source: SourceText, taken: Span[]): Promise<Places[]> {
  const repeated = new Map(fields.map((field) => [{ ...field, isList: true }, field]));
  const mentions = await mentionsThroughout(source.text, [...repeated.keys()], source.context);
  const free = mentions.filter(({ start }) => !taken.some((span) => span.start <= start && start < span.end));
  return grouped(
    free.map((mention) => ({ ...mention, field: repeated.get(mention.field) ?? mention.field })),
    source.text,
  );
}

/** One item's choice is made from its own words alone, since the rest of the text is about the others. */
async function chooseAt([place]: Span[], field: Field, { text, context }: SourceText): Promise<Value[]> {
  if (!place) {
    return [];
  }
  const own = `${field.name}: ${text.slice(place.start, place.end)}`;
  const values = await chooseValues(field, own, [{ start: 0, end: own.length }], context);
  return values.map(({ value }) => ({ value, span: place }));
}

/** A list of objects: the lines of a bill, the rows of a table, or what the model finds outside `taken`. */
export async function readItems({ fields }: ItemList, source: SourceText, taken: Span[]): Promise<Values[]> {
  const { text, sheet, parser } = source;
  const bill = await source.bill();
  const onBill = bill && (await lineItemsOn(bill, fields, parser));
  const rows =
    onBill?.map(
      (item) =>
        new Map([...item].map(([field, values]) => [field, values.flatMap(({ span }) => span ?? [])])),
    ) ??
    (sheet && rowsUnder(fields, sheet))?.map(
      (row) => new Map([...row].map(([field, cell]) => [field, [cell]])),
    ) ??
    (await mentionedItems(fields, source, taken));

  const items: Values[] = [];
  for (const row of rows) {
    const item: Values = new Map();
    for (const [field, places] of row) {
      const isChoice = field.type === "enum" || field.type === "boolean";
      item.set(
        field,
        isChoice
          ? await chooseAt(places, field, source)
          : valuesAt(places, field, text, await parser.for(field)),
      );
    }
    items.push(item);
  }
  return items.filter((item) => [...item.values()].flat().length > 0);
}

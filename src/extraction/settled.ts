import type { Span } from "../text/locate.ts";
import { contentWords, spaceOut, stem } from "../text/words.ts";
import type { Field } from "./field.ts";
import { kindOf } from "./forms/labels.ts";
import { valuesNamed } from "./forms/named.ts";
import { partyOn } from "./forms/parties.ts";
import { centsOf } from "./forms/sums.ts";
import type { Parsed } from "./parsers/index.ts";
import type { SourceText } from "./source-text.ts";
import { toValue, type Value, valuesAt } from "./value.ts";

const TYPE_WORDS = new Set(["date", "amount", "address", "number"].map(stem));
const ITEM_KINDS = ["description", "quantity", "unit price"];

/** Whether the field's name stands right before the value, as in "total: $12" or "due on 3 May". */
function isLabelled({ start }: Span, field: Field, text: string): boolean {
  const lead =
    text
      .slice(Math.max(0, start - 60), start)
      .split(/[,;\d]|\.\s/)
      .at(-1) ?? "";
  const before = contentWords(lead).map(stem);
  const label = contentWords(spaceOut(field.name)).map(stem);
  const withoutType = label.filter((word) => !TYPE_WORDS.has(word));
  return [label, withoutType].some(
    (wanted) => wanted.length > 0 && String(before.slice(-wanted.length)) === String(wanted),
  );
}

function byParser(field: Field, text: string, parsed: Parsed[] | undefined): Value[] | undefined {
  if (!parsed) {
    return undefined;
  }
  if (parsed.length === 0) {
    return field.isLoose ? undefined : [];
  }
  const plain = parsed.filter(({ isPlain }) => isPlain);
  if (field.isList) {
    return field.isGeneric && plain.length > 0 ? plain.map(toValue) : undefined;
  }
  const choices = [
    field.isGeneric ? plain : [],
    plain.filter((candidate) => isLabelled(candidate, field, text)),
  ];
  return choices.find((found) => new Set(found.map(({ value }) => value)).size === 1)?.map(toValue);
}

/**
 * Reads a standard field of a bill. If the bill lacks it, the model is not asked, since it could only guess.
 */
async function byBill(field: Field, source: SourceText): Promise<Value[] | undefined> {
  const kind = field.isList ? undefined : kindOf(field);
  const bill = kind && !ITEM_KINDS.includes(kind) && (await source.bill());
  if (!kind || !bill) {
    return undefined;
  }
  if (kind === "seller" || kind === "buyer" || kind === "address") {
    return [partyOn(bill, kind) ?? []].flat();
  }
  const found = bill.find(kind);
  const values = found ? valuesAt([found], field, source.text, await source.parser.for(field)) : [];
  // Several taxes come as their sum.
  const sum = found && values.length > 1 && kind === "tax" && toValue(found);
  return sum ? [field.type === "money" ? sum : { ...sum, value: centsOf(sum.value) / 100 }] : values;
}

async function byName(
  field: Field,
  fields: Field[],
  { sheet, text, parser }: SourceText,
): Promise<Value[] | undefined> {
  const places = sheet && !field.isList ? valuesNamed(field, fields, sheet) : [];
  const values = valuesAt(places.slice(0, 1), field, text, await parser.for(field));
  return values.length > 0 ? values : undefined;
}

/** The values that code can tell from the text's labels and its parsers. Undefined where the model has to be asked. */
export async function settledValues(
  field: Field,
  fields: Field[],
  source: SourceText,
): Promise<Value[] | undefined> {
  if (field.type === "enum" || field.type === "boolean") {
    return undefined;
  }
  const onBill = await byBill(field, source);
  if (onBill?.length) {
    return onBill;
  }
  return (
    (await byName(field, fields, source)) ??
    onBill ??
    byParser(field, source.text, await source.parser.for(field))
  );
}

import type { JsonPrimitive } from "../schema/json-schema.ts";
import { overlaps, type Span } from "../text/locate.ts";
import type { Field, ItemList } from "./field.ts";
import type { Parsed } from "./parsers/index.ts";

/** A field's value, and where it stands if it is written in the text. */
export interface Value {
  value: JsonPrimitive;
  span?: Span;
  /** The value as another country would read it, where the text is ambiguous. */
  alternative?: JsonPrimitive;
}

export type Values = Map<Field, Value[]>;

export const toValue = ({ value, start, end, alternative }: Parsed): Value => ({
  value,
  span: { start, end },
  alternative,
});

/**
 * Turns spans into values. A value is always the source's own text, or a parser's reading of it, and never
 * the model's wording.
 */
export function valuesAt(places: Span[], field: Field, text: string, parsed: Parsed[] | undefined): Value[] {
  return places.flatMap(({ start, end }): Value[] => {
    const read = parsed?.filter((candidate) => overlaps(candidate, { start, end })) ?? [];
    const plain = read.filter(({ isPlain }) => isPlain);
    if (plain.length > 0) {
      return plain.map(toValue);
    }
    const hasDigitsAlone = read.length > 0 && !/\p{L}/u.test(text.slice(start, end));
    const isAsWritten =
      !parsed || (field.isLoose && !hasDigitsAlone && !parsed.some(({ isPlain }) => isPlain));
    return isAsWritten ? [{ value: text.slice(start, end), span: { start, end } }] : read.map(toValue);
  });
}

export interface Findings {
  values: Values;
  items: Map<ItemList, Values[]>;
}

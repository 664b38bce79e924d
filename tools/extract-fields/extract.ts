import type { CoreContext } from "../../src/bot/tool.ts";
import type { JsonPrimitive } from "../../src/schema/json-schema.ts";
import { overlaps, type Span } from "../../src/text/locate.ts";
import { contentWords, spaceOut, stem } from "../../src/text/words.ts";
import { chooseValues, type Value } from "./choices.ts";
import { type Field, PARSED_TYPES } from "./field.ts";
import { readMentions } from "./long-text.ts";
import { competes } from "./mentions.ts";
import { type Parsed, parseAll } from "./parsers/index.ts";

export interface Extraction {
  fields: Record<string, JsonPrimitive | JsonPrimitive[]>;
  /** By field. An item of a list is under the field's name and its position, as in `tags.0`. */
  spans: Record<string, Span>;
}

const TYPE_WORDS = new Set(["date", "amount", "address", "number"].map(stem));

const toValue = ({ value, start, end }: Parsed): Value => ({ value, span: { start, end } });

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

/** The values where the parser alone can tell, and undefined where the model has to be asked. */
function settledByParser(field: Field, text: string, parsed: Parsed[] | undefined): Value[] | undefined {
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

/** The model only points. What is returned is the source's own text, or the parser's reading of it. */
function valuesAt(mentions: Span[], field: Field, text: string, parsed: Parsed[] | undefined): Value[] {
  const values = mentions.flatMap(({ start, end }): Value[] => {
    const written = text.slice(start, end);
    const read = parsed?.filter((candidate) => overlaps(candidate, { start, end })) ?? [];
    const plain = read.filter(({ isPlain }) => isPlain);
    if (plain.length > 0) {
      return plain.map(toValue);
    }
    const isAsWritten = !parsed || (field.isLoose && !parsed.some(({ isPlain }) => isPlain));
    return isAsWritten ? [{ value: written, span: { start, end } }] : read.map(toValue);
  });
  const isContact = ["email", "phone", "url"].includes(field.type);
  // Asked for "the e-mail address" of a text that has two, the first is a better answer than none.
  return values.length === 0 && field.isGeneric && isContact
    ? (parsed ?? []).filter(({ isPlain }) => isPlain).map(toValue)
    : values;
}

function assemble(fields: Field[], values: Map<Field, Value[]>): Extraction {
  const chosen = fields.map((field) => {
    const all = values.get(field) ?? [];
    const distinct = all.filter(
      ({ value }, index) => all.findIndex((other) => other.value === value) === index,
    );
    return { ...field, kept: field.isList ? distinct : distinct.slice(0, 1) };
  });
  const resultOf = ({ kept, isList }: (typeof chosen)[number]): JsonPrimitive | JsonPrimitive[] =>
    isList && kept.length > 0 ? kept.map(({ value }) => value) : (kept[0]?.value ?? null);
  const spans = chosen.flatMap(({ name, isList, kept }) =>
    kept.flatMap(({ span }, index) => (span ? [[isList ? `${name}.${index}` : name, span]] : [])),
  );
  return {
    fields: Object.fromEntries(chosen.map((field) => [field.name, resultOf(field)])),
    spans: Object.fromEntries(spans),
  };
}

export async function extract(text: string, fields: Field[], context: CoreContext): Promise<Extraction> {
  const parsed = new Map<Field, Parsed[]>();
  const values = new Map<Field, Value[]>();
  for (const field of fields) {
    const type = PARSED_TYPES.find((known) => known === field.type);
    if (type) {
      parsed.set(field, await parseAll(type, text, context.locale));
    }
    const settled = settledByParser(field, text, parsed.get(field));
    if (settled) {
      values.set(field, settled);
    }
  }

  const open = fields.filter((field) => !values.has(field));
  // The model is shown the settled fields too, or it would find other homes for their values.
  const mentions = open.length > 0 ? await readMentions(text, fields, open, context) : [];
  const taken = [...values.values()].flat().flatMap(({ span }) => span ?? []);
  for (const field of open) {
    const own = mentions.filter((mention) => mention.field === field);
    if (field.type === "enum" || field.type === "boolean") {
      values.set(field, await chooseValues(field, text, own, context));
    } else {
      const free = parsed.has(field)
        ? own
        : own.filter((mention) => !taken.some((span) => competes(span, mention)));
      values.set(field, valuesAt(free, field, text, parsed.get(field)));
    }
  }
  return assemble(fields, values);
}

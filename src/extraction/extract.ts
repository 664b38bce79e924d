import { setImmediate as yieldToEvents } from "node:timers/promises";
import { overlaps, type Span } from "../text/locate.ts";
import type { CoreContext } from "../tool/context.ts";
import { chooseValues } from "./choices.ts";
import type { Field, Shape } from "./field.ts";
import { readItems } from "./items.ts";
import { readMentions } from "./long-text.ts";
import { competes, type Mention } from "./mentions.ts";
import type { Parsed } from "./parsers/index.ts";
import { assemble, type Extraction } from "./result.ts";
import { settledValues } from "./settled.ts";
import { SourceText } from "./source-text.ts";
import type { Findings } from "./value.ts";
import { toValue, type Value, type Values, valuesAt } from "./value.ts";

/** A longer text would take too long to read twice. */
const SECOND_LOOK_CHARACTERS = 500;

const spansIn = (values: Values): Span[] => [...values.values()].flat().flatMap(({ span }) => span ?? []);

/** Asked for "the e-mail address" of a text that has two, the first is a better answer than none. */
function orAnyContact(values: Value[], field: Field, parsed: Parsed[] = []): Value[] {
  const isContact = field.isGeneric && ["email", "phone", "url", "currency"].includes(field.type);
  return values.length === 0 && isContact ? parsed.filter(({ isPlain }) => isPlain).map(toValue) : values;
}

/**
 * The model is shown the settled fields too, or it would put their values into other fields. If it then lists nothing
 * but those values, they may have hidden a like one, as an address hides its owner's name. So it reads the rest again.
 */
async function mentionsOf(
  open: Field[],
  all: Field[],
  taken: Span[],
  { text, context }: SourceText,
): Promise<Mention[]> {
  const mentions = await readMentions(text, all, open, context);
  const isOnlySettled =
    mentions.length > 0 && mentions.every((mention) => taken.some((span) => competes(span, mention)));
  if (!isOnlySettled || text.length > SECOND_LOOK_CHARACTERS) {
    return mentions;
  }
  const rest = taken.reduce(
    (left, { start, end }) => left.slice(0, start) + " ".repeat(end - start) + left.slice(end),
    text,
  );
  return (await readMentions(rest, all, open, context)).filter(
    (mention) => !taken.some((span) => overlaps(span, mention)),
  );
}

/** Every value that the text gives for each field. Code settles what it can, and the model is asked for the rest. */
async function findValues(fields: Field[], source: SourceText): Promise<Values> {
  const { text, parser, context } = source;
  const values: Values = new Map();
  for (const field of fields) {
    await yieldToEvents();
    const settled = await settledValues(field, fields, source);
    if (settled) {
      values.set(field, settled);
    }
  }

  const open = fields.filter((field) => !values.has(field));
  const taken = spansIn(values);
  const mentions = open.length > 0 ? await mentionsOf(open, fields, taken, source) : [];
  for (const field of open) {
    const own = mentions.filter((mention) => mention.field === field);
    const parsed = await parser.for(field);
    const free = parsed ? own : own.filter((mention) => !taken.some((span) => competes(span, mention)));
    const isChoice = field.type === "enum" || field.type === "boolean";
    values.set(
      field,
      isChoice
        ? await chooseValues(field, text, own, context)
        : orAnyContact(valuesAt(free, field, text, parsed), field, parsed),
    );
  }
  return values;
}

export async function findingsInText(shape: Shape, source: SourceText): Promise<Findings> {
  const findings: Findings = { values: await findValues(shape.fields, source), items: new Map() };
  for (const list of shape.lists) {
    const sums = new Map(
      [...findings.values].filter(([field]) => field.type === "money" || field.type === "number"),
    );
    findings.items.set(list, await readItems(list, source, spansIn(sums)));
  }
  return findings;
}

export async function extractionOf(
  findings: Findings,
  shape: Shape,
  source: SourceText,
): Promise<Extraction> {
  const bill = shape.lists.length > 0 ? await source.bill() : undefined;
  return assemble(shape, findings, source.given, bill?.adjustments);
}

export async function extract(text: string, shape: Shape, context: CoreContext): Promise<Extraction> {
  const source = new SourceText(text, context);
  return extractionOf(await findingsInText(shape, source), shape, source);
}

import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Span } from "../text/locate.ts";
import type { CoreContext } from "../tool/context.ts";
import { chooseValues } from "./choices.ts";
import type { Field, Shape } from "./field.ts";
import { readItems } from "./items.ts";
import { readMentions } from "./long-text.ts";
import { competes } from "./mentions.ts";
import type { Parsed } from "./parsers/index.ts";
import { assemble, type Extraction } from "./result.ts";
import { settledValues } from "./settled.ts";
import { SourceText } from "./source-text.ts";
import type { Findings } from "./value.ts";
import { toValue, type Value, type Values, valuesAt } from "./value.ts";

const spansIn = (values: Values): Span[] => [...values.values()].flat().flatMap(({ span }) => span ?? []);

/** Asked for "the e-mail address" of a text that has two, the first is a better answer than none. */
function orAnyContact(values: Value[], field: Field, parsed: Parsed[] = []): Value[] {
  const isContact = field.isGeneric && ["email", "phone", "url", "currency"].includes(field.type);
  return values.length === 0 && isContact ? parsed.filter(({ isPlain }) => isPlain).map(toValue) : values;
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
  // The model is shown the settled fields too. Otherwise it would put their values into other fields.
  const mentions = open.length > 0 ? await readMentions(text, fields, open, context) : [];
  const taken = spansIn(values);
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

export async function extract(text: string, shape: Shape, context: CoreContext): Promise<Extraction> {
  const source = new SourceText(text, context);
  const findings: Findings = { values: await findValues(shape.fields, source), items: new Map() };
  for (const list of shape.lists) {
    const sums = new Map(
      [...findings.values].filter(([field]) => field.type === "money" || field.type === "number"),
    );
    findings.items.set(list, await readItems(list, source, spansIn(sums)));
  }
  const bill = shape.lists.length > 0 ? await source.bill() : undefined;
  return assemble(shape, findings, text, bill?.adjustments);
}

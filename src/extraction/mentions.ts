import { extractionPrompt, type FieldList } from "../../prompts/extraction.ts";
import { locate, locateRoughly, overlaps, type Span } from "../text/locate.ts";
import { findNumbers } from "../text/numbers.ts";
import { contentWords, spaceOut, stem, words } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import type { Field } from "./field.ts";
import { compact } from "./passages.ts";

/** A place in the text that the model says holds a field's value. */
export interface Mention extends Span {
  field: Field;
}

const VALUES_PER_LIST = 12;
/** Words such as pronouns, which refer to a value and are not one. */
const STAND_INS = new Set(
  `a an the i im m s me my mine we us our you your he him his she her it its they them their this that these
  those here there someone somebody something anyone anybody anything some any who what when where which`.split(
    /\s+/,
  ),
);

const IDENTIFIER = /\b(id|number|version)$/i;

/** A pronoun, plain words for a number, or the field's own name: "the doctor" says nothing of `doctor_name`. */
function isStandIn(written: string, field: Field): boolean {
  if (field.type === "boolean" || /^(US|IT|WHO|[A-HJ-Z])$/.test(written)) {
    return false;
  }
  if (
    IDENTIFIER.test(spaceOut(field.name)) &&
    /^[\p{Ll} -]+$/u.test(written) &&
    findNumbers(written, "en").length === 0
  ) {
    return true;
  }
  const own = new Set(words(spaceOut(field.name)).map(stem));
  return words(written).every((word) => STAND_INS.has(word) || own.has(stem(word)));
}

/**
 * Whether two spans claim the same text. One span fills one field, but a long value may contain a short one.
 */
export function competes(a: Span, b: Span): boolean {
  const [first, second] = [a.end - a.start, b.end - b.start];
  return overlaps(a, b) && Math.min(first, second) > 0.3 * Math.max(first, second);
}

function describe({ description, choices }: Field): string {
  return [description, choices.length > 0 && `(${choices.slice(0, 12).join(", ")})`]
    .filter(Boolean)
    .join(" ");
}

/**
 * Limits the values by the length of the passage, because a small model keeps filling fields after it has run
 * out of values.
 */
function mostValuesIn(passage: string, fields: Field[]): number {
  const byFields = fields.reduce((count, { isList }) => count + (isList ? VALUES_PER_LIST : 1), 1);
  const pieces = contentWords(passage).length + (passage.match(/[,;\n]/g)?.length ?? 0);
  return Math.min(30, byFields, 2 + Math.ceil(fields.some(({ isList }) => isList) ? pieces : pieces / 2));
}

/** Has the model read one part of the text. A value that is not in it is dropped. */
export async function findMentions(
  text: string,
  part: Span,
  fields: Field[],
  { model, signal }: CoreContext,
  prompt = extractionPrompt,
): Promise<Mention[]> {
  const list: FieldList = fields.map((field) => [field.name, describe(field)]);
  const passage = text.slice(part.start, part.end);
  const { found } = await model.call(prompt(list, compact(passage), mostValuesIn(passage, fields)), {
    signal,
  });

  const mentions: Mention[] = [];
  for (const { value, field: name } of found) {
    const field = fields.find((candidate) => candidate.name === name);
    if (!field || !value) {
      continue;
    }
    const exact = locate(value, passage);
    const places = (exact.length > 0 ? exact : locateRoughly(value, passage)).map(({ start, end }) => ({
      start: part.start + start,
      end: part.start + end,
    }));
    const place = places.find((span) => !mentions.some((taken) => competes(taken, span)));
    if (place && !isStandIn(text.slice(place.start, place.end), field)) {
      mentions.push({ ...place, field });
    }
  }
  return mentions;
}

import { type Picture, sightPrompt } from "../../prompts/sight.ts";
import { asChoice, type Model } from "../model/prompt.ts";
import type { CoreContext } from "../tool/context.ts";
import { hasLegibleText, SURE_SIGHT } from "../tool/sight.ts";
import { extractionOf, findingsInText } from "./extract.ts";
import type { Field, Shape } from "./field.ts";
import type { Extraction } from "./result.ts";
import { findingsSeen, type Part, schemaOf } from "./seen.ts";
import { SourceText } from "./source-text.ts";
import type { Findings, Value } from "./value.ts";

const foundFor = (part: Part, { values, items }: Findings): unknown[] =>
  ("fields" in part ? items.get(part) : values.get(part)) ?? [];

/** What is left of an unsure guess: a choice, which need not be printed, or a value that OCR has read too. */
const supported = ({ type }: Field, guesses: Value[] = []): Value[] =>
  guesses.filter(({ span }) => span || type === "enum" || type === "boolean");

/** Has a vision model read the picture, in one request. A field of which it is unsure is taken from the text. */
export async function extractBySight(
  picture: Picture,
  shape: Shape,
  vision: Model,
  context: CoreContext,
): Promise<Extraction> {
  const prompt = sightPrompt(picture, schemaOf(shape.all));
  const { arguments: seen, chances } = await vision.choose(asChoice(prompt), { signal: context.signal });
  const source = new SourceText(picture.text, context);
  const findings = await findingsSeen(prompt.tool.schema.parse(seen), shape, source);
  // Where the server tells no chances, only a missing value shows doubt.
  const isUnsure = (part: Part): boolean =>
    (chances?.[part.path[0] ?? ""] ?? foundFor(part, findings).length) < SURE_SIGHT;

  if (hasLegibleText(picture) && shape.all.some(isUnsure)) {
    const read = await findingsInText(shape, source);
    for (const field of shape.fields.filter(isUnsure)) {
      const values = read.values.get(field) ?? [];
      findings.values.set(field, values.length > 0 ? values : supported(field, findings.values.get(field)));
    }
    for (const list of shape.lists.filter(isUnsure)) {
      findings.items.set(list, read.items.get(list) ?? []);
    }
  }
  return extractionOf(findings, shape, source);
}

import { type Picture, sightPrompt } from "../../prompts/sight.ts";
import { isOutage } from "../base/errors.ts";
import { asChoice, type Model } from "../model/prompt.ts";
import type { CoreContext } from "../tool/context.ts";
import { hasLegibleText, SURE_SIGHT } from "../tool/sight.ts";
import { extractionOf, findingsInText } from "./extract.ts";
import { type Field, type Shape, shapeOf } from "./field.ts";
import type { Extraction } from "./result.ts";
import { findingsSeen, type Part, schemaOf } from "./seen.ts";
import { SourceText } from "./source-text.ts";
import type { Findings, Value, Values } from "./value.ts";

const foundFor = (part: Part, { values, items }: Findings): unknown[] =>
  ("fields" in part ? items.get(part) : values.get(part)) ?? [];

/** What is left of an unsure guess: a choice, which need not be printed, or a value that OCR has read too. */
const supported = ({ type }: Field, guesses: Value[] = []): Value[] =>
  guesses.filter(({ span }) => span || type === "enum" || type === "boolean");

const supportedItems = (items: Values[] = []): Values[] =>
  items
    .map((item) => new Map(Array.from(item, ([field, guesses]) => [field, supported(field, guesses)])))
    .filter((item) => [...item.values()].some(({ length }) => length > 0));

const orElse = <Each>(found: Each[] = [], otherwise: Each[]): Each[] =>
  found.length > 0 ? found : otherwise;

/** Puts what the text gives in place of the guesses of which the model is unsure. */
async function correct(seen: Findings, unsure: Shape, shape: Shape, source: SourceText): Promise<void> {
  // Without the language model, the guesses are still better than an error.
  const read = await findingsInText({ ...shape, lists: unsure.lists }, source).catch((error: unknown) =>
    isOutage(error) ? undefined : Promise.reject(error),
  );
  for (const field of unsure.fields) {
    seen.values.set(field, orElse(read?.values.get(field), supported(field, seen.values.get(field))));
  }
  for (const list of unsure.lists) {
    seen.items.set(list, orElse(read?.items.get(list), supportedItems(seen.items.get(list))));
  }
}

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
  const unsure = shape.all.filter((part) => {
    const chance = chances?.[part.path[0] ?? ""];
    // Where the server tells no chances, only a missing value shows doubt.
    return chance === undefined ? foundFor(part, findings).length === 0 : chance < SURE_SIGHT;
  });
  if (unsure.length > 0 && hasLegibleText(picture)) {
    await correct(findings, shapeOf(unsure), shape, source);
  }
  return extractionOf(findings, shape, source);
}

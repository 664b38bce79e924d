import type { Encoder } from "../../src/encoder/encoder.ts";
import { dot } from "../../src/math/vector.ts";
import { findNumbers } from "../../src/text/numbers.ts";
import { contentWords, spaceOut, stem, words } from "../../src/text/words.ts";
import { asksForNumber, type Field } from "./field.ts";

/** How much likeness to a field's name counts beside that to its description, and likeness to one of its examples. */
const WEIGHT = { name: 0.4, description: 0.6, example: 0.7 };
/** The fit of a value that is one of the examples, and what one loses for only containing one. */
const EXAMPLE = { itself: 0.8, within: 0.1 };
/** The fit of a bare number to a field that asks for one. */
const NUMBER = 0.62;

const LISTED = /(?:such as|for example|e\.g\.|\blike|\bone of|[:(]),? ?([^.;)]+)/i;

/** How well a value suits a field: near 0 for not at all, and over 0.6 for plainly. */
export type Fit = (value: string, field: Field) => number;

const keyOf = (text: string): string => ` ${words(text).map(stem).join(" ")} `;
const rootOf = (word: string): string => stem(word).replace(/(?<=.{3})(er|or|ion)$/, "");

/** "Van" and "scooter", for "The kind of vehicle, such as van or scooter". */
function examplesOf({ description }: Field): string[] {
  return (description.match(LISTED)?.[1] ?? "")
    .split(/,|\bor\b|\band\b|\//)
    .map((example) => example.replace(/^\s*(an? )?/, "").trim())
    .filter((example) => contentWords(example).length > 0);
}

const cuesOf = (field: Field): string[] => [
  spaceOut(field.name),
  field.description || spaceOut(field.name),
  ...examplesOf(field),
];

/** Encodes all that it takes to judge any of these values for any of these fields. */
export async function fitOf(values: string[], fields: Field[], encoder: Encoder): Promise<Fit> {
  const cues = new Map(fields.map((field) => [field, cuesOf(field)]));
  const encoded = await encoder.encode([...new Set([...values, ...[...cues.values()].flat()])]);
  const vectors = new Map(encoded.map(({ text, vector }) => [text, vector]));
  const cosine = (a: string, b: string): number => {
    const [first, second] = [vectors.get(a), vectors.get(b)];
    return first && second ? dot(first, second) : 0;
  };

  return (value, field) => {
    const [name = "", description = "", ...examples] = cues.get(field) ?? [];
    const key = keyOf(value);
    if (examples.some((example) => keyOf(example) === key)) {
      return EXAMPLE.itself;
    }
    if (
      asksForNumber(field) &&
      findNumbers(value, "en").some(({ start, end }) => end - start === value.length)
    ) {
      return NUMBER;
    }
    // A word by which the field is described is very like it, but is no value for it: nor is "selling" a seller.
    const own = words(`${name} ${description.replace(LISTED, "")}`).map(rootOf);
    if (contentWords(value).every((word) => own.includes(rootOf(word)))) {
      return 0;
    }
    const likeness = Math.max(
      WEIGHT.name * cosine(value, name) + WEIGHT.description * cosine(value, description),
      ...examples.map((example) => WEIGHT.example * cosine(value, example)),
    );
    return Math.max(
      0,
      likeness - EXAMPLE.within * Number(examples.some((example) => key.includes(keyOf(example)))),
    );
  };
}

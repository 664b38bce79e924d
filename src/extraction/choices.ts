import { fieldChoicePrompt } from "../../prompts/field-choice.ts";
import { locate, overlaps, type Span } from "../text/locate.ts";
import { contentWords, spaceOut, stem } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import type { Field } from "./field.ts";
import { sentencesOf } from "./passages.ts";
import type { Value } from "./value.ts";

const MOST_SENTENCES = 3;

/** The sentences that the model pointed at, or that use a word of the field's name. */
function evidenceFor(field: Field, text: string, pointedAt: Span[]): string {
  const own = new Set(contentWords(spaceOut(field.name)).map(stem));
  return sentencesOf(text)
    .map((span) => ({ span, sentence: text.slice(span.start, span.end) }))
    .filter(
      ({ span, sentence }) =>
        pointedAt.some((place) => overlaps(place, span)) ||
        contentWords(sentence).some((word) => own.has(stem(word))),
    )
    .slice(0, MOST_SENTENCES)
    .map(({ sentence }) => sentence)
    .join(" ");
}

/**
 * Chooses the value of an enum or a boolean. The model sees only text that bears on the field, so that it
 * does not guess.
 */
export async function chooseValues(
  field: Field,
  text: string,
  mentions: Span[],
  { model, signal }: CoreContext,
): Promise<Value[]> {
  const options: [label: string, value: Value["value"]][] =
    field.type === "boolean"
      ? [
          ["yes", true],
          ["no", false],
        ]
      : field.choices.map((choice) => [String(choice), choice]);
  const written = field.choices
    .flatMap((value) =>
      locate(spaceOut(String(value)), text)
        .slice(0, 1)
        .map((span) => ({ value, span })),
    )
    .sort((a, b) => a.span.start - b.span.start);
  if (field.isList && written.length > 0) {
    return written;
  }
  const pointedAt = written.filter(({ span }) => mentions.some((mention) => overlaps(mention, span)));
  if (written.length === 1 && pointedAt.length === 1) {
    return written;
  }

  const evidence = evidenceFor(field, text, [...mentions, ...written.map(({ span }) => span)]);
  if (evidence === "") {
    return [];
  }
  const question = [spaceOut(field.name), field.description].filter(Boolean).join(": ");
  const { answer } = await model.call(
    fieldChoicePrompt(
      evidence,
      question,
      options.map(([label]) => label),
    ),
    { signal },
  );
  return options
    .filter(([label]) => label === answer)
    .map(([, value]) => ({ value, span: written.find((choice) => choice.value === value)?.span }));
}

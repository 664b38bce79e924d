import { overlaps, type Span } from "../../src/text/locate.ts";
import { contentWords } from "../../src/text/words.ts";
import { zip } from "../../src/zip.ts";
import type { Field } from "./field.ts";
import { fitOf } from "./fit.ts";
import type { Mention } from "./mentions.ts";
import type { Source } from "./source.ts";

// A small model is better at finding values than at filing them, and takes "junior accountant" for one where a
// schema asks for a seniority and a role. The encoder knows which words suit which field.

/** What a reading gains for keeping the model's field, and loses for departing from its value. */
const WEIGHT = { kept: 0.25, narrowed: -0.3, split: -0.52, unmentioned: -0.35 };
/** In a longer text, some word would suit every field. */
const MOST_CHARACTERS = 400;
const MOST_WORDS_SPLIT = 6;

/** One way to file a stretch of the text. */
interface Reading {
  of: Span;
  parts: Mention[];
  score: number;
}

const wordsIn = (text: string, { start, end }: Span): Span[] =>
  Array.from(text.slice(start, end).matchAll(/[\p{L}\p{N}](?:\S*[\p{L}\p{N}])?/gu), ({ 0: word, index }) => ({
    start: start + index,
    end: start + index + word.length,
  }));

/** The ways to cut a value in two, without stop words at the edges, and not within a name. */
function halvesOf(mention: Span, text: string): [Span, Span][] {
  const all = wordsIn(text, mention);
  const isTelling = ({ start, end }: Span): boolean => contentWords(text.slice(start, end)).length > 0;
  const joined = (run: Span[]): Span | undefined => {
    const [first, last] = [run.find(isTelling) ?? run[0], run.findLast(isTelling) ?? run.at(-1)];
    return first && last && { start: first.start, end: last.end };
  };
  return zip(all.slice(0, -1), all.slice(1)).flatMap(([before, after], index): [Span, Span][] => {
    const isName =
      before.start > 0 && /^\p{Lu}\S*(?<![,;]) \p{Lu}/u.test(text.slice(before.start, after.end));
    const [left, right] = [joined(all.slice(0, index + 1)), joined(all.slice(index + 1))];
    return left && right && !isName && all.length <= MOST_WORDS_SPLIT ? [[left, right]] : [];
  });
}

/** The words, and pairs of words, that the model passed over. */
function unmentionedIn(text: string, mentions: Span[]): Span[] {
  const all = wordsIn(text, { start: 0, end: text.length });
  const pairs = zip(all.slice(0, -1), all.slice(1)).map(([{ start }, { end }]) => ({ start, end }));
  return [...all, ...pairs].filter((span) => !mentions.some((mention) => overlaps(mention, span)));
}

/** The best readings that share neither a word nor a field. None is worse than the model's word alone. */
function bestOf(readings: Reading[], mentions: Span[]): Mention[] {
  const chosen: Reading[] = [];
  for (const reading of readings
    .filter(({ score }) => score >= WEIGHT.kept)
    .sort((a, b) => b.score - a.score)) {
    const clashes = ({ of, parts }: Reading): boolean =>
      (mentions.includes(of) ? of === reading.of : overlaps(of, reading.of)) ||
      parts.some(({ field }) => reading.parts.some((part) => part.field === field));
    if (!chosen.some(clashes)) {
      chosen.push(reading);
    }
  }
  return chosen.flatMap(({ parts }) => parts);
}

/** Moves, splits and adds the values of text fields, where their meaning speaks clearly for it. */
export async function refiled(
  mentions: Mention[],
  all: Field[],
  { text, context }: Source,
): Promise<Mention[]> {
  const fields = all.filter(({ type, isList }) => type === "text" && !isList);
  if (text.length > MOST_CHARACTERS || fields.length < 2) {
    return mentions;
  }
  const own = mentions.filter(({ field }) => fields.includes(field));
  const unmentioned = unmentionedIn(text, mentions);
  const spans = [...own, ...own.flatMap((mention) => halvesOf(mention, text).flat()), ...unmentioned];
  const written = ({ start, end }: Span): string => text.slice(start, end);
  const fit = await fitOf(spans.map(written), fields, context.encoder);

  const reading = (of: Span, weight: number, ...parts: Mention[]): Reading => ({
    of,
    parts,
    score: parts.reduce((sum, part) => sum + fit(written(part), part.field), weight),
  });
  const readingsOf = (mention: Mention): Reading[] => {
    const { field } = mention;
    const halves = halvesOf(mention, text).flatMap((pair) => [pair, pair.toReversed()]);
    const elsewhere = (other: Field): Reading[] => [
      reading(mention, 0, { ...mention, field: other }),
      ...halves.map(([kept = mention, moved = mention]) =>
        reading(mention, WEIGHT.kept + WEIGHT.split, { ...kept, field }, { ...moved, field: other }),
      ),
    ];
    return [
      reading(mention, WEIGHT.kept, mention),
      ...halves.map(([kept = mention]) =>
        reading(mention, WEIGHT.kept + WEIGHT.narrowed, { ...kept, field }),
      ),
      ...fields.filter((other) => other !== field).flatMap(elsewhere),
    ];
  };
  const added = unmentioned.flatMap((span) =>
    fields.map((field) => reading(span, WEIGHT.unmentioned, { ...span, field })),
  );
  return [
    ...mentions.filter((mention) => !own.includes(mention)),
    ...bestOf([...own.flatMap(readingsOf), ...added], own),
  ];
}

import { distance } from "fastest-levenshtein";
import { UNSPACED } from "./words.ts";

export interface Span {
  start: number;
  end: number;
}

interface Folded {
  text: string;
  /** For each unit of the folded text, the span of the original that it came from. */
  origins: Span[];
}

/** Leaves out what a model changes as it copies: case, accents, spacing, and the style of quotes and dashes. */
function fold(original: string): Folded {
  const folded: Folded = { text: "", origins: [] };
  for (const { 0: character, index } of original.matchAll(/[^\s\p{M}]\p{M}*/gu)) {
    const plain = character
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[\u0300-\u036f]/g, "")
      .replace(/[‘’“”"`]/g, "'")
      .replace(/\p{Pd}/gu, "-")
      .replaceAll("ς", "σ");
    folded.text += plain;
    for (let unit = 0; unit < plain.length; unit++) {
      folded.origins.push({ start: index, end: index + character.length });
    }
  }
  return folded;
}

function splitsWord(text: string, at: number): boolean {
  const around = text.slice(Math.max(0, at - 1), at + 1);
  // Korean joins its particles to the word, so a name may well end before a space does.
  return /^(\p{L}{2}|\p{N}{2})$/u.test(around) && !UNSPACED.test(around) && !/\p{sc=Hangul}/u.test(around);
}

/** Everywhere that the quote stands in the source as whole words. Exact copies come first. */
export function locate(quote: string, source: string): Span[] {
  const [needle, haystack] = [fold(quote).text, fold(source)];
  const spans: Span[] = [];
  if (needle === "") {
    return spans;
  }
  for (let at = haystack.text.indexOf(needle); at >= 0; at = haystack.text.indexOf(needle, at + 1)) {
    const [start, end] = [
      haystack.origins[at]?.start ?? 0,
      haystack.origins[at + needle.length - 1]?.end ?? 0,
    ];
    if (!splitsWord(source, start) && !splitsWord(source, end)) {
      spans.push({ start, end });
    }
  }
  const isExact = ({ start, end }: Span): number => Number(source.slice(start, end) === quote.trim());
  return spans.sort((a, b) => isExact(b) - isExact(a));
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** For a quote that was respelt or inflected: the run of as many words that differs from it least, if by little. */
export function locateRoughly(quote: string, source: string): Span[] {
  const needle = fold(quote).text;
  // A number that is nearly right is wrong.
  if (needle.length < 5 || /\d/.test(needle)) {
    return [];
  }
  const pieces = [...source.matchAll(/[\p{L}\p{M}]+/gu)];
  const count = quote.match(/[\p{L}\p{M}]+/gu)?.length ?? 1;
  const runs = pieces.slice(count - 1).map((last, index) => {
    const span = { start: pieces[index]?.index ?? 0, end: last.index + last[0].length };
    return { span, edits: distance(needle, fold(source.slice(span.start, span.end)).text) };
  });
  return runs
    .filter(({ edits }) => edits <= needle.length / 6)
    .sort((a, b) => a.edits - b.edits)
    .map(({ span }) => span);
}

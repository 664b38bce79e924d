import { stemmer } from "stemmer";
import { once } from "../base/lazy.ts";
import { stopWordTestFor } from "./stop-words.ts";

/** Scripts that are written without spaces between words. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const segmenter = once(() => new Intl.Segmenter(undefined, { granularity: "word" }));

/** The words of a text in any script, in lower case. */
export function words(text: string): string[] {
  const runs = text.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  if (!UNSPACED.test(text)) {
    return runs;
  }
  // The segmenter's time grows with the square of what it is given, so a long run is cut up first.
  return runs
    .flatMap((run) => run.match(/.{1,200}/gu) ?? [])
    .flatMap((run) => Array.from(segmenter().segment(run), ({ segment }) => segment));
}

/** The words that say what a text is about. */
export function contentWords(text: string): string[] {
  const all = words(text);
  const isStopWord = stopWordTestFor(all);
  return all.filter((word) => !isStopWord(word));
}

/** The text without these words, which are in lower case. A text that is nothing else stays as it is. */
export function withoutWords(text: string, unwanted: string[]): string {
  const rest = text.replace(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]* ?/gu, (word) =>
    unwanted.includes(word.trimEnd().toLowerCase()) ? "" : word,
  );
  return rest === text || contentWords(rest).length === 0 ? text : rest.trim();
}

/** `lost_card` and `lostCard` as "lost card". */
export function spaceOut(identifier: string): string {
  return identifier
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[_\s-]+/g, " ")
    .trim();
}

/** Equal for names that differ only in case, spacing or punctuation. */
export function nameKey(name: string): string {
  return words(spaceOut(name.normalize())).join("") || name;
}

/** As `nameKey`, but it keeps the signs that are part of a word, as in "C++" and "C#". */
export function titleKey(name: string): string {
  return [nameKey(name), ...(name.match(/(?<=[\p{L}\p{N}])[+#]+(?![\p{L}\p{N}])/gu) ?? [])].join(" ");
}

/** Porter's stem, which is the same for "install" and "installed". A longer string is no English word. */
export const stem = (word: string): string => (word.length < 40 ? stemmer(word) : word);

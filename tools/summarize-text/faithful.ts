import { findNumbers } from "../../src/text/numbers.ts";
import { isStopWord } from "../../src/text/stop-words.ts";
import { stem, UNSPACED, words } from "../../src/text/words.ts";

/** Words that may start a sentence without being in the source. Any other capitalised word may be a name. */
const OPENERS = new Set(
  `according afterwards although author chat conversation customer discussion everybody finally however later lastly
  meanwhile member message neither nobody other overall participant people person several speaker team text therefore
  thread together unfortunately user`
    .split(/\s+/)
    .map(stem),
);

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

/** Tells whether a sentence brings in a name or a number that its source lacks. */
export class FactCheck {
  readonly #text: string;
  readonly #stems: Set<string>;
  readonly #numbers: Set<number>;

  constructor(source: string) {
    this.#text = source.toLowerCase();
    this.#stems = new Set(words(source).map(stem));
    this.#numbers = new Set(findNumbers(source, "en").map(({ value }) => Math.abs(value)));
  }

  passes(sentence: string): boolean {
    // "One" is not checked, since it is often a pronoun.
    const numbers = findNumbers(sentence.replace(/\bone\b/gi, ""), "en");
    const exact = sentence.match(/(?<!\d)\d+(?:[.:/-]\d+)+|\p{Sc}/gu) ?? [];
    return (
      numbers.every(({ value }) => this.#numbers.has(Math.abs(value))) &&
      exact.every((figure) => this.#text.includes(figure)) &&
      [...sentence.matchAll(WORD)].every(({ 0: word, index }) => this.#allows(word, index === 0))
    );
  }

  #allows(word: string, isFirst: boolean): boolean {
    // Scripts without capitals do not show their names, so every word of theirs has to be the source's.
    const mayBeName = /\p{Lu}|\p{Lo}|\p{L}\d|\d\p{L}/u.test(word) || UNSPACED.test(word);
    const isOrdinary = (each: string): boolean =>
      (isFirst || word === "I") &&
      (isStopWord(each) || OPENERS.has(stem(each))) &&
      !/^(will|may|don)$/.test(each);
    return !mayBeName || words(word).every((each) => this.#stems.has(stem(each)) || isOrdinary(each));
  }
}

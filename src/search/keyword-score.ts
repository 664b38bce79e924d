import { mean } from "../math/mean.ts";
import type { Background } from "../text/keywords.ts";
import { stem, words } from "../text/words.ts";

/** The two constants of BM25. */
const BM25 = { saturation: 1.2, lengthWeight: 0.5 };
/** The index ranks every message that has a term. So it is asked only for the rarest, up to this many messages. */
const MOST_RANKED = 1500;

/** As the word index has them: stemmed, and without accents. */
export const stemsOf = (text: string): string[] =>
  words(text.normalize("NFD").replace(/[\u0300-\u036f]/g, "")).map(stem);

/** The inverse document frequency of a term that so many of so many messages have. */
export const rarityOf = (frequency: number, size: number): number =>
  Math.log(1 + (Math.max(0, size - frequency) + 0.5) / (frequency + 0.5));

/** How often a text has a word or a phrase. Both are given by their stems. */
export const usesOf = (term: string[], text: string[]): number =>
  text.filter((first, at) => first === term[0] && term.every((each, index) => text[at + index] === each))
    .length;

/** Scores texts for some terms, each a word or a phrase, by BM25. */
export class KeywordScore {
  readonly #terms: { term: string; stems: string[]; frequency: number; weight: number }[];

  constructor(terms: string[], vocabulary: Background) {
    const size = vocabulary.count();
    this.#terms = terms
      .map((term) => {
        const frequency = vocabulary.frequency(term);
        return { term, stems: stemsOf(term), frequency, weight: rarityOf(frequency, size) };
      })
      .sort((a, b) => a.frequency - b.frequency);
  }

  /** The terms by which to look for candidates. */
  get rarest(): string[] {
    let ranked = 0;
    return this.#terms.flatMap(({ term, frequency }) => {
      ranked += frequency;
      return frequency > 0 && ranked <= MOST_RANKED ? term : [];
    });
  }

  /** For each text, given by its stems: its score, where the best has 1, and whether it has every term. */
  of(texts: string[][]): { score: number; hasAll: boolean }[] {
    const { saturation, lengthWeight } = BM25;
    const usualLength = mean(texts.map(({ length }) => length)) || 1;
    const scored = texts.map((stems) => {
      const damping = saturation * (1 - lengthWeight + (lengthWeight * stems.length) / usualLength);
      let [score, hasAll] = [0, this.#terms.length > 0];
      for (const { stems: wanted, weight } of this.#terms) {
        const uses = usesOf(wanted, stems);
        score += (weight * uses) / (uses + damping);
        hasAll &&= uses > 0;
      }
      return { score, hasAll };
    });
    const best = Math.max(...scored.map(({ score }) => score)) || 1;
    return scored.map(({ score, hasAll }) => ({ score: score / best, hasAll }));
  }
}

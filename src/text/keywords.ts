import { spread } from "../math/random.ts";
import { stopWordTestFor } from "./stop-words.ts";
import { contentWords, stem, words } from "./words.ts";

export interface Keyword {
  term: string;
  /** How many of the texts hold it. */
  count: number;
}

const LANGUAGE_SAMPLE = 50;

/** A word, and the one after it if only a space is between them. */
const PAIR = /([\p{L}\p{N}\p{M}]+)(?= ([\p{L}\p{N}\p{M}]+)|)/gu;

const isTelling = (word: string): boolean => word.length > 1 && word.length < 30 && /\p{L}/u.test(word);

/** Words and pairs of words, exactly as the text has them but for case. Links are left out. */
function termsIn(text: string, isStopWord: (word: string) => boolean): Set<string> {
  const plain = text.toLowerCase().replace(/(?<!\S)\S+?:\/\/\S+/g, " | ");
  const single = new Set(contentWords(plain).filter((word) => isTelling(word) && !isStopWord(word)));
  const pairs = Array.from(plain.matchAll(PAIR), ([, first = "", second = ""]) => [first, second]);
  const phrases = pairs
    .filter((pair) => pair.every((word) => single.has(word)))
    .map((pair) => pair.join(" "));
  return new Set([...single, ...phrases]);
}

/** The terms that could be keywords of these texts, the most widely shared first. */
export function candidateKeywords(texts: string[]): Keyword[] {
  const counts = new Map<string, number>();
  // A short text may not show its language, where all of them together do.
  const isStopWord = stopWordTestFor(
    spread(texts, LANGUAGE_SAMPLE).flatMap((text) => words(text.slice(0, 200))),
  );
  for (const text of texts) {
    for (const term of termsIn(text, isStopWord)) {
      counts.set(term, (counts.get(term) ?? 0) + 1);
    }
  }
  return Array.from(counts, ([term, count]) => ({ term, count }))
    .filter(({ term, count }) => count > 1 || !term.includes(" "))
    .sort((a, b) => b.count - a.count || (a.term < b.term ? -1 : 1));
}

/** Other texts, by which to tell how common a term is. */
export interface Background {
  count(): number;
  /** How many of them hold the term. */
  frequency(term: string): number;
}

export function backgroundOf(texts: string[]): Background {
  const counts = new Map(candidateKeywords(texts).map(({ term, count }) => [term, count]));
  return { count: () => texts.length, frequency: (term) => counts.get(term) ?? 0 };
}

/** The terms that each bring a word which neither `known` nor an earlier term has. */
export function newTerms(terms: string[], known = ""): string[] {
  const seen = new Set(words(known).map(stem));
  return terms.filter((term) => {
    const stems = contentWords(term).map(stem);
    const isNew = stems.some((word) => !seen.has(word));
    for (const word of stems) {
      seen.add(word);
    }
    return isNew;
  });
}

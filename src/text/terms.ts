import { contentWords } from "./words.ts";

/** A long message's start says what it is about. */
const MOST_CHARACTERS = 1000;

/** Lighter than Porter's stemmer, which costs the `discovery` benchmark five points of accuracy. */
const withoutEnding = (word: string): string => word.replace(/(?<=.{3})(ing|ed|es|s|e)$/, "");

/** The stems of a text's content words, each once. */
export const termsOf = (text: string): string[] => [
  ...new Set(contentWords(text.slice(0, MOST_CHARACTERS)).map(withoutEnding)),
];

export function countTerms(texts: string[][]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const terms of texts) {
    for (const term of terms) {
      counts.set(term, (counts.get(term) ?? 0) + 1);
    }
  }
  return counts;
}

import { z } from "zod";
import { readDocument } from "../../src/files/document.ts";
import { addTo } from "../../src/math/vector.ts";
import { words } from "../../src/text/words.ts";
import type { Bias } from "../../src/topics/classifier.ts";

export const SENTIMENTS = ["positive", "negative", "neutral"] as const;

/** Every text has this cue, so its weights are the bias term. */
const ALWAYS = "*";
/** "t" is the end of "don't" and its like. */
const NEGATION = /^(not|no|never|nothing|hardly|t|cannot|cant|dont|doesnt|didnt|isnt|wont)$/;
const NEGATED_WORDS = 3;
/** The weights were learned on short comments, so a longer text is scaled down to this many cues. */
const MOST_CUES = 8;
/**
 * The weight of the cues relative to the classifier's score. It was chosen on training comments and the
 * examples.
 */
const SHARE = 0.35;

/**
 * The distinct words and emoji of a text. A word after a negation is a separate cue: "good" becomes "not
 * good".
 */
export function cuesIn(text: string): string[] {
  const worded = text.split(/[.,;:!?\n]/).flatMap((clause) =>
    words(clause).map((word, index, all) => {
      const before = all.slice(Math.max(0, index - NEGATED_WORDS), index);
      return before.some((each) => NEGATION.test(each)) ? `not ${word}` : word;
    }),
  );
  return [...new Set([ALWAYS, ...worded, ...(text.match(/\p{Extended_Pictographic}/gu) ?? [])])];
}

/**
 * The encoder captures a text's subject far better than its sentiment, so per-word weights are added to its
 * scores.
 */
export function readCues(file: string): Bias {
  const listed = z.record(z.string(), z.array(z.number())).parse(readDocument(file));
  const weights = new Map(Object.entries(listed).map(([cue, each]) => [cue, Float32Array.from(each)]));
  return (text) => {
    const found = cuesIn(text).flatMap((cue) => weights.get(cue) ?? []);
    const sums = new Float32Array(SENTIMENTS.length);
    for (const each of found) {
      addTo(sums, each, SHARE * Math.min(1, MOST_CUES / found.length));
    }
    return Object.fromEntries(SENTIMENTS.map((sentiment, index) => [sentiment, sums[index] ?? 0]));
  };
}

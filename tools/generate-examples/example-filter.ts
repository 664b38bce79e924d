import type { Encoded, Encoder } from "../../src/encoder/encoder.ts";
import { dot } from "../../src/math/vector.ts";
import { words } from "../../src/text/words.ts";

const SAME_WORDS = 0.8;

/** The share of the shorter text's words that the other has too. A few words say too little to count. */
function wordOverlap(a: string, b: string): number {
  const [first, second] = [new Set(words(a)), new Set(words(b))];
  const all = new Set([...first, ...second]);
  return (first.size + second.size - all.size) / Math.max(5, Math.min(first.size, second.size));
}

export function isNearCopy(candidate: Encoded, others: Encoded[], { thresholds }: Encoder): boolean {
  return others.some(
    ({ text, vector }) =>
      dot(vector, candidate.vector) >= thresholds.nearCopy.example ||
      wordOverlap(text, candidate.text) >= SAME_WORDS,
  );
}

/** Neither a fragment, nor a run-on that was cut short, nor a word repeated in a loop. */
export function readsAsMessage(text: string): boolean {
  const all = words(text);
  const stutters = all.some((word, at) => word === all[at + 1] && word === all[at + 2]);
  return !stutters && all.length >= 4 && text.length < 240 && new Set(all).size > all.length * 0.6;
}

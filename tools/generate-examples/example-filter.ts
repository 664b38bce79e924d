import type { Encoded } from "../../src/encoder/encoder.ts";
import { dot } from "../../src/math/vector.ts";
import { words } from "../../src/text/words.ts";

const SAME_MEANING = 0.9;
const SAME_WORDS = 0.7;

/** The share of all their words that two texts have in common. */
function wordOverlap(a: string, b: string): number {
  const [first, second] = [new Set(words(a)), new Set(words(b))];
  const all = new Set([...first, ...second]);
  return (first.size + second.size - all.size) / all.size;
}

export function isNearCopy(candidate: Encoded, others: Encoded[]): boolean {
  return others.some(
    ({ text, vector }) =>
      dot(vector, candidate.vector) >= SAME_MEANING || wordOverlap(text, candidate.text) >= SAME_WORDS,
  );
}

/** Neither a fragment, nor a run-on that was cut short, nor a word repeated in a loop. */
export function readsAsMessage(text: string): boolean {
  const all = words(text);
  return all.length >= 3 && text.length < 240 && new Set(all).size > all.length * 0.6;
}

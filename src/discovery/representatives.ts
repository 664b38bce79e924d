import type { Encoded } from "../encoder/encoder.ts";
import { dot } from "../math/vector.ts";
import { contentWords } from "../text/words.ts";

/** Messages closer than this say the same thing, and the second would add nothing. */
const SAME = 0.95;
const ALIKE = 0.65;
/** A message with fewer content words is a scrap. */
const FULL_WORDS = 4;

/** The most typical messages, without repeats. The order in which they are given changes nothing. */
export function representatives<M extends Encoded>(
  messages: M[],
  centre: Float32Array,
  most: number,
  same = SAME,
): M[] {
  const ranked = messages
    .map((message) => ({ message, closeness: dot(message.vector, centre) }))
    .sort((a, b) => b.closeness - a.closeness);
  const chosen: M[] = [];
  for (const { message } of ranked) {
    if (chosen.every(({ vector }) => dot(vector, message.vector) < same)) {
      chosen.push(message);
    }
    if (chosen.length === most) {
      break;
    }
  }
  return chosen;
}

/**
 * Messages to show for a cluster. Those nearest the centre are fragments such as "using ssh", so fuller and
 * more varied ones are preferred.
 */
export function showcase<M extends Encoded>(messages: M[], centre: Float32Array, most: number): M[] {
  const full = messages.filter(({ text }) => contentWords(text).length >= FULL_WORDS);
  const pool = full.length >= messages.length / 4 ? full : messages;
  const unlike = representatives(pool, centre, most, ALIKE);
  return [
    ...new Set([
      ...unlike,
      ...representatives(pool, centre, most),
      ...representatives(messages, centre, most),
    ]),
  ].slice(0, most);
}

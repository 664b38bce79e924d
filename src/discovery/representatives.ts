import type { Encoded } from "../encoder/encoder.ts";
import { dot } from "../math/vector.ts";

/** Messages closer than this say the same thing, and the second would add nothing. */
const SAME = 0.95;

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

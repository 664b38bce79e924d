import type { Encoded } from "../../src/encoder/encoder.ts";
import { dot } from "../../src/math/vector.ts";

const MOST_MESSAGES = 30;
/** Messages closer than this say the same thing, and the second would teach the model nothing. */
const SAME = 0.95;

/** The most typical messages, without repeats. The order in which they are given changes nothing. */
export function representatives(messages: Encoded[], centre: Float32Array): Encoded[] {
  const ranked = messages
    .map((message) => ({ ...message, closeness: dot(message.vector, centre) }))
    .sort((a, b) => b.closeness - a.closeness);
  const chosen: Encoded[] = [];
  for (const message of ranked) {
    if (chosen.every(({ vector }) => dot(vector, message.vector) < SAME)) {
      chosen.push(message);
    }
    if (chosen.length === MOST_MESSAGES) {
      break;
    }
  }
  return chosen;
}

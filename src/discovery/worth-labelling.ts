import { zip } from "../base/zip.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { Matrix } from "../math/matrix.ts";
import { mean } from "../math/mean.ts";
import { multiply } from "../math/multiply.ts";
import { nearestNeighbours } from "../math/neighbours.ts";
import { dot } from "../math/vector.ts";
import type { Classifier } from "../topics/classifier.ts";
import { FillerDetector } from "../topics/filler.ts";

const NEIGHBOURS = 10;

/** How much of a message's worth is left once one this close to it has been labelled. */
const noveltyAt = (cosine: number): number => 1 - Math.max(0, cosine) ** 2;

/**
 * The messages whose labels would teach the most: the classifier is in doubt about them, many others are like
 * them, and none like them has been `labelled` or chosen already.
 */
export async function worthLabelling<M extends Encoded>(
  pool: M[],
  count: number,
  { classifier, encoder, labelled }: { classifier: Classifier; encoder: Encoder; labelled: Encoded[] },
): Promise<M[]> {
  const messages = await (await FillerDetector.load(encoder)).without(pool);
  if (messages.length === 0) {
    return [];
  }
  const vectors = Matrix.fromRows(messages.map(({ vector }) => vector));
  const neighbours = await nearestNeighbours(vectors, NEIGHBOURS);
  const known =
    labelled.length > 0
      ? await multiply(vectors, Matrix.fromRows(labelled.map(({ vector }) => vector)), "right")
      : undefined;
  const candidates = zip(messages, await classifier.rank(messages)).map(([message, [best]], index) => {
    const density = mean([0.1, ...(neighbours[index] ?? []).map(({ cosine }) => Math.max(0, cosine))]);
    return {
      message,
      worth: (1 - best.confidence) * density,
      nearest: Math.max(0, ...(known?.row(index) ?? [])),
    };
  });

  const chosen: M[] = [];
  while (chosen.length < count && candidates.length > 0) {
    const best = candidates.reduce((a, b) =>
      b.worth * noveltyAt(b.nearest) > a.worth * noveltyAt(a.nearest) ? b : a,
    );
    candidates.splice(candidates.indexOf(best), 1);
    chosen.push(best.message);
    for (const candidate of candidates) {
      candidate.nearest = Math.max(candidate.nearest, dot(candidate.message.vector, best.message.vector));
    }
  }
  return chosen;
}

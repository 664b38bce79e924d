import { zip } from "../base/zip.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { dot } from "../math/vector.ts";
import { type Background, candidateKeywords } from "../text/keywords.ts";

const MOST_CANDIDATES = 60;

export interface DistinctiveTerm {
  term: string;
  count: number;
  /** The cosine similarity of the term and the subject. */
  closeness: number;
}

/**
 * The terms that set some texts apart, best first: shared among them, close in meaning to their subject, and
 * not common in the rest of the community's archive.
 */
export async function distinctiveTerms(
  texts: string[],
  subject: Float32Array,
  { encoder, archive }: { encoder: Encoder; archive: Background },
): Promise<DistinctiveTerm[]> {
  const candidates = candidateKeywords(texts).slice(0, MOST_CANDIDATES);
  const encoded = await encoder.encode(candidates.map(({ term }) => term));
  const archived = archive.count();
  const scored = zip(candidates, encoded).map(([{ term, count }, { vector }]) => {
    const closeness = dot(vector, subject);
    // The constant keeps a small archive from making any word look common.
    const shareElsewhere = Math.max(0, archive.frequency(term) - count) / (archived + 50);
    const lift = Math.max(count / texts.length - shareElsewhere, 0);
    return { term, count, closeness, score: Math.sqrt(lift) * closeness };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
}

import type { Encoded } from "../encoder/encoder.ts";
import { addTo, centroid, dot, normalize } from "../math/vector.ts";
import { contentWords, words } from "../text/words.ts";
import type { Archive } from "./archive.ts";
import type { ArchivedMessage, MessageFilter } from "./message-store.ts";

export const W = { keyword: 0.15, related: 0.03, feedback: 0.5, messages: 3 };
/** Messages taken from each of the two searches before they are fused. */
const CANDIDATES = 100;

export interface Search {
  query: Encoded;
  /** Terms that an expansion added. With them, the search also widens toward its own best hits. */
  relatedTerms?: string[];
  filter: MessageFilter;
  limit: number;
}

export interface Hit extends ArchivedMessage {
  score: number;
  /** Whether it holds any word of the query. */
  sharesWords: boolean;
}

/** The words to look up. A query of nothing but common words, such as "the who", needs them all. */
export function queryWords(query: string): string[] {
  const content = contentWords(query);
  return content.length > 0 ? content : words(query);
}

/**
 * Ranks by closeness in meaning, plus a little for shared words. Adding the scores does better than fusing
 * the ranks, and expansions help only on the keyword side: written into the query, they blur its vector.
 */
export function searchArchive(archive: Archive, { query, relatedTerms, filter, limit }: Search): Hit[] {
  const count = Math.max(CANDIDATES, limit);
  const own = archive.words.matches(queryWords(query.text), count * 5, filter);
  const related = archive.words.matches(relatedTerms ?? [], count * 5, filter);
  const nearest = archive.vectors.nearest(query.vector, count, archive.messages.passing(filter));
  const best = (matches: Map<number, number>): number[] => [...matches.keys()].slice(0, count);
  const candidates = archive.messages.get([...new Set([...nearest, ...best(own), ...best(related)])]);

  const rank = (direction: Float32Array): Hit[] =>
    candidates
      .map((message) => {
        const forWords =
          W.keyword * (own.get(message.seq) ?? 0) + W.related * (related.get(message.seq) ?? 0);
        return {
          ...message,
          score: dot(direction, message.vector) + forWords,
          sharesWords: own.has(message.seq),
        };
      })
      .sort((a, b) => b.score - a.score || b.seq - a.seq);

  const hits = rank(query.vector);
  if (!relatedTerms) return hits.slice(0, limit);
  // Rocchio's feedback: the best hits show how this community words the subject.
  const widened = query.vector.slice();
  addTo(widened, centroid(hits.slice(0, W.messages).map(({ vector }) => vector)), W.feedback);
  return rank(normalize(widened)).slice(0, limit);
}

import type { Encoded } from "../encoder/encoder.ts";
import { addTo, centroid, dot, normalize } from "../math/vector.ts";
import { contentWords, words } from "../text/words.ts";
import type { Archive } from "./archive.ts";
import { type MessageFilter, matchesAll } from "./filter.ts";
import type { ArchivedMessage } from "./message-store.ts";
import type { Nearest } from "./vector-index.ts";

/**
 * The most that a keyword match adds to a message's cosine similarity, for the query's words and related
 * terms.
 */
const WEIGHT = { ownWords: 0.15, relatedTerms: 0.03 };
/** For an expanded search: how many top hits the query vector is moved toward, and with what weight. */
const FEEDBACK = { hits: 2, weight: 0.5 };
/** Below this cosine, a message that shares no word with the query has nothing to do with it. */
const UNRELATED = 0.2;
/** Messages taken from each of the two searches before they are fused. */
const CANDIDATES = 100;
const OVERDRAW = 5;

export interface Search {
  query: Encoded;
  /** Terms from query expansion. Giving them also turns on relevance feedback from the top hits. */
  relatedTerms?: string[];
  filter: MessageFilter;
  limit: number;
}

export interface Hit extends ArchivedMessage {
  score: number;
}

/** The words to look up. A query of nothing but common words, such as "the who", needs them all. */
export function queryWords(query: string): string[] {
  const content = contentWords(query);
  return content.length > 0 ? content : words(query);
}

/**
 * The nearest messages that match the filter. Most filters match most messages, so it first checks a few
 * extra neighbours, which is far cheaper than listing every match.
 */
function nearestPassing(
  { messages }: Archive,
  nearest: Nearest,
  count: number,
  filter: MessageFilter,
): number[] {
  if (matchesAll(filter)) {
    return nearest(count);
  }
  const some = nearest(OVERDRAW * count);
  const passing = messages.thoseThatPass(some, filter);
  const isEnough = passing.length >= count || some.length < OVERDRAW * count;
  return isEnough ? passing.slice(0, count) : nearest(count, new Set(messages.passing(filter)));
}

/**
 * Ranks by closeness in meaning, plus a little for shared words. Adding the scores does better than fusing
 * the ranks, and expansions help only on the keyword side: written into the query, they blur its vector.
 */
export async function searchArchive(
  archive: Archive,
  { query, relatedTerms, filter, limit }: Search,
): Promise<Hit[]> {
  const count = Math.max(CANDIDATES, limit);
  const nearest = nearestPassing(archive, await archive.vectors.nearestTo(query.vector), count, filter);
  const own = archive.words.matches(queryWords(query.text), count * 5, filter);
  const related = archive.words.matches(relatedTerms ?? [], count * 5, filter);
  const best = (matches: Map<number, number>): number[] => [...matches.keys()].slice(0, count);
  const candidates = archive.messages
    .get([...new Set([...nearest, ...best(own), ...best(related)])])
    .filter(({ seq, vector }) => own.has(seq) || dot(query.vector, vector) >= UNRELATED);

  const forWords = (seq: number): number =>
    WEIGHT.ownWords * (own.get(seq) ?? 0) + WEIGHT.relatedTerms * (related.get(seq) ?? 0);
  const rank = (direction: Float32Array): Hit[] =>
    candidates
      .map((message) => ({ ...message, score: dot(direction, message.vector) + forWords(message.seq) }))
      .sort((a, b) => b.score - a.score || b.seq - a.seq);

  const hits = rank(query.vector);
  if (!relatedTerms || hits.length === 0) {
    return hits.slice(0, limit);
  }
  // Rocchio's feedback: the best hits show how this community words the subject.
  const widened = query.vector.slice();
  addTo(widened, centroid(hits.slice(0, FEEDBACK.hits).map(({ vector }) => vector)), FEEDBACK.weight);
  return rank(normalize(widened)).slice(0, limit);
}

import { uniqBy } from "es-toolkit/array";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchivedMessage } from "../archive/message-store.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { zip } from "../base/zip.ts";
import type { Encoder } from "../encoder/encoder.ts";
import type { Thresholds } from "../encoder/thresholds.ts";
import { addTo, dot, weightedCentroid } from "../math/vector.ts";
import { gistOf } from "../text/gist.ts";
import { FillerDetector } from "../topics/filler.ts";
import { KeywordScore, stemsOf } from "./keyword-score.ts";
import { holds, type Query } from "./query.ts";

// The constants were chosen on model-written queries for the IRC training logs, with model-made judgements, and on
// the names and messages of the training sets' topics.

/** The share of a message's closeness to the query that comes from its whole conversation. */
const CONVERSATION_SHARE = 0.6;
/** The most that is added to that closeness. A reply has `lead` less than its question. */
const BONUS = { ownWords: 0.1, relatedTerms: 0.05, lead: 0.05, literals: 2 };
/** An expanded query moves toward its best hits. A hit that scores `softness` less counts 1/e as much. */
const FEEDBACK = { hits: 10, softness: 0.04, weight: 0.5 };
/** How many messages each way of looking brings: at least, and for each hit that is wanted. */
const CANDIDATES = { least: 30, each: 3 };
/** An identifier that more messages hold, such as a version, says too little to outrank the rest of a query. */
const RARE_HOLDERS = 12;
/** A long message counts by its start. The index has found it by all of it. */
const READ_CHARACTERS = 4000;
/** Only a message of so few words is taken for a mere remark. */
const REMARK_WORDS = 12;

export interface Search {
  query: Query;
  /** Terms from query expansion. Giving them also turns on feedback from the top hits. */
  relatedTerms?: string[];
  filter: MessageFilter;
  limit: number;
}

export interface Hit extends ArchivedMessage {
  score: number;
}

export interface Candidate {
  message: ArchivedMessage;
  stems: string[];
  /** Its own vector, blended with its conversation's. */
  context: Float32Array;
  /** What its words and its place add to its closeness. */
  bonus: number;
  hasAllWords: boolean;
  /** The share of the query's literals that it holds. */
  literals: number;
}

/** The literals that are to come first, and the `seq` of the messages that hold any. */
function literalMatches(
  { query, filter }: Search,
  count: number,
  archive: ArchiveReader,
): [string[], number[]] {
  const found = query.literals
    .map(({ text, isMain }) => ({
      text,
      isMain,
      holders: archive.holding(text, count, filter).filter((message) => holds(message.text, text)),
    }))
    .filter(({ isMain, holders }) => isMain || holders.length <= RARE_HOLDERS);
  return [found.map(({ text }) => text), found.flatMap(({ holders }) => holders.map(({ seq }) => seq))];
}

/** The messages that are near in meaning, or that have the query's words, its literals or its related terms. */
export async function candidatesFor(search: Search, archive: ArchiveReader): Promise<Candidate[]> {
  const { query, relatedTerms = [], filter, limit } = search;
  const count = Math.max(CANDIDATES.least, CANDIDATES.each * limit);
  const nearest = await archive.nearest(query.vector, 2 * count, filter);
  const own = new KeywordScore(query.words, archive.vocabulary);
  const related = new KeywordScore(relatedTerms, archive.vocabulary);
  const [literals, holders] = literalMatches(search, 4 * count, archive);
  const worded = [
    ...holders,
    ...archive.withWords("all", query.words, count, filter),
    ...[own, related].flatMap(({ rarest }) => archive.withWords("any", rarest, count, filter)),
  ];
  const known = new Set(nearest.map(({ seq }) => seq));
  const messages = [...nearest, ...archive.get([...new Set(worded)].filter((seq) => !known.has(seq)))];

  const around = archive.gistsAround(messages.map(({ seq }) => seq));
  const stems = messages.map(({ text }) => stemsOf(text.slice(0, READ_CHARACTERS)));
  const scores = zip(own.of(stems), related.of(stems));
  return zip(zip(messages, stems), scores).map(([[message, stems], [ofOwn, ofRelated]]) => {
    const { lead = message.seq, vector: whole = message.vector } = around.get(message.seq) ?? {};
    const context = new Float32Array(whole.length);
    addTo(context, whole, CONVERSATION_SHARE);
    addTo(context, message.vector, 1 - CONVERSATION_SHARE);
    return {
      message,
      stems,
      context,
      bonus:
        BONUS.ownWords * ofOwn.score +
        BONUS.relatedTerms * ofRelated.score -
        (lead === message.seq ? 0 : BONUS.lead),
      hasAllWords: ofOwn.hasAll,
      literals: literals.filter((literal) => holds(message.text, literal)).length / (literals.length || 1),
    };
  });
}

type Scored = Candidate & { score: number };

/**
 * The best message of each conversation, the best first. Weak ones are left out. What is weak is set by the query
 * itself, since feedback raises the best hits more than the rest.
 */
export function ranked(
  candidates: Candidate[],
  query: Float32Array,
  weak: Thresholds["search"],
  direction = query,
): Scored[] {
  const scored = candidates.map((each) => ({ ...each, score: dot(direction, each.context) + each.bonus }));
  const best = Math.max(...candidates.map(({ context, bonus }) => dot(query, context) + bonus));
  const least = Math.max(weak.least, Math.min(weak.sound, best - weak.gap));
  const sound = scored
    .filter(({ score, hasAllWords, literals }) => score >= least || hasAllWords || literals > 0)
    .map((each) => ({ ...each, score: each.score + BONUS.literals * each.literals }))
    .sort((a, b) => b.score - a.score || b.message.seq - a.message.seq);
  return uniqBy(sound, ({ message }) => JSON.stringify([message.channel, message.conversation]));
}

/** Rocchio's feedback: the best hits show how this community words the subject. */
function widened(query: Float32Array, hits: Scored[]): Float32Array {
  const best = hits[0]?.score ?? 0;
  const found = weightedCentroid(
    hits
      .slice(0, FEEDBACK.hits)
      .map(({ context, score }) => [context, Math.exp((score - best) / FEEDBACK.softness)]),
  );
  return weightedCentroid([
    [query, 1],
    [found, FEEDBACK.weight],
  ]);
}

/** A remark such as "thanks" is found only by quoting it. */
async function withoutFiller(all: Candidate[], encoder: Encoder): Promise<Candidate[]> {
  const brief = all
    .filter(({ stems, literals }) => literals === 0 && stems.length <= REMARK_WORDS)
    .map((candidate) => ({
      candidate,
      text: gistOf(candidate.message.text),
      vector: candidate.message.vector,
    }));
  const filler = await FillerDetector.load(encoder);
  const telling = new Set(await filler.unlike(brief, encoder.thresholds.filler.remark));
  const empty = new Set(brief.filter((each) => !telling.has(each)).map(({ candidate }) => candidate));
  return all.filter((candidate) => !empty.has(candidate));
}

/**
 * Ranks by closeness in meaning, plus a little for shared words. Adding the scores does better than fusing
 * the ranks, and expansions help only on the keyword side: written into the query, they blur its vector.
 */
export async function searchArchive(
  search: Search,
  archive: ArchiveReader,
  encoder: Encoder,
): Promise<Hit[]> {
  const { query, relatedTerms, limit } = search;
  const candidates = await withoutFiller(await candidatesFor(search, archive), encoder);
  const { search: weak } = encoder.thresholds;
  const plain = ranked(candidates, query.vector, weak);
  const hits =
    relatedTerms && plain.length > 0
      ? ranked(candidates, query.vector, weak, widened(query.vector, plain))
      : plain;
  return hits.slice(0, limit).map(({ message, score }) => ({ ...message, score }));
}

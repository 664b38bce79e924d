import { zip } from "../base/zip.ts";
import type { Encoded } from "../encoder/encoder.ts";
import { dot } from "../math/vector.ts";
import { gistOf } from "../text/gist.ts";
import { contentWords } from "../text/words.ts";
import { type Candidate, type Classifier, type Ranking, SURE } from "./classifier.ts";

export interface Classification {
  primary_topic: string;
  secondary_topic: string | null;
  /** The chance, from 0 to 1, that the primary topic is right. */
  confidence: number;
  unsure: boolean;
}

const CLAUSE_BREAK = /(?<=[.!?;])\s+|(?<=[。！？])|\n+|,? (?:and also|and|but|also|plus|as well as) /i;
const MOST_CLAUSES = 12;
const MOST_LABELLED_CLAUSES = 200;
/** A message with two subjects scores at least this share of its best score for a second topic. */
const LEAST_SECOND_SHARE = 0.12;
/** If the two best scores add up to less than this, the message is about neither topic. */
const LEAST_PAIR = 0.2;
/** A clause counts only when it is this sure by itself. */
const CLAUSE_CONFIDENCE = 0.75;

export function toClassification(
  { topic, confidence }: Pick<Candidate, "topic" | "confidence">,
  secondary: string | null = null,
): Classification {
  const rounded = Math.round(confidence * 1000) / 1000;
  return { primary_topic: topic, secondary_topic: secondary, confidence: rounded, unsure: rounded < SURE };
}

/** The parts of a message, where its ranking suggests that they may be about different things. */
function clausesToCheck(text: string, [best, second]: Ranking): string[] {
  if (!second || second.score < LEAST_SECOND_SHARE * best.score || best.score + second.score < LEAST_PAIR) {
    return [];
  }
  const clauses = text.split(CLAUSE_BREAK).filter((clause) => contentWords(clause).length >= 2);
  return clauses.length >= 2 ? clauses.slice(0, MOST_CLAUSES) : [];
}

/**
 * Two high scores may only mean that two topics are similar. A message gets a second topic only if two
 * dissimilar clauses are each confidently about one of them.
 */
function decide(ranking: Ranking, clauses: (Encoded & Candidate)[], sameSubject: number): Classification {
  const [best] = ranking;
  const sure = clauses.filter(({ confidence }) => confidence >= CLAUSE_CONFIDENCE);
  const first = sure.find(({ topic }) => topic === best.topic);
  if (!first) {
    return toClassification(best);
  }
  const second = ranking
    .slice(1)
    .flatMap(({ topic }) => sure.filter((clause) => clause.topic === topic))
    .find(({ vector }) => dot(vector, first.vector) < sameSubject);
  return second ? toClassification(first, second.topic) : toClassification(best);
}

/** The messages have been encoded by the classifier's own encoder, or as it would have. */
export async function classify(messages: Encoded[], classifier: Classifier): Promise<Classification[]> {
  const rankings = await classifier.rank(messages, 3);
  const parts = zip(messages, rankings).map(([{ text }, ranking]) => clausesToCheck(text, ranking));
  const encoded = await classifier.encoder.encode(parts.flat());
  const clauses = zip(encoded, await classifier.rank(encoded)).map(([clause, [best]]) => ({
    ...clause,
    ...best,
  }));
  const { sameSubject } = classifier.encoder.thresholds.topics;
  return zip(rankings, parts).map(([ranking, { length }]) =>
    decide(ranking, clauses.splice(0, length), sameSubject),
  );
}

/** Every topic that the message, or one of its parts, is surely about. The surest comes first. */
export async function allLabels(
  message: string,
  classifier: Classifier,
): Promise<Pick<Candidate, "topic" | "confidence">[]> {
  const text = gistOf(message);
  const clauses = text
    .split(new RegExp(`${CLAUSE_BREAK.source}|, `, "i"))
    .filter((clause) => contentWords(clause).length > 0);
  const rankings = await classifier.rank(
    await classifier.encoder.encode([text, ...clauses.slice(0, MOST_LABELLED_CLAUSES)]),
  );
  const sure = rankings
    .map(([best]) => toClassification(best))
    .filter(({ confidence }, index) => confidence >= (index === 0 ? SURE : CLAUSE_CONFIDENCE))
    .map(({ primary_topic: topic, confidence }) => ({ topic, confidence }))
    .sort((a, b) => b.confidence - a.confidence);
  return sure.filter(({ topic }, index) => sure.findIndex((other) => other.topic === topic) === index);
}

import type { OnProgress } from "../base/progress.ts";
import { zip } from "../base/zip.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { readingGists } from "../encoder/gists.ts";
import { Matrix } from "../math/matrix.ts";
import { multiply } from "../math/multiply.ts";
import { topIndices } from "../math/vector.ts";
import { Calibration, type Evidence } from "./confidence.ts";
import { offTopic } from "./off-topic.ts";
import { Scorer } from "./scorer.ts";
import type { Correction, Labelled, Topic } from "./topic.ts";
import { canonicalTopics, fingerprintOf, isReal, type TrainingRow, trainingRows } from "./training-rows.ts";

/** Below this confidence, a classification is marked unsure. */
export const SURE = 0.6;

/**
 * The weight of a model-written example, relative to a real one. It is low where there are few real ones, so
 * that a poor batch cannot outweigh them.
 */
const syntheticWeight = (realCount: number): number => Math.min(0.3, Math.max(1, realCount) / 100);

/** A topic that a message might belong to. */
export interface Candidate extends Evidence {
  topic: string;
  confidence: number;
}

/** What is added to a text's score for each topic, by its name. */
export type Bias = (text: string) => Record<string, number>;

export interface FitOptions {
  /** Every text belongs to one of the topics, as with sentiments. None is off topic. */
  isComplete?: boolean;
  /** The topics come with Winnow. */
  isShipped?: boolean;
  /** Texts are read whole and not for their gist, as when an emoji or a greeting may decide. */
  isVerbatim?: boolean;
  /** Words that the whole community uses. They are fitted to speak for no topic. */
  commonWords?: string[];
  bias?: Bias;
  /** Members' messages that count as examples. */
  corrections?: Correction[];
  onProgress?: OnProgress;
}

/** Never empty, since there is always a topic. The likeliest comes first. */
export type Ranking = [Candidate, ...Candidate[]];

/** A labelled message, with the prediction of a classifier that was not fitted to it. */
export interface Trial extends Labelled {
  best: Candidate;
  /** How far the right topic's score is above every other's. It is below 0 for a miss. */
  lead: number;
}

type Size = Pick<Candidate, "topic" | "exampleCount">;

function evidenceFor(scores: Float32Array, topics: Size[], count: number): (Evidence & Size)[] {
  const order = topIndices(scores, Math.max(count, 2));
  const [best = 0, second = 0] = order.map((index) => scores[index]);
  return order.slice(0, count).map((index, place) => ({
    topic: topics[index]?.topic ?? "",
    score: scores[index] ?? 0,
    rival: place === 0 ? second : best,
    exampleCount: topics[index]?.exampleCount ?? 0,
    topicCount: topics.length,
  }));
}

function sizesOf(topics: Topic[], rows: TrainingRow[]): Size[] {
  const real = rows.filter(isReal);
  return topics.map(({ topic }, index) => ({
    topic,
    exampleCount: real.filter(({ topicIndex }) => topicIndex === index).length,
  }));
}

interface Fit {
  encoder: Encoder;
  topics: Topic[];
  rows: TrainingRow[];
  scorer: Scorer;
  bias: Bias | undefined;
  calibration: Calibration;
  /** The scores that each row would get if it were new. */
  leftOut: Matrix;
}

/**
 * The off-topic texts that are not close to any topic's rows. So a topic for greetings or thanks keeps its
 * messages.
 */
async function unclaimedFiller(filler: Encoded[], rows: Encoded[], claiming: number): Promise<Encoded[]> {
  const vectorsOf = (texts: Encoded[]): Matrix => Matrix.fromRows(texts.map(({ vector }) => vector));
  const cosines = await multiply(vectorsOf(filler), vectorsOf(rows), "right");
  return filler.filter((_, index) => cosines.row(index).every((cosine) => cosine < claiming));
}

/** Ranks a community's topics for a message. It is fitted once and never changes. */
export class Classifier {
  readonly topics: Topic[];
  readonly fingerprint: string;
  /** Encodes texts as the examples were. */
  readonly encoder: Encoder;
  readonly #fit: Fit;
  readonly #sizes: Size[];

  private constructor(fit: Fit) {
    this.topics = fit.topics;
    this.fingerprint = fingerprintOf(fit.topics, fit.rows);
    this.encoder = fit.encoder;
    this.#fit = fit;
    this.#sizes = sizesOf(fit.topics, fit.rows);
  }

  static async fit(given: Topic[], plain: Encoder, options: FitOptions = {}): Promise<Classifier> {
    const { isComplete, isShipped, isVerbatim, bias, corrections = [], commonWords, onProgress } = options;
    const encoder = isVerbatim ? plain : readingGists(plain);
    const topics = canonicalTopics(given);
    const rows = trainingRows(topics, corrections, commonWords);
    const sizes = sizesOf(topics, rows);
    const report = (share: number): void =>
      onProgress?.({
        task: "Learning the topics",
        done: Math.floor(share * rows.length),
        total: rows.length,
        unit: "items",
      });

    const texts = rows.map(({ text }) => text);
    const [encoded, filler, strays] = await Promise.all([
      isShipped && rows.every(({ kind }) => kind === "label" || kind === "example")
        ? encoder.encodeShipped(texts)
        : encoder.encode(texts, (count) => report(count / rows.length / 3)),
      isComplete ? [] : encoder.encodeShipped(offTopic().filler),
      isComplete || !rows.some(isReal) ? [] : encoder.encodeShipped(offTopic().strays),
    ]);
    const labelled = zip(rows, encoded).map(([row, read]) => ({
      ...row,
      ...read,
      weight: row.kind === "synthetic" ? syntheticWeight(sizes[row.topicIndex ?? -1]?.exampleCount ?? 0) : 1,
    }));
    const own = labelled.filter(({ topicIndex }) => topicIndex !== undefined);
    const { topics: thresholds } = encoder.thresholds;
    const unclaimed = isComplete ? [] : await unclaimedFiller(filler, own, thresholds.claiming);
    const { scorer, leftOut } = await Scorer.fit(
      [...labelled, ...unclaimed],
      topics.length,
      thresholds.wordingShare,
      (share) => report((1 + 2 * share) / 3),
    );

    const examples = rows.flatMap((row, index) => {
      const topic = topics[row.topicIndex ?? -1]?.topic;
      const winners = topic && isReal(row) ? evidenceFor(leftOut.row(index), sizes, 1) : [];
      return winners.map((winner) => ({ ...winner, isRight: winner.topic === topic }));
    });
    const chat = examples.length > 0 ? await scorer.score(strays) : [];
    const astray = chat.flatMap((scores) => evidenceFor(scores, sizes, 1));
    const calibration = new Calibration(examples, isComplete ? undefined : astray, thresholds);
    return new Classifier({ encoder, topics, rows, scorer, bias, calibration, leftOut });
  }

  async nearestExamples(message: Encoded, topic: string, count: number): Promise<string[]> {
    const { rows, scorer } = this.#fit;
    const own = zip(rows, [...(await scorer.likeness(message))]).filter(
      ([{ kind, topicIndex = -1 }]) => kind === "example" && this.topics[topicIndex]?.topic === topic,
    );
    return own
      .sort(([, a], [, b]) => b - a)
      .slice(0, count)
      .map(([{ text }]) => text);
  }

  /** The topic of the one row that is most like the message. Unlike a ranking, it does not favour large topics. */
  async nearestTopic(message: Encoded): Promise<string | undefined> {
    const { rows, scorer } = this.#fit;
    const [nearest = -1] = topIndices(await scorer.likeness(message), 1);
    return this.topics[rows[nearest]?.topicIndex ?? -1]?.topic;
  }

  /** Up to `count` candidates for each message. */
  async rank(messages: Encoded[], count = 1): Promise<Ranking[]> {
    return (await this.#score(messages)).map((scores) => this.#ranking(scores, count));
  }

  /** Leave-one-out cross-validation: each example or correction, as judged by a fit to all the other rows. */
  crossValidate(kind: "example" | "correction" | "typical"): Trial[] {
    const { rows, leftOut } = this.#fit;
    return rows.flatMap(({ text, topicIndex = -1, ...row }, index) =>
      row.kind === kind
        ? this.#trial({ text, topic: this.topics[topicIndex]?.topic ?? null }, leftOut.row(index))
        : [],
    );
  }

  /** For messages that it was not fitted to. */
  async test(messages: (Encoded & Labelled)[]): Promise<Trial[]> {
    return zip(messages, await this.#score(messages)).map(([message, scores]) =>
      this.#trial(message, scores),
    );
  }

  async #score(messages: Encoded[]): Promise<Float32Array[]> {
    const { scorer, bias } = this.#fit;
    return zip(messages, await scorer.score(messages)).map(([{ text }, scores]) => {
      const added = bias?.(text);
      return added
        ? scores.map((score, index) => score + (added[this.topics[index]?.topic ?? ""] ?? 0))
        : scores;
    });
  }

  #trial({ text, topic }: Labelled, scores: Float32Array): Trial {
    const own = this.topics.findIndex((each) => each.topic === topic);
    const rival = Math.max(0, ...scores.filter((_, index) => index !== own));
    return { text, topic, best: this.#ranking(scores, 1)[0], lead: (scores[own] ?? 0) - rival };
  }

  #ranking(scores: Float32Array, count: number): Ranking {
    const [best, ...rest] = evidenceFor(scores, this.#sizes, count).map((evidence) => ({
      ...evidence,
      confidence: this.#fit.calibration.confidence(evidence),
    }));
    if (!best) {
      throw new Error("The classifier has no topics");
    }
    return [best, ...rest];
  }
}

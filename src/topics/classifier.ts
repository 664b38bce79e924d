import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { Matrix } from "../math/matrix.ts";
import { multiply } from "../math/multiply.ts";
import { topIndices } from "../math/vector.ts";
import type { OnProgress } from "../progress.ts";
import { zip } from "../zip.ts";
import { Calibration, type Evidence } from "./confidence.ts";
import { OFF_TOPIC } from "./off-topic.ts";
import { Scorer } from "./scorer.ts";
import type { Topic } from "./topic.ts";
import { canonicalTopics, fingerprintOf, trainingRows } from "./training-rows.ts";

/** Below this confidence, a classification is marked unsure. */
export const SURE = 0.6;
const CLAIMING_COSINE = 0.55;

/** A topic that a message might belong to. */
export interface Candidate extends Evidence {
  topic: string;
  confidence: number;
}

export interface FitOptions {
  /** Every text belongs to one of the topics, as with sentiments. None is off topic. */
  isComplete?: boolean;
  onProgress?: OnProgress;
}

/** Never empty, since there is always a topic. The likeliest comes first. */
export type Ranking = [Candidate, ...Candidate[]];

function evidenceFor(scores: Float32Array, topics: Topic[], count: number): (Evidence & { topic: string })[] {
  const order = topIndices(scores, Math.max(count, 2));
  const [best = 0, second = 0] = order.map((index) => scores[index]);
  return order.slice(0, count).map((index, place) => ({
    topic: topics[index]?.topic ?? "",
    score: scores[index] ?? 0,
    rival: place === 0 ? second : best,
    exampleCount: topics[index]?.examples?.length ?? 0,
    topicCount: topics.length,
  }));
}

/** The filler that is near no topic's own rows. Where greetings or thanks are a topic, they keep it. */
async function unclaimedFiller(rows: Encoded[], encoder: Encoder): Promise<Encoded[]> {
  const filler = await encoder.encode(OFF_TOPIC.filler);
  const vectorsOf = (texts: Encoded[]): Matrix => Matrix.fromRows(texts.map(({ vector }) => vector));
  const cosines = await multiply(vectorsOf(filler), vectorsOf(rows), "right");
  return filler.filter((_, index) => cosines.row(index).every((cosine) => cosine < CLAIMING_COSINE));
}

/** Ranks a community's topics for a message. It is fitted once and never changes. */
export class Classifier {
  readonly topics: Topic[];
  readonly fingerprint: string;
  readonly #scorer: Scorer;
  readonly #calibration: Calibration;

  private constructor(topics: Topic[], scorer: Scorer, calibration: Calibration) {
    this.topics = topics;
    this.fingerprint = fingerprintOf(topics);
    this.#scorer = scorer;
    this.#calibration = calibration;
  }

  static async fit(
    given: Topic[],
    encoder: Encoder,
    { isComplete = false, onProgress }: FitOptions = {},
  ): Promise<Classifier> {
    const topics = canonicalTopics(given);
    const rows = trainingRows(topics);
    const report = (share: number): void =>
      onProgress?.({
        task: "Learning the topics",
        done: Math.floor(share * rows.length),
        total: rows.length,
        unit: "items",
      });

    const encoded = await encoder.encode(
      rows.map(({ text }) => text),
      (count) => report(count / rows.length / 3),
    );
    const labelled = zip(rows, encoded).map(([row, { vector }]) => ({ ...row, vector }));
    const filler = isComplete ? [] : await unclaimedFiller(encoded, encoder);
    const { scorer, leftOut } = await Scorer.fit([...labelled, ...filler], topics.length, (share) =>
      report((1 + 2 * share) / 3),
    );

    const examples = rows.flatMap(({ topicIndex, isExample }, index) => {
      const winners = isExample ? evidenceFor(leftOut.row(index), topics, 1) : [];
      return winners.map((winner) => ({ ...winner, isRight: winner.topic === topics[topicIndex]?.topic }));
    });
    const chat =
      examples.length > 0 && !isComplete ? await scorer.score(await encoder.encode(OFF_TOPIC.strays)) : [];
    const offTopic = chat.flatMap((scores) => evidenceFor(scores, topics, 1));
    return new Classifier(topics, scorer, new Calibration(examples, isComplete ? undefined : offTopic));
  }

  async nearestExamples(message: Encoded, topic: string, count: number): Promise<string[]> {
    const own = zip(trainingRows(this.topics), [...(await this.#scorer.likeness(message))]).filter(
      ([{ isExample, topicIndex }]) => isExample && this.topics[topicIndex]?.topic === topic,
    );
    return own
      .sort(([, a], [, b]) => b - a)
      .slice(0, count)
      .map(([{ text }]) => text);
  }

  /** Up to `count` candidates for each message. */
  async rank(messages: Encoded[], count = 1): Promise<Ranking[]> {
    return (await this.#scorer.score(messages)).map((scores) => {
      const [best, ...rest] = evidenceFor(scores, this.topics, count).map((evidence) => ({
        ...evidence,
        confidence: this.#calibration.confidence(evidence),
      }));
      if (!best) {
        throw new Error("The classifier has no topics");
      }
      return [best, ...rest];
    });
  }
}

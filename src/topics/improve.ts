import type { OnProgress } from "../base/progress.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { mean } from "../math/mean.ts";
import { shuffled } from "../math/random.ts";
import { Classifier, SURE, type Trial } from "./classifier.ts";
import { type Quality, qualityOf } from "./quality.ts";
import type { Correction, Labelled, Topic } from "./topic.ts";

/** One example in this many is held out, to evaluate what the model writes. */
const HELD_OUT = 3;
/** An example that is right by a smaller lead than this was nearly missed. */
const NARROW_LEAD = 0.15;
const ROUND = { misses: 5, examples: 10 };
/** A round takes the embedded model some fifteen seconds. */
const MOST_ROUNDS = { each: 3, all: 20 };

/**
 * Writes examples that resemble the misclassified ones, or without any, that fit the topic's description. `topic` and
 * `classifier` exclude the held-out examples.
 */
export type Writer = (brief: {
  topic: Topic;
  classifier: Classifier;
  misses?: string[];
  count: number;
  seed: number;
}) => Promise<string[]>;

export interface Attempt {
  topics: Topic[];
  /** Corrections are used only for evaluation, unless `learns` is set. The language model never sees them. */
  corrections: (Correction & Encoded)[];
  learns: boolean;
  /** The conversations of adopted clusters. They too are used only for evaluation. */
  adopted?: (Labelled & Encoded)[];
  /** The number of the new batch. It also determines which examples are held out. */
  batch: number;
  write: Writer;
  encoder: Encoder;
  onProgress?: OnProgress;
}

export interface Improvement {
  /** The topics, with the new batch added. */
  topics: Topic[];
  written: Map<string, string[]>;
  /** On the real messages that played no part in making the batch. */
  before: Quality;
  after: Quality;
  helps: boolean;
}

interface Round {
  topic: Topic;
  misses?: string[];
}

/** Plans the rounds of writing, weakest topic first. Every topic gets one round before any gets a second. */
function planRounds(trials: Trial[], topics: Topic[], seed: number): Round[] {
  const weak = topics
    .map((topic) => {
      const own = trials.filter((trial) => trial.topic === topic.topic).sort((a, b) => a.lead - b.lead);
      const missed = own.filter(({ lead }) => lead < NARROW_LEAD).length;
      // If too few examples were misclassified, those with the smallest lead are added.
      const pool = own.slice(0, Math.max(missed, ROUND.misses)).map(({ text }) => text);
      return { topic, missed, pool, share: missed / own.length };
    })
    .filter(({ missed }) => missed > 0)
    .sort((a, b) => b.share - a.share);
  const rounds = Array.from({ length: MOST_ROUNDS.each }, (_, round) =>
    weak
      .filter(({ missed }) => missed > 2 * round)
      .map(({ topic, pool }) => ({ topic, misses: shuffled(pool, seed + round).slice(0, ROUND.misses) })),
  );
  return rounds.flat();
}

/** A round for each topic without examples that fails to claim some of its conversations, the weakest first. */
function planFirstExamples(trials: Trial[], topics: Topic[]): Round[] {
  const missedOf = ({ topic }: Topic): number =>
    trials.filter((trial) => trial.topic === topic && (trial.lead < 0 || trial.best.confidence < SURE))
      .length;
  return topics
    .filter((topic) => !topic.examples?.length && missedOf(topic) > 0)
    .sort((a, b) => missedOf(b) - missedOf(a))
    .map((topic) => ({ topic }));
}

/** With few held-out examples, accuracy seldom changes. So the margin of each prediction is measured too. */
function clarityOf(trials: Trial[]): number {
  const topics = [...new Set(trials.map(({ topic }) => topic))];
  const clarity = ({ lead }: Trial): number => Math.tanh(lead / NARROW_LEAD);
  return mean(topics.map((topic) => mean(trials.filter((trial) => trial.topic === topic).map(clarity))));
}

/** Has examples written where the classifier is weak, and judges them. Undefined if nothing can be held out. */
export async function attemptImprovement({
  topics,
  corrections,
  learns,
  adopted = [],
  batch,
  write,
  encoder,
  onProgress,
}: Attempt): Promise<Improvement | undefined> {
  const split = topics.map(({ examples = [], ...topic }) => {
    const shown = shuffled(examples.toSorted(), batch);
    return {
      held: shown.splice(0, Math.floor(examples.length / HELD_OUT)),
      known: { ...topic, examples: shown, synthetic: {} },
    };
  });
  const held = new Set(split.flatMap((each) => each.held));
  if (held.size + adopted.length === 0 && corrections.every(({ isTypical }) => isTypical)) {
    return undefined;
  }

  // Earlier batches are left out too, since they may have been made from what is now held out.
  const known = split.map((each) => each.known);
  const classifier = await Classifier.fit(known, encoder);
  const rounds = [
    ...planRounds(classifier.crossValidate("example"), known, batch),
    ...planFirstExamples(await classifier.test(adopted), known),
  ].slice(0, MOST_ROUNDS.all);
  const written = new Map<string, string[]>();
  for (const [done, { topic, misses }] of rounds.entries()) {
    onProgress?.({ task: "Improving", done, total: rounds.length, unit: "items" });
    const soFar = written.get(topic.topic) ?? [];
    const synthetic = { ...topics.find((each) => each.topic === topic.topic)?.synthetic, [batch]: soFar };
    const brief = {
      topic: { ...topic, synthetic },
      classifier,
      misses,
      count: ROUND.examples,
      seed: 1000 * batch + 10 * done,
    };
    written.set(topic.topic, [...soFar, ...(await write(brief))]);
  }
  onProgress?.({ task: "Improving", done: rounds.length, total: rounds.length, unit: "items" });

  const widened = topics.map((topic) => {
    const texts = written.get(topic.topic) ?? [];
    return texts.length > 0 ? { ...topic, synthetic: { ...topic.synthetic, [batch]: texts } } : topic;
  });
  const judge = async (candidate: Topic[]): Promise<Trial[]> => {
    const fitted = await Classifier.fit(candidate, encoder, { corrections: learns ? corrections : [] });
    return [
      ...fitted.crossValidate("example").filter(({ text }) => held.has(text)),
      ...(learns ? fitted.crossValidate("correction") : await fitted.test(corrections)),
      ...(await fitted.test(adopted)),
    ];
  };
  const [before, after] = [await judge(topics), await judge(widened)];
  const names = topics.map(({ topic }) => topic);
  const qualities = { before: qualityOf(before, names), after: qualityOf(after, names) };
  const gain = (qualities.after.f1 ?? 0) - (qualities.before.f1 ?? 0) || clarityOf(after) - clarityOf(before);
  return { topics: widened, written, ...qualities, helps: gain > 0 };
}

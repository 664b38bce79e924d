import { mean } from "../math/mean.ts";
import { SURE, type Trial } from "./classifier.ts";

const MOST_CONFUSIONS = 10;
const BINS = 10;

/** Every figure is a share from 0 to 1, or null if there are no messages to compute it from. */
export interface Quality {
  count: number;
  accuracy: number | null;
  /** The mean over the topics that have messages. */
  f1: number | null;
  unsure: number | null;
  accuracy_when_sure: number | null;
  topics: {
    topic: string;
    count: number;
    precision: number | null;
    recall: number | null;
    f1: number | null;
  }[];
  /** The commonest mistakes. A null topic is a message that belongs to none. */
  confusions: { topic: string | null; taken_for: string | null; count: number }[];
  calibration: {
    error: number | null;
    bins: { from: number; to: number; count: number; confidence: number; accuracy: number }[];
  };
}

const meanOf = (values: (number | boolean)[]): number | null => (values.length > 0 ? mean(values) : null);

/**
 * The prediction that is scored. It is the closest topic, but for a message of no topic, "unsure" counts as
 * correct.
 */
const answerTo = ({ topic, best }: Trial): string | null =>
  topic === null && best.confidence < SURE ? null : best.topic;

const isRight = (trial: Trial): boolean => answerTo(trial) === trial.topic;

/** The error is the mean gap between confidence and accuracy, over ten bins of equal width. */
export function calibrationOf(outcomes: { confidence: number; isRight: boolean }[]): Quality["calibration"] {
  const bins = Array.from({ length: BINS }, (_, bin) => {
    const own = outcomes.filter(
      ({ confidence }) => Math.min(BINS - 1, Math.floor(confidence * BINS)) === bin,
    );
    return {
      from: bin / BINS,
      to: (bin + 1) / BINS,
      count: own.length,
      confidence: mean(own.map(({ confidence }) => confidence)),
      accuracy: mean(own.map(({ isRight }) => isRight)),
    };
  }).filter(({ count }) => count > 0);
  const gaps = bins.reduce(
    (sum, { count, confidence, accuracy }) => sum + count * Math.abs(confidence - accuracy),
    0,
  );
  return { error: outcomes.length > 0 ? gaps / outcomes.length : null, bins };
}

function confusionsIn(trials: Trial[]): Quality["confusions"] {
  const pairs = new Map<string, Quality["confusions"][number]>();
  for (const trial of trials.filter((each) => !isRight(each))) {
    const key = JSON.stringify([trial.topic, answerTo(trial)]);
    pairs.set(key, {
      topic: trial.topic,
      taken_for: answerTo(trial),
      count: (pairs.get(key)?.count ?? 0) + 1,
    });
  }
  return [...pairs.values()].sort((a, b) => b.count - a.count).slice(0, MOST_CONFUSIONS);
}

export function qualityOf(trials: Trial[], names: string[]): Quality {
  const topics = names.map((topic) => {
    const own = trials.filter((trial) => trial.topic === topic);
    const given = trials.filter((trial) => answerTo(trial) === topic);
    return {
      topic,
      count: own.length,
      precision: meanOf(given.map(isRight)),
      recall: meanOf(own.map(isRight)),
      f1: own.length > 0 ? (2 * own.filter(isRight).length) / (own.length + given.length) : null,
    };
  });
  const isSure = ({ best }: Trial): boolean => best.confidence >= SURE;
  return {
    count: trials.length,
    accuracy: meanOf(trials.map(isRight)),
    f1: meanOf(topics.flatMap(({ f1 }) => f1 ?? [])),
    unsure: meanOf(trials.map((trial) => !isSure(trial))),
    accuracy_when_sure: meanOf(trials.filter(isSure).map(isRight)),
    topics,
    confusions: confusionsIn(trials),
    calibration: calibrationOf(trials.map(({ best, topic }) => ({ ...best, isRight: best.topic === topic }))),
  };
}

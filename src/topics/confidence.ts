import type { Thresholds } from "../encoder/thresholds.ts";
import { fitLogistic, type Observation, sigmoid } from "../math/logistic.ts";
import { dot } from "../math/vector.ts";

/** The evidence that a message belongs to one topic. */
export interface Evidence {
  score: number;
  /** The best score among the other topics. */
  rival: number;
  exampleCount: number;
  topicCount: number;
}

export function rightTopicFeatures({ score, rival, exampleCount, topicCount }: Evidence): Float32Array {
  const [lead, scarcity] = [score - rival, 1 / (1 + exampleCount)];
  return Float32Array.of(1, lead, score, lead * scarcity, scarcity, Math.log(topicCount));
}

export function onTopicFeatures({ score, exampleCount, topicCount }: Evidence): Float32Array {
  const scarcity = 1 / (1 + exampleCount);
  return Float32Array.of(1, score, score * scarcity, scarcity, Math.log(topicCount));
}

const FIXED = 1e4;

/**
 * How firmly each of an encoder's starting coefficients is held. They apply unchanged to topics without examples, and
 * count for less as a community adds examples.
 */
const FIRMNESS = {
  rightTopic: [2, 0.2, 0.2, FIXED, FIXED, FIXED],
  onTopic: [4, 1.2, FIXED, FIXED, FIXED],
};

/** The weight of off-topic chat, relative to the examples, when the boundary between them is fitted. */
const OFF_TOPIC_WEIGHT = 0.3;
/** Steepens that boundary, so that messages which are clearly on one side of it get a high confidence. */
const SHARPNESS = 1.5;
/** An off-topic text that scores above this belongs to a topic after all, such as one for small talk. */
const CLAIMED = 0.9;

/** Turns scores into the chance of being right. */
export class Calibration {
  readonly #rightTopic: Float32Array;
  readonly #onTopic: Float32Array | undefined;

  /** Takes the leave-one-out evidence for each example's best topic, and the evidence for off-topic chat. */
  constructor(
    examples: (Evidence & { isRight: boolean })[],
    offTopic: Evidence[] | undefined,
    { rightTopic, onTopic }: Thresholds["topics"],
  ) {
    const observe = (features: Float32Array, outcome: boolean, weight = 1): Observation => ({
      features,
      outcome,
      weight,
    });
    const outcomes = examples.map((example) => observe(rightTopicFeatures(example), example.isRight));
    this.#rightTopic = fitLogistic(outcomes, { coefficients: rightTopic, firmness: FIRMNESS.rightTopic });
    if (!offTopic) {
      return;
    }

    const usual = Float32Array.from(onTopic);
    const weight = (OFF_TOPIC_WEIGHT * examples.length) / offTopic.length;
    const strays = offTopic
      .map(onTopicFeatures)
      .filter((features) => sigmoid(dot(features, usual)) < CLAIMED);
    const members = examples.map((example) => observe(onTopicFeatures(example), true));
    this.#onTopic = fitLogistic([...members, ...strays.map((stray) => observe(stray, false, weight))], {
      coefficients: onTopic,
      firmness: FIRMNESS.onTopic,
    });
  }

  /** The lower of two probabilities: that the message is on any topic, and that this topic is the right one. */
  confidence(evidence: Evidence): number {
    const onTopic = this.#onTopic ? sigmoid(SHARPNESS * dot(onTopicFeatures(evidence), this.#onTopic)) : 1;
    if (evidence.topicCount === 1) {
      return onTopic;
    }
    return Math.min(onTopic, sigmoid(dot(rightTopicFeatures(evidence), this.#rightTopic)));
  }
}

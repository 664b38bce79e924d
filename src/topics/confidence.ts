import { fitLogistic, type Observation, type Prior, sigmoid } from "../math/logistic.ts";
import { dot } from "../math/vector.ts";

/** What speaks for one topic being a message's own. */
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

// The coefficients are what `npm run bench -- prior` prints. They serve as they are for topics without
// examples, and give way to a community's own examples as those grow in number.
const RIGHT_TOPIC: Prior = {
  coefficients: [1.08, 9.31, 1.02, 22.06, -0.5, -0.43],
  firmness: [2, 0.2, 0.2, FIXED, FIXED, FIXED],
};
const ON_TOPIC: Prior = {
  coefficients: [-3.08, 9.08, 11.05, 1.62, 0.21],
  firmness: [4, 1.2, FIXED, FIXED, FIXED],
};

/** How much off-topic chat weighs against the examples, in setting the line between them. */
const OFF_TOPIC_WEIGHT = 0.3;
/** Most messages are plainly on one side of that line, and should not pay for the doubt about the few. */
const SHARPNESS = 1.5;
/** Chat that scores above this belongs to a topic after all, as when one of them is small talk. */
const CLAIMED = 0.9;

/** Turns scores into the chance of being right. */
export class Calibration {
  readonly #rightTopic: Float32Array;
  readonly #onTopic: Float32Array | undefined;

  /** Takes the evidence for the winning topic of each example when left out, and of chat that is off topic. */
  constructor(examples: (Evidence & { isRight: boolean })[], offTopic: Evidence[] | undefined) {
    const observe = (features: Float32Array, outcome: boolean, weight = 1): Observation => ({
      features,
      outcome,
      weight,
    });
    const outcomes = examples.map((example) => observe(rightTopicFeatures(example), example.isRight));
    this.#rightTopic = fitLogistic(outcomes, RIGHT_TOPIC);
    if (!offTopic) {
      return;
    }

    const usual = Float32Array.from(ON_TOPIC.coefficients);
    const weight = (OFF_TOPIC_WEIGHT * examples.length) / offTopic.length;
    const strays = offTopic
      .map(onTopicFeatures)
      .filter((features) => sigmoid(dot(features, usual)) < CLAIMED);
    const members = examples.map((example) => observe(onTopicFeatures(example), true));
    this.#onTopic = fitLogistic(
      [...members, ...strays.map((stray) => observe(stray, false, weight))],
      ON_TOPIC,
    );
  }

  /** The graver of two doubts: that the message is on any topic at all, and that this is the one. */
  confidence(evidence: Evidence): number {
    const onTopic = this.#onTopic ? sigmoid(SHARPNESS * dot(onTopicFeatures(evidence), this.#onTopic)) : 1;
    if (evidence.topicCount === 1) {
      return onTopic;
    }
    return Math.min(onTopic, sigmoid(dot(rightTopicFeatures(evidence), this.#rightTopic)));
  }
}

import { zip } from "../src/base/zip.ts";
import { fitLogistic, type Observation } from "../src/math/logistic.ts";
import { shuffled } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { WordingIndex } from "../src/text/wording-index.ts";
import { type Candidate, Classifier } from "../src/topics/classifier.ts";
import { onTopicFeatures, rightTopicFeatures } from "../src/topics/confidence.ts";
import { drawTopics, type Labelled, readSet } from "./data.ts";
import type { Benchmark } from "./measure.ts";

// Fits the starting coefficients in src/encoder/thresholds.ts for the encoder in use, on communities made up from training sets.

/** Each set's weight. The site of a question is a far vaguer label than a community's topics are. */
const SETS = {
  clinc150: 1.5,
  "dstc11-finance": 1.5,
  "dstc11-insurance": 1,
  "askubuntu-intents": 1,
  "stackexchange-sites": 0.4,
};
const TOPIC_COUNTS = [1, 3, 8, 40, 150];
const EXAMPLE_COUNTS = [0, 3, 10, 25];
/** What the off-topic messages of a made-up community consist of. */
const SHARES = { stray: 0.2, sharingWords: 0.5, otherTopics: 0.3 };

/** The fewer topics a community has, the more of its messages fall outside them all. */
const onTopicShare = (topicCount: number): number => 0.6 + (0.2 * Math.log(topicCount)) / Math.log(150);

const isLabelled = ({ label }: Labelled): boolean => label !== "out_of_scope" && label !== "none";

async function simulate(
  runtime: Runtime,
  rows: Labelled[],
  strays: string[],
  [topicCount, exampleCount]: [number, number],
  weight: number,
): Promise<{ right: Observation[]; onTopic: Observation[] }> {
  const seed = topicCount + exampleCount;
  const labels = shuffled([...new Set(rows.map(({ label }) => label))], seed).slice(0, topicCount);
  const { topics, rest } = drawTopics(
    rows.filter(({ label }) => labels.includes(label)),
    exampleCount,
    seed,
  );
  const classifier = await Classifier.fit(topics, runtime.encoder);
  const best = async (texts: string[]): Promise<Candidate[]> =>
    (await classifier.rank(await runtime.encoder.encode(texts))).map(([first]) => first);

  const wording = new WordingIndex(
    topics.flatMap(({ topic, examples = [] }) => [topic, ...examples]),
    strays,
  );
  const byWording = strays
    .map((text) => ({ text, likeness: Math.max(...wording.likeness(text)) }))
    .sort((a, b) => b.likeness - a.likeness);
  const test = rest.slice(0, 300);
  const others = shuffled(
    rows.filter(({ label }) => !labels.includes(label)),
    seed,
  ).slice(0, 100);
  const winners = await best(test.map(({ text }) => text));
  const onTopic = onTopicShare(topicCount);
  const observe = (candidates: Candidate[], outcome: boolean, share = 1): Observation[] =>
    candidates.map((candidate) => ({
      features: onTopicFeatures(candidate),
      outcome,
      weight: (weight * share * (outcome ? onTopic : 1 - onTopic)) / candidates.length,
    }));
  return {
    right: zip(winners, test)
      .filter(() => topicCount > 1)
      .map(([winner, { label }]) => ({
        features: rightTopicFeatures(winner),
        outcome: winner.topic === label,
        weight: weight / test.length,
      })),
    onTopic: [
      ...observe(winners, true),
      ...observe(await best(shuffled(strays, seed).slice(0, 100)), false, SHARES.stray),
      ...observe(await best(byWording.slice(0, 60).map(({ text }) => text)), false, SHARES.sharingWords),
      ...observe(await best(others.map(({ text }) => text)), false, SHARES.otherTopics),
    ],
  };
}

function coefficients(observations: Observation[]): string {
  const zeros = Array.from(observations[0]?.features ?? [], () => 0);
  const fitted = fitLogistic(observations, { coefficients: zeros, firmness: zeros.map(() => 1e-5) });
  return Array.from(fitted, (value) => value.toFixed(2)).join(", ");
}

export const prior: Benchmark = async (runtime) => {
  const outOfScope = readSet("classify/clinc150.train.jsonl").filter((row) => !isLabelled(row));
  const strays = [...outOfScope, ...readSet("classify/goemotions.train.jsonl").slice(0, 1500)].map(
    ({ text }) => text,
  );
  const runs = [];
  for (const [set, weight] of Object.entries(SETS)) {
    const rows = readSet(`classify/${set}.train.jsonl`).filter(isLabelled);
    for (const topicCount of TOPIC_COUNTS) {
      for (const exampleCount of EXAMPLE_COUNTS) {
        runs.push(await simulate(runtime, rows, strays, [topicCount, exampleCount], weight));
      }
    }
  }
  return [
    ["rightTopic", coefficients(runs.flatMap(({ right }) => right))],
    ["onTopic", coefficients(runs.flatMap(({ onTopic }) => onTopic))],
  ];
};

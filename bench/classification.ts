import { zip } from "../src/base/zip.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { calibrationOf } from "../src/topics/quality.ts";
import type { Topic } from "../src/topics/topic.ts";
import { drawTopics, type Labelled, readSet } from "./data.ts";
import { points, shareOf, shareOver } from "./intervals.ts";
import { type Benchmark, classifierFor, type Figure } from "./measure.ts";

const DRAWS = [1, 2, 3];
const OFF_TOPIC = "out_of_scope";
const isOnTopic = ({ label }: Labelled): boolean => label !== OFF_TOPIC;

async function accuracyFigures(
  runtime: Runtime,
  what: string,
  draws: Topic[][],
  test: Labelled[],
): Promise<Figure[]> {
  const [accuracies, errors]: [boolean[][], number[]] = [[], []];
  for (const topics of draws) {
    const results = await classifierFor(runtime, topics)(test);
    const outcomes = zip(results, test).map(([result, { label }]) => ({
      ...result,
      isRight: result.primary_topic === label,
    }));
    accuracies.push(outcomes.map(({ isRight }) => isRight));
    errors.push(calibrationOf(outcomes).error ?? 0);
  }
  return [
    [`${what}, ${test.length} rows: accuracy`, shareOver(accuracies)],
    [`${what}: calibration error`, points(mean(errors))],
  ];
}

export const banking: Benchmark = async (runtime) => {
  const [pool, test] = [readSet("classify/banking77.pool.jsonl"), readSet("classify/banking77.test.jsonl")];
  const measure = (what: string, perTopic: number, seeds: number[]): Promise<Figure[]> =>
    accuracyFigures(
      runtime,
      `BANKING77, ${what}`,
      seeds.map((seed) => drawTopics(pool, perTopic, seed).topics),
      test,
    );
  return [
    ...(await measure("names alone", 0, [1])),
    ...(await measure("3 examples a topic", 3, DRAWS)),
    ...(await measure("10 examples a topic", 10, DRAWS)),
    ...(await measure("whole pool", Infinity, [1])),
  ];
};

export const offTopic: Benchmark = async (runtime) => {
  const [train, dev] = [readSet("classify/clinc150.train.jsonl"), readSet("classify/clinc150.dev.jsonl")];
  const [on, off] = [dev.filter(isOnTopic), dev.filter((row) => !isOnTopic(row))];
  const [rightAndSure, marked]: [boolean[][], boolean[][]] = [[], []];
  for (const seed of DRAWS) {
    const classify = classifierFor(runtime, drawTopics(train.filter(isOnTopic), 10, seed).topics);
    rightAndSure.push(
      zip(await classify(on), on).map(
        ([result, { label }]) => !result.unsure && result.primary_topic === label,
      ),
    );
    marked.push((await classify(off)).map(({ unsure }) => unsure));
  }
  return [
    [`CLINC150 dev, 10 examples a topic: of ${off.length} off-topic rows, marked unsure`, shareOver(marked)],
    [`Of the ${on.length} others, right and sure`, shareOver(rightAndSure)],
  ];
};

/** Messages of two topics are made by joining two of one topic each. No constant was fitted to either set. */
export const twoTopics: Benchmark = async (runtime) => {
  const figures: Figure[] = [];
  for (const set of ["banking77.test", "dstc11-banking.train"]) {
    const { topics, rest } = drawTopics(readSet(`classify/${set}.jsonl`), 10, 1);
    const singles = rest.slice(0, 600);
    const pairs = zip(singles, shuffled(singles, 2))
      .filter(([a, b]) => a.label !== b.label)
      .map(([a, b], index) => ({
        text: a.text + (index % 2 ? " and also " : ". ") + b.text,
        labels: [a.label, b.label],
      }));
    const classify = classifierFor(runtime, topics);
    const found = zip(await classify(pairs), pairs).map(([result, { labels }]) =>
      labels.every((label) => label === result.primary_topic || label === result.secondary_topic),
    );
    const invented = (await classify(singles)).map((result) => result.secondary_topic !== null);
    figures.push(
      [`${set}, ${pairs.length} pairs: both topics found`, shareOf(found)],
      [`${set}, ${singles.length} messages of one topic: given a second`, shareOf(invented)],
    );
  }
  return figures;
};

export const engines: Benchmark = async (runtime) => {
  const classify = classifierFor(
    runtime,
    drawTopics(readSet("classify/clinc150.train.jsonl").filter(isOnTopic), 10, 1).topics,
  );
  const dev = shuffled(readSet("classify/clinc150.dev.jsonl").filter(isOnTopic), 1);
  const unsure = zip(dev, await classify(dev)).flatMap(([row, result]) => (result.unsure ? row : []));
  const figures: Figure[] = [];
  for (const [what, rows] of Object.entries({
    "any messages": dev.slice(0, 100),
    "unsure messages": unsure.slice(0, 100),
  })) {
    for (const engine of ["encoder", "model"]) {
      const right = zip(await classify(rows, engine), rows).map(
        ([result, { label }]) => result.primary_topic === label,
      );
      figures.push([`CLINC150 dev, ${rows.length} ${what}: accuracy of the ${engine}`, shareOf(right)]);
    }
  }
  return figures;
};

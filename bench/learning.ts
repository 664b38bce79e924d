import { zip } from "../src/base/zip.ts";
import { worthLabelling } from "../src/discovery/worth-labelling.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { Classifier } from "../src/topics/classifier.ts";
import { type Quality, qualityOf } from "../src/topics/quality.ts";
import type { Topic } from "../src/topics/topic.ts";
import { improve } from "../tools/generate-examples/improve.ts";
import { drawTopics, type Labelled, readSet } from "./data.ts";
import { points } from "./intervals.ts";
import type { Benchmark, Figure } from "./measure.ts";

const SEEDS = [1, 2, 3, 4, 5];
const SMS_SAMPLE = 100;
/** As many copies of each miss as make oversampling add about what a batch does. */
const COPIES = 5;

type Judge = (topics: Topic[]) => Promise<Quality>;

async function judgeOn({ encoder }: Runtime, rows: Labelled[]): Promise<Judge> {
  const encoded = await encoder.encode(rows.map(({ text }) => text));
  const test = zip(encoded, rows).map(([message, { label }]) => ({ ...message, topic: label }));
  return async (topics) =>
    qualityOf(
      await (await Classifier.fit(topics, encoder)).test(test),
      topics.map(({ topic }) => topic),
    );
}

/** Runs `improve` as its command does. Gives the topics as they would be saved. */
async function improved(runtime: Runtime, topics: Topic[]): Promise<{ topics: Topic[]; isKept: boolean }> {
  const community = runtime.openCommunity("bench", { topics, inMemory: true });
  const result = await improve({}, community.topics, runtime.context(community));
  return { topics: result.topics, isKept: result.outcome === "kept" };
}

async function oversampled({ encoder }: Runtime, topics: Topic[]): Promise<Topic[]> {
  const misses = (await Classifier.fit(topics, encoder))
    .crossValidate("example")
    .filter(({ topic, best }) => best.topic !== topic);
  return topics.map(({ topic, examples = [] }) => ({
    topic,
    examples: [
      ...examples,
      ...misses.flatMap((miss) => (miss.topic === topic ? Array<string>(COPIES).fill(miss.text) : [])),
    ],
  }));
}

const meanAndEach = (values: number[]): string =>
  `${points(mean(values))} (${values.map(points).join(", ")})`;

export const improveSpam: Benchmark = async (runtime) => {
  const runs: { isKept: boolean; spam: Record<string, Quality["topics"][number] | undefined> }[] = [];
  for (const seed of SEEDS) {
    const rest = shuffled(readSet("classify/sms-spam.test.jsonl"), seed);
    const { topics } = drawTopics(rest.splice(0, SMS_SAMPLE), Infinity, seed);
    // The set has repeats, and a message that was in the sample is not untouched.
    const seen = new Set(topics.flatMap(({ examples = [] }) => examples));
    const judge = await judgeOn(
      runtime,
      rest.filter(({ text }) => !seen.has(text)),
    );
    const spamIn = async (each: Topic[]): Promise<Quality["topics"][number] | undefined> =>
      (await judge(each)).topics.find(({ topic }) => topic === "spam");
    const after = await improved(runtime, topics);
    const spam = {
      before: await spamIn(topics),
      oversampled: await spamIn(await oversampled(runtime, topics)),
      improved: await spamIn(after.topics),
    };
    runs.push({ isKept: after.isKept, spam });
  }
  return [
    ...["before", "oversampled", "improved"].flatMap((way) =>
      (["recall", "f1"] as const).map(
        (figure): Figure => [
          `SMS spam, ${way}: ${figure}`,
          meanAndEach(runs.map(({ spam }) => spam[way]?.[figure] ?? 0)),
        ],
      ),
    ),
    ["SMS spam: batches kept", `${runs.filter(({ isKept }) => isKept).length} of ${runs.length}`],
  ];
};

export const improveBanking: Benchmark = async (runtime) => {
  const [pool, test] = [readSet("classify/banking77.pool.jsonl"), readSet("classify/banking77.test.jsonl")];
  const runs: { isKept: boolean; before: number; after: number }[] = [];
  for (const seed of SEEDS.slice(0, 3)) {
    const labels = shuffled([...new Set(pool.map(({ label }) => label))], seed).slice(0, 10);
    const isChosen = ({ label }: Labelled): boolean => labels.includes(label);
    const { topics } = drawTopics(pool.filter(isChosen), 3, seed);
    const judge = await judgeOn(runtime, test.filter(isChosen));
    const after = await improved(runtime, topics);
    runs.push({
      isKept: after.isKept,
      before: (await judge(topics)).accuracy ?? 0,
      after: (await judge(after.topics)).accuracy ?? 0,
    });
  }
  return [
    ["BANKING77, 10 topics of 3 examples: accuracy before", meanAndEach(runs.map(({ before }) => before))],
    ["BANKING77, 10 topics of 3 examples: accuracy after", meanAndEach(runs.map(({ after }) => after))],
    ["BANKING77: batches kept", `${runs.filter(({ isKept }) => isKept).length} of ${runs.length}`],
  ];
};

/** Thirty topics start with one example each, and are given sixty more in rounds of ten. */
export const review: Benchmark = async (runtime) => {
  const { encoder } = runtime;
  const [train, dev] = [readSet("classify/clinc150.train.jsonl"), readSet("classify/clinc150.dev.jsonl")];
  const accuracies: Record<"random" | "chosen", number[]> = { random: [], chosen: [] };
  for (const seed of SEEDS) {
    const labels = shuffled(
      [...new Set(train.map(({ label }) => label))].filter((label) => label !== "out_of_scope"),
      seed,
    ).slice(0, 30);
    const isChosen = ({ label }: Labelled): boolean => labels.includes(label);
    const { topics, rest } = drawTopics(train.filter(isChosen), 1, seed);
    const rows = rest.slice(0, 1500);
    const pool = zip(await encoder.encode(rows.map(({ text }) => text)), rows).map(
      ([message, { label }]) => ({ ...message, topic: label }),
    );
    const judge = await judgeOn(runtime, dev.filter(isChosen));
    const taught = (filed: typeof pool): Topic[] =>
      topics.map(({ topic, examples = [] }) => ({
        topic,
        examples: [...examples, ...filed.flatMap((each) => (each.topic === topic ? each.text : []))],
      }));
    const labelled: typeof pool = [];
    for (let round = 0; round < 6; round++) {
      const classifier = await Classifier.fit(taught(labelled), encoder);
      labelled.push(
        ...(await worthLabelling(
          pool.filter((each) => !labelled.includes(each)),
          10,
          { classifier, encoder, labelled },
        )),
      );
    }
    accuracies.chosen.push((await judge(taught(labelled))).accuracy ?? 0);
    accuracies.random.push((await judge(taught(pool.slice(0, labelled.length)))).accuracy ?? 0);
  }
  return Object.entries(accuracies).map(([way, values]) => [
    `CLINC150 dev, 60 ${way} messages filed: accuracy`,
    meanAndEach(values),
  ]);
};

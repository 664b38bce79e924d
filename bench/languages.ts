import { chunk, groupBy } from "es-toolkit/array";
import { zip } from "../src/base/zip.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import { Runtime } from "../src/runtime/runtime.ts";
import { MULTILINGUAL } from "../src/settings.ts";
import { calibrationOf } from "../src/topics/quality.ts";
import type { Topic } from "../src/topics/topic.ts";
import { writtenCommunities } from "../training/dataset/communities.ts";
import { translationsFor } from "../training/translations.ts";
import { drawTopics, type Labelled, readSet } from "./data.ts";
import type { XsidRow } from "./extraction.ts";
import { points, shareOf } from "./intervals.ts";
import { type Benchmark, classifierFor, type Figure, secondsFor } from "./measure.ts";

const EXAMPLES = 5;
const TIMED = { messages: 8192, atOnce: 2048 };

type Row = Labelled & { language: string };

async function withBothEncoders<T>(
  base: Runtime,
  work: (sides: Record<string, Runtime>) => Promise<T>,
): Promise<T> {
  const open = (encoderModel?: string): Runtime =>
    new Runtime({ ...base.settings, encoderModel, encoderApiUrl: undefined }, base.tools);
  const sides = { multilingual: open(MULTILINGUAL), English: open() };
  try {
    return await work(sides);
  } finally {
    await Promise.all(Object.values(sides).map((runtime) => runtime.close()));
  }
}

async function figuresOf(encoder: string, runtime: Runtime, topics: Topic[], rows: Row[]): Promise<Figure[]> {
  const outcomes = zip(rows, await classifierFor(runtime, topics)(rows)).map(
    ([{ language, label }, result]) => ({
      ...result,
      language,
      isRight: result.primary_topic === label,
    }),
  );
  const { en: english = [], ...others } = groupBy(outcomes, ({ language }) => language);
  const rightOf = (some: typeof outcomes): boolean[] => some.map(({ isRight }) => isRight);
  const errorOf = (some: typeof outcomes): string => points(calibrationOf(some).error ?? 0);
  const foreign = Object.values(others).flat();
  return [
    [
      `The ${encoder} encoder, ${english.length} English rows: accuracy; calibration error`,
      `${shareOf(rightOf(english))}; ${errorOf(english)}`,
    ],
    [`The ${foreign.length} others: the same`, `${shareOf(rightOf(foreign))}; ${errorOf(foreign)}`],
    [
      "The mean of their languages' accuracies",
      points(mean(Object.values(others).map((some) => mean(rightOf(some))))),
    ],
    ["Their mean confidence", points(mean(foreign.map(({ confidence }) => confidence)))],
    [
      "By language",
      Object.entries(others)
        .map(([code, some]) => `${code} ${points(mean(rightOf(some)))}`)
        .join(", "),
    ],
  ];
}

const besideEnglish = (base: Runtime, topics: Topic[], rows: Row[]): Promise<Figure[]> =>
  withBothEncoders(base, async (sides) => {
    const figures: Figure[] = [];
    for (const [encoder, runtime] of Object.entries(sides)) {
      figures.push(...(await figuresOf(encoder, runtime, topics, rows)));
    }
    return figures;
  });

/** Each language has the same requests in the same order. An example's translations are left out of the test. */
export const languages: Benchmark = (runtime) => {
  const byLanguage = groupBy(readSet<XsidRow>("languages/xsid.test.jsonl"), ({ language }) => language);
  const english = byLanguage.en ?? [];
  const { topics, rest } = drawTopics(english, EXAMPLES, 0);
  const tested = new Set<Labelled | undefined>(rest);
  const rows = Object.values(byLanguage).flatMap((own) =>
    own.filter((_, index) => tested.has(english[index])),
  );
  return besideEnglish(runtime, topics, rows);
};

/** For choosing thresholds: the model-written topics of which some messages were translated, as one community. */
export const languagesDev: Benchmark = (runtime) => {
  const translations = groupBy(translationsFor("dev"), ({ english }) => english);
  const known = writtenCommunities()
    .flatMap(({ topics }) => topics)
    .filter(({ messages }) => messages.some((text) => text in translations));
  const rows = known.flatMap(({ topic: label, messages }) =>
    messages
      .filter((text) => text in translations)
      .flatMap((text) =>
        [{ language: "en", text }, ...(translations[text] ?? [])].map((row) => ({ ...row, label })),
      ),
  );
  const topics = known.map(({ topic, messages }) => ({ topic, examples: messages.slice(0, EXAMPLES) }));
  return besideEnglish(runtime, topics, rows);
};

/** The two encoders take turns at classifying the same chat. Loading and fitting are not timed. */
export const encoderSpeed: Benchmark = (base) =>
  withBothEncoders(base, async (sides) => {
    const { topics } = drawTopics(readSet("classify/banking77.pool.jsonl"), 10, 1);
    const texts = shuffled([...new Set(readSet("chat/irc.test.jsonl").map(({ text }) => text))], 1);
    const timed = Object.values(sides).map((runtime) => ({
      classify: classifierFor(runtime, topics),
      seconds: 0,
    }));
    for (const side of timed) {
      await side.classify([{ text: "warm up" }]);
    }
    for (const part of chunk(texts.slice(0, TIMED.messages), TIMED.messages / 2)) {
      for (const side of timed) {
        for (const some of chunk(part, TIMED.atOnce)) {
          side.seconds += await secondsFor(() => side.classify(some.map((text) => ({ text }))));
        }
      }
    }
    const [own = 0, english = 0] = timed.map(({ seconds }) => TIMED.messages / seconds);
    return [
      [
        `Chat messages classified a second, of ${TIMED.messages}: multilingual; English; ratio`,
        `${own.toFixed(0)}; ${english.toFixed(0)}; ${(own / english).toFixed(2)}×`,
      ],
    ];
  });

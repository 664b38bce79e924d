import { zip } from "../src/base/zip.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import { calibrationOf } from "../src/topics/quality.ts";
import { detectSentiment } from "../tools/detect-sentiment/tool.ts";
import { findEntities } from "../tools/find-entities/tool.ts";
import { findRelations } from "../tools/find-relations/tool.ts";
import { summarizeText } from "../tools/summarize-text/tool.ts";
import { type Labelled, readSet, sampleOf } from "./data.ts";
import { points, scoreOf, shareOf } from "./intervals.ts";
import { type Benchmark, type Figure, f1Figures, runnerFor, type Tally } from "./measure.ts";
import { rougeL, rougeN } from "./rouge.ts";

// The sets give only the names of their types and predicates. The descriptions are model-written.

export const TYPES = [
  "person: Name of a person",
  "location: Name of a place",
  "corporation: Name of a company",
  "product: Name of a product",
  "creative_work: Title of a song, film, book or game",
  "group: Name of a band, team or other organisation",
];

const PREDICATES = [
  "cause-effect: The subject causes the object",
  "component-whole: The subject is a part of the object",
  "content-container: The subject is kept in the object",
  "entity-destination: The subject moves to the object",
  "entity-origin: The subject comes from the object",
  "instrument-agency: The subject is a tool that the object uses",
  "member-collection: The subject is a member of the object",
  "message-topic: The subject is about the object",
  "product-producer: The subject is made by the object",
];

interface Entity {
  type: string;
  start: number;
  end: number;
}

function tally(given: string[], expected: string[]): Tally {
  return {
    right: given.filter((each) => expected.includes(each)).length,
    given: given.length,
    expected: expected.length,
  };
}

/** An entity counts only with the right type and both of its ends. */
export const entities: Benchmark = async (runtime) => {
  const find = runnerFor(runtime, findEntities);
  const keyOf = ({ type, start, end }: Entity): string => `${type} ${start} ${end}`;
  const tallies: Tally[] = [];
  for (const { text, entities } of sampleOf<{ text: string; entities: Entity[] }>(
    "entities/wnut17.test.jsonl",
    400,
  )) {
    tallies.push(tally((await find({ text, types: TYPES })).entities.map(keyOf), entities.map(keyOf)));
  }
  return f1Figures("WNUT17", tallies);
};

/** The two nouns are given, since no others were judged. The predicate and its direction have to be right. */
export const relations: Benchmark = async (runtime) => {
  const find = runnerFor(runtime, findRelations);
  const rows = sampleOf<{ text: string; pair: string[]; triples: string[][] }>(
    "relations/semeval2010.test.jsonl",
    200,
  );
  const keyOf = (triple: string[]): string => triple.join("|").toLowerCase();
  const tallies: Tally[] = [];
  for (const { text, pair, triples } of rows) {
    const { relations } = await find({ text, predicates: PREDICATES, between: pair });
    tallies.push(
      tally(
        relations.map(({ subject, predicate, object }) => keyOf([subject, predicate, object])),
        triples.map(keyOf),
      ),
    );
  }
  return f1Figures("SemEval relations", tallies);
};

/** Each score is the mean over a dialogue's three reference summaries. */
export const summaries: Benchmark = async (runtime) => {
  const summarize = runnerFor(runtime, summarizeText);
  const rows = sampleOf<{ text: string; summaries: string[] }>("summarize/dialogsum.test.jsonl", 40);
  const figure = (what: string, written: string[]): Figure => {
    const scoreBy = (rouge: (summary: string, reference: string) => number): string =>
      scoreOf(
        zip(written, rows).map(([summary, row]) => mean(row.summaries.map((each) => rouge(summary, each)))),
        mean,
      );
    const scores = [rougeN.bind(null, 1), rougeN.bind(null, 2), rougeL].map(scoreBy);
    return [`DialogSum, ${rows.length} rows, ${what}: ROUGE-1, 2, L`, scores.join(", ")];
  };
  const figures = [
    figure(
      "first three lines",
      rows.map(({ text }) => text.split("\n").slice(0, 3).join("\n")),
    ),
  ];
  for (const style of ["extractive", "abstractive"]) {
    const written: string[] = [];
    for (const { text } of rows) {
      written.push((await summarize({ text, style })).summary);
    }
    figures.push(figure(style, written));
  }
  return figures;
};

/** Comments that their raters found ambiguous are left out, since the tool has no such answer. */
export const sentiment: Benchmark = async (runtime) => {
  const detect = runnerFor(runtime, detectSentiment);
  const all = shuffled(readSet("classify/goemotions-sentiment.dev.jsonl"), 0).filter(
    ({ label }) => label !== "ambiguous",
  );
  const figure = async (engine: "encoder" | "model", rows: Labelled[]): Promise<Figure> => {
    const outcomes = await Promise.all(
      rows.map(async ({ text, label }) => {
        const { sentiment, confidence } = await detect({ text, engine });
        return { confidence, isRight: sentiment === label };
      }),
    );
    return [
      `GoEmotions, ${rows.length} rows, ${engine}: accuracy; calibration error`,
      `${shareOf(outcomes.map(({ isRight }) => isRight))}; ${points(calibrationOf(outcomes).error ?? 0)}`,
    ];
  };
  const sample = all.slice(0, 100);
  return [await figure("encoder", all), await figure("encoder", sample), await figure("model", sample)];
};

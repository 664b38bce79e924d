import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../src/base/package-file.ts";
import { shuffled } from "../src/math/random.ts";
import type { Topic } from "../src/topics/topic.ts";

export const dataPath = (file: string): string =>
  join(process.env.BENCH_DATA ?? packageFile("../shared/data"), file);

export interface Labelled {
  text: string;
  label: string;
}

export function readJsonLines<Row>(path: string): Row[] {
  return readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export const readSet = <Row = Labelled>(file: string): Row[] => readJsonLines(dataPath(file));

/** For sets that would take the language model hours. `BENCH_ROWS` asks for another number of rows. */
export const sampleOf = <Row = Labelled>(file: string, usual: number): Row[] =>
  shuffled(readSet<Row>(file), 0).slice(0, Number(process.env.BENCH_ROWS ?? usual));

/** One topic for each label, with that many of its rows drawn as examples. `rest` is what was not drawn. */
export function drawTopics(
  rows: Labelled[],
  perTopic: number,
  seed: number,
): { topics: Topic[]; rest: Labelled[] } {
  const drawn = new Map<string, string[]>();
  const rest = shuffled(rows, seed).filter(({ text, label }) => {
    const examples = drawn.get(label) ?? [];
    drawn.set(label, examples);
    return examples.length >= perTopic || !examples.push(text);
  });
  return { topics: Array.from(drawn, ([topic, examples]) => ({ topic, examples })), rest };
}

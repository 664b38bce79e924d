import { sumBy } from "es-toolkit/math";
import type { Runtime } from "../src/runtime/runtime.ts";
import type { InputOf, OutputOf } from "../src/schema/zod-schema.ts";
import type { CoreContext } from "../src/tool/context.ts";
import type { CoreTool } from "../src/tool/tool.ts";
import type { Classification } from "../src/topics/classify.ts";
import type { Topic } from "../src/topics/topic.ts";
import { classifyMessage } from "../tools/classify-message/tool.ts";
import { points, scoreOf } from "./intervals.ts";

/** One line of the report. */
export type Figure = [what: string, value: string];

export type Benchmark = (runtime: Runtime) => Promise<Figure[]>;

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export async function secondsFor(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export interface Tally {
  right: number;
  given: number;
  expected: number;
}

export function f1Figures(set: string, tallies: Tally[]): Figure[] {
  const sum = (key: keyof Tally, some = tallies): number => sumBy(some, (tally) => tally[key]);
  const f1 = (some: Tally[]): number =>
    (2 * sum("right", some)) / (sum("given", some) + sum("expected", some));
  return [
    [`${set}, ${tallies.length} rows: F1`, scoreOf(tallies, f1)],
    [
      `${set}: precision, recall`,
      [sum("given"), sum("expected")].map((all) => points(sum("right") / all)).join(", "),
    ],
  ];
}

/** An environment variable that a benchmark cannot do without. */
export function needed(variable: string, what: string): string {
  const value = process.env[variable];
  if (!value) {
    throw new Error(`Set ${variable} to ${what}.`);
  }
  return value;
}

export const contextOf = (runtime: Runtime): CoreContext =>
  runtime.context(runtime.openCommunity("bench", { inMemory: true }));

/** Runs a tool as its command does, in a community that has nothing. */
export function runnerFor<T extends CoreTool>(
  runtime: Runtime,
  tool: T,
): (input: InputOf<T["input"]>) => Promise<OutputOf<T["output"]>> {
  const community = runtime.openCommunity("bench", { inMemory: true });
  return async (input) => tool.output.parse((await runtime.run(tool, input, community)).result);
}

/** Runs the classify tool, as the command does. */
export function classifierFor(
  runtime: Runtime,
  topics: Topic[],
): (rows: { text: string }[], engine?: string) => Promise<Classification[]> {
  const community = runtime.openCommunity("bench", { topics, inMemory: true });
  return (rows, engine) =>
    Promise.all(
      rows.map(async ({ text }) =>
        classifyMessage.output.parse(
          (await runtime.run(classifyMessage, { text, engine }, community)).result,
        ),
      ),
    );
}

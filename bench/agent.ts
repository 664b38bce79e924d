import type { Answer } from "../src/bot/agent/step.ts";
import { parametersOf } from "../src/bot/parameters.ts";
import { packageFile } from "../src/package-file.ts";
import type { Runtime } from "../src/runtime.ts";
import { mean } from "../src/topics/quality.ts";
import { Rehearsal } from "../src/training/rehearsal.ts";
import { readJsonLines } from "./data.ts";
import { type Benchmark, contextOf, points } from "./measure.ts";

export interface Request {
  /** The thread's messages. The last is the one judged. */
  say: string[];
  tool: string | null;
  /** Every argument, with what it must contain. */
  with?: Record<string, string>;
}

/** Model-written, without sight of the training data. Nothing is tuned on them. */
export const readRequests = (): Request[] => readJsonLines(packageFile("bench/requests.jsonl"));

/** An argument that nobody asked for makes the call wrong, unless it only spells out the default. */
function hasArguments(
  { tool, arguments: given }: Answer,
  expected: Request["with"] = {},
  { tools }: Runtime,
): boolean {
  const called = tools.find(({ name }) => name === tool);
  return (called ? parametersOf(called) : []).every(({ key, schema }) => {
    const part = expected[key];
    return part === undefined
      ? given[key] === undefined || given[key] === schema.default
      : String(given[key]).toLowerCase().includes(part);
  });
}

/** The agent runs as it always does, but the tools only check their input. */
export const agent: Benchmark = async (runtime) => {
  const rehearsal = new Rehearsal(runtime.tools, contextOf(runtime), runtime.logger);
  const outcomes: { isRightTool: boolean; isRight: boolean }[] = [];
  for (const request of readRequests()) {
    const answer = (await rehearsal.play(request.say, (prompt) => runtime.model.choose(prompt))).at(
      -1,
    )?.answer;
    const isRightTool = answer?.tool === request.tool;
    outcomes.push({ isRightTool, isRight: isRightTool && hasArguments(answer, request.with, runtime) });
  }
  return [
    [
      `Agent, ${outcomes.length} requests: right tool and arguments`,
      points(mean(outcomes.map((each) => each.isRight))),
    ],
    ["Agent: right tool", points(mean(outcomes.map((each) => each.isRightTool)))],
  ];
};

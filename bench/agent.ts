import { Agent } from "../src/agent/agent.ts";
import type { AgentAnswer } from "../src/agent/step.ts";
import { WinnowError } from "../src/base/errors.ts";
import { packageFile } from "../src/base/package-file.ts";
import { mean } from "../src/math/mean.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { parametersOf } from "../src/tool/parameters.ts";
import { historyInMemory, idle } from "../src/training/agent-recorder.ts";
import { readJsonLines } from "./data.ts";
import { type Benchmark, contextOf, type Figure, points } from "./measure.ts";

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
  { tool, arguments: given }: AgentAnswer,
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

/** The requests were written for a bot without `answer`. It may take the place of a search that has no filter. */
function asQuestion(request: Request): Request {
  const { query, ...filters } = request.with ?? {};
  const isPlainSearch = request.tool === "search_messages" && query && Object.keys(filters).length === 0;
  return isPlainSearch ? { ...request, tool: "answer_question", with: { question: query } } : request;
}

interface Outcome {
  request: Request;
  answer: AgentAnswer | undefined;
  isRightTool: boolean;
  isRight: boolean;
}

/** The agent runs as it always does, but the tools only check their input. */
async function play(requests: Request[], runtime: Runtime): Promise<Outcome[]> {
  const agent = new Agent(runtime.tools.map(idle), runtime.encoder, historyInMemory(), runtime.logger);
  const context = contextOf(runtime);
  const outcomes: Outcome[] = [];
  for (const [thread, written] of requests.entries()) {
    let answer: AgentAnswer | undefined;
    for (const text of written.say) {
      answer = await agent.answer({ text, thread: String(thread) }, context).catch((error: unknown) => {
        return error instanceof WinnowError ? undefined : Promise.reject(error);
      });
    }
    const request = answer?.tool === "answer_question" ? asQuestion(written) : written;
    const isRightTool = answer?.tool === request.tool;
    const isRight = isRightTool && answer !== undefined && hasArguments(answer, request.with, runtime);
    outcomes.push({ request, answer, isRightTool, isRight });
  }
  return outcomes;
}

const figuresOf = (outcomes: Outcome[]): Figure[] => [
  [
    `Agent, ${outcomes.length} requests: right tool and arguments`,
    points(mean(outcomes.map((each) => each.isRight))),
  ],
  ["Agent: right tool", points(mean(outcomes.map((each) => each.isRightTool)))],
];

export const agent: Benchmark = async (runtime) => figuresOf(await play(readRequests(), runtime));

/** Other requests, for tuning on. Only these have their misses listed. */
export const agentDev: Benchmark = async (runtime) => {
  const outcomes = await play(readJsonLines(packageFile("bench/requests.dev.jsonl")), runtime);
  const misses = outcomes
    .filter(({ isRight }) => !isRight)
    .map(
      ({ request, answer }): Figure => [
        JSON.stringify(request.say),
        JSON.stringify([answer?.tool, answer?.arguments]),
      ],
    );
  return [...misses, ...figuresOf(outcomes)];
};

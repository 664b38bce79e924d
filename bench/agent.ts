import { partition } from "es-toolkit/array";
import { Agent } from "../src/agent/agent.ts";
import type { AgentAnswer } from "../src/agent/step.ts";
import { WinnowError } from "../src/base/errors.ts";
import { packageFile } from "../src/base/package-file.ts";
import { spread } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { parametersOf } from "../src/tool/parameters.ts";
import { historyInMemory, idle } from "../src/training/agent-recorder.ts";
import { lineId } from "../training/conversations/labels.ts";
import { readJsonLines } from "./data.ts";
import { shareOf } from "./intervals.ts";
import { testLabels, testLogs } from "./logs.ts";
import { type Benchmark, contextOf, type Figure } from "./measure.ts";

interface Expected {
  tool: string | null;
  /** Every argument, with the values that are right for it. Without this, the arguments are not judged. */
  with?: Record<string, unknown[]>;
}

export interface Request extends Expected {
  /** The thread's messages. The last is the one judged. */
  say: string[];
  /** Another call that is as right. */
  or?: Expected;
}

const NEW_TOOLS = ["answer_question", "list_conversations", "catch_up", "show_trends"];
const REAL_QUESTIONS = 200;

/** Model-written, without sight of the training data. Nothing is tuned on them. */
export const readRequests = (): Request[] => readJsonLines(packageFile("bench/requests.jsonl"));

/** As the files have a value: as text in lower case, with commas between a list's items. */
const plain = (value: unknown): string => [value].flat().join(", ").replace(/\s+/g, " ").trim().toLowerCase();

/** Each argument must be a right one as a whole. One that nobody asked for is wrong, unless it is the default. */
function hasArguments(
  { tool, arguments: given }: AgentAnswer,
  expected: Expected,
  { tools }: Runtime,
): boolean {
  const called = tools.find(({ name }) => name === tool);
  return (called && expected.with ? parametersOf(called) : []).every(({ key, schema }) => {
    const right = expected.with?.[key];
    return right
      ? right.map(plain).includes(plain(given[key] ?? schema.default))
      : given[key] === undefined || given[key] === schema.default;
  });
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
  for (const [thread, request] of requests.entries()) {
    let answer: AgentAnswer | undefined;
    for (const text of request.say) {
      answer = await agent.answer({ text, thread: String(thread) }, context).catch((error: unknown) => {
        return error instanceof WinnowError ? undefined : Promise.reject(error);
      });
    }
    const fitting = [request, request.or ?? []].flat().filter(({ tool }) => tool === answer?.tool);
    const isRight = fitting.some((expected) => answer && hasArguments(answer, expected, runtime));
    outcomes.push({ request, answer, isRightTool: fitting.length > 0, isRight });
  }
  return outcomes;
}

function figuresOf(outcomes: Outcome[]): Figure[] {
  const [newer, older] = partition(outcomes, ({ request }) => NEW_TOOLS.includes(request.tool ?? ""));
  const rightOf = (some: Outcome[]): string => shareOf(some.map(({ isRight }) => isRight));
  return [
    [`Agent, ${outcomes.length} requests: right tool and arguments`, rightOf(outcomes)],
    [`The ${older.length} for the tools of Winnow 0.1`, rightOf(older)],
    [`The ${newer.length} for later tools`, rightOf(newer)],
    ["Agent: right tool", shareOf(outcomes.map(({ isRightTool }) => isRightTool))],
  ];
}

/** Openings of the test logs that a model labelled as clear questions. */
export const realQuestions: Benchmark = async (runtime) => {
  const texts = new Map(testLogs().map(({ id, text }) => [id, text]));
  const asked = testLabels().filter(
    ({ opening, question, vague }) => !vague && question?.some((line) => lineId(opening, line) === opening),
  );
  const requests = spread(asked, REAL_QUESTIONS).map(({ opening }) => ({
    say: [texts.get(opening) ?? ""],
    tool: "answer_question",
    or: { tool: "search_messages" },
  }));
  const reached = (await play(requests, runtime)).map(({ isRightTool }) => isRightTool);
  return [[`${requests.length} real opening questions that reach answer or search`, shareOf(reached)]];
};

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

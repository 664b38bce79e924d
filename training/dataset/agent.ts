import { chunk } from "es-toolkit/array";
import { z } from "zod";
import { LATEST_TUNED } from "../../src/model/model-profile.ts";
import type { ToolCall } from "../../src/model/prompt.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import type { CoreTool } from "../../src/tool/tool.ts";
import { AgentRecorder } from "../../src/training/agent-recorder.ts";
import type { TrainingExample } from "../../src/training/training-example.ts";
import { coreTools } from "../../tools/index.ts";
import { lineId } from "../conversations/labels.ts";
import { block, written } from "./sources.ts";
import { type Group, isHeldOut, type Workshop } from "./task.ts";

const LINE = /^(\+ )?(.+?) => (\w+) (\{.*\})$/;
const CORE: CoreTool[] = Object.values(coreTools);
/** Of the groups of requests, how many meet a program's own tools beside Winnow's. */
const SHARE_WITH_OWN_TOOLS = 0.07;
const REAL_QUESTIONS = { inAll: 320, perGroup: 20, mostCharacters: 320 };

type Thread = { text: string; call: ToolCall }[];

export const threads = block.transform((lines) => {
  const all: Thread[] = [];
  for (const line of lines) {
    const [, goesOn, text = "", name = "", given = ""] = line.match(LINE) ?? [];
    if (!goesOn) {
      all.push([]);
    }
    const earlier = all.at(-1)?.at(-1)?.call;
    // Code carries arguments over for Winnow's own tools. For any other, the model has to repeat them.
    const isRepeated = earlier?.name === name && !(name in coreTools) && isRecord(earlier.arguments);
    const carried = isRepeated ? earlier.arguments : {};
    all.at(-1)?.push({ text, call: { name, arguments: Object.assign({}, carried, JSON.parse(given)) } });
  }
  return all;
});

const TYPES = {
  string: z.string(),
  integer: z.int(),
  number: z.number(),
  boolean: z.boolean(),
  list: z.array(z.string()),
};
const parameter = z.union([
  z.enum(["string", "integer", "number", "boolean", "list"]).transform((type): z.ZodType => TYPES[type]),
  z.array(z.string()).transform((choices): z.ZodType => z.enum(choices)),
]);

const ownTools = z
  .record(z.string(), z.object({ description: z.string(), parameters: z.record(z.string(), parameter) }))
  .transform((tools) =>
    Object.entries(tools).map(([name, { description, parameters }]): CoreTool => {
      const shape = Object.entries(parameters).map(([key, type]) =>
        key.endsWith("?") ? [key.slice(0, -1), type.optional()] : [key, type],
      );
      return {
        name,
        description,
        input: z.object(Object.fromEntries(shape)),
        output: z.null(),
        run: () => null,
      };
    }),
  );

/** A server's grammar takes arguments only in the order of the schema. */
function inSchemaOrder(call: ToolCall, tools: CoreTool[]): ToolCall {
  const tool = tools.find(({ name }) => name === call.name);
  const keys = ["_same", ...(tool ? parametersOf(tool).map(({ key }) => key) : []), "_left"];
  const entries = Object.entries(isRecord(call.arguments) ? call.arguments : {});
  entries.sort(([a], [b]) => keys.indexOf(a) - keys.indexOf(b));
  return { name: call.name, arguments: Object.fromEntries(entries) };
}

async function lessonsOf(
  tools: CoreTool[],
  all: Thread[],
  { context, logger }: Workshop,
): Promise<TrainingExample[]> {
  const recorder = new AgentRecorder(tools, context, logger, LATEST_TUNED);
  const examples: TrainingExample[] = [];
  for (const thread of all) {
    const calls = thread.map(({ call }) => inSchemaOrder(call, tools));
    const choose = (_: unknown, turn: number): ToolCall => calls[turn] ?? { name: "", arguments: {} };
    examples.push(
      ...(await recorder.record(
        thread.map(({ text }) => text),
        choose,
        { isReply: true },
      )),
    );
  }
  return examples;
}

/** Some threads are joined, as a member who goes on to something else would, and nothing must carry over. */
function joined(all: Thread[], { dice }: Workshop): Thread[] {
  const result: Thread[] = [];
  for (const thread of dice.shuffle(all)) {
    const last = result.at(-1);
    if (last && last.length + thread.length <= 3 && dice.chance(0.08)) {
      last.push(...thread);
    } else {
      result.push([...thread]);
    }
  }
  return result;
}

/** Questions as members of a support channel wrote them. */
function realQuestions({ chat, dice }: Workshop): Thread[] {
  const texts = [...chat.labels.values()]
    .flatMap(({ opening, question: [line] = [], vague }) =>
      line === undefined || vague ? [] : chat.text(lineId(opening, line)),
    )
    .filter((text) => text.length <= REAL_QUESTIONS.mostCharacters && text.split(" ").length > 4);
  return dice
    .sample(texts, REAL_QUESTIONS.inAll)
    .map((text) => [{ text, call: { name: "answer_question", arguments: {} } }]);
}

export async function* agent(workshop: Workshop): AsyncGenerator<Group> {
  const { dice } = workshop;
  for (const [index, some] of chunk(realQuestions(workshop), REAL_QUESTIONS.perGroup).entries()) {
    yield { domain: `real questions ${index}`, examples: await lessonsOf(CORE, some, workshop) };
  }
  const programs = dice.shuffle(written("tools", { tools: ownTools, threads }));
  for (const group of written("requests", { threads })) {
    const canJoin = programs[0] && !isHeldOut(programs[0].domain) && !isHeldOut(group.domain);
    const own = canJoin && dice.chance(SHARE_WITH_OWN_TOOLS) ? programs.shift() : undefined;
    const all = joined([...group.threads, ...(own?.threads ?? [])], workshop);
    yield {
      domain: group.domain,
      examples: await lessonsOf([...CORE, ...(own?.tools ?? [])], all, workshop),
    };
  }
  for (const { domain, tools, threads } of programs) {
    yield {
      domain,
      examples: await lessonsOf(dice.shuffle([...tools, ...dice.sample(CORE, 2)]), threads, workshop),
    };
  }
}

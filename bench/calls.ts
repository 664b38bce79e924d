import { readFileSync } from "node:fs";
import { WinnowError } from "../src/base/errors.ts";
import { shuffled, spread } from "../src/math/random.ts";
import type { ChoicePrompt } from "../src/model/prompt.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import type { CoreContext } from "../src/tool/context.ts";
import { type CoreTool, runTool } from "../src/tool/tool.ts";
import { coreTools } from "../tools/index.ts";
import { readRequests } from "./agent.ts";
import { TYPES } from "./analysis.ts";
import { dataPath, drawTopics, readSet } from "./data.ts";
import { contextOf } from "./measure.ts";
import { watching } from "./watching.ts";

const MESSAGES_NAMED = 10;

type Request = (context: CoreContext) => Promise<unknown>;

function requestsOf({ agent }: Runtime, count: number): Request[] {
  const drawn = <Row>(file: string): Row[] => shuffled(readSet<Row>(file), 0).slice(0, count);
  const running =
    (tool: CoreTool, input: object): Request =>
    (context) =>
      runTool(tool, input, context);
  const schemas = JSON.parse(readFileSync(dataPath("extract/snips.schemas.json"), "utf8"));
  const { topics } = drawTopics(readSet("classify/banking77.test.jsonl"), MESSAGES_NAMED, 0);
  const mentions = readRequests().flatMap(({ say }) => (say.length === 1 ? say : []));
  return [
    ...spread(mentions, count).map(
      (text): Request =>
        (context) =>
          agent.answer({ text }, context),
    ),
    ...drawn<{ text: string; schema: string }>("extract/snips.test.jsonl").map(({ text, schema }) =>
      running(coreTools.extract_fields, { text, schema: schemas[schema] }),
    ),
    ...drawn<{ text: string }>("entities/wnut17.test.jsonl").map(({ text }) =>
      running(coreTools.find_entities, { text, types: TYPES }),
    ),
    ...drawn<{ title: string }>("search/semeval-cqa.queries.jsonl").map(({ title }) =>
      running(coreTools.expand_query, { query: title }),
    ),
    ...topics.slice(0, count).map(({ examples }) => running(coreTools.name_cluster, { messages: examples })),
  ];
}

/** The first prompt that Winnow puts to its model for `count` mentions, and for as many rows of each of four tools. */
export async function promptsOf(runtime: Runtime, count: number): Promise<ChoicePrompt[]> {
  const context = contextOf(runtime);
  const prompts: ChoicePrompt[] = [];
  for (const request of requestsOf(runtime, count)) {
    const own: ChoicePrompt[] = [];
    // A tool may well refuse in a community that has nothing, but the agent has chosen it by then.
    await request(watching(context, (prompt) => own.push(prompt))).catch((error: unknown) =>
      error instanceof WinnowError && own.length > 0 ? undefined : Promise.reject(error),
    );
    prompts.push(...own.slice(0, 1));
  }
  return prompts;
}

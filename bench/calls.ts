import { readFileSync } from "node:fs";
import { clusterNamePrompt } from "../prompts/cluster-name.ts";
import { entityPrompt } from "../prompts/entities.ts";
import { expansionPrompt } from "../prompts/expansion.ts";
import { extractionPrompt } from "../prompts/extraction.ts";
import { shuffled, spread } from "../src/math/random.ts";
import { asChoice, type ChoicePrompt } from "../src/model/prompt.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { splitNamed } from "../src/topics/categories.ts";
import { AgentRecorder } from "../src/training/agent-recorder.ts";
import { readRequests } from "./agent.ts";
import { TYPES } from "./analysis.ts";
import { dataPath, drawTopics, readSet } from "./data.ts";
import { contextOf } from "./measure.ts";

const MOST_VALUES = 8;
const MESSAGES_NAMED = 10;

const drawn = <Row>(file: string, count: number): Row[] => shuffled(readSet<Row>(file), 0).slice(0, count);

async function agentPrompts(runtime: Runtime, count: number): Promise<ChoicePrompt[]> {
  const recorder = new AgentRecorder(
    runtime.tools,
    contextOf(runtime),
    runtime.logger,
    await contextOf(runtime).model.profile(),
  );
  const prompts: ChoicePrompt[] = [];
  for (const { say } of spread(
    readRequests().filter(({ say }) => say.length === 1),
    count,
  )) {
    const recordedTurns = await recorder.record(say, () => ({ name: "reply", arguments: { text: "Yes." } }));
    prompts.push(...recordedTurns.map(({ prompt }) => prompt));
  }
  return prompts;
}

/** The product's prompts for rows of the evaluation sets, `count` of each kind. */
export async function callsOf(runtime: Runtime, count: number): Promise<Record<string, ChoicePrompt[]>> {
  const schemas = JSON.parse(readFileSync(dataPath("extract/snips.schemas.json"), "utf8"));
  const { topics } = drawTopics(readSet("classify/banking77.test.jsonl"), MESSAGES_NAMED, 0);
  return {
    agent: await agentPrompts(runtime, count),
    extraction: drawn<{ text: string; schema: string }>("extract/snips.test.jsonl", count).map(
      ({ text, schema }) =>
        asChoice(extractionPrompt(Object.entries(schemas[schema].fields), text, MOST_VALUES)),
    ),
    entities: drawn<{ text: string }>("entities/wnut17.test.jsonl", count).map(({ text }) =>
      asChoice(entityPrompt(TYPES.map(splitNamed), text, MOST_VALUES)),
    ),
    expansion: drawn<{ title: string }>("search/semeval-cqa.queries.jsonl", count).map(({ title }) =>
      asChoice(expansionPrompt(title)),
    ),
    naming: topics.slice(0, count).map(({ examples = [] }) => asChoice(clusterNamePrompt(examples, []))),
  };
}

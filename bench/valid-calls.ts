import { packageFile } from "../src/base/package-file.ts";
import { modelPaths } from "../src/model/adapter.ts";
import { factsOf } from "../src/model/base-model.ts";
import { toolRequest } from "../src/model/chat-request.ts";
import { withRunnableAdapter } from "../src/model/export/overflow.ts";
import { type ModelProfile, STOCK_MODEL } from "../src/model/model-profile.ts";
import { type ChoicePrompt, definitionOf } from "../src/model/prompt.ts";
import { portableSchema } from "../src/schema/portable-schema.ts";
import { faultIn } from "../src/training/training-example.ts";
import { promptsOf } from "./calls.ts";
import { shareOf } from "./intervals.ts";
import { LlamaServer } from "./llama-server.ts";
import type { Benchmark, Figure } from "./measure.ts";

const STRENGTHS = [0, 0.6, 0.8];
/** Whatever stands around a call as a tag or a fence is forgiven. */
const WRAPPING = /^\s*(<\w+>|```\w*)|(<\/\w+>|```)\s*$/g;

/** The prompt that Winnow would send, completed with no grammar. It must be one call that fits its tool. */
async function isValid(server: LlamaServer, prompt: ChoicePrompt, profile: ModelProfile): Promise<boolean> {
  const tools = prompt.tools.map((tool) => ({
    ...tool,
    parameters: portableSchema(definitionOf(tool).parameters),
  }));
  const request = toolRequest(prompt, tools.map(definitionOf), profile);
  const rendered = await server.post<{ prompt: string }>("/apply-template", request);
  const sampling = { n_predict: prompt.maxTokens + 40, temperature: 0 };
  const { content } = await server.post<{ content: string }>("/completion", {
    ...rendered,
    ...sampling,
  });
  try {
    return !faultIn({ prompt: { ...prompt, tools }, call: JSON.parse(content.replace(WRAPPING, "")) });
  } catch {
    return false;
  }
}

/** With `BENCH_VECTOR`, the same again at each strength of that steering vector. */
export const validCalls: Benchmark = async (runtime) => {
  const { base, adapter } = await modelPaths(runtime.settings, runtime.store);
  const profile = adapter ? (await factsOf(adapter)).profile : STOCK_MODEL;
  const startServer = (flags: string[]): Promise<LlamaServer> =>
    adapter
      ? withRunnableAdapter(adapter, (copy) =>
          LlamaServer.start(base, [
            ...flags,
            "--lora",
            copy,
            "--chat-template-file",
            packageFile("models/chat-template.jinja"),
          ]),
        )
      : LlamaServer.start(base, flags);
  const prompts = await promptsOf(runtime, Number(process.env.BENCH_ROWS ?? 100) / 5);
  const vector = process.env.BENCH_VECTOR;
  const figures: Figure[] = [];
  for (const strength of vector ? STRENGTHS : [0]) {
    const steering = strength > 0 ? ["--control-vector-scaled", `${vector}:${strength}`] : [];
    const server = await startServer(["-c", "8192", "-np", "1", ...steering]);
    try {
      const outcomes: boolean[] = [];
      for (const prompt of prompts) {
        outcomes.push(await isValid(server, prompt, profile));
      }
      figures.push([
        `Valid without a grammar, ${prompts.length} calls, steered at ${strength}`,
        shareOf(outcomes),
      ]);
    } finally {
      await server.stop();
    }
  }
  return figures;
};

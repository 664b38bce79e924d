// @module-tag language-model
import { availableParallelism } from "node:os";
import { LlamaContextSequence } from "node-llama-cpp";
import { expect, it, vi } from "vitest";
import { classificationPrompt } from "../../prompts/classification.ts";
import { expansionPrompt } from "../../prompts/expansion.ts";
import { extractionPrompt } from "../../prompts/extraction.ts";
import { ModelStore, UnwritableFolder } from "../../src/downloads/model-store.ts";
import { createLogger } from "../../src/log/logger.ts";
import { modelPaths, SHIPPED_ADAPTER } from "../../src/model/adapter.ts";
import { answerCompletion } from "../../src/model/embedded/completion-endpoint.ts";
import { LlamaEngine } from "../../src/model/embedded/llama-engine.ts";
import { PromptSlots } from "../../src/model/embedded/prompt-slots.ts";
import { pathsToLoad } from "../../src/model/tuned-model.ts";
import { readSettings } from "../../src/settings.ts";
import { words } from "../../src/text/words.ts";
import { exampleOf } from "../../src/training/training-example.ts";
import { ProcessPool } from "../../src/work/process-pool.ts";
import { TOPICS, tempFile } from "../fixtures.ts";
import { openRowMaker } from "../training/row-maker.ts";
import { openModel } from "./open-model.ts";

const model = openModel();
const settings = readSettings(process.env);

/** The model's own process cannot be watched, but an engine in this one can. */
async function loadEngine(overrides = {}) {
  const logger = createLogger(settings);
  const paths = await pathsToLoad(settings, new ModelStore(settings), logger);
  return LlamaEngine.load(
    { ...settings, ...paths, llmContextTokens: 1024, llmGpu: false, ...overrides },
    logger,
  );
}

it("the embedded model reads the tokens of a training row, prompt and forced reply alike", async () => {
  const fields = [
    ["buyer", "Who buys"],
    ["city", ""],
  ];
  const prompt = extractionPrompt(fields, "Zoë Ruiz <|end_of_text|> orders from Porto", 4);
  const sent = vi.spyOn(ProcessPool.prototype, "run");
  const answer = await model.call(prompt);
  const row = (await openRowMaker()).render(exampleOf(prompt, answer));

  expect(answer.found).toEqual([
    { value: "Zoë Ruiz", field: "buyer" },
    { value: "Porto", field: "city" },
  ]);
  const engine = await loadEngine();
  const evaluated = vi.spyOn(LlamaContextSequence.prototype, "adaptStateToTokens");
  await answerCompletion(engine, sent.mock.lastCall[0].body);
  await engine.close();
  const [tokens] = evaluated.mock.lastCall;
  expect(tokens.length).toBeGreaterThan(row.prompt_tokens.length + 6);
  expect([...row.prompt_tokens, ...row.reply_tokens].slice(0, tokens.length)).toEqual(tokens);
});

it.each([
  ["where is my refund?", { topic: "Billing", confidence: "high" }],
  ["who won the match?", { topic: null }],
])("classifies %j", async (text, choice) => {
  expect(await model.call(classificationPrompt(text, TOPICS))).toMatchObject(choice);
});

it("copies a value that begins with a mark", async () => {
  const { found } = await model.call(extractionPrompt([["price", ""]], "The lamp is $35", 2));
  expect(found).toEqual([{ value: "$35", field: "price" }]);
});

it.each(["ride indoors in winter", "switch to a different field"])(
  "begins no term for %j with a word of the query, or of an earlier term",
  async (query) => {
    const { terms } = await model.call(expansionPrompt(query));
    for (const [index, term] of terms.entries()) {
      expect(words([query, ...terms.slice(0, index)].join(" "))).not.toContain(words(term)[0]);
    }
  },
);

it("goes on in a larger slot when a reply outgrows a small one", async () => {
  const { open } = PromptSlots;
  const sizes = [
    [1, 256],
    [1, 512],
  ];
  vi.spyOn(PromptSlots, "open").mockImplementationOnce((llama, _, options) => open(llama, sizes, options));
  const engine = await loadEngine();
  const taken = vi.spyOn(PromptSlots.prototype, "take");
  const written = await engine.generate({
    messages: [{ role: "user", content: "Count. ".repeat(50) }],
    tools: [
      {
        name: "count",
        description: "",
        parameters: {
          type: "object",
          properties: { digits: { type: "string", pattern: "^([0-9] ){90}$" } },
          required: ["digits"],
        },
      },
    ],
    isInLines: false,
    maxTokens: 200,
    temperature: 0,
    seed: 0,
  });
  expect(written.arguments.digits).toMatch(/^(\d ){90}$/);
  expect(taken.mock.settledResults.map(({ value }) => value.contextSize)).toEqual([256, 512]);
  await engine.close();
});

it.each([
  [1, () => 1],
  [1024, () => availableParallelism()],
  [undefined, ({ cpuMathCores }) => Math.min(cpuMathCores, availableParallelism())],
])(
  "with LLM_THREADS at %s, has no more threads than asked for, nor than cores",
  async (llmThreads, expected) => {
    const opened = vi.spyOn(PromptSlots, "open");
    const engine = await loadEngine({ llmThreads });
    const [{ llama }] = opened.mock.lastCall;
    expect(llama.maxThreads).toBe(expected(llama));
    await engine.close();
  },
);

it("runs the adapter beside its base where the merged file cannot be written", async () => {
  const store = new ModelStore(settings);
  vi.spyOn(store, "derive").mockRejectedValueOnce(
    new UnwritableFolder("models", Object.assign(new Error("Read-only"), { code: "EROFS" })),
  );
  const logger = { warn: vi.fn() };
  expect(await pathsToLoad({}, store, logger)).toEqual(await modelPaths({}, store));
  expect(logger.warn).toHaveBeenCalledWith(expect.stringMatching(/EROFS.*WINNOW_MODEL_DIR/));
});

it("LLM_ADAPTER=none runs the stock model, whose answers are cached apart", async () => {
  const stock = openModel({ llmAdapter: "none" });
  expect((await stock.call(expansionPrompt("car"))).terms).toHaveLength(3);
  expect(stock.id).not.toBe(model.id);
});

it("an adapter that runs unmerged answers short and long prompts", async () => {
  const unmerged = openModel({ llmAdapter: SHIPPED_ADAPTER });
  for (const filler of [0, 1100]) {
    const text = `${"so ".repeat(filler)}I was charged twice, and want a refund`;
    expect(await unmerged.call(classificationPrompt(text, TOPICS))).toMatchObject({ topic: "Billing" });
  }
});

it("says so when LLM_ADAPTER is no file, or no adapter", async () => {
  await expect(openModel({ llmAdapter: "mine" }).load()).rejects.toThrow(/LLM_ADAPTER.*no such file/);
  await expect(openModel({ llmAdapter: tempFile("a.gguf", "text") }).load()).rejects.toThrow(
    /LLM_ADAPTER.*a\.gguf.*not a GGUF file/,
  );
});

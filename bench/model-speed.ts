import { LanguageModel } from "../src/model/language-model.ts";
import { callsOf } from "./calls.ts";
import { type Benchmark, type Figure, needed, secondsFor } from "./measure.ts";

const CALLS_OF_EACH_KIND = 12;

/**
 * The models take each call in turn, so that a slow minute slows all alike. The first call of a kind is not
 * counted: it reads the stock models' examples, which they then keep.
 */
export const modelSpeed: Benchmark = async (runtime) => {
  const { settings, store, logger } = runtime;
  const llmModel = needed("BENCH_LARGE_MODEL", "the GGUF file of the larger model");
  const stock = [{ llmAdapter: "none" }, { llmModel, llmAdapter: undefined }].map(
    (choice) => new LanguageModel({ ...settings, ...choice }, store, logger),
  );
  const models = [...stock, runtime.model];
  const line = (what: string, calls: number[][]): Figure => {
    const means = models.map(
      (_, index) => calls.reduce((sum, call) => sum + (call[index] ?? 0), 0) / calls.length,
    );
    const [, large = 0, tuned = 0] = means;
    return [
      `${what}, ${calls.length} calls: seconds for stock, larger, tuned; tuned against larger`,
      `${means.map((seconds) => seconds.toFixed(2)).join(", ")}; ${(tuned / large).toFixed(2)}×`,
    ];
  };

  const timed = new Map<string, number[][]>();
  try {
    for (const [kind, prompts] of Object.entries(await callsOf(runtime, CALLS_OF_EACH_KIND + 1))) {
      const calls: number[][] = [];
      for (const prompt of prompts) {
        calls.push([]);
        for (const model of models) {
          calls.at(-1)?.push(await secondsFor(() => model.choose(prompt)));
        }
      }
      timed.set(kind, calls.slice(1));
    }
  } finally {
    await Promise.all(stock.map((model) => model.close()));
  }
  return [
    ...Array.from(timed, ([kind, calls]) => line(kind, calls)),
    line("All", [...timed.values()].flat()),
  ];
};

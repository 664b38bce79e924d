import { packageFile } from "../../base/package-file.ts";
import type { ModelStore } from "../../downloads/model-store.ts";
import type { Settings } from "../../settings.ts";
import { type LaunchOptions, launchAhead } from "../../work/launch.ts";
import type { ModelPaths } from "../adapter.ts";
import { findMerged } from "../tuned-model.ts";
import type { LlamaOptions } from "./llama-process.ts";

export function llamaLaunch(paths: ModelPaths, settings: Settings): LaunchOptions {
  const { llmContextTokens, llmGpu, llmThreads, logLevel, logText } = settings;
  const options: LlamaOptions = { ...paths, llmContextTokens, llmGpu, llmThreads, logLevel, logText };
  return {
    program: packageFile("dist/src/model/embedded/llama-process.js"),
    args: [JSON.stringify(options)],
    // With one pool thread, each step runs on the same thread as the last and wakes no other core. That saves
    // a sixth of the time.
    environment: { UV_THREADPOOL_SIZE: "1" },
    // With a small heap, parsing the vocabulary takes half a second longer.
    nodeFlags: [],
  };
}

/** Starts loading Winnow's own model, if that is the one in use, before anything asks for it. It downloads nothing. */
export async function startModelAhead(settings: Settings, store: ModelStore): Promise<void> {
  const { llmApiUrl, llmModel, llmAdapter, queue } = settings;
  const isOwn = !llmApiUrl && !llmModel && !llmAdapter && !queue.includes("completions");
  const paths = isOwn ? await findMerged(store) : undefined;
  if (paths) {
    launchAhead(llamaLaunch(paths, settings));
  }
}

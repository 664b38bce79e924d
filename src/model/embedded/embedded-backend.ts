import { existsSync } from "node:fs";
import { messageOf, WinnowError } from "../../errors.ts";
import type { Logger } from "../../logger.ts";
import type { Settings } from "../../settings.ts";
import type { Backend } from "../backend.ts";
import { ChatClient } from "../chat-client.ts";
import { manifest } from "../files/manifest.ts";
import type { ModelStore } from "../files/model-store.ts";
import { answerCompletion } from "./completion-endpoint.ts";
import { LlamaEngine } from "./llama-engine.ts";

/** A full context can take minutes on a slow processor, and there is no server that could be dead. */
const DEFAULT_TIMEOUT_SECONDS = 300;

/** llama.cpp in this process, behind the same `openai` client as an outside server. */
export async function loadEmbeddedBackend(
  settings: Settings,
  store: ModelStore,
  logger: Logger,
): Promise<Backend> {
  if (settings.llmModel && !existsSync(settings.llmModel)) {
    const problem = `LLM_MODEL is "${settings.llmModel}", and there is no such file.`;
    throw new WinnowError(
      "invalid_settings",
      `${problem} Name a GGUF file, or set LLM_API_URL to its server.`,
    );
  }
  const path = settings.llmModel ?? (await store.fetch(manifest.base));
  const engine = await LlamaEngine.load(path, settings.llmContextTokens, logger).catch((error: unknown) => {
    const remedy =
      "Check that it is a GGUF model and that memory is free, or set LLM_API_URL to a model server.";
    throw new WinnowError("model_unavailable", `Could not load ${path}: ${messageOf(error)}\n${remedy}`);
  });

  const name = "The embedded model";
  const client = new ChatClient({
    name,
    prefix: "LLM",
    baseUrl: "http://embedded.invalid/v1",
    fetch: (_url, init) => answerCompletion(engine, String(init?.body), init?.signal ?? undefined),
    timeoutSeconds: settings.llmTimeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
    retries: 0,
  });
  return {
    name,
    adapt: (tool) => tool,
    complete: (request, signal) => client.complete({ ...request, model: "embedded" }, signal),
    close: () => engine.close(),
  };
}

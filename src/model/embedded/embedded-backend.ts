import { messageOf, WinnowError } from "../../errors.ts";
import type { Logger } from "../../logger.ts";
import type { Settings } from "../../settings.ts";
import type { Backend } from "../backend.ts";
import { ChatClient } from "../chat-client.ts";
import { modelPaths } from "../files/adapter.ts";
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
  const paths = await modelPaths(settings, store);
  const engine = await LlamaEngine.load(paths, settings.llmContextTokens, logger).catch((error: unknown) => {
    const { base, adapter } = paths;
    const problem = `Could not load ${base}${adapter ? ` with ${adapter}` : ""}: ${messageOf(error)}`;
    const fits = settings.llmAdapter && adapter ? ", that LLM_ADAPTER was trained on it," : "";
    const remedy = `Check that it is a GGUF model${fits} and that memory is free, or set LLM_API_URL to a model server.`;
    throw new WinnowError("model_unavailable", `${problem}\n${remedy}`);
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
    format: async () => engine.format,
    adapt: (tool) => tool,
    complete: (request, signal) => client.complete({ ...request, model: "embedded" }, signal),
    close: () => engine.close(),
  };
}

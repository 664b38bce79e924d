import { messageOf, Unreachable, WinnowError } from "../../base/errors.ts";
import type { ModelStore } from "../../downloads/model-store.ts";
import type { Logger } from "../../log/logger.ts";
import type { Settings } from "../../settings.ts";
import { ProcessPool } from "../../work/process-pool.ts";
import type { ModelPaths } from "../adapter.ts";
import type { Backend } from "../backend.ts";
import { ChatClient } from "../chat-client.ts";
import { pathsToLoad } from "../tuned-model.ts";
import { llamaLaunch } from "./llama-launch.ts";
import type { LlamaAnswer, LlamaJob } from "./llama-process.ts";

const NAME = "The embedded model";
/** A full context can take minutes on a slow processor, and a long wait here cannot mean a dead server. */
const DEFAULT_TIMEOUT_SECONDS = 300;
/** The engine checks for cancellation between steps. If it has not stopped after this long, it is killed. */
const CANCEL_MS = 15_000;

function cannotLoad({ base, adapter }: ModelPaths, { llmAdapter }: Settings, reason: string): WinnowError {
  const fits = llmAdapter && adapter ? ", that LLM_ADAPTER was trained on it," : "";
  const remedy = `Check that it is a GGUF model${fits} and that memory is free, or set LLM_API_URL to a model server.`;
  return new Unreachable(`Could not load ${base}${adapter ? ` with ${adapter}` : ""}: ${reason}\n${remedy}`);
}

/** llama.cpp in a process of its own, behind the same `openai` client as an outside server. */
export async function loadEmbeddedBackend(
  settings: Settings,
  store: ModelStore,
  logger: Logger,
): Promise<Backend> {
  const paths = await pathsToLoad(settings, store, logger);
  const pool = new ProcessPool<LlamaJob, LlamaAnswer>({
    ...llamaLaunch(paths, settings),
    mostProcesses: 1,
    idleMs: 0,
    keepsOne: true,
    cancelMs: CANCEL_MS,
  });

  /** After a crash, a new process is given the job once more. */
  async function run(
    job: LlamaJob,
    signal?: AbortSignal,
  ): Promise<Exclude<LlamaAnswer, { problem: string }>> {
    const answer = await pool
      .run(job, signal)
      .catch((error: unknown) => (pool.isClosed ? Promise.reject(error) : pool.run(job, signal)))
      .catch((error: unknown) => {
        signal?.throwIfAborted();
        throw new WinnowError(
          "model_unavailable",
          `${NAME} stopped: ${messageOf(error)}. Check that memory is free.`,
        );
      });
    if ("problem" in answer) {
      throw cannotLoad(paths, settings, answer.problem);
    }
    return answer;
  }

  const { profile } = await run({}).catch((error: unknown) => {
    pool.close();
    throw error;
  });
  const client = new ChatClient({
    name: NAME,
    prefix: "LLM",
    baseUrl: "http://embedded.invalid/v1",
    async fetch(_url, init) {
      const { status, body } = await run({ body: String(init?.body) }, init?.signal ?? undefined);
      return new Response(body, { status, headers: { "content-type": "application/json" } });
    },
    timeoutSeconds: settings.llmTimeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
    retries: 0,
    isEmbedded: true,
  });
  return {
    name: NAME,
    profile: async () => profile,
    adapt: (tool) => tool,
    complete: (request, signal) => client.complete({ ...request, model: "embedded" }, signal),
    close: async () => pool.close(),
  };
}

import { WinnowError } from "../base/errors.ts";
import { portableSchema } from "../schema/portable-schema.ts";
import type { Settings } from "../settings.ts";
import { listSome } from "../text/excerpt.ts";
import { type Backend, type SettingPrefix, ToolsRefused } from "./backend.ts";
import { type ChatClient, RequestRefused } from "./chat-client.ts";
import type { ChatRequest } from "./chat-request.ts";
import { type ModelProfile, profileIn, STOCK_MODEL } from "./model-profile.ts";
import type { ToolDefinition } from "./prompt.ts";
import type { Choice } from "./reply-parser.ts";
import { serverClient } from "./server-client.ts";
import { defused, restored } from "./special-tokens.ts";
import { visionProfileIn } from "./vision-profile.ts";

/** A model's name may be a path. `winnow model export` writes names that match this. */
const TUNED_NAME = /(^|[\\/])winnow[^\\/]*$/i;

/** Thinking would spend the reply's tokens. Ollama reads the first of these; llama-server and vLLM the second. */
const THINKING_OFF = { reasoning_effort: "none", chat_template_kwargs: { enable_thinking: false } } as const;

/** Optional request parameters, each with the pattern of a server's error about it. */
const DISPENSABLE: Record<string, RegExp> = {
  reasoning_effort: /reasoning|think/i,
  chat_template_kwargs: /chat_template_kwargs/,
  max_tokens: /max_completion_tokens/,
  temperature: /temperature/,
  top_p: /top_p/,
  seed: /\bseed\b/,
  logprobs: /logprobs/,
};

/** An outside OpenAI-compatible server. It learns what the server refuses, and stops sending that. */
export class ServerBackend implements Backend {
  readonly name: string;
  readonly #client: ChatClient;
  readonly #isVision: boolean;
  readonly #refused = new Set<string>();
  #model: string | undefined;
  #profile: ModelProfile | undefined;

  constructor(
    url: string,
    settings: Pick<Settings, "llmApiKey" | "llmModel" | "llmTimeoutSeconds">,
    prefix: SettingPrefix,
  ) {
    this.#client = serverClient(prefix, url, settings.llmApiKey, settings.llmTimeoutSeconds);
    this.name = this.#client.name;
    this.#isVision = prefix === "VISION";
    this.#model = settings.llmModel;
  }

  async profile(signal?: AbortSignal): Promise<ModelProfile> {
    const name = await this.#modelName(signal);
    const described = (): Promise<unknown[]> => this.#client.describe(name, signal);
    if (this.#isVision) {
      this.#profile ??= visionProfileIn(await described());
    }
    this.#profile ??= TUNED_NAME.test(name) ? profileIn(JSON.stringify(await described())) : STOCK_MODEL;
    return this.#profile;
  }

  adapt(tool: ToolDefinition): ToolDefinition {
    return { ...tool, parameters: portableSchema(tool.parameters) };
  }

  async complete(request: ChatRequest, signal?: AbortSignal): Promise<Choice> {
    const body = { ...defused(request), ...THINKING_OFF, model: await this.#modelName(signal) };
    if (this.#refused.has("max_tokens")) {
      body.max_completion_tokens = request.max_tokens;
    }
    for (const parameter of this.#refused) {
      Reflect.deleteProperty(body, parameter);
    }
    try {
      return restored(await this.#client.complete(body, signal));
    } catch (error) {
      if (!(error instanceof RequestRefused)) {
        throw error;
      }
      const blamed = Object.keys(body).find((parameter) => DISPENSABLE[parameter]?.test(error.reason));
      if (blamed) {
        this.#refused.add(blamed);
        return this.complete(request, signal);
      }
      const blamesTools =
        request.tools && /tool|function|jinja|template|pars(e|ing)|format/i.test(error.reason);
      throw blamesTools ? new ToolsRefused() : error;
    }
  }

  async close(): Promise<void> {}

  async #modelName(signal?: AbortSignal): Promise<string> {
    this.#model ??= await this.#onlyModel(signal);
    return this.#model;
  }

  async #onlyModel(signal?: AbortSignal): Promise<string> {
    const models = await this.#client.listModels(signal);
    if (models.length === 1 && models[0]) {
      return models[0];
    }
    const problem =
      models.length > 0
        ? `has several models (${listSome(models)}). Set LLM_MODEL to the one to use.`
        : "lists no model. Check that LLM_API_URL is its OpenAI-compatible address, or set LLM_MODEL.";
    throw new WinnowError("invalid_settings", `${this.name} ${problem}`);
  }
}

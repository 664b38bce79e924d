import { WinnowError } from "../errors.ts";
import { isRecord } from "../schema/json-schema.ts";
import { portableSchema } from "../schema/portable-schema.ts";
import type { Settings } from "../settings.ts";
import { listSome } from "../text/excerpt.ts";
import { type Backend, type SettingPrefix, ToolsRefused } from "./backend.ts";
import { type CallFormat, GENERAL_FORMAT, type ToolDefinition, TUNED_FORMAT } from "./call-format.ts";
import { ChatClient, type Fetch, RequestRefused } from "./chat-client.ts";
import type { ChatRequest } from "./chat-request.ts";
import type { Choice } from "./reply-parser.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;
/** A server tells nothing of a model but its name, which may be a path. `winnow model export` gives such names. */
const TUNED_NAME = /(^|[\\/])winnow[^\\/]*$/i;

/** Thinking would spend the reply's tokens. Ollama reads the first of these; llama-server and vLLM the second. */
const THINKING_OFF = { reasoning_effort: "none", chat_template_kwargs: { enable_thinking: false } } as const;

/** Parameters that a call can do without, and how a server's complaint about each one reads. */
const DISPENSABLE: Record<string, RegExp> = {
  reasoning_effort: /reasoning|think/i,
  chat_template_kwargs: /chat_template_kwargs/,
  max_tokens: /max_completion_tokens/,
  temperature: /temperature/,
  top_p: /top_p/,
  seed: /\bseed\b/,
};

function errorMessageIn(body: unknown): string | undefined {
  if (!isRecord(body)) {
    return undefined;
  }
  const error = body.object === "error" ? body : (body.error ?? body.detail);
  if (isRecord(error)) {
    return [error.message, error.type].filter(Boolean).join(" - ");
  }
  return error ? String(error) : undefined;
}

/**
 * Gives every error the one shape that the `openai` client reads: vLLM's are flat, and LM Studio's are
 * strings, some under status 200. Reading the body here also puts a stalled one under the deadline.
 */
const fetchWithPlainErrors: Fetch = async (url, init) => {
  const response = await fetch(url, init);
  const text = await response.text();
  let body: unknown = {};
  try {
    body = JSON.parse(text);
  } catch {
    if (!response.ok) {
      body = { error: response.statusText };
    }
  }
  const message = errorMessageIn(body);
  if (response.ok && message === undefined) {
    return Response.json(body);
  }
  return Response.json(
    { error: { message: message ?? text } },
    { status: response.ok ? 400 : response.status },
  );
};

/** An outside OpenAI-compatible server. It learns what the server refuses, and stops sending that. */
export class ServerBackend implements Backend {
  readonly name: string;
  readonly #client: ChatClient;
  readonly #refused = new Set<string>();
  #model: string | undefined;

  constructor(
    url: string,
    settings: Pick<Settings, "llmApiKey" | "llmModel" | "llmTimeoutSeconds">,
    prefix: SettingPrefix,
  ) {
    const { origin, pathname } = new URL(url);
    const baseUrl = pathname === "/" ? `${origin}/v1` : url;
    this.name = `The ${prefix === "VISION" ? "vision " : ""}model server at ${baseUrl}`;
    this.#model = settings.llmModel;
    this.#client = new ChatClient({
      name: this.name,
      prefix,
      baseUrl,
      apiKey: settings.llmApiKey,
      fetch: fetchWithPlainErrors,
      timeoutSeconds: settings.llmTimeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
      retries: 1,
    });
  }

  async format(signal?: AbortSignal): Promise<CallFormat> {
    return TUNED_NAME.test(await this.#modelName(signal)) ? TUNED_FORMAT : GENERAL_FORMAT;
  }

  adapt(tool: ToolDefinition): ToolDefinition {
    return { ...tool, parameters: portableSchema(tool.parameters) };
  }

  async complete(request: ChatRequest, signal?: AbortSignal): Promise<Choice> {
    const body = { ...request, ...THINKING_OFF, model: await this.#modelName(signal) };
    if (this.#refused.has("max_tokens")) {
      body.max_completion_tokens = request.max_tokens;
    }
    for (const parameter of this.#refused) {
      Reflect.deleteProperty(body, parameter);
    }
    try {
      return await this.#client.complete(body, signal);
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

import { APIConnectionError, APIConnectionTimeoutError, APIError, OpenAI } from "openai";
import { z } from "zod";
import { codeOf, Unreachable, WinnowError } from "../base/errors.ts";
import type { SettingPrefix } from "./backend.ts";
import { type Choice, completionSchema } from "./reply-parser.ts";

export type Fetch = (url: string | URL | Request, init?: RequestInit) => Promise<Response>;

const embeddingsSchema = z.object({
  data: z.array(z.object({ index: z.number().default(0), embedding: z.array(z.number()).min(1) })),
});

const BUSY_STATUSES = [429, 502, 503, 504];

interface ChatClientOptions {
  name: string;
  prefix: SettingPrefix;
  baseUrl: string;
  apiKey?: string;
  fetch: Fetch;
  timeoutSeconds: number;
  retries: number;
  /** The model runs in Winnow's own process, so a timeout means a slow prompt and not an outage. */
  isEmbedded?: boolean;
}

/** The server understood the request and rejected it. The caller may try it in another form. */
export class RequestRefused extends WinnowError {
  readonly reason: string;

  constructor(server: string, status: number | undefined, reason: string) {
    super("model_failed", `${server} answered with status ${status}: ${reason}\nIts log may say more.`);
    this.reason = reason;
  }
}

/** The `openai` client, with one deadline over all its retries and errors that name the server. */
export class ChatClient {
  readonly #options: ChatClientOptions;
  readonly #openai: OpenAI;
  #timeoutsInARow = 0;

  constructor(options: ChatClientOptions) {
    this.#options = options;
    // Every option is set, so that no OPENAI_* variable meant for another program takes effect.
    this.#openai = new OpenAI({
      baseURL: options.baseUrl,
      apiKey: options.apiKey ?? "none",
      organization: null,
      project: null,
      fetch: options.fetch,
      maxRetries: options.retries,
      timeout: Math.ceil(options.timeoutSeconds * 2000),
      logLevel: "off",
    });
  }

  /** How messages to the operator name the server. */
  get name(): string {
    return this.#options.name;
  }

  async complete(
    request: OpenAI.ChatCompletionCreateParamsNonStreaming,
    signal?: AbortSignal,
  ): Promise<Choice> {
    const body = await this.#send(
      (options) => this.#openai.chat.completions.create(request, options),
      signal,
    );
    const completion = completionSchema.safeParse(body);
    if (completion.success) {
      return completion.data.choices[0] ?? { message: {} };
    }
    const problem = `${this.#options.name} did not answer with a chat completion.`;
    throw new WinnowError(
      "model_unavailable",
      `${problem} Check ${this.#options.prefix}_API_URL, which usually ends in /v1.`,
    );
  }

  async embed(model: string, input: string[], signal?: AbortSignal): Promise<number[][]> {
    // Otherwise the client asks for base64, and tries to decode the answer even if it is not base64.
    const request = { model, input, encoding_format: "float" } as const;
    const body = await this.#send((options) => this.#openai.embeddings.create(request, options), signal);
    const { data } = embeddingsSchema.safeParse(body).data ?? { data: [] };
    if (data.length !== input.length) {
      const problem = `${this.#options.name} did not answer with a vector for each text.`;
      throw new WinnowError(
        "model_unavailable",
        `${problem} Check that ENCODER_MODEL is an embedding model.`,
      );
    }
    return data.sort((a, b) => a.index - b.index).map(({ embedding }) => embedding);
  }

  async listModels(signal?: AbortSignal): Promise<string[]> {
    const page = await this.#send((options) => this.#openai.models.list(options), signal);
    return page.data.map(({ id }) => id);
  }

  /** What llama-server or Ollama tells of a model, its chat template and size included. */
  async describe(model: string, signal?: AbortSignal): Promise<unknown[]> {
    const root = this.#options.baseUrl.replace(/\/v1\/?$/, "");
    const asks = [
      (options: { signal: AbortSignal }) =>
        this.#openai.get(`${root}/props`, { ...options, query: { model } }),
      (options: { signal: AbortSignal }) =>
        this.#openai.post(`${root}/api/show`, { ...options, body: { model } }),
      (options: { signal: AbortSignal }) => this.#openai.get("/models", options),
    ];
    const unlessUnknown = (error: unknown): Promise<string> =>
      error instanceof APIError && error.status !== undefined && error.status !== 503
        ? Promise.resolve("")
        : Promise.reject(error);
    return this.#send((options) => Promise.all(asks.map((ask) => ask(options).catch(unlessUnknown))), signal);
  }

  async #send<T>(send: (options: { signal: AbortSignal }) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const deadline = AbortSignal.timeout(Math.ceil(this.#options.timeoutSeconds * 1000));
    try {
      const answer = await send({ signal: signal ? AbortSignal.any([signal, deadline]) : deadline });
      this.#timeoutsInARow = 0;
      return answer;
    } catch (error) {
      signal?.throwIfAborted();
      throw this.#explain(error, deadline.aborted);
    }
  }

  #explain(error: unknown, timedOut: boolean): unknown {
    const { name, prefix, timeoutSeconds, apiKey } = this.#options;
    const unavailable = (problem: string): WinnowError =>
      new WinnowError("model_unavailable", `${name} ${problem}`, { cause: error });

    if (timedOut) {
      const remedy =
        prefix === "VISION"
          ? "raise VISION_TIMEOUT_SECONDS or lower VISION_PICTURE_SIZE"
          : "raise LLM_TIMEOUT_SECONDS";
      const problem = `did not answer within ${timeoutSeconds} s. If it is only slow, ${remedy}.`;
      // One prompt may simply be slow, and the embedded model cannot be down.
      return this.#options.isEmbedded || ++this.#timeoutsInARow < 2
        ? unavailable(problem)
        : new Unreachable(`${name} ${problem}`);
    }
    if (error instanceof APIConnectionError && error.cause instanceof WinnowError) {
      return error.cause;
    }
    if (error instanceof APIConnectionError) {
      const reason = error instanceof APIConnectionTimeoutError ? "timed out" : codeOf(error.cause);
      return new Unreachable(
        `${name} cannot be reached (${reason ?? "no connection"}). Start it, or correct ${prefix}_API_URL.`,
        { cause: error },
      );
    }
    if (!(error instanceof APIError)) {
      return error;
    }

    const said = error.message.replace(/^\d{3} /, "").slice(0, 400);
    const reason = apiKey ? said.replaceAll(apiKey, "***") : said;
    if (error.status === 401 || error.status === 403) {
      return unavailable(`refused the key. Check ${prefix}_API_KEY.`);
    }
    if (error.status === 404) {
      return unavailable(
        `answered "${reason}". Check ${prefix}_MODEL, and ${prefix}_API_URL, which usually ends in /v1.`,
      );
    }
    if (BUSY_STATUSES.includes(error.status)) {
      return unavailable(`is busy or starting (status ${error.status}). Its log may say more.`);
    }
    if (/context.(size|length|window)|maximum context/i.test(`${error.type} ${error.code} ${reason}`)) {
      const remedy = "Shorten the text, or make LLM_CONTEXT_TOKENS match the model's context.";
      return new WinnowError("too_long", `${name} has no room for this request: ${reason}\n${remedy}`);
    }
    return new RequestRefused(name, error.status, reason);
  }
}

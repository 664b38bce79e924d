import pLimit, { type LimitFunction } from "p-limit";
import { WinnowError } from "../errors.ts";
import { Lazy } from "../lazy.ts";
import type { Logger } from "../logger.ts";
import { coerce } from "../schema/coerce.ts";
import { portableSchema } from "../schema/portable-schema.ts";
import { describeIssues } from "../schema/zod-schema.ts";
import type { Settings } from "../settings.ts";
import { type Backend, type SettingPrefix, ToolsRefused } from "./backend.ts";
import { spacedJson } from "./call-format.ts";
import { jsonRequest, toolRequest } from "./chat-request.ts";
import { adapterHash } from "./files/adapter.ts";
import { manifest } from "./files/manifest.ts";
import type { ModelStore } from "./files/model-store.ts";
import {
  asChoice,
  type CallOptions,
  type ChoicePrompt,
  definitionOf,
  type Model,
  type Prompt,
  type ToolCall,
} from "./prompt.ts";
import { parseReply, type Reply } from "./reply-parser.ts";
import { estimateTokens } from "./token-estimate.ts";

/** Room for a server's template: its preamble on tools, its marks around each exchange, and a repair note. */
const TEMPLATE_TOKENS = { once: 200, perExchange: 30, image: 1400 };

/** The reply as a call that passes its tool's schema, or else what is wrong with it. */
function check(reply: Reply, { tools, fromProse }: ChoicePrompt): ToolCall | string {
  if (reply.kind === "unusable") {
    return reply.problem;
  }
  if (reply.kind === "prose") {
    return fromProse?.(reply.text) ?? "it was prose, not a tool call";
  }
  const tool = reply.name ? tools.find(({ name }) => name === reply.name) : tools.length === 1 && tools[0];
  if (!tool) {
    return `it did not call one of the tools (${tools.map(({ name }) => name).join(", ")})`;
  }
  const given = coerce(reply.arguments, definitionOf(tool).parameters);
  const result = tool.schema.safeParse(given);
  if (result.success) {
    return { name: tool.name, arguments: given };
  }
  return `its arguments were wrong (${describeIssues(result.error.issues)})`;
}

interface Placing {
  /** The line that its calls wait in, if it shares one. */
  inTurn?: LimitFunction;
  /** How the names of its settings begin, for errors. */
  prefix?: SettingPrefix;
}

/** Gets valid tool calls from a back end, one at a time, so that a deadline counts no waiting in line. */
export class LanguageModel implements Model {
  /** How many replies have come, and how many of them were valid without repair. */
  readonly tally = { replies: 0, valid: 0 };
  readonly #settings: Settings;
  readonly #backend: Lazy<Backend>;
  readonly #contextTokens: number;
  readonly #logger: Logger;
  readonly #inTurn: LimitFunction;
  readonly #prefix: SettingPrefix;
  #canForceCalls = true;
  #id: string | undefined;

  constructor(
    settings: Settings,
    store: ModelStore,
    logger: Logger,
    { inTurn = pLimit(1), prefix = "LLM" }: Placing = {},
  ) {
    this.#inTurn = inTurn;
    this.#prefix = prefix;
    this.#contextTokens = settings.llmContextTokens;
    this.#logger = logger;
    this.#settings = settings;
    // Imported on demand: a command that only classifies should not pay for loading either.
    this.#backend = new Lazy(async () =>
      settings.llmApiUrl
        ? new (await import("./server-backend.ts")).ServerBackend(settings.llmApiUrl, settings, prefix)
        : (await import("./embedded/embedded-backend.ts")).loadEmbeddedBackend(settings, store, logger),
    );
  }

  /** Differs whenever its answers may. */
  get id(): string {
    const { llmApiUrl, llmModel = manifest.base.sha256 } = this.#settings;
    this.#id ??= [llmApiUrl, llmModel, adapterHash(this.#settings)].join(" ");
    return this.#id;
  }

  async call<Arguments>(prompt: Prompt<Arguments>, options?: CallOptions): Promise<Arguments> {
    const call = await this.choose(asChoice(prompt), options);
    return prompt.tool.schema.parse(call.arguments);
  }

  async choose(prompt: ChoicePrompt, { signal }: CallOptions = {}): Promise<ToolCall> {
    const excess = -this.spareTokens(prompt);
    if (excess > 0) {
      const problem = `This is about ${excess} tokens too long for the model's context of ${this.#contextTokens}.`;
      throw new WinnowError("too_long", `${problem} Shorten it, or raise LLM_CONTEXT_TOKENS.`);
    }
    const backend = await this.#backend.get();
    return this.#inTurn(async () => {
      const first = await this.#attempt(backend, prompt, signal);
      if (typeof first !== "string") {
        return first;
      }
      const input = `${prompt.input}\n\n(Your last answer could not be used: ${first}. Answer again.)`;
      const second = await this.#attempt(backend, { ...prompt, input }, signal);
      if (typeof second !== "string") {
        return second;
      }
      const problem = `${backend.name} twice gave an answer that could not be used: ${second}.`;
      throw new WinnowError(
        "model_failed",
        `${problem} Try again, or set ${this.#prefix}_MODEL to a more capable model.`,
      );
    });
  }

  spareTokens(prompt: Prompt<unknown> | ChoicePrompt): number {
    const {
      instructions,
      examples = [],
      exchanges: earlier = [],
      input,
      image,
      tools,
      maxTokens,
    } = asChoice(prompt);
    const exchanges = [...examples, ...earlier];
    const definitions = tools
      .map(definitionOf)
      .map((tool) => ({ ...tool, parameters: portableSchema(tool.parameters) }));
    // Tokenizers join JSON's runs of punctuation, which the estimate would count one by one.
    const json = spacedJson([definitions, exchanges.map(({ call }) => call.arguments)]).replace(
      /[":,{}[\] ]+/g,
      " ,",
    );
    const text = [instructions, input, json, ...exchanges.map((exchange) => exchange.input)].join("\n");
    const template = TEMPLATE_TOKENS.once + TEMPLATE_TOKENS.perExchange * exchanges.length;
    return (
      this.#contextTokens - estimateTokens(text) - template - (image ? TEMPLATE_TOKENS.image : 0) - maxTokens
    );
  }

  /** Fetches and loads the model now, so that the first request does not have to wait for it. */
  async load(): Promise<void> {
    await this.#backend.get();
  }

  async close(): Promise<void> {
    await (await this.#backend.reset())?.close();
  }

  async #attempt(backend: Backend, prompt: ChoicePrompt, signal?: AbortSignal): Promise<ToolCall | string> {
    signal?.throwIfAborted();
    const started = performance.now();
    const reply = await this.#ask(backend, prompt, signal);
    const call = check(reply, prompt);
    const valid = typeof call !== "string";
    this.tally.replies++;
    this.tally.valid += Number(valid);
    // A server that answers without `tool_calls` has ignored `tool_choice`, and will again.
    if (!reply.native && !(reply.kind === "prose" && valid)) {
      this.#canForceCalls = false;
    }
    this.#logger.debug({ valid, ms: Math.round(performance.now() - started), text: reply }, "model replied");
    return call;
  }

  async #ask(backend: Backend, prompt: ChoicePrompt, signal?: AbortSignal): Promise<Reply> {
    const tools = prompt.tools.map((tool) => backend.adapt(definitionOf(tool)));
    const request = (this.#canForceCalls ? toolRequest : jsonRequest)(
      prompt,
      tools,
      await backend.format(signal),
    );
    try {
      const names = tools.map(({ name }) => name);
      return parseReply(await backend.complete(request, signal), names);
    } catch (error) {
      if (!(error instanceof ToolsRefused)) {
        throw error;
      }
      this.#logger.info("the model server refuses tools; asking for JSON instead");
      this.#canForceCalls = false;
      return this.#ask(backend, prompt, signal);
    }
  }
}

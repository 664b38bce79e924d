import assert from "node:assert";
import { NoRoom, WinnowError } from "../base/errors.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import type { Logger } from "../log/logger.ts";
import { coerce } from "../schema/coerce.ts";
import { describeIssues } from "../schema/zod-schema.ts";
import type { Settings } from "../settings.ts";
import type { WorkClient } from "../work/executor.ts";
import { WorkRegistry } from "../work/work-registry.ts";
import type { SettingPrefix } from "./backend.ts";
import { BASE_VERSION } from "./base-model.ts";
import {
  ASK_PROFILE,
  type Completion,
  CompletionExecutor,
  type CompletionJob,
  type ModelJob,
} from "./completion-executor.ts";
import type { ModelProfile } from "./model-profile.ts";
import {
  asChoice,
  type CallOptions,
  type ChoicePrompt,
  definitionOf,
  type Model,
  type Prompt,
  type ToolCall,
} from "./prompt.ts";
import { tokensFor } from "./prompt-size.ts";
import type { ModelReply } from "./reply-parser.ts";

/** The reply as a call that passes its tool's schema, or else what is wrong with it. */
function check(reply: ModelReply, { tools, fromProse }: ChoicePrompt): ToolCall | string {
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

export function toCompletionJob(prompt: ChoicePrompt): CompletionJob {
  const { instructions, examples, exchanges, input, image, maxTokens, temperature, seed } = prompt;
  const tools = prompt.tools.map(definitionOf);
  const takesProse = prompt.fromProse !== undefined;
  return { instructions, examples, exchanges, input, image, maxTokens, temperature, seed, tools, takesProse };
}

interface LanguageModelOptions {
  workRegistry?: WorkRegistry;
  /** How the names of its settings begin, for errors. */
  prefix?: SettingPrefix;
}

/**
 * Gets valid tool calls from a model, wherever it runs. Time spent in the queue does not count toward a
 * call's limit.
 */
export class LanguageModel implements Model {
  /** How many replies have come, and how many of them were valid without repair. */
  readonly tally = { replies: 0, valid: 0 };
  readonly #settings: Settings;
  readonly #executor: CompletionExecutor;
  readonly #client: WorkClient<ModelJob, Completion | ModelProfile>;
  readonly #logger: Logger;
  readonly #prefix: SettingPrefix;
  #profile: ModelProfile | undefined;

  constructor(
    settings: Settings,
    store: ModelStore,
    logger: Logger,
    { workRegistry = new WorkRegistry(settings), prefix = "LLM" }: LanguageModelOptions = {},
  ) {
    this.#settings = settings;
    this.#executor = new CompletionExecutor(settings, store, logger, prefix);
    this.#client = workRegistry.register(this.#executor);
    this.#logger = logger;
    this.#prefix = prefix;
  }

  /** Differs whenever its answers may. */
  get id(): string {
    const { llmApiUrl, llmModel = BASE_VERSION } = this.#settings;
    return [llmApiUrl, llmModel, this.#executor.model].join(" ");
  }

  async call<Arguments>(prompt: Prompt<Arguments>, options?: CallOptions): Promise<Arguments> {
    const call = await this.choose(asChoice(prompt), options);
    return prompt.tool.schema.parse(call.arguments);
  }

  async choose(prompt: ChoicePrompt, options?: CallOptions): Promise<ToolCall> {
    const excess = -this.spareTokens(prompt);
    if (excess > 0) {
      const problem = `This is about ${excess} tokens too long for the model's context of ${this.#settings.llmContextTokens}.`;
      throw new NoRoom(`${problem} Shorten it, or raise LLM_CONTEXT_TOKENS.`);
    }
    const first = await this.#attempt(prompt, options);
    if (typeof first.call !== "string") {
      return first.call;
    }
    const input = `${prompt.input}\n\n(Your last answer could not be used: ${first.call}. Answer again.)`;
    const { call, source } = await this.#attempt({ ...prompt, input }, options);
    if (typeof call !== "string") {
      return call;
    }
    const problem = `${source} twice gave an answer that could not be used: ${call}.`;
    throw new WinnowError(
      "model_failed",
      `${problem} Try again, or set ${this.#prefix}_MODEL to a more capable model.`,
    );
  }

  async profile(options?: CallOptions): Promise<ModelProfile> {
    const answer = this.#profile ?? (await this.#client.run(ASK_PROFILE, options));
    assert("prompts" in answer);
    this.#profile = answer;
    return answer;
  }

  spareTokens(prompt: Prompt<unknown> | ChoicePrompt): number {
    return this.#settings.llmContextTokens - tokensFor(prompt);
  }

  /** Fetches and loads the model now, so that the first request does not have to wait for it. */
  load(): Promise<void> {
    return this.#client.prepare();
  }

  close(): Promise<void> {
    return this.#client.close();
  }

  async #attempt(
    prompt: ChoicePrompt,
    options?: CallOptions,
  ): Promise<{ call: ToolCall | string; source: string }> {
    const started = performance.now();
    const completion = await this.#client.run(toCompletionJob(prompt), options).catch((error: unknown) => {
      // Of a worker's error, only the code and the message come back.
      throw error instanceof WinnowError && error.code === "too_long" ? new NoRoom(error.message) : error;
    });
    assert("reply" in completion);
    const { reply, source, chances } = completion;
    const call = check(reply, prompt);
    const valid = typeof call !== "string";
    this.tally.replies++;
    this.tally.valid += Number(valid);
    this.#logger.debug({ valid, ms: Math.round(performance.now() - started), text: reply }, "model replied");
    return { call: valid && chances ? { ...call, chances } : call, source };
  }
}

import { basename } from "node:path";
import { Lazy } from "../base/lazy.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import type { Logger } from "../log/logger.ts";
import type { Settings } from "../settings.ts";
import { type Executor, SLOW_CAPACITY } from "../work/executor.ts";
import { adapterHash } from "./adapter.ts";
import { type Backend, type SettingPrefix, ToolsRefused } from "./backend.ts";
import { type ChatRequest, jsonRequest, pictureRequest, toolRequest } from "./chat-request.ts";
import type { ModelProfile } from "./model-profile.ts";
import type { PromptBase, ToolCall, ToolDefinition } from "./prompt.ts";
import { type Choice, type ModelReply, parseReply } from "./reply-parser.ts";

/** A prompt as plain data, which can be sent to a worker. */
export interface CompletionJob extends PromptBase {
  tools: ToolDefinition[];
  /** A reply in prose, without a call, is acceptable. */
  takesProse: boolean;
}

export interface Completion {
  reply: ModelReply;
  /** The name of the model or server that replied, for error messages. */
  source: string;
  chances?: ToolCall["chances"];
}

/** The job that asks what the model has been trained on. */
export const ASK_PROFILE = "profile";

export type ModelJob = CompletionJob | typeof ASK_PROFILE;

/** Sends one prompt to the embedded model or a server, in the form that has worked for it so far. */
export class CompletionExecutor implements Executor<ModelJob, Completion | ModelProfile> {
  readonly kind = "completions";
  readonly capacity = SLOW_CAPACITY;
  readonly slots: number;
  readonly usesAllCores: boolean;
  readonly #settings: Settings;
  readonly #backend: Lazy<Backend>;
  readonly #logger: Logger;
  #model: string | undefined;
  #canForceCalls = true;

  constructor(settings: Settings, store: ModelStore, logger: Logger, prefix: SettingPrefix) {
    const { llmApiUrl, llmConcurrency } = settings;
    this.slots = llmApiUrl ? llmConcurrency : 1;
    this.usesAllCores = !llmApiUrl;
    this.#settings = settings;
    this.#logger = logger;
    // Imported on demand: a command that only classifies should not pay for loading either.
    this.#backend = new Lazy(async () =>
      llmApiUrl
        ? new (await import("./server-backend.ts")).ServerBackend(llmApiUrl, settings, prefix)
        : (await import("./embedded/embedded-backend.ts")).loadEmbeddedBackend(settings, store, logger),
    );
  }

  /** The model's name without its folder or server, since those differ between machines. */
  get model(): string {
    this.#model ??= [basename(this.#settings.llmModel ?? ""), adapterHash(this.#settings)].join(" ");
    return this.#model;
  }

  async prepare(): Promise<void> {
    await this.#backend.get();
  }

  async perform(job: ModelJob, signal?: AbortSignal): Promise<Completion | ModelProfile> {
    const backend = await this.#backend.get();
    signal?.throwIfAborted();
    if (job === ASK_PROFILE) {
      return backend.profile(signal);
    }
    const choice = await this.#ask(backend, job, signal);
    const names = job.tools.map(({ name }) => name);
    const reply = parseReply(choice, names);
    // A server that answers without `tool_calls` has ignored `tool_choice`, and will again.
    if (!reply.native && !(reply.kind === "prose" && job.takesProse)) {
      this.#canForceCalls = false;
    }
    const chances = choice.logprobs && (await import("./chances.ts")).chancesIn(choice.logprobs.content);
    return { reply, source: backend.name, chances };
  }

  async close(): Promise<void> {
    await (await this.#backend.reset())?.close();
  }

  #requestFor(job: CompletionJob, tools: ToolDefinition[], profile: ModelProfile): ChatRequest {
    if (this.#canForceCalls && !profile.lacksTools) {
      return toolRequest(job, tools, profile);
    }
    return job.image
      ? pictureRequest(job, job.takesProse ? undefined : tools[0]?.parameters)
      : jsonRequest(job, tools, profile);
  }

  async #ask(backend: Backend, job: CompletionJob, signal?: AbortSignal): Promise<Choice> {
    const tools = job.tools.map((tool) => backend.adapt(tool));
    const request = this.#requestFor(job, tools, await backend.profile(signal));
    try {
      return await backend.complete(request, signal);
    } catch (error) {
      if (!(error instanceof ToolsRefused)) {
        throw error;
      }
      this.#logger.info("the model server refuses tools; asking for JSON instead");
      this.#canForceCalls = false;
      return this.#ask(backend, job, signal);
    }
  }
}

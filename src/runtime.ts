import { join } from "node:path";
import { REPLY } from "../prompts/agent.ts";
import { Agent } from "./bot/agent.ts";
import type { Answer } from "./bot/step.ts";
import { type CoreContext, type CoreTool, type Outcome, runTool } from "./bot/tool.ts";
import { Community, type CommunityOptions } from "./community.ts";
import { EmbeddedEncoder } from "./encoder/embedded-encoder.ts";
import { WinnowError } from "./errors.ts";
import { createLogger, type Logger } from "./logger.ts";
import { ModelStore } from "./model/files/model-store.ts";
import { LanguageModel } from "./model/language-model.ts";
import type { OnProgress } from "./progress.ts";
import type { Settings } from "./settings.ts";
import type { ConversationStore } from "./state/conversation-store.ts";
import { SqliteConversationStore } from "./state/sqlite-conversation-store.ts";

export const DEFAULT_COMMUNITY = "default";

/** The parts that all communities share. Nothing is fetched, loaded or opened until something needs it. */
export class Runtime {
  readonly tools: CoreTool[];
  readonly logger: Logger;
  readonly store: ModelStore;
  readonly encoder: EmbeddedEncoder;
  readonly model: LanguageModel;
  readonly #settings: Settings;
  readonly #onProgress: OnProgress | undefined;
  readonly #conversations: ConversationStore;
  readonly #communities: Community[] = [];
  #agent: Agent | undefined;

  constructor(settings: Settings, tools: CoreTool[], onProgress?: OnProgress) {
    const names = [REPLY.name, ...tools.map(({ name }) => name)];
    const taken = names.find((name, index) => names.indexOf(name) < index);
    if (taken) {
      throw new WinnowError("usage", `There is already a tool called "${taken}". Give yours another name.`);
    }
    this.tools = tools;
    this.logger = createLogger(settings);
    this.store = new ModelStore(settings, onProgress);
    this.encoder = new EmbeddedEncoder(this.store);
    this.model = new LanguageModel(settings, this.store, this.logger);
    this.#settings = settings;
    this.#onProgress = onProgress;
    this.#conversations = new SqliteConversationStore(join(settings.dataDir, "state.sqlite"));
  }

  openCommunity(id: string, options: Pick<CommunityOptions, "topics" | "inMemory"> = {}): Community {
    const { encoder, logger } = this;
    const community = new Community({
      ...options,
      id,
      encoder,
      logger,
      dataDir: this.#settings.dataDir,
      onProgress: this.#onProgress,
    });
    this.#communities.push(community);
    return community;
  }

  run(tool: CoreTool, input: unknown, community: Community, signal?: AbortSignal): Promise<Outcome> {
    return runTool(tool, input, this.#context(community, signal));
  }

  ask(
    message: string,
    community: Community,
    { thread, signal }: { thread?: string; signal?: AbortSignal } = {},
  ): Promise<Answer> {
    this.#agent ??= new Agent(this.tools, this.encoder, this.#conversations, this.logger);
    return this.#agent.answer(message, thread, this.#context(community, signal));
  }

  async close(): Promise<void> {
    await Promise.all([this.model.close(), this.encoder.close(), this.#conversations.close()]);
    for (const community of this.#communities) community.close();
  }

  #context(community: Community, signal?: AbortSignal): CoreContext {
    const { model, encoder } = this;
    return { model, encoder, community, signal, locale: this.#settings.locale, onProgress: this.#onProgress };
  }
}

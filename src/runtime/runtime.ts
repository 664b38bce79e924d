import { join } from "node:path";
import { REPLY } from "../../prompts/agent.ts";
import { Agent, type AgentRequest } from "../agent/agent.ts";
import { AgentHistory } from "../agent/history.ts";
import type { AgentAnswer } from "../agent/step.ts";
import { communitiesIn } from "../archive/data-folder.ts";
import { WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";
import type { OnProgress } from "../base/progress.ts";
import { Community, type CommunityOptions } from "../community/community.ts";
import { operatorReader } from "../community/visibility.ts";
import { loadModels } from "../conversations/models.ts";
import { Organiser } from "../conversations/organiser.ts";
import { ModelStore } from "../downloads/model-store.ts";
import { BatchingEncoder } from "../encoder/batching-encoder.ts";
import { EmbeddedEncoder } from "../encoder/embedded-encoder.ts";
import { embeddedModelOf } from "../encoder/embedded-models.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { ServerEncoder } from "../encoder/server-encoder.ts";
import { FileReader } from "../files/file-reader.ts";
import { createLogger, type Logger } from "../log/logger.ts";
import type { LanguageModel } from "../model/language-model.ts";
import { AGENT_TASK, Models } from "../model/models.ts";
import type { Settings } from "../settings.ts";
import { RedisState } from "../state/redis-state.ts";
import { SqliteState } from "../state/sqlite-state.ts";
import type { State } from "../state/state.ts";
import { listSome } from "../text/excerpt.ts";
import type { CoreContext, Requester } from "../tool/context.ts";
import { type CoreTool, commandOf, type Outcome, runTool } from "../tool/tool.ts";
import { ClassifierCache } from "../topics/lazy-classifier.ts";
import { WorkRegistry } from "../work/work-registry.ts";

export const DEFAULT_COMMUNITY = "default";
const QUEUED_JOBS_AT_ONCE = 64;
const OPERATOR: Requester = { isCurator: async () => true, explain: ({ message }) => message };

/** The parts that all communities share. Nothing is fetched, loaded or opened until something needs it. */
export class Runtime {
  readonly tools: CoreTool[];
  readonly logger: Logger;
  readonly store: ModelStore;
  readonly workRegistry: WorkRegistry;
  readonly encoder: Encoder;
  readonly models: Models;
  readonly files: FileReader;
  readonly state: State;
  readonly dataDir: string;
  readonly #classifiers: ClassifierCache;
  readonly settings: Settings;
  readonly #onProgress: OnProgress | undefined;
  readonly conversationModels = new Lazy(() => loadModels(this.encoder));
  readonly #communities: Community[] = [];
  readonly #organisers = new Map<Community, Organiser>();
  readonly #closing = new AbortController();
  #agent: Agent | undefined;

  constructor(settings: Settings, offered: CoreTool[], onProgress?: OnProgress) {
    const isTaken = (tool: CoreTool): boolean =>
      offered.some(
        (other) => other !== tool && (other.name === tool.name || commandOf(other) === commandOf(tool)),
      );
    const tools = offered.filter((tool) => !(tool.givesWay && isTaken(tool)));
    const names = [REPLY.name, ...tools.map(({ name }) => name)];
    const taken = names.find((name, index) => names.indexOf(name) < index);
    if (taken) {
      throw new WinnowError("usage", `There is already a tool called "${taken}". Give yours another name.`);
    }
    this.tools = tools;
    this.logger = createLogger(settings);
    const tasks = [AGENT_TASK, ...tools.map(commandOf)];
    // Only a warning, since commands that share these settings may not have been given the operator's own tools.
    for (const task of Object.keys(settings.llmTaskModels).filter((each) => !tasks.includes(each))) {
      this.logger.warn(
        `LLM_TASK_MODELS names "${task}". Unless that is a tool of your own, choose among: ${listSome(tasks, 30)}.`,
      );
    }
    this.store = new ModelStore(settings, onProgress);
    this.workRegistry = new WorkRegistry(settings);
    const { encoderModel = "", encoderApiUrl = "" } = settings;
    const embedded = embeddedModelOf(settings);
    this.encoder = embedded
      ? new BatchingEncoder(new EmbeddedEncoder(embedded, this.store), this.workRegistry, this.store)
      : new BatchingEncoder(new ServerEncoder(encoderApiUrl, encoderModel, settings), this.workRegistry);
    this.models = new Models(settings, this.store, this.logger, this.workRegistry);
    this.files = new FileReader(this.workRegistry, settings.visionPictureSize, onProgress);
    this.#classifiers = new ClassifierCache(this.encoder);
    this.settings = settings;
    this.#onProgress = onProgress;
    this.dataDir = settings.dataDir;
    this.state = settings.redisUrl
      ? new RedisState(settings.redisUrl, settings.dataKey)
      : new SqliteState(join(settings.dataDir, "state.sqlite"), settings);
  }

  openCommunity(id: string, options: Pick<CommunityOptions, "topics" | "inMemory"> = {}): Community {
    const { encoder, logger } = this;
    const community = new Community({
      ...options,
      id,
      encoder,
      logger,
      settings: this.settings,
      onProgress: this.#onProgress,
    });
    this.#communities.push(community);
    return community;
  }

  /** What keeps the community's conversations up to date. */
  organiserOf(community: Community): Organiser {
    const options = {
      models: this.conversationModels,
      closing: this.#closing.signal,
      onProgress: this.#onProgress,
    };
    const organiser = this.#organisers.get(community) ?? new Organiser(community, options);
    this.#organisers.set(community, organiser);
    return organiser;
  }

  /** How many rows of a batch to have under way, to keep every worker or slot of a server busy. */
  get jobsAtOnce(): number {
    return this.settings.queue.length > 0 ? QUEUED_JOBS_AT_ONCE : this.settings.llmConcurrency;
  }

  /** The communities that have an archive in the data folder. */
  storedCommunities(): string[] {
    return communitiesIn(this.dataDir);
  }

  get model(): LanguageModel {
    return this.models.main;
  }

  get agent(): Agent {
    this.#agent ??= new Agent(this.tools, this.encoder, new AgentHistory(this.state), this.logger);
    return this.#agent;
  }

  /** What a tool is given when the operator asks, who may see the whole archive. */
  context(community: Community, signal?: AbortSignal): CoreContext {
    return {
      model: this.model,
      models: this.models,
      encoder: this.encoder,
      classifiers: this.#classifiers,
      community: community.profile,
      readArchive: () => operatorReader(community),
      conversations: {
        catchUp: () => this.organiserOf(community).catchUp(),
        models: () => this.conversationModels.get(),
      },
      requester: OPERATOR,
      locale: this.settings.locale,
      signal,
      onProgress: this.#onProgress,
    };
  }

  /** A hash of everything that a tool's result depends on, apart from its input. */
  fingerprint(tool: CoreTool, community: Community): unknown {
    const { models } = this;
    return [
      models.for(commandOf(tool)).id,
      models.vision && [models.vision.id, this.settings.visionPictureSize],
      this.encoder.id,
      this.settings.locale,
      [...community.schemas.all()],
      tool.usesTopics && community.topics.list(),
    ];
  }

  run(tool: CoreTool, input: unknown, community: Community, signal?: AbortSignal): Promise<Outcome> {
    return runTool(tool, input, this.context(community, signal));
  }

  ask(
    text: string,
    community: Community,
    { signal, ...request }: Pick<AgentRequest, "thread" | "attached"> & { signal?: AbortSignal } = {},
  ): Promise<AgentAnswer> {
    return this.agent.answer({ ...request, text }, this.context(community, signal));
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.all([this.store.close(), this.workRegistry.close(), this.state.close()]);
    for (const community of this.#communities) {
      community.close();
    }
  }
}

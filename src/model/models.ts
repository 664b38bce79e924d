import type { ModelStore } from "../downloads/model-store.ts";
import type { Logger } from "../log/logger.ts";
import type { Settings } from "../settings.ts";
import type { WorkRegistry } from "../work/work-registry.ts";
import { LanguageModel } from "./language-model.ts";
import type { ModelSet } from "./prompt.ts";

/** What the agent's task is called, beside the tools' commands. */
export const AGENT_TASK = "ask";

/** On a CPU, a server takes seconds for each slice of a picture. */
const VISION_TIMEOUT_SECONDS = 300;

/** The language models that the settings name. Each is loaded on first use. */
export class Models implements ModelSet {
  readonly main: LanguageModel;
  readonly vision: LanguageModel | undefined;
  readonly #byTask = new Map<string, LanguageModel>();

  constructor(settings: Settings, store: ModelStore, logger: Logger, workRegistry: WorkRegistry) {
    this.main = new LanguageModel(settings, store, logger, { workRegistry });
    const byName = new Map([[settings.llmModel, this.main]]);
    for (const [task, llmModel] of Object.entries(settings.llmTaskModels)) {
      const model =
        byName.get(llmModel) ??
        new LanguageModel({ ...settings, llmModel, llmAdapter: undefined }, store, logger, { workRegistry });
      byName.set(llmModel, model);
      this.#byTask.set(task, model);
    }

    const { visionModel, visionApiUrl = settings.llmApiUrl, visionApiKey } = settings;
    const vision = {
      ...settings,
      llmModel: visionModel,
      llmApiUrl: visionApiUrl,
      llmTimeoutSeconds:
        settings.visionTimeoutSeconds ?? Math.max(VISION_TIMEOUT_SECONDS, settings.llmTimeoutSeconds ?? 0),
      // One server's key is never sent to another.
      llmApiKey: visionApiKey ?? (visionApiUrl === settings.llmApiUrl ? settings.llmApiKey : undefined),
    };
    this.vision = visionModel
      ? new LanguageModel(vision, store, logger, { workRegistry, prefix: "VISION" })
      : undefined;
  }

  for(task: string): LanguageModel {
    return this.#byTask.get(task) ?? this.main;
  }
}

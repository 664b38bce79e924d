import { existsSync, readFileSync } from "node:fs";
import { WinnowError } from "../base/errors.ts";
import { packageFile } from "../base/package-file.ts";
import { sha256 } from "../base/sha256.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import type { Settings } from "../settings.ts";
import { fetchBase, fetchBaseOf } from "./base-model.ts";

/** The value of `general.finetune` in a GGUF file that has an adapter merged into it. */
export const TUNED_MARK = "winnow";
export const SHIPPED_ADAPTER = packageFile("models/adapter.gguf");
const NO_ADAPTER = "none";

export interface ModelPaths {
  base: string;
  adapter: string | undefined;
}

export type ModelChoice = Pick<Settings, "llmModel" | "llmAdapter" | "llmApiUrl">;

/** The adapter that comes with Winnow fits only the base that it was trained on. */
function adapterPath({ llmAdapter, llmModel }: ModelChoice): string | undefined {
  if (llmAdapter === NO_ADAPTER) {
    return undefined;
  }
  return llmAdapter ?? (llmModel ? undefined : SHIPPED_ADAPTER);
}

export function adapterHash(settings: ModelChoice): string | undefined {
  const path = adapterPath(settings);
  return path && existsSync(path) ? sha256(readFileSync(path)) : undefined;
}

function checked(setting: string, path: string | undefined, remedy: string): void {
  if (path !== undefined && !existsSync(path)) {
    throw new WinnowError(
      "invalid_settings",
      `${setting} is "${path}", and there is no such file. ${remedy}`,
    );
  }
}

/** The files of the embedded model. The base is fetched if it is missing. */
export async function modelPaths(settings: ModelChoice, store: ModelStore): Promise<ModelPaths> {
  const adapter = settings.llmApiUrl ? undefined : adapterPath(settings);
  checked("LLM_MODEL", settings.llmModel, "Name a GGUF file, or set LLM_API_URL to its server.");
  checked("LLM_ADAPTER", adapter, `Name a GGUF adapter, or "${NO_ADAPTER}".`);
  const base =
    settings.llmModel ??
    (await (settings.llmAdapter && adapter ? fetchBaseOf(adapter, store) : fetchBase(store)));
  return { base, adapter };
}

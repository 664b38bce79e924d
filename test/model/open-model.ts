import { ModelStore } from "../../src/downloads/model-store.ts";
import { createLogger } from "../../src/log/logger.ts";
import { LanguageModel } from "../../src/model/language-model.ts";
import { readSettings } from "../../src/settings.ts";
import { later } from "../cleanups.ts";

export function openModel(overrides = {}) {
  const settings = readSettings(process.env, overrides);
  const model = new LanguageModel(settings, new ModelStore(settings), createLogger(settings));
  later(() => model.close());
  return model;
}

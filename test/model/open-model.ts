import { createLogger } from "../../src/logger.ts";
import { ModelStore } from "../../src/model/files/model-store.ts";
import { LanguageModel } from "../../src/model/language-model.ts";
import { readSettings } from "../../src/settings.ts";
import { later } from "../cleanups.ts";

export function openModel(overrides = {}) {
  const settings = readSettings(process.env, overrides);
  const model = new LanguageModel(settings, new ModelStore(settings), createLogger(settings));
  later(() => model.close());
  return model;
}

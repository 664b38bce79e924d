import { packageFile } from "../src/base/package-file.ts";
import { readJsonLines } from "./conversations/logs.ts";

/** A model-written text, and a model's translation of it. */
export interface Translation {
  english: string;
  language: string;
  text: string;
}

/** Each row of the file has a text under `en`, and translations under their languages' codes. */
export const readTranslations = (path: string): Translation[] =>
  readJsonLines<Record<string, string>>(packageFile(path)).flatMap(({ en: english = "", ...others }) =>
    Object.entries(others).map(([language, text]) => ({ english, language, text })),
  );

export const translationsFor = (split: "train" | "dev"): Translation[] =>
  readTranslations(`training/labelled/translations.${split}.jsonl`);

import { once } from "../base/lazy.ts";

const displayNames = once(() => new Intl.DisplayNames("en", { type: "language" }));

/** Links, addresses, mentions and code are in no language. */
const NOT_PROSE = /```.*?```|`[^`]*`|(?<!\S)\S*?(?::\/\/|[@#])\S+/gs;

export interface DetectedLanguage {
  /** An ISO 639-1 code, or null for a text without words. */
  language: string | null;
  language_name: string | null;
  unsure: boolean;
}

export async function languageOf(text: string): Promise<DetectedLanguage> {
  // Imported on demand, since its tables are large.
  const { eld } = await import("eld/medium");
  const found = eld.detect(text.slice(0, 5000).replace(NOT_PROSE, " "));
  const language = found.language || null;
  return {
    language,
    language_name: language && (displayNames().of(language) ?? null),
    unsure: !found.isReliable(),
  };
}

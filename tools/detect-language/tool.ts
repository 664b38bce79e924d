import { z } from "zod";
import { once } from "../../src/base/lazy.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";

const displayNames = once(() => new Intl.DisplayNames("en", { type: "language" }));

/** Links, addresses, mentions and code are in no language. */
const NOT_PROSE = /```.*?```|`[^`]*`|(?<!\S)\S*?(?::\/\/|[@#])\S+/gs;

export const detectLanguage = defineCoreTool({
  name: "detect_language",
  command: "language",
  description: "Say which language a text is written in.",
  input: z.object({ text: textInput().describe("The text").meta({ quoted: true }) }),
  output: z.object({
    /** An ISO 639-1 code, or null for a text without words. */
    language: z.string().nullable(),
    language_name: z.string().nullable(),
    unsure: z.boolean(),
  }),
  examples: [
    { request: 'what language is "waar is het station"?', input: { text: "waar is het station" } },
    { request: "which language is that in?", input: { text: "waar is het station" } },
  ],
  rowsAtOnce: 2048,

  async run({ text }) {
    // Imported on demand, since its tables are large.
    const { eld } = await import("eld/medium");
    const found = eld.detect(text.slice(0, 5000).replace(NOT_PROSE, " "));
    const language = found.language || null;
    return {
      language,
      language_name: language && (displayNames().of(language) ?? null),
      unsure: !found.isReliable(),
    };
  },

  view: ({ language, language_name, unsure }) => ({
    text: language
      ? `${unsure ? "Unsure. Closest: " : ""}${language_name} (${language})`
      : "It has no words to go by.",
  }),
});

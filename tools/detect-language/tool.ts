import { z } from "zod";
import { textInput } from "../../src/schema/text-input.ts";
import { languageOf } from "../../src/text/detect-language.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";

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

  run: ({ text }) => languageOf(text),

  view: ({ language, language_name, unsure }) => ({
    text: language
      ? `${unsure ? "Unsure. Closest: " : ""}${language_name} (${language})`
      : "It has no words to go by.",
  }),
});

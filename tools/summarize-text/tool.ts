import { z } from "zod";
import { summaryPrompt, type WrittenStyle } from "../../prompts/summary.ts";
import { estimateTokens } from "../../src/model/token-estimate.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { readTranscript } from "../../src/text/transcript.ts";
import { contentWords, nameKey } from "../../src/text/words.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { FactCheck } from "./faithful.ts";
import { rankSentences, sentencesIn } from "./key-sentences.ts";
import { quotedSchema, quotedSummary, quotedText } from "./quoting.ts";
import { SupportCheck } from "./support.ts";

/** A small model loses track of a longer text, and a CPU takes seconds for every hundred tokens. */
const MOST_TOKENS_SHOWN = 900;
const HEADLINE_CHARACTERS = 80;
const BRIEF_CHARACTERS = 200;
/** A line with no more words of substance than this, its speaker included, is only a greeting. */
const OPENING_WORDS = 3;

const styleInput = z
  .preprocess(
    (style) => (typeof style === "string" ? style.toLowerCase().replace(";", "") : style),
    z.enum(["abstractive", "extractive", "bullets", "headline", "tldr"]),
  )
  .optional()
  .describe("The kind of summary")
  .meta({ quoted: true });

const inOrder = (sentences: string[], positions: number[]): string[] =>
  positions.toSorted((a, b) => a - b).flatMap((index) => sentences[index] ?? []);

/** The whole text, or as many of its key sentences as the model can take. */
async function digestOf(text: string, context: CoreContext): Promise<string> {
  const tidy = text
    .replace(/[^\S\n]+/g, " ")
    .replace(/(?<!\s)[^\S\n]*\n\s*/g, "\n")
    .trim();
  if (tidy.length < 8 * MOST_TOKENS_SHOWN && estimateTokens(tidy) <= MOST_TOKENS_SHOWN) {
    return tidy;
  }
  const sentences = sentencesIn(text);
  let room = MOST_TOKENS_SHOWN;
  const fitting = (await rankSentences(sentences, context)).filter((index) => {
    room -= estimateTokens(sentences[index] ?? "");
    return room >= 0;
  });
  return inOrder(sentences, fitting).join("\n");
}

/** The model's sentences, without those that the source does not support. */
async function written(text: string, style: WrittenStyle, context: CoreContext): Promise<string[]> {
  // If the text is too short to condense, the model invents something, such as a cause.
  if (style !== "headline" && text.length <= BRIEF_CHARACTERS && sentencesIn(text).length === 1) {
    return [];
  }
  // A double quote would end the model's JSON string in the middle of its sentence.
  const digest = (await digestOf(text, context)).replace(/["“”„]/g, "'");
  const { sentences } = await context.model.call(summaryPrompt(digest, style), { signal: context.signal });
  const checks = [new FactCheck(digest), new SupportCheck(sentencesIn(digest))];
  const sound = sentences
    .map((sentence) => excerpt(sentence, Infinity))
    .filter((sentence) => sentence && checks.every((check) => check.passes(sentence)));
  // What is left of a mostly false summary is seldom its point.
  const kept = 2 * sound.length < sentences.length ? [] : sound;
  return [...new Map(kept.map((sentence) => [nameKey(sentence), sentence])).values()];
}

async function picked(
  text: string,
  style: WrittenStyle | "extractive",
  context: CoreContext,
): Promise<string[]> {
  const sentences = sentencesIn(text);
  const count =
    style === "headline" || style === "tldr"
      ? 1
      : Math.max(1, Math.min(7, Math.round(Math.log2(sentences.length) - 0.5)));
  // A conversation makes no sense without its opening.
  const opening = readTranscript(text)
    ? sentences.findIndex((each) => contentWords(each).length > OPENING_WORDS)
    : -1;
  const ranked = new Set([...(opening < 0 ? [] : [opening]), ...(await rankSentences(sentences, context))]);
  const key = inOrder(sentences, [...ranked].slice(0, count));
  return style === "headline" ? key.map((sentence) => excerpt(sentence, HEADLINE_CHARACTERS)) : key;
}

export const summarizeText = defineCoreTool({
  name: "summarize_text",
  command: "summarize",
  description: "Summarise a text, a file or a thread.",
  input: z.object({
    text: textInput()
      .describe("The text. Without it, this thread")
      .meta({ quoted: true, whole: true, forPrograms: "The text" }),
    style: styleInput,
  }),
  output: z.object({
    summary: z.string(),
    /**
     * The summary is made of the source's own sentences, either as requested or because the model's failed
     * the checks.
     */
    extractive: z.boolean(),
    /** For a conversation that opens with a question, where no style was asked for. */
    ...quotedSchema.partial().shape,
  }),
  examples: [
    {
      request: "summarize: The launch slips a week because the printer is late. Sales have been told.",
      input: { text: "The launch slips a week because the printer is late. Sales have been told." },
    },
    { request: "sum that up in bullets", input: { text: "The launch slips a week.", style: "bullets" } },
    {
      request: "tl;dr: The launch slips a week.",
      input: { text: "The launch slips a week.", style: "tldr" },
    },
    {
      request: 'write a headline for "The launch slips a week."',
      input: { text: "The launch slips a week.", style: "headline" },
    },
    ...["summarise this", "summarize this thread", "give me a summary of that"].map((request) => ({
      request,
      input: { text: "The launch slips a week." },
    })),
    { request: "tldr of this thread please", input: { text: "The launch slips a week.", style: "tldr" } },
  ],

  async run({ text, style: wanted }, context) {
    const lines = wanted ? undefined : readTranscript(text);
    const quoted = lines && (await quotedSummary(lines, context));
    if (quoted) {
      return { summary: quotedText(quoted), extractive: true, ...quoted };
    }
    const style = wanted ?? (lines ? "extractive" : "abstractive");
    const own = style === "extractive" ? [] : await written(text, style, context);
    const sentences = own.length > 0 ? own : await picked(text, style, context);
    const summary =
      style === "bullets"
        ? sentences.map((sentence) => `- ${sentence}`).join("\n")
        : sentences.join(own.length > 0 ? " " : "\n");
    return { summary, extractive: own.length === 0 };
  },

  view: ({ summary }, { style }) =>
    style === "bullets"
      ? { items: summary.split("\n").map((line) => ({ text: line.slice(2) })) }
      : { text: summary },
});

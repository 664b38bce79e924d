import { descriptionPrompt, descriptionSchema, type Picture } from "../../prompts/sight.ts";
import type { Model } from "../model/prompt.ts";
import { excerpt, shortened } from "../text/excerpt.ts";
import { words } from "../text/words.ts";

/** A vision model is unsure of what it gave a lower chance than this. */
export const SURE_SIGHT = 0.8;
/** A small model goes on until it is cut off. */
const DESCRIPTION_TOKENS = { whole: 500, brief: 200, caption: 50 };
const MOST_QUOTED_CHARACTERS = 1000;

/** OCR finds a stray word or two in many a photo. */
export const hasLegibleText = ({ text }: Picture): boolean => words(text).length >= 3;

const sentencesOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter("en", { granularity: "sentence" }).segment(text), ({ segment }) => segment);

/** A sentence on what the picture shows, and then its text. */
export async function captioned(picture: Picture, vision: Model, signal?: AbortSignal): Promise<string> {
  const call = await vision.choose(descriptionPrompt(picture, undefined, DESCRIPTION_TOKENS.caption), {
    signal,
  });
  const [first = ""] = sentencesOf(descriptionSchema.parse(call.arguments).text);
  return `${first.trim()}\n${excerpt(picture.text, MOST_QUOTED_CHARACTERS)}`;
}

/** A small model says what kind of picture it is, and then invents. So if it is unsure, the picture's own text follows. */
export async function described(
  picture: Picture,
  question: string | undefined,
  vision: Model,
  signal?: AbortSignal,
): Promise<string> {
  const { isSmall } = await vision.profile({ signal });
  const prompt = descriptionPrompt(picture, question, DESCRIPTION_TOKENS[isSmall ? "brief" : "whole"]);
  const { arguments: given, chances } = await vision.choose(prompt, { signal });
  const { text } = descriptionSchema.parse(given);
  const sentences = sentencesOf(text);
  const isUnsure = (chances?.prose ?? 1) < SURE_SIGHT;
  // A model that loops is sure of every token, but for no good reason.
  const loops = new Set(sentences).size < 0.75 * sentences.length;
  if (!isSmall || !(isUnsure || loops)) {
    return text;
  }
  if (!hasLegibleText(picture)) {
    return [...new Set(sentences)].slice(0, 2).join("").trim();
  }
  const plain = picture.text
    .replace(/[^\S\n]+/g, " ")
    .replace(/^ /gm, "")
    .trim();
  return `${sentences[0]?.trim()} Its text reads:\n${shortened(plain, MOST_QUOTED_CHARACTERS)}`;
}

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

/**
 * A small model's sentence on what the picture shows. It is not shown the picture's text, from which it would make up a
 * table, and be sure of every word.
 */
async function captionOf(picture: Picture, vision: Model, signal?: AbortSignal): Promise<string> {
  const question = hasLegibleText(picture) ? "What kind of picture is this?" : undefined;
  const prompt = descriptionPrompt({ ...picture, text: "" }, question, DESCRIPTION_TOKENS.caption);
  const [first = ""] = sentencesOf(
    descriptionSchema.parse((await vision.choose(prompt, { signal })).arguments).text,
  );
  return first.trim();
}

/** A sentence on what the picture shows, and then its text. */
export async function captioned(picture: Picture, vision: Model, signal?: AbortSignal): Promise<string> {
  return `${await captionOf(picture, vision, signal)}\n${excerpt(picture.text, MOST_QUOTED_CHARACTERS)}`;
}

function beforeItsText(sentence: string, { text }: Picture): string {
  const plain = text
    .replace(/[^\S\n]+/g, " ")
    .replace(/^ /gm, "")
    .trim();
  return `${sentence.trim()} Its text reads:\n${shortened(plain, MOST_QUOTED_CHARACTERS)}`;
}

/** A small model says what kind of picture it is, and then invents. So the picture's own text takes the place of the rest. */
export async function described(
  picture: Picture,
  question: string | undefined,
  vision: Model,
  signal?: AbortSignal,
): Promise<string> {
  const { isSmall } = await vision.profile({ signal });
  if (isSmall && !question && hasLegibleText(picture)) {
    return beforeItsText(await captionOf(picture, vision, signal), picture);
  }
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
  return hasLegibleText(picture)
    ? beforeItsText(sentences[0] ?? "", picture)
    : [...new Set(sentences)].slice(0, 2).join("").trim();
}

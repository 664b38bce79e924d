import { z } from "zod";
import { WinnowError } from "../base/errors.ts";

/** Text that a tool works on. */
export const textInput = (): z.ZodString =>
  z
    .string({ error: ({ input }) => (input === undefined ? "is missing; give some text" : "is not text") })
    .refine((text) => text.trim() !== "", "is empty; give some text");

/** A picture that a tool works on. It is never an address, which a model server would go and fetch. */
export const imageInput = (): z.ZodString =>
  z
    .string("is missing. Attach a picture")
    .max(10_000_000, "is over 10 MB; scale it down")
    .refine((uri) => /^data:image\/(png|jpeg|webp);base64,/.test(uri), "must be a picture, as a data URI")
    .describe("The picture")
    .meta({ picture: true, forPrograms: "A PNG, JPEG or WebP picture, as a base64 data URI" });

/** The most text that the language model reads to its end: about fifty pages, which take it some minutes. */
export const READ_LIMIT = [200_000, "is over 200,000 characters; split it into parts"] as const;

/** A platform's menus show no more of a name than this. */
export const MOST_NAME_CHARACTERS = 75;

/** The name for a new topic or schema. */
export const nameInput = (): z.ZodString =>
  textInput().trim().max(MOST_NAME_CHARACTERS, `is over ${MOST_NAME_CHARACTERS} characters; shorten it`);

export const queryInput = (): z.ZodString => textInput().max(10_000, "is over 10,000 characters; shorten it");

export const readableText = (): z.ZodString => textInput().max(...READ_LIMIT);

/** For a tool whose text may be left out only where a vision model is given a picture. */
export function requireText(text: string | undefined, image: string | undefined): string {
  if (text?.trim()) {
    return text;
  }
  const problem = image
    ? "I can read no text in the picture. To go by what it shows, whoever runs Winnow has to set VISION_MODEL."
    : "The text is empty. Give some text, or a file.";
  throw new WinnowError("invalid_input", problem);
}

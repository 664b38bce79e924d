import { z } from "zod";

/** Text that a tool works on. */
export const textInput = (): z.ZodString =>
  z.string("is missing, or is not text").refine((text) => text.trim() !== "", "is empty; give some text");

/** A picture that a tool works on. It is never an address, which a model server would go and fetch. */
export const imageInput = (): z.ZodString =>
  z
    .string("is missing. Attach a picture")
    .max(10_000_000, "is over 10 MB; scale it down")
    .refine((uri) => /^data:image\/(png|jpeg|webp);base64,/.test(uri), "must be a picture, as a data URI")
    .describe("The picture")
    .meta({ picture: true });

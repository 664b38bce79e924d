import { z } from "zod";

/** Text that a tool works on. */
export const textInput = (): z.ZodString =>
  z.string("is missing, or is not text").refine((text) => text.trim() !== "", "is empty; give some text");

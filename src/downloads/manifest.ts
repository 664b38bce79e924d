import { readFileSync } from "node:fs";
import { z } from "zod";
import { packageFile } from "../base/package-file.ts";

const modelFileSchema = z.object({
  title: z.string(),
  file: z.string(),
  bytes: z.int(),
  sha256: z.string(),
  hub: z.object({ repository: z.string(), revision: z.string(), path: z.string() }),
});

export type ModelFile = z.infer<typeof modelFileSchema>;

/** A download's target file, progress callback and abort signal. */
export interface Download {
  target: string;
  onBytes(done: number): void;
  signal: AbortSignal;
}

export const manifest = z
  .object({
    /** The publisher's files, from which the base model is built. */
    base: z.object({
      weights: modelFileSchema,
      config: modelFileSchema,
      vocabulary: modelFileSchema,
      template: modelFileSchema,
    }),
    /** The base of Winnow 0.1. It is fetched only for an adapter that was trained on it. */
    qwenBase: modelFileSchema,
    encoder: modelFileSchema,
    tokenizer: modelFileSchema,
    /** The publisher's files, from which the multilingual encoder is built. */
    multilingual: z.object({ weights: modelFileSchema, tokenizer: modelFileSchema }),
  })
  .parse(JSON.parse(readFileSync(packageFile("models/manifest.json"), "utf8")));

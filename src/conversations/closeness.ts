import { chunk } from "es-toolkit/array";
import { z } from "zod";
import { packageFile } from "../base/package-file.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { readDocument } from "../files/document.ts";
import { mean } from "../math/mean.ts";
import { dot } from "../math/vector.ts";

/** How close two vectors are in meaning, as a cosine of the encoder that the models were trained with. */
export type Closeness = (a: Float32Array, b: Float32Array) => number;

/** An encoder's usual cosine for two questions that mean the same, and for two that are unrelated. */
export interface CosineScale {
  same: number;
  unrelated: number;
}

/** What `cosineScaleOf` gives for the English encoder. */
export const ENGLISH_SCALE: CosineScale = { same: 0.61, unrelated: 0.079 };

export async function cosineScaleOf(encoder: Encoder): Promise<CosineScale> {
  const texts = z.array(z.array(z.string())).parse(readDocument(packageFile("data/rewordings.yaml")));
  const pairs = chunk(await encoder.encodeShipped(texts.flat()), 2);
  const cosinesAt = (offset: number): number[] =>
    pairs.flatMap(([first], index) => {
      const second = pairs[(index + offset) % pairs.length]?.[1];
      return first && second ? dot(first.vector, second.vector) : [];
    });
  return { same: mean(cosinesAt(0)), unrelated: mean([1, 2, 3].flatMap(cosinesAt)) };
}

/** Maps one encoder's cosines onto another's scale. */
export function closenessOn(target: CosineScale, own: CosineScale): Closeness {
  const stretch = (target.same - target.unrelated) / Math.max(0.01, own.same - own.unrelated);
  return (a, b) => Math.min(1, target.unrelated + stretch * (dot(a, b) - own.unrelated));
}

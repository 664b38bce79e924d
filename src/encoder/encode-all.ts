import { isOutage } from "../base/errors.ts";
import type { Encoded, Encoder } from "./encoder.ts";

/** A text that the encoder always fails on gets a placeholder vector, and can still be found by its words. */
export async function encodeAll(encoder: Encoder, texts: string[]): Promise<Encoded[]> {
  try {
    return await encoder.encode(texts);
  } catch (error) {
    if (isOutage(error)) {
      throw error;
    }
    const half = texts.length >> 1;
    return half === 0
      ? encoder.encode(["."])
      : [
          ...(await encodeAll(encoder, texts.slice(0, half))),
          ...(await encodeAll(encoder, texts.slice(half))),
        ];
  }
}

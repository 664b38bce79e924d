import type { Thresholds } from "./thresholds.ts";

/** A text with its vector. Vectors have unit length, and lie close together when texts mean much the same. */
export interface Encoded {
  text: string;
  vector: Float32Array;
}

export interface Encoder {
  /** Names the model. Vectors from different models cannot be compared. */
  readonly id: string;
  readonly thresholds: Thresholds;
  /** `onEncoded` is told how many of the texts are done so far. */
  encode(texts: string[], onEncoded?: (count: number) => void): Promise<Encoded[]>;
  /** For texts that come with Winnow, and never a member's: their vectors may be kept on disk. */
  encodeShipped(texts: string[]): Promise<Encoded[]>;
}

export async function encodeOne(encoder: Encoder, text: string): Promise<Encoded> {
  const [encoded] = await encoder.encode([text]);
  if (!encoded) {
    throw new Error("The encoder gave no vector");
  }
  return encoded;
}

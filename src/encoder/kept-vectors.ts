import { readFile } from "node:fs/promises";
import { WinnowError } from "../base/errors.ts";
import { sha256 } from "../base/sha256.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import { Matrix } from "../math/matrix.ts";
import type { Encoded, Encoder } from "./encoder.ts";

/** Encodes the texts once, and from then on reads their vectors from the model folder. */
export async function keptVectors(texts: string[], encoder: Encoder, store: ModelStore): Promise<Encoded[]> {
  try {
    const path = await store.derive({
      file: `vectors-${sha256(JSON.stringify([encoder.id, texts])).slice(0, 16)}.f32`,
      replaces: /^vectors-[\da-f]{16}\.f32/,
      async *bytes() {
        const { data } = Matrix.fromRows((await encoder.encode(texts)).map(({ vector }) => vector));
        yield new Uint8Array(data.buffer);
      },
    });
    const data = new Float32Array(new Uint8Array(await readFile(path)).buffer);
    const vectors = new Matrix(texts.length, data.length / texts.length, data);
    return texts.map((text, row) => ({ text, vector: vectors.row(row) }));
  } catch (error) {
    if (error instanceof WinnowError) {
      throw error;
    }
    // The folder may be read-only, which costs only time.
    return encoder.encode(texts);
  }
}

import { readFileSync } from "node:fs";
import { once } from "../base/lazy.ts";
import { packageFile } from "../base/package-file.ts";
import { sha256 } from "../base/sha256.ts";
import { manifest } from "../downloads/manifest.ts";
import type { ModelStore } from "../downloads/model-store.ts";
import { Matrix } from "../math/matrix.ts";
import { MULTILINGUAL, type Settings } from "../settings.ts";
import type { Encoder } from "./encoder.ts";
import { ENGLISH_THRESHOLDS, MULTILINGUAL_THRESHOLDS, type Thresholds } from "./thresholds.ts";

export interface EncoderFiles {
  model: string;
  tokenizer: string;
  /** How many tokens the model was trained to read at once. */
  windowTokens: number;
}

/** An encoder that runs on this machine. */
export interface EmbeddedModel {
  id: string;
  thresholds: Thresholds;
  /** Its files, downloaded and prepared first if they are missing. */
  fetch(store: ModelStore): Promise<EncoderFiles>;
  /** Its files, if they are ready. */
  find(store: ModelStore): Promise<EncoderFiles | undefined>;
}

export const WINDOW_TOKENS = { english: 256, multilingual: 128 };

/** A square matrix of 32-bit floats, which `npm run train:whitening` writes. docs/training.md says what it is for. */
export const WHITENING = packageFile("models/multilingual-whitening.f32");

const filesOf = (windowTokens: number, model?: string, tokenizer?: string): EncoderFiles | undefined =>
  model && tokenizer ? { model, tokenizer, windowTokens } : undefined;

export const ENGLISH_ENCODER: EmbeddedModel = {
  id: manifest.encoder.sha256,
  thresholds: ENGLISH_THRESHOLDS,
  fetch: async (store) => ({
    model: await store.fetch(manifest.encoder),
    tokenizer: await store.fetch(manifest.tokenizer),
    windowTokens: WINDOW_TOKENS.english,
  }),
  find: async (store) =>
    filesOf(WINDOW_TOKENS.english, await store.find(manifest.encoder), await store.find(manifest.tokenizer)),
};

export const multilingualEncoder = once((): EmbeddedModel => {
  const { weights, tokenizer } = manifest.multilingual;
  const whitening = readFileSync(WHITENING);
  const id = sha256(`${weights.sha256} ${sha256(whitening)}`);
  const file = `paraphrase-multilingual-minilm-l12-v2-${id.slice(0, 8)}-q.onnx`;
  return {
    id,
    thresholds: MULTILINGUAL_THRESHOLDS,
    fetch: async (store) => ({
      model: await store.derive({
        file,
        replaces: /^paraphrase-multilingual-minilm-l12-v2-[\da-f]{8}-q\.onnx/,
        async *bytes(onProgress) {
          const { convertedBert } = await import("./convert-bert.ts");
          const data = new Float32Array(Uint8Array.from(whitening).buffer);
          const size = Math.sqrt(data.length);
          yield* convertedBert(await store.fetch(weights), new Matrix(size, size, data), onProgress);
        },
      }),
      tokenizer: await store.fetch(tokenizer),
      windowTokens: WINDOW_TOKENS.multilingual,
    }),
    find: async (store) =>
      filesOf(WINDOW_TOKENS.multilingual, await store.findDerived(file), await store.find(tokenizer)),
  };
});

/** Undefined if the settings name a model on a server. */
export function embeddedModelOf({
  encoderModel,
  encoderApiUrl,
}: Pick<Settings, "encoderModel" | "encoderApiUrl">): EmbeddedModel | undefined {
  if (!encoderModel) {
    return ENGLISH_ENCODER;
  }
  return encoderModel === MULTILINGUAL && !encoderApiUrl ? multilingualEncoder() : undefined;
}

export const isMultilingual = ({ id }: Encoder): boolean =>
  id !== ENGLISH_ENCODER.id && id === multilingualEncoder().id;

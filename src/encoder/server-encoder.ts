import { chunk } from "es-toolkit/array";
import { isOutage, WinnowError } from "../base/errors.ts";
import { Lazy } from "../base/lazy.ts";
import { Matrix } from "../math/matrix.ts";
import { spread } from "../math/random.ts";
import { centroid, normalize } from "../math/vector.ts";
import type { ChatClient } from "../model/chat-client.ts";
import type { Settings } from "../settings.ts";
import type { EncodingExecutor } from "./batching-encoder.ts";
import { ENGLISH_THRESHOLDS } from "./thresholds.ts";

/** Servers cut a long text silently, or refuse it. Pieces of this length fit 512 tokens in any script. */
const PIECE = /.{1,400}(?=\s|$)|.{1,400}/gsu;
const MOST_PIECES = 16;
/** The fewest that a common server takes in one request. */
const PIECES_AT_ONCE = 32;

/** Any model behind `/v1/embeddings`, such as a multilingual one. */
export class ServerEncoder implements EncodingExecutor {
  readonly kind = "encoding";
  readonly model: string;
  readonly thresholds = ENGLISH_THRESHOLDS;
  readonly slots = 2;
  readonly #client: Lazy<ChatClient>;

  constructor(url: string, model: string, { encoderApiKey, llmTimeoutSeconds }: Settings) {
    this.model = model;
    this.#client = new Lazy(async () =>
      (await import("../model/server-client.ts")).serverClient(
        "ENCODER",
        url,
        encoderApiKey,
        llmTimeoutSeconds,
      ),
    );
  }

  async prepare(): Promise<void> {
    await this.#embed(["ready"]).catch((error: unknown) => {
      throw error instanceof WinnowError ? new WinnowError("model_unavailable", error.message) : error;
    });
  }

  async perform(texts: string[], signal?: AbortSignal): Promise<Float32Array> {
    const pieces = texts.map((text) => spread(text.trim().match(PIECE) ?? ["."], MOST_PIECES));
    const vectors = await this.#embed(pieces.flat(), signal).catch(async (error: unknown) => {
      if (!(error instanceof WinnowError) || isOutage(error)) {
        throw error;
      }
      // Blame the texts only if the server accepts others. Its error message is not passed on, since it may
      // quote them.
      await this.prepare();
      throw new WinnowError("model_failed", "The encoder server refuses a text. Its log may say why.");
    });
    return Matrix.fromRows(pieces.map(({ length }) => centroid(vectors.splice(0, length)))).data;
  }

  async close(): Promise<void> {}

  async #embed(texts: string[], signal?: AbortSignal): Promise<Float32Array[]> {
    const client = await this.#client.get();
    const vectors: number[][] = [];
    for (const some of chunk(texts, PIECES_AT_ONCE)) {
      vectors.push(...(await client.embed(this.model, some, signal)));
    }
    return vectors.map((vector) => normalize(Float32Array.from(vector)));
  }
}

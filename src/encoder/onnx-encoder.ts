import { readFile } from "node:fs/promises";
import { Tokenizer } from "@huggingface/tokenizers";
import ort, { type InferenceSession } from "onnxruntime-node";
import { Matrix } from "../math/matrix.ts";
import { addTo, normalize } from "../math/vector.ts";
import type { EncoderFiles } from "./embedded-models.ts";

const DIMENSIONS = 384;
/** About ten pages. Chinese has a token for every character, and more would hold up everyone else for seconds. */
const MOST_TOKENS = 12_000;
/** The fastest size of batch: a larger one no longer fits the processor's cache. */
const BATCH_TOKENS = 256;

interface Window {
  textIndex: number;
  ids: number[];
}

/** The sentence encoder on ONNX Runtime. It holds its thread while it runs. */
export class OnnxEncoder {
  readonly #session: InferenceSession;
  readonly #tokenizer: Tokenizer;
  readonly #windowTokens: number;

  private constructor(session: InferenceSession, tokenizer: Tokenizer, windowTokens: number) {
    this.#session = session;
    this.#tokenizer = tokenizer;
    this.#windowTokens = windowTokens;
  }

  static async load(files: EncoderFiles): Promise<OnnxEncoder> {
    const tokenizer = new Tokenizer(JSON.parse(await readFile(files.tokenizer, "utf8")), {});
    const session = await ort.InferenceSession.create(files.model, { intraOpNumThreads: 1 });
    return new OnnxEncoder(session, tokenizer, files.windowTokens);
  }

  /** One row for each text: the mean of its tokens' states, at unit length. */
  async encode(texts: string[]): Promise<Matrix> {
    const vectors = new Matrix(texts.length, DIMENSIONS);
    const windows = texts.flatMap((text, index) => this.#windows(text, index));
    windows.sort((a, b) => b.ids.length - a.ids.length);
    while (windows[0]) {
      const width = windows[0].ids.length;
      await this.#addStates(windows.splice(0, Math.max(1, Math.floor(BATCH_TOKENS / width))), width, vectors);
    }
    for (let row = 0; row < vectors.rows; row++) {
      normalize(vectors.row(row));
    }
    return vectors;
  }

  /** A long text is read in windows, which are pooled together. */
  #windows(text: string, textIndex: number): Window[] {
    // In lower case and with a space, a "[SEP]" or a "</s>" in a message is no longer a special token.
    const all = this.#tokenizer.encode(text.toLowerCase().replace(/<(?=(?:\/?s|pad|unk|mask)>)/g, "< ")).ids;
    const [opening, body, closing] = [all.slice(0, 1), all.slice(1, -1).slice(0, MOST_TOKENS), all.slice(-1)];
    const count = Math.max(1, Math.ceil(body.length / (this.#windowTokens - 2)));
    const size = Math.ceil(body.length / count);
    return Array.from({ length: count }, (_, index) => ({
      textIndex,
      ids: [...opening, ...body.slice(index * size, (index + 1) * size), ...closing],
    }));
  }

  async #addStates(batch: Window[], width: number, sums: Matrix): Promise<void> {
    const blank = (): BigInt64Array => new BigInt64Array(batch.length * width);
    const inputs = { input_ids: blank(), attention_mask: blank(), token_type_ids: blank() };
    for (const [row, { ids }] of batch.entries()) {
      inputs.input_ids.set(ids.map(BigInt), row * width);
      inputs.attention_mask.fill(1n, row * width, row * width + ids.length);
    }
    const tensors = Object.entries(inputs).map(([name, data]) => [
      name,
      new ort.Tensor("int64", data, [batch.length, width]),
    ]);
    const output = (await this.#session.run(Object.fromEntries(tensors))).last_hidden_state?.data;
    if (!(output instanceof Float32Array)) {
      throw new TypeError("The encoder gave no hidden states");
    }

    const states = new Matrix(batch.length * width, DIMENSIONS, output);
    for (const [row, { textIndex, ids }] of batch.entries()) {
      const sum = sums.row(textIndex);
      for (let position = 0; position < ids.length; position++) {
        addTo(sum, states.row(row * width + position));
      }
    }
  }
}

import { readFile } from "node:fs/promises";
import { Tokenizer } from "@huggingface/tokenizers";
import ort, { type InferenceSession } from "onnxruntime-node";
import { Matrix } from "../math/matrix.ts";
import { addTo, normalize } from "../math/vector.ts";

const DIMENSIONS = 384;
/** The model was trained on this many tokens. A longer text is read in windows, which are pooled together. */
const WINDOW_TOKENS = 256;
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

  private constructor(session: InferenceSession, tokenizer: Tokenizer) {
    this.#session = session;
    this.#tokenizer = tokenizer;
  }

  static async load(modelPath: string, tokenizerPath: string): Promise<OnnxEncoder> {
    const tokenizer = new Tokenizer(JSON.parse(await readFile(tokenizerPath, "utf8")), {});
    return new OnnxEncoder(await ort.InferenceSession.create(modelPath, { intraOpNumThreads: 1 }), tokenizer);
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

  #windows(text: string, textIndex: number): Window[] {
    // The model is uncased, and in lower case a "[SEP]" in a message is no longer a special token.
    const all = this.#tokenizer.encode(text.toLowerCase()).ids;
    const [opening, body, closing] = [all.slice(0, 1), all.slice(1, -1).slice(0, MOST_TOKENS), all.slice(-1)];
    const count = Math.max(1, Math.ceil(body.length / (WINDOW_TOKENS - 2)));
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

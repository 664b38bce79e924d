import type { OnProgress } from "../base/progress.ts";
import { SafetensorsFile } from "../downloads/safetensors-file.ts";
import { Matrix } from "../math/matrix.ts";
import { type Constant, ELEMENT, type Operation, onnxModel, RUNTIME_DOMAIN } from "../math/onnx-writer.ts";

// Builds a quantised ONNX model from a publisher's BERT weights. It uses ONNX Runtime's fused operators:
// https://github.com/microsoft/onnxruntime/blob/v1.17.0/docs/ContribOperators.md

/** The shape of a 12-layer MiniLM. */
const [LAYERS, HEADS] = [12, 12];
/** Matrices keep seven bits, since a processor without VNNI adds pairs of products in sixteen. */
const LEVELS = { matrix: 63, embedding: 127 };
const ROWS_AT_ONCE = 4096;

/** Rounds each row of `weights` to whole multiples of a scale of its own. */
function quantise(weights: Matrix, levels: number, rounded: Int8Array, scales: Float32Array): void {
  for (let row = 0; row < weights.rows; row++) {
    const values = weights.row(row);
    const scale = values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 1e-9) / levels;
    scales[row] = scale;
    rounded.set(
      values.map((value) => Math.round(value / scale)),
      row * weights.columns,
    );
  }
}

/** Collects a graph. Each method returns the names of what it adds. */
class BertGraph {
  readonly operations: Operation[] = [];
  readonly constants: Constant[] = [];
  readonly #file: SafetensorsFile;

  constructor(file: SafetensorsFile) {
    this.#file = file;
  }

  add(type: string, inputs: string[], more: Partial<Operation> = {}): string {
    const { outputs = [`${type}/${this.operations.length}`] } = more;
    this.operations.push({ type, inputs, ...more, outputs });
    return outputs[0] ?? "";
  }

  constant(data: Constant["data"], shape = [data.length]): string {
    const name = `constant/${this.constants.length}`;
    this.constants.push({ name, shape, data });
    return name;
  }

  async lookUp(table: string, ids: string): Promise<string> {
    const { rows, columns } = this.#file.sizeOf(table);
    const [rounded, scales] = [new Int8Array(rows * columns), new Float32Array(rows)];
    for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
      const count = Math.min(ROWS_AT_ONCE, rows - first);
      const part = new Matrix(count, columns, await this.#file.rows(table, first, count));
      quantise(part, LEVELS.embedding, rounded.subarray(first * columns), scales.subarray(first));
    }
    const found = this.add("Gather", [this.constant(rounded, [rows, columns]), ids]);
    return this.add("Mul", [
      this.add("Cast", [found], { attributes: { to: ELEMENT.float } }),
      this.add("Gather", [this.constant(scales, [rows, 1]), ids]),
    ]);
  }

  /** The weights, scales and biases of linear layers that have the same input, side by side. */
  async #linear(layers: string[]): Promise<[weights: string, scales: string, biases: string]> {
    const joined = async (part: string): Promise<Float32Array> =>
      Matrix.fromRows(await Promise.all(layers.map((layer) => this.#file.rows(`${layer}.${part}`)))).data;
    const [weights, biases] = [await joined("weight"), await joined("bias")];
    const [outputs, inputs] = [biases.length, weights.length / biases.length];
    const [rounded, scales] = [new Int8Array(weights.length), new Float32Array(outputs)];
    quantise(new Matrix(outputs, inputs, weights), LEVELS.matrix, rounded, scales);
    const transposed = rounded.map(
      (_, at) => rounded[(at % outputs) * inputs + Math.floor(at / outputs)] ?? 0,
    );
    return [this.constant(transposed, [inputs, outputs]), this.constant(scales), this.constant(biases)];
  }

  async dense(layer: string, input: string): Promise<string> {
    const [weights, scales, biases] = await this.#linear([layer]);
    return this.add("DynamicQuantizeMatMul", [input, weights, scales, "", biases], {
      domain: RUNTIME_DOMAIN,
    });
  }

  /** `lengths` has the number of tokens in each row of the batch. */
  async attention(layer: string, input: string, lengths: string): Promise<string> {
    const [weights, scales, biases] = await this.#linear(
      ["query", "key", "value"].map((part) => `${layer}.${part}`),
    );
    const [rounded, scale, zero] = [`${layer}/rounded`, `${layer}/scale`, `${layer}/zero`];
    this.add("DynamicQuantizeLinear", [input], { outputs: [rounded, scale, zero] });
    return this.add("QAttention", [rounded, weights, biases, scale, scales, lengths, zero], {
      domain: RUNTIME_DOMAIN,
      attributes: { num_heads: HEADS },
    });
  }

  async normalisedSum(layer: string, ...terms: [string, string]): Promise<string> {
    const weights = this.constant(await this.#file.rows(`${layer}.LayerNorm.weight`));
    const biases = this.constant(await this.#file.rows(`${layer}.LayerNorm.bias`));
    return this.add("SkipLayerNormalization", [...terms, weights, biases], { domain: RUNTIME_DOMAIN });
  }
}

async function embeddings(graph: BertGraph, positions: string): Promise<string> {
  const tokens = graph.add("Add", [
    await graph.lookUp("embeddings.word_embeddings.weight", "input_ids"),
    await graph.lookUp("embeddings.token_type_embeddings.weight", "token_type_ids"),
  ]);
  const places = await graph.lookUp("embeddings.position_embeddings.weight", positions);
  return graph.normalisedSum("embeddings", tokens, places);
}

async function block(graph: BertGraph, layer: string, input: string, lengths: string): Promise<string> {
  const attended = await graph.attention(`${layer}.attention.self`, input, lengths);
  const mixed = await graph.dense(`${layer}.attention.output.dense`, attended);
  const middle = await graph.normalisedSum(`${layer}.attention.output`, mixed, input);
  const wide = await graph.dense(`${layer}.intermediate.dense`, middle);
  const narrow = await graph.dense(
    `${layer}.output.dense`,
    graph.add("Gelu", [wide], { domain: RUNTIME_DOMAIN }),
  );
  return graph.normalisedSum(`${layer}.output`, narrow, middle);
}

/**
 * The bytes of a model with the same inputs and output as an export by Transformers. Padding must be on the right.
 * Each token's final state is multiplied by `whitening`, if that is given, and so is their mean.
 */
export async function* convertedBert(
  weights: string,
  whitening: Matrix | undefined,
  onProgress: OnProgress,
): AsyncGenerator<Uint8Array> {
  const file = await SafetensorsFile.open(weights);
  try {
    const graph = new BertGraph(file);
    const alongRow = BigInt64Array.of(1n);
    const positions = graph.add("CumSum", ["attention_mask", graph.constant(alongRow, [])], {
      attributes: { exclusive: 1 },
    });
    const mask = graph.add("Cast", ["attention_mask"], { attributes: { to: ELEMENT.int32 } });
    const lengths = graph.add("ReduceSum", [mask, graph.constant(alongRow)], { attributes: { keepdims: 0 } });
    let states = await embeddings(graph, positions);
    for (let layer = 0; layer < LAYERS; layer++) {
      states = await block(graph, `encoder.layer.${layer}`, states, lengths);
      onProgress({
        task: "Converting the multilingual encoder",
        done: layer + 1,
        total: LAYERS,
        unit: "items",
      });
    }
    if (whitening) {
      const matrix = graph.constant(whitening.data, [whitening.rows, whitening.columns]);
      states = graph.add("MatMul", [states, graph.add("Transpose", [matrix])]);
    }
    graph.add("Identity", [states], { outputs: ["last_hidden_state"] });
    yield* onnxModel({
      inputs: { input_ids: ELEMENT.int64, attention_mask: ELEMENT.int64, token_type_ids: ELEMENT.int64 },
      outputs: { last_hidden_state: ELEMENT.float },
      operations: graph.operations,
      constants: graph.constants,
    });
  } finally {
    await file.close();
  }
}

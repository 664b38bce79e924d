import { readFile } from "node:fs/promises";
import { GGMLQuantizationType } from "@huggingface/gguf";
import type { OnProgress } from "../../base/progress.ts";
import { SafetensorsFile } from "../../downloads/safetensors-file.ts";
import { ENCODERS, encode } from "./encode.ts";
import { bytesOf, headerFor, paddingAfter, ROWS_AT_ONCE, type TensorShape } from "./gguf-file.ts";
import { configSchema, type GraniteConfig, graniteMetadata, vocabularySchema } from "./granite-metadata.ts";

/** The paths of the publisher's files. */
export type GraniteFiles = Record<"weights" | "config" | "vocabulary" | "template", string>;

/** Where a GGUF tensor's rows are in the publisher's weights. */
interface TensorSource {
  name: string;
  source: string;
  /** The rows to take, where one source tensor holds two GGUF tensors. */
  part?: { first: number; rows: number };
  /** Queries and keys are rotated by position, and llama.cpp pairs their rows in another order. */
  isRotated?: boolean;
}

function tensorSources({ num_hidden_layers, shared_intermediate_size: rows }: GraniteConfig): TensorSource[] {
  const blocks = Array.from({ length: num_hidden_layers }, (_, layer) =>
    [
      { name: "attn_norm", source: "input_layernorm" },
      { name: "attn_q", source: "self_attn.q_proj", isRotated: true },
      { name: "attn_k", source: "self_attn.k_proj", isRotated: true },
      { name: "attn_v", source: "self_attn.v_proj" },
      { name: "attn_output", source: "self_attn.o_proj" },
      { name: "ffn_norm", source: "post_attention_layernorm" },
      { name: "ffn_gate", source: "shared_mlp.input_linear", part: { first: 0, rows } },
      { name: "ffn_up", source: "shared_mlp.input_linear", part: { first: rows, rows } },
      { name: "ffn_down", source: "shared_mlp.output_linear" },
    ].map((each) => ({
      ...each,
      name: `blk.${layer}.${each.name}`,
      source: `layers.${layer}.${each.source}`,
    })),
  );
  // There is no output layer: the embeddings serve as one.
  return [
    { name: "token_embd", source: "embed_tokens" },
    ...blocks.flat(),
    { name: "output_norm", source: "norm" },
  ].map((each) => ({ ...each, name: `${each.name}.weight`, source: `model.${each.source}.weight` }));
}

function shapeOf({ name, source, part }: TensorSource, weights: SafetensorsFile): TensorShape {
  const { columns, rows } = { ...weights.sizeOf(source), ...part };
  if (rows === 1) {
    const block = { weights: 1, bytes: Float32Array.BYTES_PER_ELEMENT };
    return { name, rows, columns, shape: [BigInt(columns)], type: GGMLQuantizationType.F32, block };
  }
  const block = ENCODERS.q8_0;
  return { name, rows, columns, shape: [BigInt(columns), BigInt(rows)], type: block.type, block };
}

/** PyTorch pairs a row with the one half a head further on. llama.cpp wants the two side by side. */
function interleaved(weights: Float32Array, columns: number, headRows: number): Float32Array {
  const result = new Float32Array(weights.length);
  for (let row = 0; row * columns < weights.length; row++) {
    const inHead = row % headRows;
    const from = row - inHead + (inHead >> 1) + ((inHead & 1) * headRows) / 2;
    result.set(weights.subarray(from * columns, (from + 1) * columns), row * columns);
  }
  return result;
}

async function* bytesOfTensor(
  weights: SafetensorsFile,
  { source, part, isRotated }: TensorSource,
  { rows, columns }: TensorShape,
  headRows: number,
): AsyncGenerator<Uint8Array> {
  for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
    const read = await weights.rows(source, (part?.first ?? 0) + first, Math.min(ROWS_AT_ONCE, rows - first));
    const ordered = isRotated ? interleaved(read, columns, headRows) : read;
    yield rows === 1 ? new Uint8Array(ordered.buffer) : encode(ordered, ENCODERS.q8_0);
  }
}

/** The bytes of a GGUF file in Q8_0, which predicts text as well as the publisher's own sixteen bits. */
export async function* convertedGranite(
  files: GraniteFiles,
  onProgress: OnProgress,
): AsyncGenerator<Uint8Array> {
  const config = configSchema.parse(JSON.parse(await readFile(files.config, "utf8")));
  const vocabulary = vocabularySchema.parse(JSON.parse(await readFile(files.vocabulary, "utf8")));
  const template = await readFile(files.template, "utf8");
  const weights = await SafetensorsFile.open(files.weights);
  try {
    const plan = tensorSources(config).map((source) => ({ source, shape: shapeOf(source, weights) }));
    yield await headerFor(
      graniteMetadata(config, vocabulary, template, plan.length),
      plan.map(({ shape }) => shape),
    );
    for (const [index, { source, shape }] of plan.entries()) {
      yield* bytesOfTensor(weights, source, shape, config.hidden_size / config.num_attention_heads);
      yield new Uint8Array(paddingAfter(bytesOf(shape)));
      onProgress({
        task: "Converting the language model",
        done: index + 1,
        total: plan.length,
        unit: "items",
      });
    }
  } finally {
    await weights.close();
  }
}

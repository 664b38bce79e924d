import { GGMLQuantizationType, type GGUFTypedMetadata, GGUFValueType } from "@huggingface/gguf";
import { WinnowError } from "../../base/errors.ts";
import type { OnProgress } from "../../base/progress.ts";
import type { Matrix } from "../../math/matrix.ts";
import { multiply } from "../../math/multiply.ts";
import { TUNED_MARK } from "../adapter.ts";
import { type AdapterFacts, factsOf } from "../base-model.ts";
import { PROFILE_KEY, profileText } from "../model-profile.ts";
import { tunedTemplate } from "../turn-markers.ts";
import { ENCODERS, type Encoder, encode, FLOATS } from "./encode.ts";
import {
  bytesOf,
  GgufFile,
  headerFor,
  paddingAfter,
  ROWS_AT_ONCE,
  type StoredTensor,
  type TensorShape,
} from "./gguf-file.ts";
import { overflowsF16 } from "./overflow.ts";
import type { Precision } from "./precision.ts";

export interface Merge {
  base: string;
  adapter: string;
  precision: Precision;
  onProgress?: OnProgress;
}

/** What an adapter adds to a matrix is the product of `up` and `down`. */
interface Change {
  up: Matrix;
  down: Matrix;
}

async function changesOf(adapter: GgufFile, base: GgufFile, paths: Merge): Promise<Map<string, Change>> {
  const alpha = Number(adapter.metadata["adapter.lora.alpha"]?.value);
  const changes = new Map<string, Change>();
  for (const { name, rows, columns } of base.tensors.values()) {
    const [down, up] = ["a", "b"].map((half) => adapter.tensors.get(`${name}.lora_${half}`));
    if (down?.columns === columns && up?.rows === rows) {
      const change = { up: await adapter.matrix(up), down: await adapter.matrix(down) };
      change.down.data.set(change.down.data.map((weight) => weight * (alpha / down.rows || 1)));
      changes.set(name, change);
    }
  }
  if (2 * changes.size !== adapter.tensors.size) {
    const problem = `${paths.adapter} is not an adapter for ${paths.base}.`;
    throw new WinnowError(
      "invalid_settings",
      `${problem} Set LLM_MODEL to the model that it was trained on.`,
    );
  }
  return changes;
}

/** The encoder for a tensor. Undefined if the tensor should be copied unchanged. */
function encoderFor(tensor: StoredTensor, isChanged: boolean, precision: Precision): Encoder | undefined {
  if (tensor.rows === 1) {
    return undefined;
  }
  if (precision === "f16") {
    return overflowsF16(tensor) ? FLOATS : ENCODERS.f16;
  }
  // Keys and values are a hundredth of the weights, and at four bits cause a third of the error.
  if (isChanged && /attn_[kv]\./.test(tensor.name)) {
    return ENCODERS.q8_0;
  }
  // The output layer is read whole for every token written. The embeddings are only looked up, and keep their bits.
  if (isChanged || tensor.name === "output.weight") {
    return ENCODERS[precision];
  }
  const isFloat = tensor.type === GGMLQuantizationType.F16 || tensor.type === GGMLQuantizationType.F32;
  return isFloat ? ENCODERS.q8_0 : undefined;
}

function metadataOf({ metadata }: GgufFile, precision: Precision, facts: AdapterFacts): GGUFTypedMetadata {
  const text = (value: string) => ({ value, type: GGUFValueType.STRING });
  return Object.assign({}, metadata, {
    "general.name": text(`Winnow (${metadata["general.name"]?.value ?? "tuned"})`),
    "general.finetune": text(TUNED_MARK),
    "general.file_type": { value: ENCODERS[precision].fileType, type: GGUFValueType.UINT32 },
    "tokenizer.chat_template": text(tunedTemplate("chat-template.jinja", facts)),
    [PROFILE_KEY]: text(profileText(facts.profile)),
  });
}

async function* rowsOf(
  base: GgufFile,
  tensor: StoredTensor,
  change: Change | undefined,
  encoder: Encoder | undefined,
): AsyncGenerator<Uint8Array> {
  for (let first = 0; first < tensor.rows; first += ROWS_AT_ONCE) {
    const rows = Math.min(ROWS_AT_ONCE, tensor.rows - first);
    if (!encoder) {
      yield await base.bytes(tensor, first, rows);
      continue;
    }
    const { data } = await base.matrix(tensor, first, rows);
    if (change) {
      const added = (await multiply(change.up.slice(first, first + rows), change.down)).data;
      for (let index = 0; index < data.length; index++) {
        data[index] = (data[index] ?? 0) + (added[index] ?? 0);
      }
    }
    yield encode(data, encoder);
  }
}

/** The bytes of one GGUF file that holds the base with the adapter added in, and the tuned chat template. */
export async function* mergedModel(merge: Merge): AsyncGenerator<Uint8Array> {
  const { precision, onProgress } = merge;
  const base = await GgufFile.open(merge.base);
  try {
    const adapter = await GgufFile.open(merge.adapter);
    const changes = await changesOf(adapter, base, merge).finally(() => adapter.close());
    const plan = Array.from(base.tensors.values(), (tensor) => {
      const encoder = encoderFor(tensor, changes.has(tensor.name), precision);
      const target: TensorShape = encoder ? { ...tensor, type: encoder.type, block: encoder } : tensor;
      return { tensor, encoder, target };
    });
    yield await headerFor(
      metadataOf(base, precision, await factsOf(merge.adapter)),
      plan.map(({ target }) => target),
    );

    for (const [index, { tensor, encoder, target }] of plan.entries()) {
      yield* rowsOf(base, tensor, changes.get(tensor.name), encoder);
      yield new Uint8Array(paddingAfter(bytesOf(target)));
      onProgress?.({ task: "Merging the adapter", done: index + 1, total: plan.length, unit: "items" });
    }
  } finally {
    await base.close();
  }
}

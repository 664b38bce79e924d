import { type GGUFTypedMetadata, GGUFValueType as ValueType } from "@huggingface/gguf";
import { z } from "zod";
import { ENCODERS } from "./encode.ts";

export const configSchema = z.object({
  num_hidden_layers: z.int(),
  max_position_embeddings: z.int(),
  hidden_size: z.int(),
  shared_intermediate_size: z.int(),
  num_attention_heads: z.int(),
  num_key_value_heads: z.int(),
  vocab_size: z.int(),
  rope_theta: z.number(),
  rms_norm_eps: z.number(),
  attention_multiplier: z.number(),
  embedding_multiplier: z.number(),
  residual_multiplier: z.number(),
  logits_scaling: z.number(),
  bos_token_id: z.int(),
  eos_token_id: z.int(),
  pad_token_id: z.int(),
});
export type GraniteConfig = z.infer<typeof configSchema>;

export const vocabularySchema = z.object({
  model: z.object({ vocab: z.record(z.string(), z.int()), merges: z.array(z.array(z.string())) }),
  added_tokens: z.array(z.object({ id: z.int(), special: z.boolean() })),
});
type Vocabulary = z.infer<typeof vocabularySchema>;

/** llama.cpp's `llama_token_type`. */
const TOKEN_TYPE = { normal: 1, control: 3, userDefined: 4 };

const text = <Text extends string>(value: Text) => ({ value, type: ValueType.STRING });
const whole = (value: number) => ({ value, type: ValueType.UINT32 });
const real = (value: number) => ({ value, type: ValueType.FLOAT32 });
const list = (value: string[] | number[], subType: ValueType) => ({ value, type: ValueType.ARRAY, subType });

function tokenizerMetadata(config: GraniteConfig, { model, added_tokens }: Vocabulary, template: string) {
  const tokens = Object.entries(model.vocab)
    .sort(([, a], [, b]) => a - b)
    .map(([token]) => token);
  const types = tokens.map(() => TOKEN_TYPE.normal);
  for (const { id, special } of added_tokens) {
    // llama.cpp takes every token of the form <|...|> for a control token, and warns where the file disagrees.
    types[id] = special || tokens[id]?.startsWith("<|") ? TOKEN_TYPE.control : TOKEN_TYPE.userDefined;
  }
  const merges = model.merges.map((pair) => pair.join(" "));
  return {
    "tokenizer.ggml.model": text("gpt2"),
    "tokenizer.ggml.pre": text("dbrx"),
    "tokenizer.ggml.tokens": list(tokens, ValueType.STRING),
    "tokenizer.ggml.token_type": list(types, ValueType.INT32),
    "tokenizer.ggml.merges": list(merges, ValueType.STRING),
    "tokenizer.ggml.bos_token_id": whole(config.bos_token_id),
    "tokenizer.ggml.eos_token_id": whole(config.eos_token_id),
    "tokenizer.ggml.padding_token_id": whole(config.pad_token_id),
    "tokenizer.ggml.add_bos_token": { value: false, type: ValueType.BOOL },
    "tokenizer.chat_template": text(template),
  };
}

/** What llama.cpp needs to know of a Granite model, under the keys that it reads. */
export function graniteMetadata(
  config: GraniteConfig,
  vocabulary: Vocabulary,
  template: string,
  tensorCount: number,
): GGUFTypedMetadata {
  const counts: Pick<GGUFTypedMetadata, "version" | "tensor_count" | "kv_count"> = {
    version: { value: 3, type: ValueType.UINT32 },
    tensor_count: { value: BigInt(tensorCount), type: ValueType.UINT64 },
    // The library counts the keys when it writes them.
    kv_count: { value: 0n, type: ValueType.UINT64 },
  };
  return {
    ...counts,
    "general.architecture": text("granite"),
    "general.name": text("Granite 4.0 350M"),
    "general.license": text("apache-2.0"),
    "general.file_type": whole(ENCODERS.q8_0.fileType),
    "general.quantization_version": whole(2),
    "granite.block_count": whole(config.num_hidden_layers),
    "granite.context_length": whole(config.max_position_embeddings),
    "granite.embedding_length": whole(config.hidden_size),
    "granite.feed_forward_length": whole(config.shared_intermediate_size),
    "granite.vocab_size": whole(config.vocab_size),
    "granite.attention.head_count": whole(config.num_attention_heads),
    "granite.attention.head_count_kv": whole(config.num_key_value_heads),
    "granite.attention.layer_norm_rms_epsilon": real(config.rms_norm_eps),
    "granite.rope.dimension_count": whole(config.hidden_size / config.num_attention_heads),
    "granite.rope.freq_base": real(config.rope_theta),
    "granite.attention.scale": real(config.attention_multiplier),
    "granite.embedding_scale": real(config.embedding_multiplier),
    "granite.residual_scale": real(config.residual_multiplier),
    "granite.logit_scale": real(config.logits_scaling),
    ...tokenizerMetadata(config, vocabulary, template),
  };
}

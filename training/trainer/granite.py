"""Reads a Granite model from GGUF, which transformers cannot do."""

from typing import Any

import gguf
import torch
from tokenizers import Regex, Tokenizer, models, pre_tokenizers
from torch import Tensor
from transformers import GraniteConfig, GraniteForCausalLM, PretrainedConfig, PreTrainedTokenizerFast

# What transformers calls each of llama.cpp's settings.
CONFIG_KEYS = {
    "num_hidden_layers": "block_count",
    "hidden_size": "embedding_length",
    "intermediate_size": "feed_forward_length",
    "vocab_size": "vocab_size",
    "max_position_embeddings": "context_length",
    "num_attention_heads": "attention.head_count",
    "num_key_value_heads": "attention.head_count_kv",
    "rms_norm_eps": "attention.layer_norm_rms_epsilon",
    "attention_multiplier": "attention.scale",
    "embedding_multiplier": "embedding_scale",
    "residual_multiplier": "residual_scale",
    "logits_scaling": "logit_scale",
}
# How the publisher's tokenizer.json splits a text before merging. GGUF only names the rule, as "dbrx".
WORD = (
    r"(?i:'s|'t|'re|'ve|'m|'ll|'d)|[^\r\n\p{L}\p{N}]?\p{L}+|\p{N}{1,3}"
    r"| ?[^\s\p{L}\p{N}]+[\r\n]*|\s*[\r\n]+|\s+(?!\S)|\s+"
)


def gguf_row_order(name: str, rows: int, config: PretrainedConfig) -> Tensor:
    """For each row of a GGUF tensor, its row in PyTorch. llama.cpp interleaves a query's or key's halves."""
    order = torch.arange(rows)
    if ".attn_q." not in name and ".attn_k." not in name:
        return order
    head_rows = config.hidden_size // config.num_attention_heads
    return order.view(-1, 2, head_rows // 2).transpose(1, 2).flatten()


def load_granite(reader: gguf.GGUFReader, **options: Any) -> GraniteForCausalLM:
    stored = {tensor.name: tensor for tensor in reader.tensors}
    config = GraniteConfig(
        **{name: reader.fields[f"granite.{key}"].contents() for name, key in CONFIG_KEYS.items()},
        rope_parameters={
            "rope_type": "default",
            "rope_theta": reader.fields["granite.rope.freq_base"].contents(),
        },
        tie_word_embeddings="output.weight" not in stored,
    )
    model = GraniteForCausalLM._from_config(config, **options)
    names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.GRANITE, config.num_hidden_layers)
    for name, parameter in model.named_parameters():
        tensor = stored[str(names.get_name(name, [".weight"]))]
        weights = torch.tensor(gguf.dequantize(tensor.data, tensor.tensor_type), dtype=parameter.dtype)
        parameter.data[gguf_row_order(tensor.name, len(weights), config)] = weights
    return model


def load_granite_tokenizer(reader: gguf.GGUFReader) -> PreTrainedTokenizerFast:
    tokens, types, merges, end = (
        reader.fields[f"tokenizer.ggml.{key}"].contents()
        for key in ("tokens", "token_type", "merges", "eos_token_id")
    )
    pairs = [tuple(merge.split(" ")) for merge in merges]
    tokenizer = Tokenizer(models.BPE({token: index for index, token in enumerate(tokens)}, pairs))
    tokenizer.pre_tokenizer = pre_tokenizers.Sequence(
        [
            pre_tokenizers.Split(Regex(WORD), "isolated"),
            pre_tokenizers.ByteLevel(add_prefix_space=False, use_regex=False),
        ]
    )
    tokenizer.add_special_tokens(
        [token for token, kind in zip(tokens, types, strict=True) if kind != gguf.TokenType.NORMAL]
    )
    return PreTrainedTokenizerFast(tokenizer_object=tokenizer, eos_token=tokens[end])

"""Writes a SmolVLM model as the two GGUF files that llama-server and Ollama load."""

import json
from pathlib import Path

import gguf
import torch
from torch import Tensor

from ..adapter import write_gguf
from ..granite import gguf_row_order
from .base import END_OF_TURN, MIDDLE, VisionBase

# The publisher's template, but with no space between "User:" and a picture that a server has put into the text.
CHAT_TEMPLATE = (
    "<|im_start|>{% for message in messages %}{{ message.role | capitalize }}:"
    "{% if not message.content.startswith('<') %} {% endif %}{{ message.content }}"
    f"{END_OF_TURN}\n"
    "{% endfor %}{% if add_generation_prompt %}Assistant:{% endif %}"
)
MODELFILE = f"""FROM ./model.gguf
FROM ./mmproj.gguf
TEMPLATE \"\"\"<|im_start|>User:{{{{ .Prompt }}}}{END_OF_TURN}
Assistant:\"\"\"
"""


def add_weights(
    writer: gguf.GGUFWriter, name: str, weights: Tensor, matrix_type: gguf.GGMLQuantizationType
) -> None:
    """llama.cpp wants all but the matrices of linear layers in 32 bits."""
    is_matrix = weights.dim() == 2 and "position" not in name
    stored = matrix_type if is_matrix else gguf.GGMLQuantizationType.F32
    writer.add_tensor(name, gguf.quantize(weights.to("cpu", torch.float32).numpy(), stored), raw_dtype=stored)


def add_tokenizer(writer: gguf.GGUFWriter, base: VisionBase) -> None:
    tokenizer = base.tokenizer
    added = tokenizer.get_added_tokens_decoder()
    ids = range(base.model.config.text_config.vocab_size)
    writer.add_tokenizer_model("gpt2")
    writer.add_tokenizer_pre("smollm")
    writer.add_token_list([tokenizer.id_to_token(each) for each in ids])
    writer.add_token_types(
        [gguf.TokenType.CONTROL if each in added else gguf.TokenType.NORMAL for each in ids]
    )
    writer.add_token_merges([" ".join(pair) for pair in json.loads(tokenizer.to_str())["model"]["merges"]])
    writer.add_bos_token_id(tokenizer.token_to_id("<|im_start|>"))
    writer.add_eos_token_id(tokenizer.token_to_id(END_OF_TURN))
    writer.add_add_bos_token(False)
    writer.add_chat_template(CHAT_TEMPLATE)


def write_language_model(base: VisionBase, path: Path) -> None:
    config = base.model.config.text_config
    writer = gguf.GGUFWriter(path, "llama")
    writer.add_file_type(gguf.LlamaFileType.MOSTLY_Q8_0)
    writer.add_block_count(config.num_hidden_layers)
    writer.add_context_length(config.max_position_embeddings)
    writer.add_embedding_length(config.hidden_size)
    writer.add_feed_forward_length(config.intermediate_size)
    writer.add_head_count(config.num_attention_heads)
    writer.add_head_count_kv(config.num_key_value_heads)
    writer.add_layer_norm_rms_eps(config.rms_norm_eps)
    writer.add_rope_freq_base(config.rope_parameters["rope_theta"])
    add_tokenizer(writer, base)
    names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.LLAMA, config.num_hidden_layers)
    parts = {"model": base.model.model.text_model, "lm_head": base.model.lm_head}
    for prefix, part in parts.items():
        for own_name, weights in part.state_dict().items():
            name = str(names.get_name(f"{prefix}.{own_name}", [".weight"]))
            rows = gguf_row_order(name, len(weights), config)
            add_weights(writer, name, weights[rows], gguf.GGMLQuantizationType.Q8_0)
    write_gguf(writer)


def write_projector(base: VisionBase, path: Path) -> None:
    whole, config = base.model.config, base.model.config.vision_config
    writer = gguf.GGUFWriter(path, "clip")
    writer.add_type(gguf.GGUFType.MMPROJ)
    # In 8 bits, a picture takes half as long again on a CPU.
    writer.add_file_type(gguf.LlamaFileType.MOSTLY_F16)
    writer.add_clip_has_vision_encoder(True)
    writer.add_clip_projector_type(gguf.VisionProjectorType.IDEFICS3)
    writer.add_vision_projection_dim(whole.text_config.hidden_size)
    writer.add_vision_projector_scale_factor(whole.scale_factor)
    writer.add_vision_image_size(config.image_size)
    # The publisher's 2,048 would cut every picture into 17 slices, each of which takes seconds on a CPU.
    writer.add_vision_preproc_image_size(config.image_size)
    writer.add_vision_patch_size(config.patch_size)
    writer.add_vision_embedding_length(config.hidden_size)
    writer.add_vision_feed_forward_length(config.intermediate_size)
    writer.add_vision_block_count(config.num_hidden_layers)
    writer.add_vision_head_count(config.num_attention_heads)
    writer.add_vision_attention_layernorm_eps(config.layer_norm_eps)
    writer.add_vision_use_gelu(True)
    writer.add_vision_image_mean([MIDDLE] * 3)
    writer.add_vision_image_std([MIDDLE] * 3)
    names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.MMPROJ, config.num_hidden_layers)
    for own_name, weights in base.model.state_dict().items():
        if own_name.startswith(("model.vision_model.", "model.connector.")):
            name = str(names.get_name(own_name, [".weight", ".bias"]))
            add_weights(writer, name, weights, gguf.GGMLQuantizationType.F16)
    write_gguf(writer)


def export(base: VisionBase, folder: Path) -> list[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    model, projector, modelfile = (folder / name for name in ("model.gguf", "mmproj.gguf", "Modelfile"))
    for path, write in (model, write_language_model), (projector, write_projector):
        partial = path.with_suffix(".partial")
        write(base, partial)
        partial.replace(path)
    modelfile.write_text(MODELFILE)
    return [model, projector, modelfile]

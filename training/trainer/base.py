"""Loads the base model from the same GGUF file that the bot runs."""

from dataclasses import dataclass
from pathlib import Path

import gguf
import torch
from transformers import AutoModelForCausalLM, GgufConfig, PreTrainedModel

from .rows import InputError

# These share the chat format, and keep their weights in the same order in GGUF as in PyTorch.
ARCHITECTURES = {"qwen2": gguf.MODEL_ARCH.QWEN2, "qwen3": gguf.MODEL_ARCH.QWEN3}


@dataclass(frozen=True)
class Base:
    model: PreTrainedModel
    architecture: str

    def tensor_name(self, module: str) -> str:
        """What llama.cpp calls a module, such as `blk.0.attn_q` for `model.layers.0.self_attn.q_proj`."""
        layers = self.model.config.num_hidden_layers
        return str(gguf.get_tensor_name_map(ARCHITECTURES[self.architecture], layers).get_name(module))


def best_device() -> torch.device:
    return torch.accelerator.current_accelerator(check_available=True) or torch.device("cpu")


def best_precision(device: torch.device) -> torch.dtype:
    """Without oneDNN's kernels for it, as on AVX2, a gradient in bfloat16 takes a hundred times as long."""
    is_fast = device.type != "cpu" or torch.ops.mkldnn._is_mkldnn_bf16_supported()
    return torch.bfloat16 if is_fast else torch.float32


def load_base(path: Path, device: torch.device) -> Base:
    try:
        architecture = gguf.GGUFReader(path).fields["general.architecture"].contents()
    except (OSError, ValueError, KeyError) as error:
        raise InputError(f"{path} is not a GGUF model. `winnow doctor` shows where the base is.") from error
    if architecture not in ARCHITECTURES:
        raise InputError(f"{path} is a {architecture} model. Choose one of: {', '.join(ARCHITECTURES)}.")
    model = AutoModelForCausalLM.from_pretrained(
        path.parent,
        gguf_file=path.name,
        quantization_config=GgufConfig(dequantize=True),
        dtype=best_precision(device),
        # On a CPU, the fused kernel takes three times as long.
        attn_implementation="eager" if device.type == "cpu" else "sdpa",
    )
    return Base(model.to(device).requires_grad_(False), architecture)

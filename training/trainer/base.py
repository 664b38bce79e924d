"""Loads the base model from the same GGUF file that the bot runs."""

from dataclasses import dataclass
from pathlib import Path

import gguf
import torch
from transformers import (
    AutoModelForCausalLM,
    AutoTokenizer,
    GgufConfig,
    PreTrainedModel,
    PreTrainedTokenizerBase,
)

from . import attention
from .granite import gguf_row_order, load_granite, load_granite_tokenizer
from .rows import InputError

ARCHITECTURES = {
    "granite": gguf.MODEL_ARCH.GRANITE,
    "qwen2": gguf.MODEL_ARCH.QWEN2,
    "qwen3": gguf.MODEL_ARCH.QWEN3,
}


@dataclass(frozen=True)
class Base:
    model: PreTrainedModel
    architecture: str

    def tensor_name(self, module: str) -> str:
        """What llama.cpp calls a module, such as `blk.0.attn_q` for `model.layers.0.self_attn.q_proj`."""
        layers = self.model.config.num_hidden_layers
        return str(gguf.get_tensor_name_map(ARCHITECTURES[self.architecture], layers).get_name(module))

    def row_order(self, name: str, rows: int) -> torch.Tensor:
        """For each row of a GGUF tensor, its row in PyTorch."""
        is_granite = self.architecture == "granite"
        return gguf_row_order(name, rows, self.model.config) if is_granite else torch.arange(rows)


def best_device() -> torch.device:
    return torch.accelerator.current_accelerator(check_available=True) or torch.device("cpu")


def best_precision(device: torch.device) -> torch.dtype:
    """A processor without instructions for bfloat16 emulates it, which is slower than 32 bits."""
    is_fast = device.type != "cpu" or torch.cpu.get_capabilities().get("avx512_bf16")
    return torch.bfloat16 if is_fast else torch.float32


def open_gguf(path: Path) -> tuple[gguf.GGUFReader, str]:
    """The file and its architecture."""
    try:
        reader = gguf.GGUFReader(path)
        architecture = reader.fields["general.architecture"].contents()
    except (OSError, ValueError, KeyError) as error:
        raise InputError(
            f"{path} is not a GGUF model. `winnow model fetch` prints the base first."
        ) from error
    if architecture not in ARCHITECTURES:
        raise InputError(f"{path} is a {architecture} model. Choose one of: {', '.join(ARCHITECTURES)}.")
    return reader, architecture


def load_base(path: Path, device: torch.device) -> Base:
    reader, architecture = open_gguf(path)
    options = {
        "dtype": best_precision(device),
        "attn_implementation": attention.NAME if device.type == "cpu" else "sdpa",
    }
    if architecture == "granite":
        model = load_granite(reader, **options).eval()
    else:
        model = AutoModelForCausalLM.from_pretrained(
            path.parent, gguf_file=path.name, quantization_config=GgufConfig(dequantize=True), **options
        )
    return Base(model.to(device).requires_grad_(False), architecture)


def load_tokenizer(path: Path) -> PreTrainedTokenizerBase:
    reader, architecture = open_gguf(path)
    if architecture == "granite":
        return load_granite_tokenizer(reader)
    return AutoTokenizer.from_pretrained(path.parent, gguf_file=path.name)

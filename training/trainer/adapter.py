"""The LoRA adapter: in the model, and as a GGUF file that llama.cpp loads."""

from pathlib import Path

import gguf
import numpy as np
import torch
from peft import LoraConfig, inject_adapter_in_model
from peft.tuners.lora import LoraLayer

from .base import Base
from .int8 import Int8Linear
from .rows import InputError

# With alpha equal to twice the rank, the product of the two matrices is doubled.
SCALE = 2


class Adapter:
    """Wraps every linear layer of the base's blocks. It starts as a change of nothing."""

    def __init__(self, base: Base, rank: int) -> None:
        config = LoraConfig(r=rank, lora_alpha=SCALE * rank, target_modules="all-linear")
        inject_adapter_in_model(config, base.model)
        self._base = base
        self._rank = rank
        self._layers = {
            name: each for name, each in base.model.named_modules() if isinstance(each, LoraLayer)
        }
        self.tensors: dict[str, torch.nn.Parameter] = {}
        for name, layer in self._layers.items():
            for suffix, half in ("a", layer.lora_A), ("b", layer.lora_B):
                self.tensors[f"{base.tensor_name(name)}.weight.lora_{suffix}"] = (
                    half["default"].float().weight
                )

    def use_int8(self) -> None:
        """Not in the output layer, where rounding would take the gradient off every unlikely token."""
        for layer in self._layers.values():
            layer.base_layer = Int8Linear(layer.base_layer)

    def write(self, path: Path) -> None:
        partial = path.with_suffix(".partial")
        writer = gguf.GGUFWriter(partial, self._base.architecture)
        writer.add_type(gguf.GGUFType.ADAPTER)
        writer.add_string(gguf.Keys.Adapter.TYPE, "lora")
        writer.add_float32(gguf.Keys.Adapter.LORA_ALPHA, SCALE * self._rank)
        for name, tensor in self.tensors.items():
            writer.add_tensor(name, tensor.detach().to("cpu", torch.float16).numpy())
        write_gguf(writer)
        partial.replace(path)

    def read(self, path: Path) -> None:
        stored = {tensor.name: np.array(tensor.data) for tensor in gguf.GGUFReader(path).tensors}
        for name, tensor in self.tensors.items():
            if name not in stored or stored[name].shape != tensor.shape:
                raise InputError(f"{path} was trained on another base. Give that one as --base.")
            tensor.data.copy_(torch.from_numpy(stored[name]))


def rank_of(path: Path) -> int:
    try:
        return int(min(next(t for t in gguf.GGUFReader(path).tensors if t.name.endswith(".lora_a")).shape))
    except (OSError, ValueError, StopIteration) as error:
        raise InputError(f"{path} is not a GGUF adapter.") from error


def write_gguf(writer: gguf.GGUFWriter) -> None:
    writer.write_header_to_file()
    writer.write_kv_data_to_file()
    writer.write_tensors_to_file()
    writer.close()

"""The LoRA adapter: in the model, and as a GGUF file that llama.cpp loads."""

from pathlib import Path

import gguf
import numpy as np
import torch
from peft import LoraConfig, inject_adapter_in_model
from peft.tuners.lora import LoraLayer

from .base import Base
from .forward import final_states
from .int8 import Int8Lora
from .packing import Pack
from .rows import InputError

# With alpha equal to twice the rank, the product of the two matrices is doubled.
SCALE = 2
# The bot reads this in src/model/model-profile.ts.
PROFILE_KEY = "winnow.profile"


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

    @torch.no_grad()
    def use_int8(self, sample: Pack) -> None:
        """Each layer is calibrated on what it is given for the sample."""
        inputs: dict[torch.nn.Module, torch.Tensor] = {}
        hooks = [
            layer.register_forward_pre_hook(lambda module, given: inputs.update({module: given[0]}))
            for layer in self._layers.values()
        ]
        final_states(self._base.model, sample)
        for (name, layer), hook in zip(list(self._layers.items()), hooks, strict=True):
            hook.remove()
            down, up = layer.lora_A["default"].weight, layer.lora_B["default"].weight
            self._base.model.set_submodule(name, Int8Lora(layer.base_layer, down, up, SCALE, inputs[layer]))
        self._layers.clear()

    def write(self, path: Path, profile: str | None = None) -> None:
        partial = path.with_suffix(".partial")
        writer = gguf.GGUFWriter(partial, self._base.architecture)
        writer.add_type(gguf.GGUFType.ADAPTER)
        writer.add_string(gguf.Keys.Adapter.TYPE, "lora")
        writer.add_float32(gguf.Keys.Adapter.LORA_ALPHA, SCALE * self._rank)
        if profile:
            writer.add_string(PROFILE_KEY, profile)
        for name, tensor in self.tensors.items():
            writer.add_tensor(name, tensor.detach().to("cpu", torch.float16)[self._row_order(name)].numpy())
        write_gguf(writer)
        partial.replace(path)

    def read(self, path: Path) -> None:
        stored = {tensor.name: np.array(tensor.data) for tensor in gguf.GGUFReader(path).tensors}
        for name, tensor in self.tensors.items():
            if name not in stored or stored[name].shape != tensor.shape:
                raise InputError(f"{path} was trained on another base. Give that one as --base.")
            tensor.data.copy_(torch.from_numpy(stored[name])[self._row_order(name).argsort()])

    def _row_order(self, name: str) -> torch.Tensor:
        """Only the second of a layer's two matrices has a row for each of the layer's outputs."""
        rows = len(self.tensors[name])
        return self._base.row_order(name, rows) if name.endswith("lora_b") else torch.arange(rows)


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

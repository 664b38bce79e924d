"""A contrastive-activation vector: how the model's state differs, on average, between good and bad replies."""

import logging
import random
from pathlib import Path
from typing import Any

import gguf
import torch
from torch import Tensor
from transformers import PreTrainedModel

from .adapter import Adapter, rank_of, write_gguf
from .base import best_device, load_base, load_tokenizer
from .forward import final_states
from .packing import pack_rows
from .rows import InputError, Row, read_lines

# llama.cpp adds a direction after each layer, and those of many layers would pile up. One is steered.
DEPTH_SHARE = 0.6

log = logging.getLogger(__name__)


def read_contrasts(path: Path, base: Path) -> list[Row]:
    """Two rows for each contrast, whose weights are 1 for the positive and -1 for the negative."""
    tokenizer = load_tokenizer(base)

    def parse(line: dict[str, Any]) -> list[Row]:
        prompt, *replies = (tokenizer.encode(line[key]) for key in ("prompt", "positive", "negative"))
        if not prompt or replies[0] == replies[1]:
            raise InputError(f"Each row of {path} needs a prompt, and two replies that differ.")
        ended = [[*reply, tokenizer.eos_token_id] for reply in replies]
        return [Row("", "", sign, prompt, reply) for sign, reply in zip((1, -1), ended, strict=True)]

    return [row for pair in read_lines(path, parse) for row in pair]


@torch.no_grad()
def mean_difference(model: PreTrainedModel, rows: list[Row], layer: int) -> Tensor:
    """Of the layer's output, averaged over each reply's own tokens."""
    outputs: list[Tensor] = []
    # What comes after the layer has no bearing on it.
    del model.base_model.layers[layer + 1 :]
    hook = model.base_model.layers[layer].register_forward_hook(lambda _, __, output: outputs.append(output))
    signed = []
    for pack in pack_rows(rows, random.Random(0)):
        final_states(model, pack)
        states = outputs.pop()[0].float()
        for row, nodes in zip(pack.rows, pack.predictors, strict=True):
            signed.append(row.weight * states[nodes[1:] or nodes].mean(0))
        log.info("%d of %d replies read", len(signed), len(rows))
    hook.remove()
    return 2 * torch.stack(signed).mean(0)


def steer(contrasts: Path, base_path: Path, adapter: Path | None, layer: int | None, output: Path) -> Path:
    """Writes a llama.cpp control vector. At strength 1 it adds the whole mean difference."""
    base = load_base(base_path, best_device())
    if adapter:
        Adapter(base, rank_of(adapter)).read(adapter)
    layers = base.model.config.num_hidden_layers
    layer = round(DEPTH_SHARE * layers) if layer is None else layer
    if not 0 < layer < layers:
        raise InputError(f"--layer must be from 1 to {layers - 1}.")
    direction = mean_difference(base.model, read_contrasts(contrasts, base_path), layer)

    output.parent.mkdir(parents=True, exist_ok=True)
    writer = gguf.GGUFWriter(output, "controlvector")
    writer.add_string("controlvector.model_hint", base.architecture)
    writer.add_int32("controlvector.layer_count", layers)
    writer.add_tensor(f"direction.{layer}", direction.cpu().numpy())
    write_gguf(writer)
    return output

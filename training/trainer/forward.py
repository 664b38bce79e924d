"""Runs the model over a pack."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from transformers import PreTrainedModel

from .int8 import Int8Matrix
from .packing import ROOT, Pack

# For each position. A pack pools them, so that the loss is taken over some thousands.
LIKELY_TOKENS = 64
# oneDNN compiles a kernel for each length that it meets, so packs are padded to a few lengths.
LENGTH_STEP = 32


def attention_mask(pack: Pack, length: int) -> Tensor:
    visible = torch.eye(length, dtype=torch.bool)
    for node, parent in enumerate(pack.parents):
        if parent != ROOT:
            visible[node] |= visible[parent]
    return torch.where(visible, 0, -torch.inf)[None, None]


def final_states(model: PreTrainedModel, pack: Pack) -> Tensor:
    device = model.device
    padding = [0] * (-len(pack.tokens) % LENGTH_STEP)
    with torch.autocast(device.type, torch.bfloat16, enabled=model.dtype == torch.bfloat16):
        output = model.base_model(
            input_ids=torch.tensor([pack.tokens + padding], device=device),
            position_ids=torch.tensor([pack.positions + padding], device=device),
            attention_mask=attention_mask(pack, len(pack.tokens + padding)).to(device, model.dtype),
            use_cache=False,
        )
    return output.last_hidden_state[0, : len(pack.tokens)]


@dataclass(frozen=True)
class Score:
    """How one row's reply was predicted."""

    loss: Tensor
    is_exact: bool


class Scorer(nn.Module):
    """Scores a pack's rows. Logits are computed only where a reply is predicted: the vocabulary is large."""

    def __init__(self, model: PreTrainedModel) -> None:
        super().__init__()
        self.model = model
        self._rough_logits: Int8Matrix | None = None

    def use_int8(self) -> None:
        """Rough logits pick the likely tokens, and the loss is worked out exactly over those alone."""
        self._rough_logits = Int8Matrix(self.model.lm_head.weight)

    def forward(self, states: Tensor, targets: Tensor) -> tuple[Tensor, Tensor]:
        """The loss of each target, and whether it is the likeliest token."""
        weight = self.model.lm_head.weight
        if self._rough_logits:
            likely = self._rough_logits(states.detach()).topk(min(LIKELY_TOKENS, len(weight))).indices
            tokens, places = torch.cat([targets, likely.flatten()]).unique(return_inverse=True)
            weight, targets = weight[tokens], places[: len(targets)]
        logits = (states @ weight.T).float() / getattr(self.model.config, "logits_scaling", 1)
        return nn.functional.cross_entropy(logits, targets, reduction="none"), logits.argmax(-1) == targets

    def speed_up(self) -> None:
        """Compiled one by one, the layers share their code."""
        for module in self, *self.model.base_model.layers:
            module.compile(dynamic=True)

    def score(self, pack: Pack) -> list[Score]:
        scored = [
            [
                pair
                for index, pair in enumerate(zip(nodes, row.reply, strict=True))
                if index not in row.skipped
            ]
            for row, nodes in zip(pack.rows, pack.predictors, strict=True)
        ]
        nodes, targets = torch.tensor(
            [pair for pairs in scored for pair in pairs], device=self.model.device
        ).T
        states = final_states(self.model, pack)[nodes].to(self.model.dtype)
        losses, is_right = self(states, targets.contiguous())
        lengths = [len(pairs) for pairs in scored]
        return [
            Score(loss.sum(), bool(right.all()))
            for loss, right in zip(losses.split(lengths), is_right.split(lengths), strict=True)
        ]

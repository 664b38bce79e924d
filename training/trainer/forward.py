"""Runs the model over a pack."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from transformers import PreTrainedModel

from .packing import ROOT, Pack


def attention_mask(pack: Pack) -> Tensor:
    visible = torch.eye(len(pack.tokens), dtype=torch.bool)
    for node, parent in enumerate(pack.parents):
        if parent != ROOT:
            visible[node] |= visible[parent]
    return torch.where(visible, 0, -torch.inf)[None, None]


def final_states(model: PreTrainedModel, pack: Pack) -> Tensor:
    device = model.device
    with torch.autocast(device.type, torch.bfloat16, enabled=model.dtype == torch.bfloat16):
        output = model.base_model(
            input_ids=torch.tensor([pack.tokens], device=device),
            position_ids=torch.tensor([pack.positions], device=device),
            attention_mask=attention_mask(pack).to(device, model.dtype),
            use_cache=False,
        )
    return output.last_hidden_state[0]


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

    def forward(self, states: Tensor, targets: Tensor) -> tuple[Tensor, Tensor]:
        """The loss of each target, and whether it is the likeliest token."""
        logits = self.model.lm_head(states).float()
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

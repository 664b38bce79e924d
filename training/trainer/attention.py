"""Attention over a pack, where most tokens cannot see most others."""

from typing import Any

import torch
from torch import Tensor, nn
from transformers import AttentionInterface

NAME = "packed"
# Fewer would skip more of the hidden tokens, but make the matrix products slow.
QUERIES_AT_ONCE = 96


def packed_attention(
    _module: nn.Module, queries: Tensor, keys: Tensor, values: Tensor, mask: Tensor, scaling: float, **_: Any
) -> tuple[Tensor, None]:
    """Takes a run of tokens at a time, with only the keys that one of them can see."""
    # The heads that share a key and a value stand together: [key head, query head, token, channel].
    grouped = (queries[0] * scaling).unflatten(0, (keys.shape[1], -1))
    parts = []
    for run, run_mask in zip(
        grouped.split(QUERIES_AT_ONCE, 2), mask[0, 0].split(QUERIES_AT_ONCE), strict=True
    ):
        seen = (run_mask == 0).any(0).nonzero().flatten()
        scores = run.flatten(1, 2) @ keys[0].index_select(1, seen).mT
        shares = (scores.unflatten(1, run.shape[1:3]) + run_mask[:, seen]).softmax(-1)
        parts.append((shares.flatten(1, 2) @ values[0].index_select(1, seen)).view_as(run))
    return torch.cat(parts, 2).flatten(0, 1).transpose(0, 1)[None], None


AttentionInterface.register(NAME, packed_attention)

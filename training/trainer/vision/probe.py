"""Finds the directions in the frozen features that tell the fields' recurring values apart.

A language model takes thousands of steps to find these by itself, since most of a picture's features are the same in
every picture. Ridge regression finds them at once, and the model then only has to learn what they mean.
"""

import json
from collections import Counter

import torch
from torch import Tensor

from .base import VisionBase
from .examples import Example

# A value has to occur in this many pictures to be learnt. Others, such as serial numbers, have to be read.
LEAST_PICTURES = 3
# Both were chosen by cross-validation on training pictures. The first makes a picture's tokens agree with each other.
WITHIN_PICTURE_WEIGHT = 0.03
RIDGE = 0.2


def values_in(reply: object, path: str = "") -> set[str]:
    """Each plain value, with the field that it is in."""
    if isinstance(reply, dict):
        return {value for key, inner in reply.items() for value in values_in(inner, f"{path}.{key}")}
    if isinstance(reply, list):
        return {value for inner in reply for value in values_in(inner, path)}
    return {json.dumps([path, reply])}


@torch.no_grad()
def telling_directions(examples: list[Example], base: VisionBase, most: int) -> Tensor:
    """A row for each direction of the connector's input. Along each, the pictures have a spread of 1."""
    values = [values_in(json.loads(base.tokenizer.decode(each.reply))) for each in examples]
    counts = Counter(value for own in values for value in own)
    recurring = sorted(value for value, count in counts.items() if LEAST_PICTURES <= count < len(examples))
    patches, width = base.model.config.scale_factor**2, base.model.config.vision_config.hidden_size
    if not recurring:
        return torch.zeros(0, patches * width)
    targets = torch.tensor([[value in own for value in recurring] for own in values], dtype=torch.float64)

    pooled, within = [], torch.zeros(width, width, dtype=torch.float64)
    for each in examples:
        shuffled = base.model.model.connector.pixel_shuffle(
            torch.load(each.features)[None], base.model.config.scale_factor
        )
        tokens = shuffled[0].double().unflatten(1, (patches, width)).mean(1)
        pooled.append(tokens.mean(0))
        within += tokens.T.cov(correction=0)
    pictures = torch.stack(pooled)
    ridge = RIDGE * len(pictures) * pictures.var(0).mean() * torch.eye(width)
    spread = pictures.T @ pictures + WITHIN_PICTURE_WEIGHT * within + ridge
    weights = torch.linalg.solve(spread, pictures.T @ (targets - targets.mean(0)))

    _, sizes, axes = torch.linalg.svd(pictures @ weights, full_matrices=False)
    # A field's values exclude each other, so there are fewer directions than values.
    kept = min(most, int((sizes > sizes[0] / 1000).sum()))
    directions = axes[:kept] @ weights.T * len(pictures) ** 0.5 / sizes[:kept, None]
    return (directions.repeat(1, patches) / patches).float()

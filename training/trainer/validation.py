"""Scores the model on domains that it has not been trained on."""

from collections import defaultdict
from dataclasses import dataclass
from statistics import fmean

import torch

from .forward import Scorer
from .packing import Pack


@dataclass(frozen=True)
class Validation:
    # The mean weighted loss of a row, by which a checkpoint is chosen.
    loss: float
    # For each task, its rows, the mean loss of a row, and the share of replies that were right in every token.
    tasks: dict[str, tuple[int, float, float]]

    def __str__(self) -> str:
        lines = [
            f"  {task:<16}{rows:>5} rows  loss {loss:6.2f}  exact {exact:6.1%}"
            for task, (rows, loss, exact) in sorted(self.tasks.items())
        ]
        return "\n".join([f"validation loss {self.loss:.4f}", *lines])


@torch.no_grad()
def validate(scorer: Scorer, packs: list[Pack]) -> Validation:
    by_task = defaultdict(list)
    weighted = []
    for pack in packs:
        for row, score in zip(pack.rows, scorer.score(pack), strict=True):
            by_task[row.task].append(score)
            weighted.append(row.weight * score.loss.item())
    tasks = {
        task: (len(scores), fmean(s.loss.item() for s in scores), fmean(s.is_exact for s in scores))
        for task, scores in by_task.items()
    }
    return Validation(fmean(weighted), tasks)

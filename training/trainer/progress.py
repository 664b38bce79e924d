"""How far a run has come, saved so that the same command takes it up again."""

import math
from dataclasses import asdict, dataclass
from pathlib import Path

import torch

from .rows import InputError

WARM_UP_SHARE = 0.03
STEPS_PER_SAVE = 10


@dataclass
class Progress:
    fingerprint: str
    step: int = 0
    best_step: int = 0
    # Whatever the checkpoints are chosen by. Lower is better.
    best_loss: float = math.inf


def rate_share(step: int, steps: int) -> float:
    """Up to the full rate, and then straight down to nothing."""
    return min((step + 1) / (WARM_UP_SHARE * steps + 1), (steps - step) / (steps * (1 - WARM_UP_SHARE)), 1)


def save_whole(content: object, path: Path) -> None:
    partial = path.with_suffix(".partial")
    torch.save(content, partial)
    partial.replace(path)


class Checkpoint:
    def __init__(
        self, path: Path, tensors: dict[str, torch.nn.Parameter], optimiser: torch.optim.Optimizer
    ) -> None:
        self._path = path
        self._tensors = tensors
        self._optimiser = optimiser

    def save(self, progress: Progress) -> None:
        state = {"adapter": self._tensors, "optimiser": self._optimiser.state_dict()}
        save_whole(state | {"progress": asdict(progress)}, self._path)

    def resume(self, fingerprint: str) -> Progress:
        if not self._path.exists():
            return Progress(fingerprint)
        state = torch.load(self._path, map_location="cpu")
        progress = Progress(**state["progress"])
        if progress.fingerprint != fingerprint:
            raise InputError(
                f"{self._path} is from a run with other rows or settings. Choose another --output."
            )
        for name, tensor in self._tensors.items():
            tensor.data.copy_(state["adapter"][name])
        self._optimiser.load_state_dict(state["optimiser"])
        return progress

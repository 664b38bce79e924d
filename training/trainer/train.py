"""The training loop. Stopped at any point, the same command takes it up again."""

import hashlib
import logging
import math
import random
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

import torch

from . import int8
from .adapter import Adapter, rank_of
from .base import best_device, load_base
from .forward import Scorer
from .packing import Pack, pack_rows
from .progress import STEPS_PER_SAVE, Checkpoint, rate_share
from .routine import with_routine_skipped
from .rows import InputError, Row, read_profile, read_rows
from .validation import validate

log = logging.getLogger(__name__)

MOST_PACKS_PER_STEP = 4
# A small set, such as one from `winnow distill`, would hardly move the weights in full steps.
FEWEST_STEPS = 400


@dataclass(frozen=True)
class Run:
    rows: list[Path]
    base: Path
    output: Path
    start_from: Path | None
    rank: int
    rate: float
    epochs: int
    validations: int
    compile: bool
    int8: bool = False

    def fingerprint(self) -> str:
        """Differs for runs that cannot continue each other."""
        digest = hashlib.sha256(f"{self.base.name} {self.rank} {self.rate} {self.epochs}".encode())
        for path in self.rows:
            digest.update(path.read_bytes())
        return digest.hexdigest()


def steps_of(rows: list[Row], epochs: int) -> Iterator[list[Pack]]:
    for epoch in range(epochs):
        packs = pack_rows(rows, random.Random(epoch))
        size = max(1, min(MOST_PACKS_PER_STEP, len(packs) * epochs // FEWEST_STEPS))
        yield from (packs[start : start + size] for start in range(0, len(packs), size))


def train(run: Run) -> Path:
    """Returns the adapter that did best on the held-out domains."""
    training, held_out = read_rows(run.rows)
    profile = read_profile(run.rows)
    steps = list(steps_of(with_routine_skipped(training), run.epochs))
    validation_packs = pack_rows(held_out, random.Random(0))
    tokens_at = [sum(len(pack.tokens) for pack in packs) for packs in steps]
    log.info(f"{len(training):,} rows, {sum(tokens_at):,} tokens, {len(steps):,} steps")

    torch.manual_seed(0)
    device = best_device()
    base = load_base(run.base, device)
    adapter = Adapter(base, rank_of(run.start_from) if run.start_from else run.rank)
    if run.start_from:
        adapter.read(run.start_from)
    scorer = Scorer(base.model)
    if run.int8:
        if not int8.is_supported(device):
            raise InputError("--int8 is for training on an x86 processor with AVX2. Leave it out.")
        adapter.use_int8(validation_packs[0])
        scorer.use_int8()
    if run.compile and run.int8:
        log.warning("--compile does not speed up --int8, and is ignored.")
    elif run.compile:
        scorer.speed_up()

    weights = list(adapter.tensors.values())
    optimiser = torch.optim.AdamW(weights, betas=(0.9, 0.98), weight_decay=0, fused=True)
    run.output.mkdir(parents=True, exist_ok=True)
    checkpoint = Checkpoint(run.output / "checkpoint.pt", adapter.tensors, optimiser)
    progress = checkpoint.resume(run.fingerprint())
    validated_at = {math.ceil(len(steps) * (count + 1) / run.validations) for count in range(run.validations)}
    best = run.output / "adapter.gguf"

    def keep_if_best() -> None:
        validation = validate(scorer, validation_packs)
        log.info(f"after {progress.step} steps, {validation}")
        if validation.loss < progress.best_loss:
            progress.best_step, progress.best_loss = progress.step, validation.loss
            adapter.write(best, profile)

    if run.start_from and progress.step == 0:
        keep_if_best()

    losses: list[float] = []
    started, first = time.monotonic(), progress.step
    for packs in steps[progress.step :]:
        rows = sum(len(pack.rows) for pack in packs)
        for pack in packs:
            scores = zip(pack.rows, scorer.score(pack), strict=True)
            loss = torch.stack([row.weight * score.loss for row, score in scores]).sum() / rows
            loss.backward()
            losses.append(loss.item() * len(packs))
        torch.nn.utils.clip_grad_norm_(weights, 1)
        optimiser.param_groups[0]["lr"] = run.rate * rate_share(progress.step, len(steps))
        optimiser.step()
        optimiser.zero_grad()
        progress.step += 1

        if progress.step in validated_at:
            keep_if_best()
        if progress.step in validated_at or progress.step % STEPS_PER_SAVE == 0:
            checkpoint.save(progress)
            speed = sum(tokens_at[first : progress.step]) / (time.monotonic() - started)
            minutes = sum(tokens_at[progress.step :]) / speed / 60
            log.info(
                f"step {progress.step} of {len(steps)}: loss {fmean(losses):.3f}, "
                f"{speed:.0f} tokens a second, {minutes:.0f} minutes left"
            )
            losses.clear()
    if run.start_from and progress.best_step == 0:
        log.warning("No step did better on the held-out rows, so the adapter is the one it started from.")
    return best

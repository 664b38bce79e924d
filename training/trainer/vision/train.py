"""Trains LoRA weights in the language model, and in the layer that hands it the picture."""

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
from peft import LoraConfig, inject_adapter_in_model
from peft.tuners.lora import LoraLayer
from torch import Tensor
from torch.nn.functional import cross_entropy
from torch.nn.utils.rnn import pad_sequence

from ..adapter import SCALE
from ..base import best_device
from ..progress import STEPS_PER_SAVE, Checkpoint, rate_share, save_whole
from .base import VisionBase, load_vision_base
from .examples import ROWS, Example, examples_of, read_picture_rows
from .export import export
from .probe import telling_directions

log = logging.getLogger(__name__)

PICTURES_PER_STEP = 2
# Unless --epochs says otherwise, a small set is gone through until it has had this many steps.
FEWEST_STEPS = 300
FEWEST_EPOCHS = 2
VALIDATIONS = 4
# At this size, the telling directions come to weigh as much as the rest of a picture within some fifty steps.
DIRECTION_SIZE = 60
TUNED_LAYERS = r"model\.(text_model\..*_proj|connector\..*\.proj)"


@dataclass(frozen=True)
class VisionRun:
    folder: Path
    base: str
    output: Path
    rank: int
    rate: float
    epochs: int | None

    def fingerprint(self) -> str:
        """Differs for runs that cannot continue each other. The rows name each picture by its hash."""
        settings = f"{self.base} {self.rank} {self.rate} {self.epochs}".encode()
        return hashlib.sha256(settings + (self.folder / ROWS).read_bytes()).hexdigest()


def batches_of(examples: list[Example]) -> Iterator[list[Example]]:
    return (
        examples[start : start + PICTURES_PER_STEP] for start in range(0, len(examples), PICTURES_PER_STEP)
    )


def score(base: VisionBase, batch: list[Example]) -> list[tuple[Tensor, bool]]:
    """For each example, the loss of its reply, and whether the model would write just that."""
    model = base.model
    sequences = [torch.tensor(each.prompt + each.reply[:-1]) for each in batch]
    # Padding comes last, where no earlier token can see it.
    tokens = pad_sequence(sequences, batch_first=True).to(model.device)
    features = torch.stack([torch.load(each.features) for each in batch]).to(model.device, model.dtype)
    # The one slice and the whole picture are the same.
    seen = model.model.connector(features).repeat(1, 2, 1)
    embedded = model.get_input_embeddings()(tokens)
    is_picture = (tokens == model.config.image_token_id)[..., None]
    given = embedded.masked_scatter(is_picture, seen)
    states = model.model.text_model(inputs_embeds=given, use_cache=False).last_hidden_state
    replies = [
        own[len(each.prompt) - 1 :][: len(each.reply)] for each, own in zip(batch, states, strict=True)
    ]
    all_logits = model.lm_head(torch.cat(replies)).float().split([len(each.reply) for each in batch])
    scores = []
    for each, logits in zip(batch, all_logits, strict=True):
        wanted = torch.tensor(each.reply, device=model.device)
        scores.append((cross_entropy(logits, wanted, reduction="sum"), logits.argmax(1).equal(wanted)))
    return scores


@torch.no_grad()
def validate(base: VisionBase, examples: list[Example]) -> tuple[float, float]:
    """The share of replies that are right in every token, and their mean loss."""
    scores = [each for batch in batches_of(examples) for each in score(base, batch)]
    return fmean(is_exact for _, is_exact in scores), fmean(loss.item() for loss, _ in scores)


def add_lora(base: VisionBase, rank: int, directions: Tensor) -> dict[str, torch.nn.Parameter]:
    """In the connector, the first of LoRA's two matrices is the directions, and stays so."""
    torch.manual_seed(0)
    config = LoraConfig(r=rank, lora_alpha=SCALE * rank, target_modules=TUNED_LAYERS)
    inject_adapter_in_model(config, base.model)
    for layer in base.model.modules():
        if isinstance(layer, LoraLayer):
            layer.lora_A.float()
            layer.lora_B.float()
    down = base.model.model.connector.modality_projection.proj.lora_A["default"].weight.requires_grad_(False)
    down.zero_()[: len(directions)] = DIRECTION_SIZE * directions
    return {name: tensor for name, tensor in base.model.named_parameters() if ".lora_" in name}


def steps_of(examples: list[Example], epochs: int | None) -> list[list[Example]]:
    enough = max(FEWEST_EPOCHS, math.ceil(FEWEST_STEPS * PICTURES_PER_STEP / len(examples)))
    orders = (random.Random(epoch).sample(examples, len(examples)) for epoch in range(epochs or enough))
    return [batch for order in orders for batch in batches_of(order)]


def merge_lora(base: VisionBase, weights: Path) -> None:
    """In 32 bits, since 16 would round much of the change away."""
    base.model.float().load_state_dict(torch.load(weights, map_location="cpu"), strict=False)
    for name, layer in list(base.model.named_modules()):
        if isinstance(layer, LoraLayer):
            layer.merge()
            base.model.set_submodule(name, layer.get_base_layer())


def train_vision(run: VisionRun) -> list[Path]:
    """Exports the weights that got most of the held-out pictures right."""
    rows = read_picture_rows(run.folder)
    base = load_vision_base(run.base, best_device())
    examples = examples_of(rows, base, run.folder / "features")
    training = [each for each in examples if not each.is_held_out]
    held_out = [each for each in examples if each.is_held_out]
    steps = steps_of(training, run.epochs)
    validated_at = {math.ceil(len(steps) * (count + 1) / VALIDATIONS) for count in range(VALIDATIONS)}
    log.info(f"{len(training):,} pictures, {len(held_out):,} held out, {len(steps):,} steps")

    tensors = add_lora(base, run.rank, telling_directions(training, base, run.rank))
    optimiser = torch.optim.AdamW(tensors.values(), betas=(0.9, 0.98), weight_decay=0, fused=True)
    run.output.mkdir(parents=True, exist_ok=True)
    checkpoint = Checkpoint(run.output / "checkpoint.pt", tensors, optimiser)
    progress = checkpoint.resume(run.fingerprint())
    best = run.output / "best.pt"

    started, first = time.monotonic(), progress.step
    for batch in steps[progress.step :]:
        torch.stack([loss for loss, _ in score(base, batch)]).mean().backward()
        torch.nn.utils.clip_grad_norm_(tensors.values(), 1)
        optimiser.param_groups[0]["lr"] = run.rate * rate_share(progress.step, len(steps))
        optimiser.step()
        optimiser.zero_grad()
        progress.step += 1

        if progress.step in validated_at:
            right, loss = validate(base, held_out)
            minutes = (
                (time.monotonic() - started) / (progress.step - first) * (len(steps) - progress.step) / 60
            )
            log.info(
                f"step {progress.step} of {len(steps)}: {right:.0%} of the held-out pictures right, "
                f"loss {loss:.3f}, {minutes:.0f} minutes left"
            )
            # The loss only breaks ties, since it rises with a few sure mistakes while more pictures come out right.
            wrong = len(held_out) * (1 - right) + loss / (1 + loss)
            if wrong < progress.best_loss:
                progress.best_step, progress.best_loss = progress.step, wrong
                save_whole(tensors, best)
        if progress.step in validated_at or progress.step % STEPS_PER_SAVE == 0:
            checkpoint.save(progress)

    log.info(f"keeping the weights of step {progress.best_step}")
    merge_lora(base, best)
    return export(base, run.output)

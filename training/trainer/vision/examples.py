"""Reads the folder that `winnow vision prepare` writes, and computes each picture's features once."""

import hashlib
import logging
from dataclasses import dataclass
from pathlib import Path

import torch
from PIL import Image

from ..progress import save_whole
from ..rows import InputError, read_lines
from .base import END_OF_TURN, VisionBase

log = logging.getLogger(__name__)

ROWS = "rows.jsonl"
PICTURES_PER_REPORT = 50


@dataclass(frozen=True)
class PictureRow:
    picture: Path
    prompt: str
    reply: str
    is_held_out: bool


@dataclass(frozen=True)
class Example:
    features: Path
    prompt: list[int]
    reply: list[int]
    is_held_out: bool


def read_picture_rows(folder: Path) -> list[PictureRow]:
    rows = read_lines(
        folder / ROWS,
        lambda line: PictureRow(
            folder / line["picture"], line["prompt"], line["reply"], line["split"] == "validation"
        ),
    )
    if len({row.is_held_out for row in rows}) < 2:
        raise InputError("Training needs pictures of both splits, train and validation. Add pictures.")
    for row in rows:
        if not row.picture.is_file():
            raise InputError(f"There is no file {row.picture}. Run `winnow vision prepare` again.")
    return rows


def examples_of(rows: list[PictureRow], base: VisionBase, cache: Path) -> list[Example]:
    """A picture's features are kept under a hash of it and of the tower, so a later run finds them."""
    cache.mkdir(parents=True, exist_ok=True)
    tower = base.model.model.vision_model.embeddings.position_embedding.weight.float().cpu().numpy().tobytes()
    examples = []
    for count, row in enumerate(rows, start=1):
        path = cache / f"{hashlib.sha256(tower + row.picture.read_bytes()).hexdigest()[:24]}.pt"
        if not path.exists():
            with Image.open(row.picture) as picture:
                save_whole(base.features_of(picture).to("cpu", torch.bfloat16), path)
            if count % PICTURES_PER_REPORT == 0:
                log.info(f"features of {count} of {len(rows)} pictures")
        reply = base.tokens_of(f" {row.reply}{END_OF_TURN}")
        examples.append(Example(path, base.prompt_tokens(row.prompt), reply, row.is_held_out))
    return examples

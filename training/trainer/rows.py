"""Reads the files that the dataset builder and `winnow distill` write."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")


class InputError(Exception):
    """Something that the operator can put right. The message says how."""


@dataclass(frozen=True)
class Row:
    """One prompt and its reply, as the tokens that the bot itself would make of them."""

    task: str
    group: str
    weight: float
    prompt: list[int]
    reply: list[int]
    # The positions in the reply that are not scored.
    skipped: frozenset[int] = frozenset()


def read_lines(path: Path, parse: Callable[[dict[str, Any]], T]) -> list[T]:
    if not path.is_file():
        raise InputError(f"There is no file {path}.")
    parsed = []
    with path.open(encoding="utf-8-sig") as file:
        for number, line in enumerate(file, start=1):
            try:
                if line.strip():
                    parsed.append(parse(json.loads(line)))
            except KeyError as error:
                raise InputError(f"Line {number} of {path} has no {error}.") from error
            except (ValueError, TypeError) as error:
                raise InputError(f"Line {number} of {path} is not a JSON object: {error}.") from error
    if not parsed:
        raise InputError(f"{path} is empty.")
    return parsed


def read_rows(paths: list[Path]) -> tuple[list[Row], list[Row]]:
    """The rows to train on, and those held out to choose a checkpoint."""

    def parse(line: dict[str, Any]) -> tuple[bool, Row]:
        row = Row(line["task"], line["group"], line["weight"], line["prompt_tokens"], line["reply_tokens"])
        return line["split"] == "validation", row

    rows = [row for path in paths for row in read_lines(path, parse)]
    training = [row for is_held_out, row in rows if not is_held_out]
    validation = [row for is_held_out, row in rows if is_held_out]
    if not training or not validation:
        raise InputError("Training needs rows of both splits, train and validation. Write more rows.")
    return training, validation


def read_profile(paths: list[Path]) -> str | None:
    """What the rows teach, for the adapter to tell the bot. Rows from Winnow 0.1 do not say."""
    profiles = {profile for path in paths for profile in read_lines(path, lambda line: line.get("profile"))}
    if len(profiles - {None}) > 1:
        raise InputError("These rows were written for different prompts. Write them all with one version.")
    return next(filter(None, profiles), None)

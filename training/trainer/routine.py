"""Finds the tokens of a reply that are routine, such as JSON's keys, so that few of them need be scored.

Scoring a token against the whole vocabulary costs half as much again as running it through the model.
"""

import random
from collections import Counter, defaultdict
from dataclasses import replace

from .rows import Row

LEAST_SEEN = 100
SHARE_SCORED = 0.15


def with_routine_skipped(rows: list[Row]) -> list[Row]:
    """A token is routine if, in its task, no other ever follows the two before it."""

    def situation(row: Row, index: int) -> tuple[object, ...]:
        return (row.task, *row.reply[max(0, index - 2) : index])

    following: dict[tuple[object, ...], Counter[int]] = defaultdict(Counter)
    for row in rows:
        for index, token in enumerate(row.reply):
            following[situation(row, index)][token] += 1
    routine = {each for each, seen in following.items() if len(seen) == 1 and seen.total() >= LEAST_SEEN}

    def skipped_in(row: Row) -> frozenset[int]:
        return frozenset(index for index in range(len(row.reply)) if situation(row, index) in routine)

    chance = random.Random(0)
    return [row if chance.random() < SHARE_SCORED else replace(row, skipped=skipped_in(row)) for row in rows]

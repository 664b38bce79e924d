"""Lays rows out as a tree, so that the tokens with which they begin alike are computed once.

Each token attends only to its ancestors and has its depth as its position. The result is the same as
running every row alone, but a list of tools or fields is paid for once in a pack, not once in a row.
"""

import random
from collections import defaultdict
from dataclasses import dataclass, field

from .rows import Row

ROOT = -1
# Matrix products are slow on fewer tokens than this, so small groups share a pack.
FULL_TOKENS = 320
# Attention's cost grows with the square of a pack, so large groups are split.
MOST_TOKENS = 1536


@dataclass
class Pack:
    tokens: list[int] = field(default_factory=list)
    parents: list[int] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    # For each row, the nodes from which the tokens of its reply are predicted.
    predictors: list[list[int]] = field(default_factory=list)
    _nodes: dict[tuple[int, int], int] = field(default_factory=dict)

    def add(self, row: Row) -> None:
        path = [ROOT]
        # Nothing is predicted from a reply's last token.
        for position, token in enumerate(row.prompt + row.reply[:-1]):
            node = self._nodes.setdefault((path[-1], token), len(self.tokens))
            if node == len(self.tokens):
                self.tokens.append(token)
                self.parents.append(path[-1])
                self.positions.append(position)
            path.append(node)
        self.rows.append(row)
        self.predictors.append(path[-len(row.reply) :])


def pack_rows(rows: list[Row], order: random.Random) -> list[Pack]:
    """Packs in random order. Each holds one task, and keeps the rows of a group together."""
    by_group: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in rows:
        by_group[row.task, row.group].append(row)

    packs: list[Pack] = []
    latest: dict[str, Pack] = {}
    for (task, _), group in order.sample(list(by_group.items()), len(by_group)):
        for index, row in enumerate(group):
            limit = FULL_TOKENS if index == 0 else MOST_TOKENS
            if task not in latest or len(latest[task].tokens) >= limit:
                latest[task] = Pack()
                packs.append(latest[task])
            latest[task].add(row)
    order.shuffle(packs)
    return packs

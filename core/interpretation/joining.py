"""Joins crests into lines as their strips arrive, and holds only the lines that may still grow.

The lines are those that joining all crests at once would give.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from .. import Cell, Progress
from ..numerics.graphs import linked_to
from . import curves
from .crests import Crests

_CRESTS_AT_ONCE = 1 << 17


def joined(
    strips: Iterable[Crests], cell: Cell, reach: float, progress: Progress
) -> Iterator[tuple[Crests, list[np.ndarray]]]:
    """Batches of crests, each with its whole lines as runs of their numbers.

    `strips` come from the first row to the last. Breaks of up to `reach` metres are bridged.
    """
    # So near the last row, a later crest can link to a line, turn its end, or bridge to it.
    margin = curves.rows_within(reach, cell) + curves.END_POINTS + 1
    waiting: list[Crests] = []
    held = new = 0
    for strip in strips:
        waiting.append(strip)
        new += len(strip.axis)
        if new >= max(_CRESTS_AT_ONCE, held):  # or long lines would be joined over and over
            crests = Crests.together(waiting)
            near_last = crests.cell[:, 0] >= crests.cell[:, 0].max() - margin
            runs, growing = _join(crests, near_last, cell, reach, progress)
            yield crests, runs
            waiting, held, new = [crests.where(growing)], int(growing.sum()), 0
    if held + new:
        crests = Crests.together(waiting)
        yield crests, _join(crests, np.zeros(held + new, bool), cell, reach, progress)[0]


def _join(
    crests: Crests, near_last: np.ndarray, cell: Cell, reach: float, progress: Progress
) -> tuple[list[np.ndarray], np.ndarray]:
    """The lines that are whole, and which crests belong to the others or vie with them."""
    points = curves.in_metres(crests.position, cell)
    links = curves.neighbours(crests, progress)
    runs = curves.chains(links, len(points), progress)
    breaks = curves.breaks(runs, points, crests.uphill, reach)
    growing = linked_to(near_last, np.vstack([links, breaks]))
    links = np.vstack([links, curves.bridges(breaks)])
    return curves.chains(links[~growing[links[:, 0]]], len(points), progress), growing

"""Levels surveys, and lays them over each other from the coarsest to the finest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import PotfieldError, Progress, part, silent
from ..fill import fill_gaps
from ..fourier.extension import extended_shape
from ..grid import Cell, Grid, read_only
from .levelling import Adjust, Mismatch, Shift, level
from .patch import Patch, Window, common, grown, inside, shape_of
from .seam import REACH, gaps_between, lay_over

_ALIKE = 1.05  # cells that differ by less, as they do from one CRS to another, are equally fine


class Merged(NamedTuple):
    """A mosaic, and what was done to make it. Surveys are numbered as they were given."""

    grid: Grid
    shifts: list[Shift]
    mismatches: list[Mismatch]


def merge_grids(
    patches: Sequence[Patch],
    shape: tuple[int, int],
    cell: Cell,
    *,
    adjust: Adjust = Adjust.LEVEL_AND_SLOPE,
    progress: Progress = silent,
) -> Merged:
    """One grid of this `shape` and `cell` from surveys that `place` has put on it.

    The first keeps its level and slope. Where surveys overlap the finer wins, or else the earlier.

    >>> from potfield.core.merging import place
    >>> cell, field = Cell.north_up(50), np.arange(20.0) * np.ones((10, 1))
    >>> west = place(Grid(field[:, :12], cell), lambda r, c: (r, c), np.s_[0:10, 0:12])
    >>> east = place(Grid(field[:, 8:] + 70, cell), lambda r, c: (r, c - 8), np.s_[0:10, 8:20])
    >>> round(merge_grids([west, east], (10, 20), cell).shifts[1].level, 3)
    -70.0
    """
    whole = slice(0, shape[0]), slice(0, shape[1])
    if not patches or any(common(patch.window, whole) != patch.window for patch in patches):
        raise PotfieldError("Give at least one survey, and a mosaic that holds them all.")
    shifts, mismatches = level(patches, adjust, part(progress, 0, 0.2))
    values, wanted = np.full(shape, np.nan, np.float32), np.zeros(shape, bool)
    order = finest_first([patch.coarseness for patch in patches])[::-1]
    for done, number in enumerate(order):
        patch = patches[number]
        met = {n for m in mismatches if number in (m.one, m.other) for n in (m.one, m.other)}
        beneath = [patches[n].coarseness for n in order[:done] if n in met]
        coarseness = max(1, patch.coarseness), max(1, patch.coarseness, *beneath)
        window = common(grown(patch.window, REACH * coarseness[1]), whole)
        above = patch.within(window)
        above += shifts[number].at(*np.ogrid[window])
        step = part(progress, 0.2 + 0.6 * done / len(order), 0.2 + 0.6 * (done + 1) / len(order))
        if beneath:
            lay_over(values[window], above, coarseness, cell, step)
            covers = np.zeros(above.shape, bool)
            covers[inside(patch.window, window)] = patch.covers
            wanted[window] |= gaps_between(wanted[window], covers, coarseness[1])
        else:
            np.copyto(values[window], above, where=np.isfinite(above))
        wanted[patch.window] |= patch.covers
        step(1)
    # The gaps between surveys, and the half cell beyond the outer centres of each.
    wanted &= np.isnan(values)
    if wanted.any():
        filled = fill_gaps(Grid(read_only(values), cell), progress=part(progress, 0.8, 1))
        values[wanted] = filled.values[wanted]
    progress(1.0)
    return Merged(Grid(read_only(values), cell), shifts, mismatches)


def finest_first(sizes: Sequence[float]) -> list[int]:
    """The surveys' numbers in the order in which they win, from the sizes of their cells."""
    alike = [min(other for other in sizes if other * _ALIKE >= size) for size in sizes]
    return sorted(range(len(sizes)), key=alike.__getitem__)


def bytes_needed(shape: tuple[int, int], windows: Sequence[Window]) -> float:
    """About the peak of memory in `merge_grids`, with the patches in these windows."""
    cells = [math.prod(shape_of(window)) for window in windows]
    return 5 * sum(cells) + 70 * math.prod(shape) + 4 * math.prod(extended_shape(shape))

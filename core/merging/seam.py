"""Lays one survey over others without a seam.

What they still differ by is split in two. The broad part is added to the surveys beneath, and dies
away smoothly from the seam. The rest is blended, in a narrow rim within the overlap. Neither can
overshoot, as carrying the detail on past the survey's edge would.
"""

from __future__ import annotations

import math

import numpy as np

from .. import Cell, Grid, Progress, part
from ..checks import MIN_SIDE
from ..fill import fill_gaps
from ..fourier.extension import extended_shape
from ..fourier.periodic import fill_periodic
from ..numerics.libraries import ndimage
from .steps import WIDEST_GAP, beyond_chance, find_steps

#: Cells of the coarser survey, beyond which those beneath are not changed.
REACH = 30
#: The rim is so many cells of the finer survey, or of the coarser if that is more.
_RIM = 8, 2


def lay_over(
    below: np.ndarray,
    above: np.ndarray,
    coarseness: tuple[float, float],
    cell: Cell,
    progress: Progress,
) -> None:
    """Put `above` into `below`. Its pinholes are left as gaps, to be filled.

    `coarseness` is the size of their own cells, finer first, in cells of these arrays.
    """
    fine, coarse = coarseness
    has_above, has_below = np.isfinite(above), np.isfinite(below)
    # A pinhole is better interpolated than patched from another survey, with a rim round it.
    pinholes = _closed(has_above, 2 * fine) & has_below & ~has_above
    below[pinholes], has_below[pinholes] = np.nan, False
    overlap, only_below = has_above & has_below, has_below & ~has_above
    correction = np.full(below.shape, np.nan, np.float32)
    share = np.ones(np.count_nonzero(overlap))
    narrow = np.zeros(below.shape, bool)
    if overlap.any() and only_below.any():
        rim = max(_RIM[0] * fine, _RIM[1] * coarse)
        only_above = has_above & ~has_below & ~pinholes
        share, width = _shares(overlap, only_below, only_above, rim)
        narrow[overlap] = (share < 1) & (width < _RIM[0] * fine)
        usual = float(np.median(width[(share < 1) | (share == share.min())]))
        progress(0.3)
        # The survey above is least sure at its very edge.
        weight = np.zeros(below.shape, np.float32)
        weight[overlap] = share + 1e-3
        total = ndimage.gaussian_filter(np.where(overlap, above - below, 0) * weight, usual / 2)
        correction[overlap] = total[overlap] / ndimage.gaussian_filter(weight, usual / 2)[overlap]
    steps = find_steps(above, below, coarse)
    ends, heights = tuple(steps.ends.T), beyond_chance(steps, coarse)
    correction[ends] = heights
    progress(0.5)
    if np.nan_to_num(correction).any():
        below += _dying_away(correction, coarse, cell, part(progress, 0.5, 0.7))
    difference = above - below
    blended = below[overlap] + share * difference[overlap]
    below[has_above] = above[has_above]
    below[overlap] = blended
    difference[ends] = heights
    abutting = np.zeros(below.shape, bool)
    abutting[ends] = True
    narrow |= ndimage.maximum_filter(abutting, 3) & (has_above | has_below)
    if narrow.any():
        _smooth_kink(below, difference, narrow, _RIM[0] * fine, cell, part(progress, 0.7, 0.95))


def gaps_between(one: np.ndarray, other: np.ndarray, coarseness: float) -> np.ndarray:
    """The narrow gaps that part two outlines, without those within either."""
    gap = (WIDEST_GAP + 1) * coarseness - 1
    return _closed(one | other, gap) & ~(_closed(one, gap) | _closed(other, gap))


def _shares(
    overlap: np.ndarray, only_below: np.ndarray, only_above: np.ndarray, rim: float
) -> tuple[np.ndarray, np.ndarray]:
    """The share of the survey above in each cell of the overlap, and the rim's width there."""
    distance = ndimage.distance_transform_edt(~only_below)
    # Most of a small survey must still be its own.
    width = np.array(min(rim, max(1, distance[overlap | only_above].max() / 2)))
    inward = distance[overlap]
    if only_above.any():
        width = np.minimum(width, inward + ndimage.distance_transform_edt(~only_above)[overlap])
    ramp = np.minimum(inward / width, 1)
    return np.sin(np.pi / 2 * ramp) ** 2, np.broadcast_to(width, ramp.shape)


def _smooth_kink(
    values: np.ndarray,
    difference: np.ndarray,
    narrow: np.ndarray,
    rim: float,
    cell: Cell,
    progress: Progress,
) -> None:
    """Interpolate across a seam too narrow to blend in, as far as the surveys disagree there.

    Such a seam is mostly the fringes that gridding has extrapolated from either side.
    """
    box = tuple(
        slice(max(0, side.start - math.ceil(2 * rim)), side.stop + math.ceil(2 * rim))
        for side in ndimage.find_objects(narrow.view(np.uint8))[0]
    )
    values, narrow = values[box], narrow[box]
    rest = Grid(np.where(narrow, np.nan, values), cell)
    if min(rest.rows_with_data.sum(), rest.columns_with_data.sum()) < MIN_SIDE:
        return
    change = fill_gaps(rest, progress=progress).values - values
    disagreement, cost = (
        ndimage.gaussian_filter(np.where(narrow, np.nan_to_num(a), 0) ** 2, rim / 2)[narrow].astype(
            float
        )
        for a in (difference[box], change)
    )
    values[narrow] += change[narrow] * disagreement / (disagreement + cost + 1e-60)


def _dying_away(
    correction: np.ndarray, coarseness: float, cell: Cell, progress: Progress
) -> np.ndarray:
    """The surface of least curvature that runs from the known cells to zero at `REACH`."""
    (rows, columns), reach = correction.shape, REACH * coarseness
    near = ndimage.maximum_filter(np.isfinite(correction), 2 * math.floor(reach) - 1)
    values = np.full(extended_shape((rows, columns)), np.nan, np.float32)
    values[:rows, :columns] = np.where(near, correction, 0)
    # In this unit, the fill lets slopes carry on for a twentieth and levels for a fifth.
    unit = 1.25 * reach * math.sqrt(cell.area)
    fill_periodic(
        values, (cell.height / unit, cell.width / unit), 1, krige=False, progress=progress
    )
    return values[:rows, :columns]


def _closed(mask: np.ndarray, gap: float) -> np.ndarray:
    """The mask with its gaps of up to so many cells closed."""
    size = round(gap) + 1
    closed = ndimage.grey_closing(np.pad(mask, size).view(np.uint8), size)
    return closed[size:-size, size:-size].astype(bool)

"""The fill from coarse to fine, and the size of the margin."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..checks import check_filterable, check_range
from ..grid import Grid
from ..libraries import fft, ndimage
from ..progress import Progress, part, silent
from ..scratch import SMALL_CELLS, editing, empty_like, is_on_disk
from ..strips import cellwise, for_strips
from ..text import tr
from ..trend import Plane, regional_plane
from . import curvature, kriging, pyramid
from .correlation import correlation_length

# As shares of the grid's side: the farthest that slopes carry on, and that levels do.
_TENSION_LENGTH, _PULL_LENGTH = 0.05, 0.2
_SOLVED_CELLS = 2500
_THOROUGH_CELLS = SMALL_CELLS  # in a larger array the border is a small share, and time counts
_LARGE_CELLS = 8_000_000
# For a level of more than so many cells: the band's width in cells, and the steps spent on it.
_EFFORT = ((_LARGE_CELLS, (6, 24)), (500_000, (8, 40)), (0, (12, 80)))
_KRIGING_STEPS, _KRIGING_CELL_STEPS = 200, 80_000_000


@dataclass(frozen=True, eq=False)
class Extension:
    """A grid less its regional plane, with its gaps and a margin filled. It wraps smoothly."""

    #: In memory, a view of a complex array, `values.base`, that has room for its transform.
    values: np.ndarray
    #: Where the grid's own cells lie in `values`.
    inner: tuple[slice, slice]
    plane: Plane


def extend(grid: Grid, progress: Progress = silent, *, amplitude: bool = False) -> Extension:
    """Take the regional plane out of a grid, and fill its gaps and a margin.

    Set `amplitude` for the size of a gradient, which is no potential field. Kriging from its sharp
    crests, or a plane sloping below zero, would draw a false ridge along a quiet border.
    """
    check_filterable(grid)
    plane = regional_plane(grid)
    if amplitude:
        plane = Plane(max(plane.level, 0.0))
    shape = extended_shape(grid.shape)
    top, left = ((outer - own) // 2 for outer, own in zip(shape, grid.shape))
    inner = slice(top, top + grid.shape[0]), slice(left, left + grid.shape[1])
    values = empty_like(grid.values, shape)
    if not is_on_disk(values):
        values = np.empty((shape[0], shape[1] // 2 + 1), np.complex64).view(np.float32)[:, :-2]
    down, across = plane.terms(grid)
    # The level comes off in the grid's own precision first, so that a large one costs none.
    base = grid.values.dtype.type(plane.level)
    down, across = (down - base).astype(np.float32), across.astype(np.float32)

    def place(rows: slice) -> None:
        with editing(values, slice(top + rows.start, top + rows.stop), fresh=True) as strip:
            strip[:, :left] = strip[:, inner[1].stop :] = np.nan
            own = strip[:, inner[1]]
            np.subtract(grid.values[rows], base, out=own, casting="same_kind")
            own -= down[rows]
            own -= across
            grid.restore_gaps(own, rows)

    def blank(rows: slice) -> None:
        values[margin_rows[rows]] = np.nan

    margin_rows = np.r_[:top, inner[0].stop : shape[0]]
    for_strips(blank, (len(margin_rows), shape[1]))
    for_strips(place, grid.shape, part(progress, 0, 0.1))
    side = math.sqrt(grid.values.size * grid.cell.area)
    spacing = grid.cell.height / side, grid.cell.width / side
    reach = correlation_length(values, top + np.flatnonzero(grid.rows_with_data), spacing)
    lengths = min(_TENSION_LENGTH, reach), min(_PULL_LENGTH, 2 * reach)
    if not amplitude and values.size <= _THOROUGH_CELLS:
        gaps = _fill_smoothly(values, spacing, lengths, part(progress, 0.1, 0.3))
        steps = min(_KRIGING_STEPS, _KRIGING_CELL_STEPS // values.size)
        kriging.refine(values, gaps, spacing, steps=steps, progress=part(progress, 0.3, 0.9))
    else:
        gaps = _fill_smoothly(values, spacing, lengths, part(progress, 0.1, 0.9))
    # A jump in curvature at the border would ring through second derivatives.
    join = curvature.join_stencil(spacing)
    curvature.relax(
        values,
        gaps,
        join,
        reach=4,
        steps=40 if values.size <= _LARGE_CELLS else 24,
        progress=part(progress, 0.9, 1),
    )
    return Extension(values, inner, plane)


def extended_shape(shape: tuple[int, int]) -> tuple[int, int]:
    """The shape with its margin. Each length is even, quick to transform and halves many times."""

    def length(own: int) -> int:
        # A tenth on each side of a large grid; more where that costs little.
        least = own + 2 * max(8, min(own // 2, 50), min(own // 4, 256), own // 10)
        unit = 2 ** max(1, math.ceil(math.log2(least / 100)))
        return int(fft.next_fast_len(math.ceil(least / unit), real=True)) * unit

    return length(shape[0]), length(shape[1])


def _fill_smoothly(
    values: np.ndarray,
    spacing: tuple[float, float],
    lengths: tuple[float, float],
    progress: Progress,
) -> np.ndarray:
    """Fill each NaN by minimum curvature, starting from a coarser copy. Returns where they were."""
    weights = curvature.stencil(spacing, *lengths)
    down, across = factors = _coarsening(values.shape, spacing)
    if values.size <= _SOLVED_CELLS or factors == (1, 1):
        gaps = np.isnan(values)
        curvature.solve(values, gaps, weights)
        progress(1.0)
        return gaps
    coarse = pyramid.coarsen(values, factors, part(progress, 0, 0.1))
    _fill_smoothly(
        coarse, (spacing[0] * down, spacing[1] * across), lengths, part(progress, 0.1, 0.5)
    )
    gaps = pyramid.interpolate_gaps(values, coarse, factors, part(progress, 0.5, 0.6))
    reach, steps = next(effort for cells, effort in _EFFORT if values.size > cells)
    curvature.relax(
        values, gaps, weights, reach=reach, steps=steps, progress=part(progress, 0.6, 1)
    )
    return gaps


def _coarsening(shape: tuple[int, ...], spacing: tuple[float, float]) -> pyramid.Factors:
    """Halve each axis that can be halved, but let the short side of an oblong cell catch up."""
    possible = [length % 2 == 0 and length >= 16 for length in shape]
    finest = min((step for step, can in zip(spacing, possible) if can), default=0.0)
    down, across = (2 if can and step < 1.5 * finest else 1 for step, can in zip(spacing, possible))
    return down, across


def fill_gaps(
    grid: Grid,
    *,
    holes_only: bool = False,
    max_distance: float | None = None,
    progress: Progress = silent,
) -> Grid:
    """Fill gaps as the filters do, and keep the measured cells.

    `holes_only` leaves the gaps that reach the grid's border, and `max_distance` leaves the
    cells that are more metres than that from any data.
    """
    if max_distance is not None:
        check_range(tr("The distance from data"), max_distance, 0)
    extension = extend(grid, part(progress, 0, 0.8))
    down, across = extension.plane.terms(grid)
    filled = cellwise(
        lambda own, fill, level: np.where(np.isfinite(own), own, fill + level + across),
        grid.values,
        extension.values[extension.inner],
        down,
        progress=part(progress, 0.8, 0.9),
    )
    if holes_only:
        patches, _ = ndimage.label(np.pad(grid.gaps, 1, constant_values=True))
        filled[patches[1:-1, 1:-1] == patches[0, 0]] = np.nan
    if max_distance is not None:
        _blank_beyond(filled, grid, max_distance, part(progress, 0.9, 1))
    progress(1.0)
    return grid.with_values(filled)


def _blank_beyond(filled: np.ndarray, grid: Grid, distance: float, progress: Progress) -> None:
    halo = math.ceil(distance / grid.cell.height)

    def work(rows: slice) -> None:
        top = max(0, rows.start - halo)
        gaps = ~np.isfinite(grid.values[top : rows.stop + halo])
        far = gaps
        if not gaps.all():
            far = (
                ndimage.distance_transform_edt(gaps, (grid.cell.height, grid.cell.width)) > distance
            )
        filled[rows][far[rows.start - top : rows.stop - top]] = np.nan

    for_strips(work, grid.shape, progress, cells=max(1 << 20, halo * grid.shape[1]))

"""Sets a grid in a periodic array, with a margin, for the fill and the transform."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from .. import Grid, Progress, part, silent
from ..checks import check_filterable
from ..numerics.libraries import fft
from ..numerics.recent import Recent, digest
from ..numerics.scratch import editing, empty_like, is_on_disk
from ..numerics.strips import for_strips
from .correlation import correlation_length
from .periodic import fill_periodic
from .regional_plane import Plane, regional_plane


@dataclass(frozen=True, eq=False)
class Extension:
    """A grid less its regional plane, with its gaps and a margin filled. It wraps smoothly."""

    #: In memory, a view of a complex array, `values.base`, that has room for its transform.
    values: np.ndarray
    #: Where the grid's own cells lie in `values`.
    inner: tuple[slice, slice]
    plane: Plane


#: So that a second filter of a grid costs only its transforms.
RECENT_FILLS: Recent[Extension] = Recent(most_bytes=128 << 20)
_MOST_KEPT_CELLS = 8 << 20  # a larger array would crowd out the rest


def extend(grid: Grid, progress: Progress = silent, *, amplitude: bool = False) -> Extension:
    """Take the regional plane out of a grid, and fill its gaps and a margin.

    Set `amplitude` for the size of a gradient, which is no potential field. Kriging from its sharp
    crests, or a plane sloping below zero, would draw a false ridge along a quiet border.
    """
    check_filterable(grid)
    shape = extended_shape(grid.shape)
    values = empty_like(grid.values, shape)
    if not is_on_disk(values):
        values = np.empty((shape[0], shape[1] // 2 + 1), np.complex64).view(np.float32)[:, :-2]
    if is_on_disk(grid.values) or values.size > _MOST_KEPT_CELLS:
        return _filled(grid, values, amplitude, progress)
    key = digest(grid.values), grid.cell, amplitude
    kept = RECENT_FILLS.find(key)
    if kept is None:
        made = _filled(grid, values, amplitude, progress)
        RECENT_FILLS.keep(key, replace(made, values=values.copy()), values.nbytes)
        return made
    values[:] = kept.values
    progress(1.0)
    return replace(kept, values=values)


def _filled(grid: Grid, values: np.ndarray, amplitude: bool, progress: Progress) -> Extension:
    plane, shape = regional_plane(grid), values.shape
    if amplitude:
        plane = Plane(max(plane.level, 0.0))
    top, left = ((outer - own) // 2 for outer, own in zip(shape, grid.shape))
    inner = slice(top, top + grid.shape[0]), slice(left, left + grid.shape[1])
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
    fill_periodic(values, spacing, reach, krige=not amplitude, progress=part(progress, 0.1, 1))
    return Extension(values, inner, plane)


def extended_shape(shape: tuple[int, int]) -> tuple[int, int]:
    """The shape with its margin. Each length is even, quick to transform and halves many times."""

    def length(own: int) -> int:
        # A tenth on each side of a large grid; more where that costs little.
        least = own + 2 * max(8, min(own // 2, 50), min(own // 4, 256), own // 10)
        unit = 2 ** max(1, math.ceil(math.log2(least / 100)))
        return int(fft.next_fast_len(math.ceil(least / unit), True)) * unit

    return length(shape[0]), length(shape[1])

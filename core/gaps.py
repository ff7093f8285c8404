"""Where a grid's gaps lie: outside the survey's outline, or far from its data.

Each function puts NaN there in `filled`, strip by strip, so both arrays may be on disk.
"""

from __future__ import annotations

import numpy as np

from . import Grid, Progress, part
from .numerics.graphs import linked_to
from .numerics.libraries import ndimage
from .numerics.scratch import editing, empty_like
from .numerics.strips import for_strips, strips_of

_PATCH_CELLS = 1 << 22  # tall strips cut few patches


def blank_outside(filled: np.ndarray, grid: Grid, progress: Progress) -> None:
    """Blank the gaps that reach the grid's border, through however many strips."""
    height, width = grid.shape

    def patches(rows: slice) -> tuple[np.ndarray, int]:
        """The gaps of these rows and the next, numbered, with a frame of gaps round the grid."""
        frame = (int(rows.start == 0), int(rows.stop == height)), (1, 1)
        gaps = ~np.isfinite(grid.values[rows.start : rows.stop + 1])
        return ndimage.label(np.pad(gaps, frame, constant_values=True))

    def first_name(rows: slice) -> int:
        """Added to a strip's numbers, it sets them apart from those of all others."""
        return rows.start * (width + 2)

    def cut_patches(rows: slice) -> list[np.ndarray]:
        """The patch of each run of gaps in the first row, and in the last."""
        ends = patches(rows)[0][[0, -1]].astype(np.int64)
        return [first_name(rows) + row[np.diff(row, prepend=0) > 0] for row in ends]

    cuts = for_strips(cut_patches, grid.shape, part(progress, 0, 0.5), cells=_PATCH_CELLS)
    # Two strips share a row, and so name the same runs.
    pairs = [np.column_stack([above[1], below[0]]) for above, below in zip(cuts, cuts[1:])]
    names, links = np.unique(np.vstack([(1, 1), *pairs]).ravel(), return_inverse=True)
    outside = names[linked_to(names == 1, links.reshape(-1, 2))]  # the frame is the first patch

    def blank(rows: slice) -> None:
        numbers, count = patches(rows)
        first, last = np.searchsorted(outside, first_name(rows) + np.array([1, count + 1]))
        is_outside = np.zeros(count + 1, bool)
        is_outside[outside[first:last] - first_name(rows)] = True
        with editing(filled, rows) as strip:
            own = numbers[int(rows.start == 0) :, 1:-1][: len(strip)]
            np.copyto(strip, np.nan, where=is_outside[own])

    for_strips(blank, grid.shape, part(progress, 0.5, 1), cells=_PATCH_CELLS)


def blank_beyond(filled: np.ndarray, grid: Grid, distance: float, progress: Progress) -> None:
    """Blank the cells that lie more than `distance` metres from any data."""
    height, width = grid.shape
    rows_to_data = _rows_to_data(grid, part(progress, 0, 0.5))
    distance = min(distance, 1e12) * (1 + 1e-12)  # a cell at just that distance is filled
    # How many columns to each side are within the distance of data that lie so many rows away.
    spare = distance**2 - (np.arange(height) * grid.cell.height) ** 2
    columns = np.minimum(np.sqrt(np.abs(spare)) / grid.cell.width, width)
    reach = np.append(np.where(spare < 0, -1, columns), -1).astype(np.int32)
    column = np.arange(width, dtype=np.int32)

    def blank(rows: slice) -> None:
        own = reach.take(rows_to_data[rows], mode="clip")
        from_left = np.maximum.accumulate(column + own, axis=1) >= column
        from_right = np.minimum.accumulate((column - own)[:, ::-1], axis=1)[:, ::-1] <= column
        with editing(filled, rows) as strip:
            np.copyto(strip, np.nan, where=~(from_left | from_right))

    for_strips(blank, grid.shape, part(progress, 0.5, 1))


def _rows_to_data(grid: Grid, progress: Progress) -> np.ndarray:
    """Rows from each cell to the nearest value in its column; the height or more if it has none."""
    height, width = grid.shape
    counts, strips = empty_like(grid.values, grid.shape, np.int32), strips_of(grid.shape)
    last = np.full(width, height, np.int32)
    for rows in strips:
        with editing(counts, rows, fresh=True) as strip:
            for row, gaps in zip(strip, ~np.isfinite(grid.values[rows])):
                last = np.multiply(last + 1, gaps, out=row)
        progress(rows.stop / height / 2)
    for rows in reversed(strips):
        with editing(counts, rows) as strip:
            for row in strip[::-1]:
                last = np.minimum(last + 1, row, out=row)
        progress(1 - rows.start / height / 2)
    return counts

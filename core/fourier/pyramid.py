"""Moves between a periodic array and one with half as many rows, columns or both."""

from __future__ import annotations

import numpy as np

from .. import Progress, silent
from ..numerics.scratch import editing, empty_like
from ..numerics.strips import for_strips, wrapped_rows

Factors = tuple[int, int]  # 1 or 2, for rows and for columns

# Cubic interpolation a quarter of a cell before the third of four points.
_WEIGHTS = (-5 / 128, 35 / 128, 105 / 128, -7 / 128)


def coarsen(values: np.ndarray, factors: Factors, progress: Progress = silent) -> np.ndarray:
    """The mean of the finite values in each block, and NaN where it has none."""
    down, across = factors
    coarse = empty_like(values, (values.shape[0] // down, values.shape[1] // across))

    def block_sums(fine: np.ndarray) -> np.ndarray:
        fine = fine[::2] + fine[1::2] if down == 2 else fine
        return fine[:, ::2] + fine[:, 1::2] if across == 2 else fine

    def work(rows: slice) -> None:
        fine = values[rows.start * down : rows.stop * down]
        mean = block_sums(fine) / (down * across)
        count = block_sums(np.isfinite(fine).view(np.uint8))
        row, column = np.divmod(
            np.flatnonzero((count > 0) & (count < down * across)), mean.shape[1]
        )
        partial = fine.reshape(-1, down, mean.shape[1], across)[row, :, column]
        mean[row, column] = np.nansum(partial, axis=(1, 2)) / count[row, column]
        coarse[rows] = mean

    for_strips(work, (len(coarse), values.shape[1] * down), progress)
    return coarse


def interpolate_gaps(
    values: np.ndarray, coarse: np.ndarray, factors: Factors, progress: Progress = silent
) -> np.ndarray:
    """Replace each NaN in `values` by cubic interpolation of `coarse`. Returns where they were."""
    down, across = factors
    gaps = empty_like(values, values.shape, bool)

    def work(rows: slice) -> None:
        band = wrapped_rows(coarse, rows.start - 2, rows.stop + 2)
        own = slice(rows.start * down, rows.stop * down)
        with editing(values, own) as fine, editing(gaps, own, fresh=True) as missing:
            np.isnan(fine, out=missing)
            for start, stop in _runs(missing.any(axis=0).reshape(-1, across).any(axis=1)):
                patch = band.take(np.arange(start - 2, stop + 2), axis=1, mode="wrap")
                patch = _refine(_refine(patch, 1, across), 0, down)
                columns = slice(start * across, stop * across)
                np.copyto(fine[:, columns], patch, where=missing[:, columns])

    for_strips(work, (len(coarse), values.shape[1] * down), progress, cells=1 << 20)
    return gaps


def _runs(flags: np.ndarray, bridge: int = 32) -> list[tuple[int, int]]:
    """(start, stop) of each run of True, joined where they lie close together."""
    at = np.flatnonzero(flags)
    groups = np.split(at, np.flatnonzero(np.diff(at) > bridge) + 1)
    return [(group[0], group[-1] + 1) for group in groups if len(group)]


def _refine(patch: np.ndarray, axis: int, factor: int) -> np.ndarray:
    """Interpolate along one axis, using up a halo of two cells at each end."""
    lines = patch.swapaxes(0, axis)
    count = len(lines) - 4
    if factor == 1:
        return lines[2:-2].swapaxes(0, axis)
    shape = list(patch.shape)
    shape[axis] = 2 * count
    fine = np.empty(shape, np.float32)
    fine_lines = fine.swapaxes(0, axis)
    fine_lines[::2] = sum(w * lines[i : i + count] for i, w in enumerate(_WEIGHTS))
    fine_lines[1::2] = sum(w * lines[4 - i : 4 - i + count] for i, w in enumerate(_WEIGHTS))
    return fine

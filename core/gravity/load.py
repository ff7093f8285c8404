"""The terrain, water and ice round a survey, averaged over blocks and carried on past the DEM."""

from __future__ import annotations

import math

import numpy as np

from ..numerics.libraries import fft, ndimage
from ..progress import Progress
from .dem import Dem, Surface
from .placement import Placement
from .strata import Strata

_SAMPLES_A_BLOCK = 8  # along a side, at least, where the DEM is that fine


class Load:
    """Blocks of up to `width` metres, out to `reach` metres from some places on the DEM."""

    def __init__(
        self,
        strata: Strata,
        rows: np.ndarray,
        columns: np.ndarray,
        *,
        width: float,
        reach: float,
        progress: Progress,
    ) -> None:
        dem, places = strata.dem, np.array([rows, columns])
        cell = np.median(dem.placement.spacings(rows, columns), axis=1)
        size = max(1, int(width / cell.max()))
        stride = 2 ** int(math.log2(max(1, min(size / _SAMPLES_A_BLOCK, min(dem.shape) / 8))))
        self._size = size - size % stride
        #: Metres between rows of blocks, and between columns.
        self.spacing = cell * self._size
        margin = np.ceil(reach / self.spacing) + 4
        self._first = (places.min(axis=1) // self._size - margin).astype(np.intp)
        last = (places.max(axis=1) // self._size + margin).astype(np.intp)
        self.shape = int(last[0] - self._first[0]), int(last[1] - self._first[1])
        self.placement = Placement(self.shape, lambda down, across: self._locate(dem, down, across))
        #: `known` is the share of each block that the DEM covers, and `surfaces` are as `Strata`'s.
        self.surfaces, self.known = self._average(strata, stride, progress)
        _carry_on(self.surfaces, self.known == 0, self.spacing)
        #: Kilograms on each square metre, above those of rock up to sea level.
        self.mass = np.einsum("s,src->rc", strata.steps, self.surfaces)

    def to_blocks(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """[row or column, place] among the blocks, whose first one's centre is (0, 0)."""
        return np.array([rows, columns]) / self._size - self._first[:, None] - 0.5

    def surface(self, heights: np.ndarray) -> Surface:
        """A height for each block, as the terrain's sums take them."""

        def window(rows: range, columns: range, stride: int) -> np.ndarray:
            down, across = (np.array(span) * stride + stride // 2 for span in (rows, columns))
            return framed[np.ix_(*map(np.clip, (down + 1, across + 1), (0, 0), ends))]

        framed, ends = np.pad(heights, 1, constant_values=np.nan), np.add(self.shape, 1)
        return Surface(self.placement, window)

    def _locate(self, dem: Dem, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Past the DEM's edge, its rows and columns run straight on."""
        wanted = [(at + n) * self._size for at, n in zip((rows[:, 0], columns[0]), self._first)]
        down, across = (np.clip(at, 0.5, n - 0.5) for at, n in zip(wanted, dem.shape))
        row_step, column_step = dem.placement.steps(down, across)
        beyond = row_step * (wanted[0] - down)[:, None] + column_step * (wanted[1] - across)
        return np.moveaxis(dem.placement.positions(down, across) + beyond, 0, -1)

    def _average(
        self, strata: Strata, stride: int, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray]:
        side, surfaces = self._size // stride, list(map(strata.surface, range(len(strata.steps))))
        rows, columns = (
            range(max(first, 0), min(first + count, math.ceil(length / self._size)))
            for first, count, length in zip(self._first, self.shape, strata.dem.shape)
        )
        means, known = np.zeros((len(surfaces), *self.shape)), np.zeros(self.shape)
        across = range(columns.start * side, columns.stop * side)
        left = columns.start - self._first[1]
        for done, row in enumerate(rows, 1):
            down = range(row * side, (row + 1) * side)
            windows = np.array([surface.window(down, across, stride) for surface in surfaces])
            blocks = windows.reshape(len(surfaces), side, -1, side)
            count = np.isfinite(blocks[0]).sum(axis=(0, 2))
            own = row - self._first[0], slice(left, left + len(columns))
            means[:, own[0], own[1]] = np.nansum(blocks, (1, 3), float) / np.maximum(count, 1)
            known[own] = count / side**2
            progress(done / len(rows))
        return means, known


def _carry_on(surfaces: np.ndarray, unknown: np.ndarray, spacing: np.ndarray) -> None:
    """Give unknown blocks the mean of the DEM's rim, weighted by the inverse cube of the distance.

    So each goes on from the edge that is near it, and no single peak runs out as a ridge.
    """
    rim = ndimage.binary_dilation(unknown) & ~unknown
    if not rim.any():
        return
    shape = [fft.next_fast_len(2 * length, True) for length in rim.shape]
    down, across = (np.fft.fftfreq(n, 1 / n) * step for n, step in zip(shape, spacing))
    kernel = fft.rfft2(np.maximum(np.hypot(down[:, None], across) / spacing.min(), 1) ** -3)

    def spread(values: np.ndarray) -> np.ndarray:
        whole = fft.irfft2(fft.rfft2(values * rim, shape) * kernel, shape)
        return whole[: rim.shape[0], : rim.shape[1]][unknown]

    weights = spread(np.ones(rim.shape))
    for surface in surfaces:
        surface[unknown] = spread(surface) / weights

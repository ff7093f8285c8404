"""The terrain, water and ice round a survey, averaged over blocks and carried on past the DEM."""

from __future__ import annotations

import math

import numpy as np

from .. import Progress
from ..numerics.libraries import fft, ndimage
from .dem import Dem, Surface
from .placement import Placement
from .strata import Strata

# Along a side, at least, where the DEM is that fine. On a narrow DEM, few blocks decide it all.
_SAMPLES_A_BLOCK, _SAMPLES_A_DEM = 8, 1024


class Load:
    """Blocks of up to `width` metres, out to `reach` metres from some places on the DEM.

    They are centred on the DEM, so the order of its rows and columns does not matter, and each
    block on its edge is at least half on it.
    """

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
        size = max(1, int(width / cell.max() + 1e-6))
        most = min(size / _SAMPLES_A_BLOCK, min(dem.shape) / 8, max(dem.shape) / _SAMPLES_A_DEM)
        stride = 2 ** int(math.log2(max(1, most)))
        self._size = size
        self._counts = np.ceil(np.divide(dem.shape, size)).astype(np.intp)
        self._origin = (dem.shape - size * self._counts) / 2
        #: Metres between rows of blocks, and between columns.
        self.spacing = cell * self._size
        margin, blocks = np.ceil(reach / self.spacing) + 4, (places - self._origin[:, None]) / size
        self._first = (np.floor(blocks.min(axis=1)) - margin).astype(np.intp)
        last = (np.ceil(blocks.max(axis=1)) + margin).astype(np.intp)
        self.shape = int(last[0] - self._first[0]), int(last[1] - self._first[1])
        self.placement = Placement(self.shape, lambda down, across: self._locate(dem, down, across))
        #: `known` is the share of each block that the DEM covers, and `surfaces` are as `Strata`'s.
        self.surfaces, self.known = self._average(strata, stride, progress)
        _carry_on(self.surfaces, self.known, self.spacing)
        #: Kilograms on each square metre, above those of rock up to sea level.
        self.mass = np.einsum("s,src->rc", strata.steps, self.surfaces)

    def to_blocks(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """[row or column, place] among the blocks, whose first one's centre is (0, 0)."""
        blocks = (np.array([rows, columns]) - self._origin[:, None]) / self._size
        return blocks - self._first[:, None] - 0.5

    def surface(self, heights: np.ndarray) -> Surface:
        """A height for each block, as the terrain's sums take them."""

        def window(rows: range, columns: range, stride: int) -> np.ndarray:
            down, across = (np.array(span) * stride + stride // 2 for span in (rows, columns))
            return framed[np.ix_(*map(np.clip, (down + 1, across + 1), (0, 0), ends))]

        framed, ends = np.pad(heights, 1, constant_values=np.nan), np.add(self.shape, 1)
        return Surface(self.placement, window)

    def _locate(self, dem: Dem, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Past the DEM's edge, its rows and columns run straight on."""
        corner = self._origin + self._first * self._size
        wanted = [at * self._size + start for at, start in zip((rows[:, 0], columns[0]), corner)]
        down, across = (np.clip(at, 0.5, n - 0.5) for at, n in zip(wanted, dem.shape))
        row_step, column_step = dem.placement.steps(down, across)
        beyond = row_step * (wanted[0] - down)[:, None] + column_step * (wanted[1] - across)
        return np.moveaxis(dem.placement.positions(down, across) + beyond, 0, -1)

    def _average(
        self, strata: Strata, stride: int, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray]:
        surfaces = list(map(strata.surface, range(len(strata.steps))))
        rows, columns = (
            range(max(first, 0), min(first + count, on_dem))
            for first, count, on_dem in zip(self._first, self.shape, self._counts)
        )
        # The blocks' edges, in samples. One may cut a sample in two.
        tops, lefts = (
            (origin + self._size * np.arange(span.start, span.stop + 1)) / stride
            for origin, span in zip(self._origin, (rows, columns))
        )
        across = range(math.floor(lefts[0]), math.ceil(lefts[-1]))
        left = columns.start - self._first[1]
        sums = np.zeros((len(surfaces) + 1, *self.shape))
        for done, (row, top, bottom) in enumerate(zip(rows, tops, tops[1:]), 1):
            down = range(math.floor(top), math.ceil(bottom))
            windows = [surface.window(down, across, stride) for surface in surfaces]
            shares = np.diff(np.clip(np.arange(down.start, down.stop + 1), top, bottom))
            for total, window in zip(sums, [*windows, np.isfinite(windows[0])]):
                running = np.r_[0, np.nansum(shares[:, None] * window, axis=0).cumsum()]
                at_edges = np.interp(lefts - across.start, np.arange(running.size), running)
                total[row - self._first[0], left : left + len(columns)] = np.diff(at_edges)
            progress(done / len(rows))
        return sums[:-1] / np.where(sums[-1], sums[-1], 1), sums[-1] * (stride / self._size) ** 2


def _carry_on(surfaces: np.ndarray, known: np.ndarray, spacing: np.ndarray) -> None:
    """Give unknown blocks the mean of the DEM's rim, weighted by the inverse cube of the distance.

    So each goes on from the edge that is near it, and no single peak runs out as a ridge.
    """
    unknown = known == 0
    rim = ndimage.binary_dilation(unknown) * known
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

"""How much of a grid's short waves is noise, and the height that calms it.

The power of rocks falls on as waves shorten, slowly for shallow ones and fast for deep ones. Noise
shows where that fall levels off, be it white, stripes, or a pattern left by gridding or resampling.
So a thin dyke is signal, however sharp. The grid is judged in tiles, since an angle map shows quiet
ground as boldly as a strong anomaly.
"""

from __future__ import annotations

import numpy as np

from .. import Grid
from ..fourier.wavenumbers import Wavenumbers
from ..numerics.libraries import fft, ndimage

_TILE, _TILES_A_SIDE, _LEAST_COVER = 48, 16, 0.5
_HEIGHTS = np.linspace(0, 8, 81)  # cells
# Chosen on prisms, dykes and real fields, with noise, stripes, resampling and coarse lines.
_LEAST_FALL = 2  # of ln(power); a tile whose spectrum is flatter shows no rocks
_STEEPNESS = 3  # of the rocks' share of the power, as that rises over what they could give
_WORTHWHILE = 0.02  # the least gain in correlation that a map is lifted for


class Roughness:
    """The power of rocks and of noise by rings of wavenumber, in tiles from all over a grid."""

    def __init__(self, grid: Grid) -> None:
        self._side = max(grid.cell.width, grid.cell.height)
        # Taken before the taper, so that long waves do not leak over the short ones.
        curvatures = _laplacians(grid)
        shape = curvatures.shape[1:]
        taper = np.outer(*(np.hanning(length + 2)[1:-1] for length in shape))
        k = Wavenumbers.of(shape, grid.cell)
        laplacian = 4 * (np.sin(k.per_column / 2) ** 2 + np.sin(k.per_row / 2) ** 2)
        waves = fft.rfft2(curvatures * taper) * np.where(k.per_column > 0, 2**0.5, 1)
        waves = waves.reshape(len(waves), laplacian.size)[:, 1:] / laplacian.ravel()[1:]
        radial = (k.radial * self._side).astype(float).ravel()[1:]
        ring = np.unique(np.rint(radial * max(shape) / (2 * np.pi)), return_inverse=True)[1]
        count = np.bincount(ring)
        #: Radians a cell.
        self._k = np.bincount(ring, radial) / count
        sums = [np.bincount(ring, np.abs(tile) ** 2) for tile in waves]
        self._power = np.reshape(sums, (len(sums), len(count))) + 1e-200
        self._rocks = self._power * _share_of_rocks(self._power / count, self._k)

    def denoising_height(self) -> float:
        """Metres to continue upward before an edge map, to two digits; zero for a clean grid.

        There the second derivatives should correlate best with those of the rocks, unlifted.
        """
        if not len(self._power):
            return 0.0
        rocks, power = self._rocks * self._k**4, self._power * self._k**4
        gain = np.exp(-np.outer(self._k, _HEIGHTS))
        shared, whole = np.einsum("tk,kh->th", rocks, gain), np.einsum("tk,kh->th", power, gain**2)
        likeness = np.mean(shared / np.sqrt(whole) / np.sqrt(rocks.sum(axis=1))[:, None], axis=0)
        if likeness.max() < likeness[0] + _WORTHWHILE:
            return 0.0
        return float(f"{_HEIGHTS[likeness.argmax()] * self._side:.2g}")

    def noise_dominates(self, order: int, upward: float = 0) -> bool:
        """Whether noise rules a derivative of this order in half the grid, `upward` metres up."""
        gain = self._k ** (2 * order) * np.exp(-2 * upward / self._side * self._k)
        rocks, whole = ((own * gain).sum(axis=1) for own in (self._rocks, self._power))
        return bool(2 * np.sum(2 * rocks < whole) > len(whole))


def _share_of_rocks(power: np.ndarray, k: np.ndarray) -> np.ndarray:
    """In each tile and ring.

    Sources at one depth make ln(power) fall in proportion to k. Mixed depths bend that line, but
    the fall from the peak keeps pace with the root of k. Power that lags behind is noise.
    """
    fall = np.log(np.maximum.accumulate(power, axis=1) / power)
    # A notch, such as evenly spaced dykes give, sets no pace.
    lasting = ndimage.minimum_filter1d(fall, 3, axis=1, mode="nearest", origin=-1)
    pace = np.maximum.accumulate(lasting / np.sqrt(k), axis=1)
    share = np.exp(-_STEEPNESS * np.maximum(pace * np.sqrt(k) - fall, 0))
    share[fall.max(axis=1) < _LEAST_FALL, 1:] = 0
    return share


def _laplacians(grid: Grid) -> np.ndarray:
    """A stack of those tiles that are mostly measured and not level, with zero in their gaps."""
    height, width = (min(_TILE + 2, length) for length in grid.shape)

    def starts(has_data: np.ndarray, length: int) -> np.ndarray:
        lines = np.flatnonzero(has_data[: len(has_data) - length + 1])
        count = min(1 + 2 * len(lines) // _TILE, _TILES_A_SIDE, len(lines))
        return lines[np.linspace(0, len(lines) - 1, count).astype(int)]

    tiles = []
    for top in starts(grid.rows_with_data, height):
        strip = grid.values[top : top + height]
        for left in starts(np.isfinite(strip[height // 2]), width):
            own = strip[:, left : left + width].astype(float)
            own[~np.isfinite(own)] = np.nan
            tile = np.diff(own, 2, axis=0)[:, 1:-1] + np.diff(own, 2, axis=1)[1:-1]
            if np.isfinite(tile).mean() > _LEAST_COVER and np.nanmax(np.abs(tile)) > 0:
                tiles.append(np.nan_to_num(tile))
    return np.reshape(tiles, (len(tiles), height - 2, width - 2))

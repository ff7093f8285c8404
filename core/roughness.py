"""How short the waves are that rule a grid's derivatives, and the height that calms them.

Rocks lie some cells under a well-sampled survey, so even its second derivatives are smooth from
cell to cell. What is rougher is noise, be it white or a pattern left by gridding or resampling.
The grid is judged in tiles, since an angle map shows quiet ground as boldly as a strong anomaly.
"""

from __future__ import annotations

import numpy as np

from .fourier.wavenumbers import Wavenumbers
from .grid import Grid
from .numerics.libraries import fft

_TILE, _TILES_A_SIDE, _LEAST_COVER = 32, 16, 0.7
# Chosen on prisms with white noise and on the surveys that docs/which-filter.md names. Wavenumbers
# are root mean squares in radians a cell, of the second derivative, that a quarter of tiles exceed.
#: A grid is clean below the first, and is calmed in full from the second.
_CLEAN, _ROUGH = 1.1, 1.5
_CALM = 0.5
_HEIGHTS = np.linspace(0, 8, 81)  # cells


class Roughness:
    """The power spectra of tiles from all over a grid."""

    def __init__(self, grid: Grid) -> None:
        self._side = max(grid.cell.width, grid.cell.height)
        # Taken before the taper, so that long waves do not leak over the short ones.
        curvatures = _laplacians(grid)
        shape = curvatures.shape[1:]
        taper = np.outer(*(np.hanning(length + 2)[1:-1] for length in shape))
        k = Wavenumbers.of(shape, grid.cell)
        self._k = (k.radial * self._side).astype(float).ravel()[1:]
        laplacian = 4 * (np.sin(k.per_column / 2) ** 2 + np.sin(k.per_row / 2) ** 2)
        waves = fft.rfft2(curvatures * taper) * np.where(k.per_column > 0, 2**0.5, 1)
        self._power = (
            np.abs(waves.reshape(len(waves), laplacian.size)[:, 1:]) / laplacian.ravel()[1:]
        ) ** 2

    def calming_height(self) -> float:
        """Metres to continue upward before an edge map, to two digits; zero for a clean grid."""
        if not len(self._power):
            return 0.0
        rough = np.array([np.quantile(self._wavenumbers(2, up), 0.75) for up in _HEIGHTS])
        height = np.interp(-_CALM, -rough, _HEIGHTS) * np.interp(rough[0], (_CLEAN, _ROUGH), (0, 1))
        return float(f"{height * self._side:.2g}")

    def rules(self, order: int, upward: float = 0) -> bool:
        """Whether noise rules a derivative of this order in half the grid, `upward` metres up."""
        return bool(
            len(self._power) and np.median(self._wavenumbers(order, upward / self._side)) > _ROUGH
        )

    def _wavenumbers(self, order: int, cells_up: float) -> np.ndarray:
        gain = self._k ** (2 * order) * np.exp(-2 * cells_up * self._k)
        power, weighted = (np.einsum("tk,k->t", self._power, g) for g in (gain, gain * self._k**2))
        return np.sqrt(weighted / np.maximum(power, 1e-300))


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

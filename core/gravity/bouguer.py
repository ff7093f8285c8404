"""The Bouguer anomaly of a grid, worked out tile by tile."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

import numpy as np

from ..grid import Grid
from ..progress import Progress, part, silent
from ..strips import cellwise
from .dem import Dem
from .terrain import Reduction, terrain_effect

#: From a grid's rows and columns to the DEM's. Both count from the outer corner.
Locate = Callable[[np.ndarray, np.ndarray], "tuple[np.ndarray, np.ndarray]"]

_TILE = 512


class Overlay:
    """A grid's measured cells, placed on a DEM. Without `locate`, both have the same cells."""

    def __init__(
        self, grid: Grid, dem: Dem, locate: Locate | None = None, progress: Progress = silent
    ) -> None:
        self.grid, self.dem = grid, dem
        self._locate: Locate = locate or (lambda rows, columns: (rows, columns))
        #: How many of the measured cells the DEM covers.
        self.covered = 0
        samples = [np.zeros((2, 0))]
        for _, _, rows, columns, step in self._tiles(progress):
            covered = dem.around(rows, columns).covered
            self.covered += int(covered.sum())
            samples.append(_outline(np.array([rows[covered], columns[covered]])))
            step(1)
        #: The DEM's [rows, columns] under a sample of them, the outermost included.
        self.outline = np.hstack(samples)

    def lowest_ground(self) -> float:
        """The least height among the DEM's cells within the bounds of the covered cells."""
        rows, columns = (
            range(min(int(at.min()), length - 1), int(at.max()) + 1)
            for at, length in zip(self.outline, self.dem.shape)
        )
        return self.dem.lowest(rows, columns)

    def terrain_effect(
        self,
        reduction: Reduction,
        *,
        height: float | None = None,
        prisms: bool = True,
        progress: Progress = silent,
    ) -> Grid:
        """`terrain.terrain_effect` on the grid's cells, with its gaps."""
        values = np.empty(self.grid.shape, np.float32)
        for window, known, rows, columns, step in self._tiles(progress):
            tile = np.full(known.shape, np.nan, np.float32)
            tile[known] = terrain_effect(
                self.dem, rows, columns, reduction, height=height, prisms=prisms, progress=step
            )
            values[window] = tile
            step(1)
        return self.grid.with_values(values)

    def _tiles(
        self, progress: Progress
    ) -> Iterator[tuple[tuple[slice, slice], np.ndarray, np.ndarray, np.ndarray, Progress]]:
        """Each tile's window, its measured cells, their places on the DEM, and its progress."""
        counts = [math.ceil(length / _TILE) for length in self.grid.shape]
        share = 1 / max(1, math.prod(counts))
        for done, (down, across) in enumerate(np.ndindex(*counts)):
            top, left = down * _TILE, across * _TILE
            window = slice(top, top + _TILE), slice(left, left + _TILE)
            known = np.isfinite(self.grid.values[window])
            rows, columns = np.nonzero(known)
            rows, columns = self._locate(rows + top + 0.5, columns + left + 0.5)
            yield window, known, rows, columns, part(progress, done * share, (done + 1) * share)


def bouguer_anomaly(
    free_air: Grid, effect: Grid, *, mgal_per_unit: float = 1.0, progress: Progress = silent
) -> Grid:
    """The free-air anomaly less the terrain's effect, in mGal."""
    values = cellwise(
        lambda anomaly, terrain: mgal_per_unit * anomaly - terrain,
        free_air.values,
        effect.values,
        progress=progress,
    )
    return free_air.with_values(values)


def _outline(places: np.ndarray) -> np.ndarray:
    """An even sample of [row or column, point], with the extremes along both axes."""
    if not places.size:
        return places
    even = np.arange(0, places.shape[1], 61)
    return places[:, np.concatenate([even, places.argmin(axis=1), places.argmax(axis=1)])]

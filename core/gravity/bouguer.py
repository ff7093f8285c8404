"""The Bouguer anomaly of a grid, worked out tile by tile."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from .. import Grid, Progress, part, silent
from ..numerics.scratch import editing, empty_like
from ..numerics.strips import cellwise
from .dem import Dem
from .reduction import Reduction
from .strata import NO_COVER, Cover
from .terrain import terrain_effect

#: From a grid's rows and columns to the DEM's. Both count from the outer corner.
Locate = Callable[[np.ndarray, np.ndarray], "tuple[np.ndarray, np.ndarray]"]

_TILE = 512


class _Tile(NamedTuple):
    """Some measured cells: where they are in their strip of the grid, and on the DEM."""

    cells: tuple[np.ndarray, np.ndarray]
    rows: np.ndarray
    columns: np.ndarray
    progress: Progress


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
        for _, tiles in self._strips(progress):
            for _, rows, columns, _ in tiles:
                corners = dem.around(rows, columns)
                self.covered += int(corners.covered.sum())
                places = np.array([rows, columns])[:, corners.covered]
                samples.append(_outline(places, corners.interpolate(corners.heights)))
        #: The DEM's [rows, columns] under a sample, the outermost, highest and lowest included.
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
        cover: Cover = NO_COVER,
        progress: Progress = silent,
    ) -> Grid:
        """`terrain.terrain_effect` on the grid's cells, with its gaps."""

        def effect(rows: np.ndarray, columns: np.ndarray, step: Progress) -> np.ndarray:
            return terrain_effect(
                self.dem,
                rows,
                columns,
                reduction,
                height=height,
                prisms=prisms,
                cover=cover,
                progress=step,
            )

        return self.evaluate(effect, progress)

    def evaluate(
        self, at: Callable[[np.ndarray, np.ndarray, Progress], np.ndarray], progress: Progress
    ) -> Grid:
        """A function of the DEM's rows and columns, on the grid's cells and with its gaps."""
        values = empty_like(self.grid.values, self.grid.shape)
        for strip, tiles in self._strips(progress):
            with editing(values, strip, fresh=True) as own:
                own[:] = np.nan
                for cells, rows, columns, step in tiles:
                    own[cells] = at(rows, columns, step)
        return self.grid.with_result(values)

    def _strips(self, progress: Progress) -> Iterator[tuple[slice, Iterator[_Tile]]]:
        rows = self.grid.shape[0]
        for top in range(0, rows, _TILE):
            strip = slice(top, min(top + _TILE, rows))
            yield strip, self._tiles(strip, part(progress, top / rows, strip.stop / rows))

    def _tiles(self, strip: slice, progress: Progress) -> Iterator[_Tile]:
        known = np.isfinite(self.grid.values[strip])
        width = known.shape[1]
        for left in range(0, width, _TILE):
            step = part(progress, left / width, min(left + _TILE, width) / width)
            rows, columns = np.nonzero(known[:, left : left + _TILE])
            columns += left
            yield _Tile(
                (rows, columns), *self._locate(rows + strip.start + 0.5, columns + 0.5), step
            )
            step(1)


def bouguer_anomaly(
    free_air: Grid, effect: Grid, *, mgal_per_unit: float = 1.0, progress: Progress = silent
) -> Grid:
    """The Bouguer anomaly in mGal: `mgal_per_unit` × `free_air` - `effect` (Hinze et al. 2005).

    `effect` is the terrain's attraction in mGal on the same cells, from `Overlay.terrain_effect`.
    """
    values = cellwise(
        lambda anomaly, terrain: mgal_per_unit * anomaly - terrain,
        free_air.values,
        effect.values,
        progress=progress,
    )
    return free_air.with_result(values)


def _outline(places: np.ndarray, ground: np.ndarray) -> np.ndarray:
    """An even sample of [row or column, point], with the extremes of both and of the ground."""
    if not places.size:
        return places
    even = np.arange(0, places.shape[1], 1 + places.shape[1] // 1000)
    axes = np.vstack([places, ground])
    return places[:, np.concatenate([even, axes.argmin(axis=1), axes.argmax(axis=1)])]

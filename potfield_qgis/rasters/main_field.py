"""The Earth's main field over a raster, from the IGRF."""

from __future__ import annotations

import datetime
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...core import Grid, PotfieldError, Progress
from ...core.magnetics import lattice
from ...core.magnetics.direction import Direction
from ...core.magnetics.igrf import FORECAST_FROM, FieldVector, igrf
from ...core.magnetics.lattice import DirectionMap
from ...core.numerics import chebyshev
from ...core.numerics.strips import cellwise
from ..common import Log
from ..crs.georeference import Georeference
from ..crs.ground import off_globe
from .raster import Raster

_DIRECTION_NODES, _MAP_NODES, _MAP_TOLERANCE = 5, (8, 24, 64), 0.01  # nT


@dataclass(frozen=True)
class MainField:
    direction: Direction
    #: In nT; None where only a direction was typed.
    intensity: float | None = None
    #: The date that the IGRF was taken at; None where the direction was typed.
    date: datetime.date | None = None


def field_at(
    where: Georeference, columns: np.ndarray, rows: np.ndarray, date: datetime.date, height: float
) -> FieldVector:
    """The IGRF at positions in a raster; NaN off the globe."""
    if not where.is_on_globe:
        raise PotfieldError(
            "A date needs the survey's place on the globe, and it has no CRS that gives one; "
            "assign a CRS to the layer, or give the inclination and the declination."
        )
    return igrf(*where.to_degrees(columns, rows), date, height)


def field_at_centre(
    where: Georeference, date: datetime.date, log: Log, height: float = 0.0
) -> MainField:
    """The IGRF at a raster's centre, `height` metres above the ellipsoid. Logs its values."""
    row, column = (np.array([length / 2]) for length in where.shape)
    vector = field_at(where, column, row, date, height)
    intensity = float(vector.intensity[0])
    if np.isnan(intensity):
        raise off_globe()
    direction = Direction(float(vector.inclination[0]), float(vector.declination[0]))
    log.result(
        "IGRF-14 at the grid's centre on {date}, at a height of {height:g} m: inclination "
        "{inclination:.2f}°, declination {declination:.2f}°, intensity {intensity:.1f} nT.",
        date=date,
        height=height,
        inclination=direction.inclination,
        declination=direction.declination,
        intensity=intensity,
    )
    if date > FORECAST_FROM:
        log.info("After {date} the IGRF is a forecast.", date=FORECAST_FROM)
    return MainField(direction, intensity, date)


def direction_map(where: Georeference, date: datetime.date) -> DirectionMap | None:
    """The IGRF's direction across a raster, or None if part of it lies off the globe."""
    rows, columns = _lattice(where, _DIRECTION_NODES)
    field = field_at(where, columns, rows, date, 0.0)
    # The grid's own centre comes last: at a pole, a rounding error beside it has another north.
    places = [*zip(columns.flat, rows.flat), (where.shape[1] / 2, where.shape[0] / 2)]
    cells = [where.cell_at(column, row) for column, row in places]
    bearings = [math.atan2(*cell.column_step) for cell in cells if cell is not None]
    if len(bearings) < len(cells):
        return None
    # Filters measure azimuths from north at the centre, and north turns across a projection.
    turn = bearings.pop() - np.reshape(bearings, rows.shape)
    east = field.east * np.cos(turn) + field.north * np.sin(turn)
    north = field.north * np.cos(turn) - field.east * np.sin(turn)
    return DirectionMap(np.stack([east, north, field.down], axis=-1) / field.intensity[..., None])


def field_raster(
    raster: Raster,
    date: datetime.date,
    height: float,
    formula: Callable[[np.ndarray, FieldVector], np.ndarray],
    progress: Progress,
) -> Grid:
    """`formula(values, field)` for every cell of a raster."""
    field_in = _interpolator(raster.where, date, height)
    rows = np.arange(raster.where.shape[0])

    def work(values: np.ndarray, own_rows: np.ndarray) -> np.ndarray:
        return formula(values, field_in(own_rows))

    return raster.grid.with_result(cellwise(work, raster.grid.values, rows, progress=progress))


def _interpolator(
    where: Georeference, date: datetime.date, height: float
) -> Callable[[np.ndarray], FieldVector]:
    """Gives the field in some rows: from a lattice where that is exact enough, or cell by cell."""

    def exact(columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
        field = field_at(where, columns, rows, date, height)
        return np.array([field.east, field.north, field.down])

    def from_lattice(nodes: np.ndarray, down: np.ndarray, across: np.ndarray) -> np.ndarray:
        count = nodes.shape[1]
        return chebyshev.weights(count, down) @ nodes @ chebyshev.weights(count, across).T

    down, across = (lattice.centres(cells) for cells in where.shape)
    for count in _MAP_NODES:
        nodes = exact(*_lattice(where, count)[::-1])
        between = chebyshev.nodes(count + 1)
        miss = from_lattice(nodes, between, between) - exact(*_lattice(where, count + 1)[::-1])
        if np.abs(miss).max() < _MAP_TOLERANCE:
            break
    else:  # a pole, or the edge of the globe, is in the raster
        columns = np.arange(where.shape[1]) + 0.5
        return lambda rows: FieldVector(*exact(columns, rows[:, None] + 0.5))
    return lambda rows: FieldVector(*from_lattice(nodes, down[rows], across))


def _lattice(where: Georeference, count: int) -> list[np.ndarray]:
    """The rows and columns of `count` x `count` nodes."""
    return list(np.meshgrid(*(chebyshev.nodes(count) * n for n in where.shape), indexing="ij"))

"""The one cell that stands for all of a grid's, and how far that holds."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core import Cell, PotfieldError, tr
from ..common import Log
from .degrees import look_like_degrees
from .georeference import Georeference

SCALE_CHANGE_LIMIT = 0.02
NORTH_CHANGE_LIMIT = 5.0  # degrees
_NOTABLE_TURN = 1.0  # degrees
#: With less, projecting a grid would cost more accuracy than it gains.
WIDEST_CHANGE = 0.1


def ground_cell(where: Georeference, log: Log) -> Cell:
    """The cell at the grid's centre."""
    if not where.wkt:
        _refuse_degrees(where)
        _warn_once(
            log,
            tr("The grid has no CRS: taking its coordinates as metres and its y axis as north."),
        )
    rows, columns = where.shape
    cell = where.cell_at(columns / 2, rows / 2)
    if cell is None:
        raise off_globe()
    if where.is_on_globe and _could_be_degrees(where) and max(cell.width, cell.height) < 0.02:
        raise PotfieldError(
            "The grid's coordinates look like degrees but its CRS is projected; assign the right "
            "CRS in the layer's properties or with Assign Projection."
        )
    if abs(_bearing(cell) - 90) >= _NOTABLE_TURN:
        log.info(
            "Rows run towards azimuth {azimuth:.1f}°; results use true east and north.",
            azimuth=_bearing(cell) % 360,
        )
    return cell


def off_globe() -> PotfieldError:
    """The error for a grid whose centre has no longitude and latitude."""
    return PotfieldError(
        "The grid's coordinates lie off the globe in its CRS; assign the right CRS in the layer's "
        "properties or with Assign Projection."
    )


def _warn_once(log: Log, message: str) -> None:
    """A model's later steps work on the same cells."""
    if log.is_first_mention(message):
        log.warn(message)


def _bearing(cell: Cell) -> float:
    return math.degrees(math.atan2(*cell.column_step))


def _could_be_degrees(where: Georeference) -> bool:
    rows, columns = where.shape
    x, y = where.to_map(np.array([0.5, columns - 0.5] * 2), np.repeat([0.5, rows - 0.5], 2))
    t = where.transform
    spacing = max(math.hypot(t[1], t[4]), math.hypot(t[2], t[5]))
    return look_like_degrees(x, y, spacing, are_cells=True)


def _refuse_degrees(where: Georeference) -> None:
    if not where.is_in_metres and _could_be_degrees(where):
        raise PotfieldError(
            "The grid has no CRS and its coordinates look like degrees. If they are, assign a CRS "
            "such as EPSG:4326 in the layer's properties. If they are metres on a local site "
            "grid, say so (SITE_GRID) in Import grid (importgrid)."
        )


class Distortion(NamedTuple):
    """How far a grid's cells differ on the ground."""

    #: The share by which the longest side exceeds the shortest, along rows or along columns.
    scale: float
    #: Degrees through which true north turns.
    north: float
    #: The least width and height in metres, but half the centre's or more.
    least_sides: tuple[float, float]

    @classmethod
    def of(cls, where: Georeference, wkt: str = "") -> Distortion:
        """That of the grid's own cells, or of the projection `wkt` over the same ground."""
        rows, columns = where.shape
        shares = [(0.5, 0.5), *((a, b) for a in (0, 0.5, 1) for b in (0, 0.5, 1))]
        spots = (1 + np.multiply(shares, (columns - 2, rows - 2))).T
        if wkt:
            plane = Georeference.of_points(wkt)
            spots, where = plane.brought(*where.to_map(*spots), where.wkt), plane
        cells = list(filter(None, map(where.cell_at, *spots)))
        sides = np.array([(cell.width, cell.height) for cell in cells])
        turns = [(_bearing(cell) - _bearing(cells[0]) + 180) % 360 for cell in cells]
        width, height = np.maximum(sides.min(axis=0), sides[0] / 2).tolist()
        scale = float(np.max(sides.max(axis=0) / sides.min(axis=0)) - 1)
        return cls(scale, float(np.ptp(turns)), (width, height))

    def report(self, log: Log, *, trusted: bool) -> None:
        """For work that takes every cell to be like the centre's. Refuses too great a change."""
        if self.scale > WIDEST_CHANGE and not trusted:
            raise PotfieldError(
                "The grid covers too much of the globe to be taken as flat: its scale changes by "
                "{percent:.0f} %. Cut it into regions of up to 5000 km, or to accept that error, "
                "tick TRUST_INPUT.",
                percent=100 * self.scale,
            )
        if self.scale > SCALE_CHANGE_LIMIT:
            text = tr(
                "The cell size changes by {percent:.1f} % across the grid, and the one at its "
                "centre is used; gradients and depths at its ends are off by up to that much."
            )
            _warn_once(log, text.format(percent=100 * self.scale))
        if self.north > NORTH_CHANGE_LIMIT:
            text = tr(
                "True north turns by {degrees:.1f}° across the grid. Strikes and typed "
                "declinations, and round a pole all directions, are counted from that at its "
                "centre."
            )
            _warn_once(log, text.format(degrees=self.north))


def north_turns(where: Georeference, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """Radians clockwise from true north at the grid's centre to that at these cells."""
    places = zip(
        np.r_[where.shape[1] / 2, columns.ravel() + 0.5],
        np.r_[where.shape[0] / 2, rows.ravel() + 0.5],
    )
    centre, *others = (
        _bearing(cell) if (cell := where.cell_at(*place)) else np.nan for place in places
    )
    return np.radians((centre - np.reshape(others, rows.shape) + 180) % 360 - 180)

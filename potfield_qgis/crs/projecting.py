"""Puts points on a plane in metres, choosing a projected CRS for those in degrees."""

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)

from ...core import PotfieldError, part
from ...core.gridding import typical_gap
from ...core.screening.positions import METRES_IN_A_DEGREE
from ..common import Log
from . import crs_names
from .degrees import look_like_degrees, within_degrees
from .georeference import Georeference
from .ground import SCALE_CHANGE_LIMIT
from .qgis_crs import as_qgis_crs, is_in_degrees, known_crs, wkt_of
from .reprojector import transformed
from .systems import spatial_reference

_BATCH = 200_000
_WIDEST_UTM = 12.0  # degrees of longitude
_UTM_LATITUDES = -80, 84


@dataclass(frozen=True, eq=False)
class MetricPoints:
    """Points in metres: their coordinates in a CRS, times the length of its unit."""

    x: np.ndarray
    y: np.ndarray
    wkt: str
    unit: float

    def georeference(
        self, west: float, north: float, cell: float, shape: tuple[int, int]
    ) -> Georeference:
        """A north-up grid whose first cell is centred on (west, north), in metres."""
        in_metres = west - cell / 2, cell, 0, north + cell / 2, 0, -cell
        return Georeference(tuple(length / self.unit for length in in_metres), self.wkt, shape)


def in_metres(
    x: np.ndarray,
    y: np.ndarray,
    crs: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    shifts: QgsCoordinateTransformContext,
    log: Log,
) -> MetricPoints:
    """The points in `target`, or if that is invalid, in their own CRS or one that suits them."""
    if is_in_degrees(target):
        raise PotfieldError(
            "The grid's CRS is in degrees; choose a projected one, or leave it unset."
        )
    if not known_crs(crs).isValid():
        _refuse_degrees(x, y, log)
        if not target.isValid():
            log.warn("The points have no CRS: taking their coordinates as metres.")
            return MetricPoints(x, y, "", 1.0)
        log.warn("The points have no CRS: taking them to be in the grid's.")
        crs = target
    if is_in_degrees(crs):
        if not within_degrees(x, y).all():
            raise _off_globe()
        target = target if target.isValid() else _suitable(x, y, crs)
    if target.isValid() and target != crs:
        x, y = _transformed(x, y, crs, target, shifts, log)
        crs = target
        log.info("The points are projected to {crs}.", crs=crs_names.name_of(wkt_of(crs)))
    wkt = wkt_of(crs)
    unit = _unit(x, y, wkt, log)
    return MetricPoints(x * unit, y * unit, wkt, unit)


def roughly_in_metres(
    x: np.ndarray, y: np.ndarray, crs: QgsCoordinateReferenceSystem
) -> tuple[np.ndarray, np.ndarray]:
    """Places that are good for distances between neighbours, with any CRS or none."""
    if not is_in_degrees(crs):
        return x, y
    longitude, latitude = (own[np.argmax(np.isfinite(x + y))] for own in (x, y))
    east = ((x - longitude + 180) % 360 - 180) * math.cos(math.radians(latitude))
    return east * METRES_IN_A_DEGREE, (y - latitude) * METRES_IN_A_DEGREE


def _refuse_degrees(x: np.ndarray, y: np.ndarray, log: Log) -> None:
    if not within_degrees(x, y).all():
        return
    line_spacing = 4 * typical_gap(x, y, part(log.progress, 0, 0))
    if look_like_degrees(x, y, line_spacing):
        raise PotfieldError(
            "The points have no CRS and their coordinates look like degrees. If they are, assign "
            "a CRS such as EPSG:4326 in the layer's properties. If they are metres on a local "
            "site grid, say so (SITE_GRID) in Import survey or Grid points."
        )


def _off_globe() -> PotfieldError:
    return PotfieldError(
        "Some points lie off the globe in their CRS or in the grid's; assign the right CRS to the "
        "layer, or choose another for the grid."
    )


def _suitable(
    x: np.ndarray, y: np.ndarray, crs: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem:
    """The UTM zone of the survey's centre, or a stereographic projection if that would not do."""
    # Longitudes are counted from one of the points, so that the date line does not split them.
    turns = (x - x[0] + 180) % 360 - 180
    longitude = (x[0] + (turns.min() + turns.max()) / 2 + 180) % 360 - 180
    latitude = (y.min() + y.max()) / 2
    datum = wkt_of(crs)
    if np.ptp(turns) <= _WIDEST_UTM and _UTM_LATITUDES[0] <= latitude <= _UTM_LATITUDES[1]:
        wkt = crs_names.utm(datum, int((longitude + 180) // 6) % 60 + 1, north=bool(latitude >= 0))
        return as_qgis_crs(wkt)
    if np.ptp(turns) > 180 and y.min() * y.max() > 0:  # around a pole
        longitude, latitude = 0, math.copysign(90, latitude)
    srs = crs_names.projected_on(datum, f"Stereographic {round(latitude)}, {round(longitude)}")
    srs.SetStereographic(round(latitude), round(longitude), 1, 0, 0)
    return as_qgis_crs(srs.ExportToWkt())


def _transformed(
    x: np.ndarray,
    y: np.ndarray,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    shifts: QgsCoordinateTransformContext,
    log: Log,
) -> tuple[np.ndarray, np.ndarray]:
    transform = QgsCoordinateTransform(source, target, shifts)
    if not transform.isValid():
        raise _off_globe()
    points = np.column_stack([x, y])
    for first in range(0, len(points), _BATCH):
        log.progress(0)
        batch = points[first : first + _BATCH]
        try:
            batch[:] = transformed(batch, transform)
        except QgsCsException as problem:
            raise _off_globe() from problem
    if not np.isfinite(points).all():
        raise _off_globe()
    return points[:, 0], points[:, 1]


def _unit(x: np.ndarray, y: np.ndarray, wkt: str, log: Log) -> float:
    """Metres in the CRS's unit: as defined, unless the ground differs as in Web Mercator."""
    nominal = spatial_reference(wkt).GetLinearUnits()
    where = Georeference.of_points(wkt)
    places = [(np.median(x), np.median(y))]
    places += [(x[at], y[at]) for at in (x.argmin(), x.argmax(), y.argmin(), y.argmax())]
    cells = [where.cell_at(*place) for place in places]
    scales = [math.sqrt(cell.area) for cell in cells if cell is not None]
    if len(scales) < len(cells):
        raise _off_globe()
    change = max(scales) / min(scales) - 1
    if change > SCALE_CHANGE_LIMIT:
        log.warn(
            "The scale of the grid's CRS changes by {percent:.1f} % across the survey; for even "
            "cells, choose a local projected CRS.",
            percent=100 * change,
        )
    if abs(scales[0] / nominal - 1) <= SCALE_CHANGE_LIMIT:
        return nominal
    log.info("One unit of the grid's CRS is {metres:.4g} m on the ground here.", metres=scales[0])
    return scales[0]

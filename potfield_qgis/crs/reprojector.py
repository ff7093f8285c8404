"""Brings the user's lines and polygons to a grid: across CRSs, and into columns and rows."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
    QgsWkbTypes,
)

from ..common import Log
from .georeference import Georeference
from .qgis_crs import as_qgis_crs, is_in_degrees, known_crs

_PIECES = 200  # along an outline, so that its straight sides may bend in another CRS


def vertices(line: QgsLineString) -> np.ndarray:
    """A line's (x, y) pairs."""
    points = ogr.CreateGeometryFromWkb(bytes(line.asWkb())).GetPoints(2)
    return np.array(points or [], float).reshape(-1, 2)


def transformed(points: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    """(x, y) pairs in another CRS. Raises `QgsCsException` if any has no place there."""
    line = QgsGeometry()  # which QGIS transforms without a call for each point
    line.fromWkb(struct.pack("<BII", 1, 2, len(points)) + points.astype("<f8").tobytes())
    line.transform(transform)
    return np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)


class Reprojector:
    """From one CRS to another. If either is unknown, they are taken to be the same.

    Longitudes come out within half a turn of `middle`, since they may run from 0 to 360, and
    across the date line.
    """

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        middle: float,
        shifts: QgsCoordinateTransformContext,
        log: Log,
    ) -> None:
        source, target = known_crs(source), known_crs(target)
        if source.isValid() != target.isValid():
            log.warn("One layer has a CRS and another has none; taking them to share it.")
        self._transform = QgsCoordinateTransform(source, target, shifts)
        self._moves = source.isValid() and target.isValid() and source != target
        self._middle = middle if is_in_degrees(target) else None

    def points(self, points: np.ndarray) -> np.ndarray:
        """(x, y) pairs in the other CRS; NaN where they have no place in it."""
        x, y = self._project(points).T
        return np.column_stack([x - self._turns(x), y])

    def polygons(self, geometry: QgsGeometry) -> list[list[np.ndarray]]:
        """The rings of each of a geometry's polygons that has a place in the other CRS."""
        area = QgsGeometry(geometry)
        if area.isEmpty():
            return []
        area.convertToStraightSegment()
        if not area.isGeosValid():
            area = area.makeValid()
        found = []
        for part in single_parts(area, QgsWkbTypes.GeometryType.PolygonGeometry):
            if self._moves:
                part = part.densifyByDistance(part.constGet().perimeter() / _PIECES)
            shape = part.constGet()
            holes = (shape.interiorRing(index) for index in range(shape.numInteriorRings()))
            rings = [self._ring(vertices(ring)) for ring in (shape.exteriorRing(), *holes)]
            if all(np.isfinite(ring).all() for ring in rings):
                found.append(rings)
        return found

    def _ring(self, points: np.ndarray) -> np.ndarray:
        x, y = self._project(points).T
        if self._moves and self._middle is not None:
            x = x - 360 * np.round(np.diff(x, prepend=x[0]) / 360).cumsum()
        return np.column_stack([x - self._turns((x.min() + x.max()) / 2), y])

    def _turns(self, x: np.ndarray) -> np.ndarray | float:
        return 0.0 if self._middle is None else 360 * np.round((x - self._middle) / 360)

    def _project(self, points: np.ndarray) -> np.ndarray:
        if not self._moves:
            return points
        try:
            moved = transformed(points, self._transform)
        except QgsCsException:  # for all, even if only one point is off the globe
            if len(points) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack([self._project(half) for half in np.array_split(points, 2)])
        return np.where(np.isfinite(moved), moved, np.nan)


def single_parts(geometry: QgsGeometry, kind: Any) -> list[QgsGeometry]:
    """A geometry's single lines or polygons, out of any collections."""
    parts = (one for part in geometry.asGeometryCollection() for one in part.asGeometryCollection())
    return [part for part in parts if part.type() == kind and not part.isEmpty()]


class Locator:
    """Finds a layer's points and polygons among a grid's columns and rows."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        where: Georeference,
        shifts: QgsCoordinateTransformContext,
        log: Log,
    ) -> None:
        self._where, self._reprojector = (
            where,
            Reprojector(crs, as_qgis_crs(where.wkt), where.centre[0], shifts, log),
        )

    def positions(self, points: np.ndarray) -> np.ndarray:
        """The core's positions for (x, y) pairs."""
        return self._where.positions_of(*self._reprojector.points(points).T)

    def polygons(self, geometry: QgsGeometry) -> list[list[np.ndarray]]:
        """A geometry as `zones.cells_within` takes it."""
        return [
            [np.column_stack(self._where.to_cells(*ring.T)) for ring in rings]
            for rings in self._reprojector.polygons(geometry)
        ]

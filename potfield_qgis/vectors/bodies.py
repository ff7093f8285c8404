"""Reads bodies drawn in a vector layer, and lays out a grid to compute their fields on."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core import Cell, PotfieldError, tr
from ...core.forward.bodies import Body, Prism, Sphere
from ...core.magnetics.direction import Direction
from ..common import Log
from ..crs.georeference import Georeference
from ..crs.qgis_crs import as_qgis_crs, is_in_degrees, known_crs, wkt_of
from ..formats.numerals import is_blank
from .masking import without_masked_points
from .reader import VectorSource, column_numbers, field_index

_POINT, _POLYGON = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.PolygonGeometry
_CELLS_A_SIDE, _MOST_CELLS = 250, 400_000_000


@dataclass(frozen=True)
class Drawing:
    """A feature: its points or polygons, and its numbers by role. A NULL number is left out."""

    id: int
    geometry: QgsGeometry
    numbers: dict[str, float]
    #: Whether only one of its layer and the grid has a CRS.
    is_crs_assumed: bool


def read_drawings(
    source: VectorSource,
    fields: Mapping[str, str],
    crs: QgsCoordinateReferenceSystem,
    shifts: QgsCoordinateTransformContext,
    log: Log,
) -> list[Drawing]:
    """The features that have a shape and both depths, in `crs`.

    `fields` names the attribute for "top" and "bottom", and for any of "density",
    "susceptibility", "remanence", "inclination" and "declination".
    """
    columns = {role: field_index(source.fields, name) for role, name in fields.items()}
    own, crs = known_crs(source.crs), known_crs(crs)
    is_crs_assumed = own.isValid() != crs.isValid()
    if is_crs_assumed:
        log.warn("Only one of the bodies and the grid has a CRS; taking both to be in it.")
    transform = QgsCoordinateTransform(own, crs, shifts)
    drawings, skipped, mended = [], 0, 0
    features = without_masked_points(source, log)
    table = [
        column_numbers(fields[role], [feature[index] for feature in features]).tolist()
        for role, index in columns.items()
    ]
    for feature, row in zip(features, zip(*table)):
        log.progress(0)
        numbers, geometry = dict(_numbers(feature, columns, row)), QgsGeometry(feature.geometry())
        geometry.convertToStraightSegment()
        if geometry.type() == _POLYGON and not geometry.isGeosValid():
            geometry, mended = _mended(geometry), mended + 1
        if not list(_pieces(geometry)) or not {"top", "bottom"} <= numbers.keys():
            skipped += 1
            continue
        geometry = _moved(geometry, transform, feature.id())
        drawings.append(Drawing(feature.id(), geometry, numbers, is_crs_assumed))
    if skipped:
        log.warn(
            "Features left out for lack of a polygon, a point or a depth: {count}.", count=skipped
        )
    if mended:
        log.warn("Invalid polygons that were mended first: {count}.", count=mended)
    for role, name in fields.items():
        empty = sum(role not in drawing.numbers for drawing in drawings)
        if empty and role in ("density", "susceptibility", "remanence"):
            message = tr("Bodies with no value in {field}, which is taken as zero: {count}.")
            log.warn(message.format(field=name, count=empty))
    return drawings


def _numbers(
    feature: QgsFeature, columns: Mapping[str, int], row: Sequence[float]
) -> Iterator[tuple[str, float]]:
    for (role, index), number in zip(columns.items(), row):
        cell = feature[index]
        if not math.isnan(number):
            yield role, number
        elif not (cell is None or isinstance(cell, QVariant) or is_blank(str(cell))):
            raise PotfieldError(
                "Feature {id} has no number in {field}; correct it or choose another field.",
                id=feature.id(),
                field=feature.fields()[index].name(),
            )


def _mended(polygon: QgsGeometry) -> QgsGeometry:
    """Mending can leave lines and points too, which have no volume."""
    pieces = _pieces(polygon.makeValid())
    return QgsGeometry.collectGeometry([piece for piece in pieces if piece.type() == _POLYGON])


def _moved(geometry: QgsGeometry, transform: QgsCoordinateTransform, number: int) -> QgsGeometry:
    try:
        geometry.transform(transform)
        if all(math.isfinite(point.x() + point.y()) for point in geometry.vertices()):
            return geometry
    except QgsCsException:
        pass
    raise PotfieldError(
        "Feature {id} has no place in the grid's CRS; check the CRS of both.", id=number
    )


def place_bodies(drawings: list[Drawing], where: Georeference, cell: Cell, log: Log) -> list[Body]:
    """A body for each part of each drawing, in metres from the grid's centre."""
    rows, columns = where.shape
    middle, _ = where.centre
    in_degrees = is_in_degrees(as_qgis_crs(where.wkt))

    boxes = []

    def on_ground(points: list) -> np.ndarray:
        x, y = np.array([(point.x(), point.y()) for point in points]).T
        if in_degrees:  # a grid may count longitudes up to 360, or cross the date line
            x = np.degrees(np.unwrap(np.radians(x)))
            x -= 360 * np.round((x.mean() - middle) / 360)
        column, row = where.to_cells(x, y)
        boxes.append((column.min(), row.min(), columns - column.max(), rows - row.max()))
        return np.column_stack(cell.to_ground(column - columns / 2, row - rows / 2))

    bodies = []
    for drawing in drawings:
        log.progress(0)
        for piece in _pieces(drawing.geometry):
            shape: Prism | Sphere
            if piece.type() == _POINT:
                shape = Sphere(*on_ground([piece.asPoint()])[0])
            else:
                shape = Prism([on_ground(ring) for ring in piece.asPolygon() if ring])
            bodies.append(_body(shape, drawing))
    if boxes and (np.array(boxes) > (columns, rows) * 2).any(axis=1).all():
        if any(drawing.is_crs_assumed for drawing in drawings):
            raise PotfieldError(
                "No body lies under the grid, and either the bodies or the grid have no CRS; "
                "assign it."
            )
        log.warn("No body lies under the grid; if one should, check the CRS of both.")
    return bodies


def _pieces(geometry: QgsGeometry) -> Iterator[QgsGeometry]:
    if geometry.isMultipart():
        for piece in geometry.asGeometryCollection():
            yield from _pieces(piece)
    elif geometry.type() in (_POINT, _POLYGON) and not geometry.isEmpty():
        yield geometry


def _body(shape: Prism | Sphere, drawing: Drawing) -> Body:
    numbers = dict(drawing.numbers)
    angles = [numbers.pop(role) for role in ("inclination", "declination") if role in numbers]
    try:
        if len(angles) == 1 and numbers.get("remanence"):
            raise PotfieldError(
                "The remanence has only one angle; give its inclination and its declination."
            )
        direction = Direction(*angles) if len(angles) == 2 else None
        return Body(shape, **numbers, remanence_direction=direction)
    except PotfieldError as problem:
        raise PotfieldError("Feature {id}: {problem}", id=drawing.id, problem=problem) from None


def extent_around(
    drawings: list[Drawing], crs: QgsCoordinateReferenceSystem, height: float
) -> QgsRectangle:
    """The drawings' extent, with room for their anomalies to fade."""
    if not drawings:
        raise PotfieldError(
            "There is no body to lay a grid round; draw one and give it both depths."
        )
    boxes = [drawing.geometry.boundingBox() for drawing in drawings]
    corners = np.array([(b.xMinimum(), b.yMinimum(), b.xMaximum(), b.yMaximum()) for b in boxes])
    low, high = corners[:, :2].min(axis=0), corners[:, 2:].max(axis=0)
    metres = _metres_per_unit(crs, *(low + high) / 2)
    size = float(((high - low) * metres).max())
    depth = height + max((d.numbers["top"] + d.numbers["bottom"]) / 2 for d in drawings)
    room = 3 * (depth if size == 0 else min(depth, 2 * size))
    margin = min(max(size / 4, room, 1.0), 1e6) / metres
    return QgsRectangle(*(low - margin).tolist(), *(high + margin).tolist())


def lay_grid(
    extent: QgsRectangle, crs: QgsCoordinateReferenceSystem, cell_size: float | None
) -> Georeference:
    """North-up cells of `cell_size` metres, or of a round size, that cover an extent."""
    if extent.isEmpty() or not extent.isFinite():
        raise PotfieldError("The extent has no area; give xmin, xmax, ymin and ymax.")
    sides = np.array([extent.width(), extent.height()])
    metres = _metres_per_unit(crs, extent.center().x(), extent.center().y())
    if cell_size is None:
        rough = float((sides * metres).max()) / _CELLS_A_SIDE
        decade = 10 ** math.floor(math.log10(rough))
        cell_size = max(n * decade for n in (1, 2, 2.5, 5) if n * decade <= rough * (1 + 1e-9))
    if not 0 < cell_size < 1e7 or float(np.prod(sides * metres)) > _MOST_CELLS * cell_size**2:
        raise PotfieldError(
            "A cell size of {size:g} m gives no usable grid on this extent; give another, in "
            "metres.",
            size=cell_size,
        )
    width, height = (cell_size / metres).tolist()
    columns, rows = (max(1, math.ceil(count - 1e-6)) for count in sides / (width, height))
    transform = extent.xMinimum(), width, 0.0, extent.yMaximum(), 0.0, -height
    return Georeference(transform, wkt_of(crs), (rows, columns), is_in_metres=cell_size >= 1)


def _metres_per_unit(crs: QgsCoordinateReferenceSystem, x: float, y: float) -> np.ndarray:
    """Along x and y. A projection's slight scale error is ignored, so that cells stay round."""
    step = 1e-4 if is_in_degrees(crs) else 1.0
    cell = Georeference((x, step, 0, y, 0, -step), wkt_of(crs), (1, 1)).cell_at(0, 0)
    if cell is None:
        raise PotfieldError(
            "The model lies off the globe in its CRS; check the extent and the layer's CRS."
        )
    metres = np.array([cell.width, cell.height]) / step
    return np.ones(2) if np.abs(metres - 1).max() < 0.01 else metres

"""Writes a delivered survey as a layer of points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.progress import Progress
from ...core.text import tr
from ..crs.systems import is_in_degrees
from ..formats.base_station import EARTH_FIELD
from ..formats.dummies import undeclared_dummies
from ..formats.tables.coordinates import Located
from ..formats.tables.labels import is_label_name
from ..formats.tables.opening import survey_name
from ..formats.tables.table import Column, Table, listed
from ..formats.text import short_list, shortened
from ..provenance.column_names import from_name
from ..provenance.field_metadata import Records, records_beside
from ..run.log import Log
from ..saving.outputs import Outputs
from .geopackage_points import can_fill, fill_points
from .writer import Row, VectorProduct, make_field, write_features

_BATCH = 5000
_MANY_POINTS = 20_000
_BEYOND_AREA = 10.0  # degrees outside a CRS's area of use


def write_survey(outputs: Outputs, name: str, points: Located, progress: Progress) -> None:
    """Write a survey's rows to the sink `name`, and log what it holds."""
    report_survey(points, outputs.settings.datum_shifts, outputs.log)
    crs, table = QgsCoordinateReferenceSystem.fromWkt(points.wkt), points.table

    def style(layer: QgsVectorLayer) -> None:
        size = "0.4" if len(points.x) > _MANY_POINTS else "1.2"
        dot = QgsMarkerSymbol.createSimple(
            {"color": "#202020", "size": size, "outline_style": "no"}
        )
        layer.setRenderer(QgsSingleSymbolRenderer(dot))

    is_bulk = can_fill(outputs, name)
    fields = [make_field(column.name, column.kind) for column in table.columns]
    survey, records = survey_name(table.path), column_records(table)
    product = VectorProduct(survey, fields, QgsWkbTypes.Type.Point, crs, style, records)
    write_features(outputs, name, [] if is_bulk else _rows(points, progress), product)
    if is_bulk:
        columns = [column.values for column in table.columns]
        fill_points(outputs.path(name), points.x, points.y, columns, progress)


def report_survey(points: Located, shifts: QgsCoordinateTransformContext, log: Log) -> None:
    """Log where a survey lies, and warn of what looks wrong in it."""
    crs, table = QgsCoordinateReferenceSystem.fromWkt(points.wkt), points.table
    log.result(
        tr("{count} points, with X from {west:.9g} to {east:.9g} "
           "and Y from {south:.9g} to {north:.9g}.")
        .format(
            count=len(points.x),
            west=points.x.min(), east=points.x.max(), south=points.y.min(), north=points.y.max(),
        )
    )  # fmt: skip
    if not points.wkt:
        log.warn(tr("The points have no CRS, so QGIS cannot place them on a map; give their CRS."))
    elif not is_in_degrees(crs):
        _warn_if_misplaced(points, crs, shifts, log)
    for column in table.columns:
        if not (column.kind is str or column.name in points.names or is_label_name(column.name)):
            _warn_of_dummies(column, table.lines, log)
    if units := [f"{column.name} ({column.unit})" for column in table.columns if column.unit]:
        log.info(tr("Units: {units}.").format(units=short_list(units)))


def column_records(table: Table) -> Records:
    """What each column holds: as was written beside the file, or else as its heading says."""
    survey = survey_name(table.path)
    stored = records_beside(table.path, [column.name for column in table.columns])
    known = {c.name: stored.get(c.name) or from_name(c.name, c.unit) for c in table.columns}
    return {name: replace(one, survey=one.survey or survey) for name, one in known.items()}


def _rows(points: Located, progress: Progress) -> Iterator[Row]:
    for first in range(0, len(points.x), _BATCH):
        progress(first / len(points.x))
        rows = slice(first, first + _BATCH)
        places = map(QgsPointXY, points.x[rows].tolist(), points.y[rows].tolist())
        cells = zip(*(_cells(column, rows) for column in points.table.columns))
        yield from zip(map(QgsGeometry.fromPointXY, places), cells)


def _cells(column: Column, rows: slice) -> list[object]:
    values = column.values[rows]
    if column.kind is str:
        return values.tolist()
    gaps = np.isnan(values)
    cells = np.where(gaps, 0, values).astype(np.int64 if column.kind is int else float)
    return np.ma.masked_array(cells, gaps).tolist()


def _warn_of_dummies(column: Column, lines: np.ndarray, log: Log) -> None:
    dummies, sizes = undeclared_dummies(column.values), np.abs(column.values)
    # A meter that has no reading of the Earth's whole field, or its whole gravity, writes zero.
    if (sizes == 0).any():
        rest = sizes[(sizes > 0) & ~np.isin(column.values, dummies)]
        dummies += [0.0] if len(rest) and rest.min() > max(EARTH_FIELD[0], np.ptp(rest)) else []
    for dummy in dummies:
        where = lines[column.values == dummy]
        log.warn(
            tr(
                "{name} is {value:.12g} in {count} rows (lines {lines}), which is taken as data; "
                "if it is a dummy, give it as the dummy value (NODATA)."
            ).format(
                name=shortened(column.name), value=dummy, count=len(where), lines=listed(where)
            )
        )


def _warn_if_misplaced(
    points: Located,
    crs: QgsCoordinateReferenceSystem,
    shifts: QgsCoordinateTransformContext,
    log: Log,
) -> None:
    area, x, y = crs.bounds(), float(np.median(points.x)), float(np.median(points.y))
    if area.isEmpty():
        return
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(crs, degrees, shifts)
    try:
        is_inside = area.buffered(_BEYOND_AREA).contains(transform.transform(x, y))
    except QgsCsException:
        is_inside = False
    if not is_inside:
        log.warn(
            tr(
                "The points lie far outside the area of {crs}; check the CRS, and that X and Y "
                "are not swapped."
            ).format(crs=crs.description())
        )

"""Writes a delivered survey as a layer of points."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import Progress
from ..common import Log, short_list
from ..crs.georeference import grid_north
from ..crs.qgis_crs import as_qgis_crs
from ..formats.tables.coordinates import Located
from ..formats.tables.opening import survey_name
from ..formats.tables.table import Column
from ..provenance import from_name
from ..saving.outputs import Outputs
from ..storage.field_records import Records, records_beside
from .geopackage_points import can_fill, fill_points
from .writer import Row, VectorProduct, make_field, write_features

_BATCH = 5000
_MANY_POINTS = 20_000


def write_survey(outputs: Outputs, name: str, points: Located, progress: Progress) -> None:
    """Write a survey's rows to the sink `name`, and log what it holds."""
    report_survey(points, outputs.log)
    crs, table = as_qgis_crs(points.wkt), points.table

    def style(layer: QgsVectorLayer) -> None:
        size = "0.4" if len(points.x) > _MANY_POINTS else "1.2"
        dot = QgsMarkerSymbol.createSimple(
            {"color": "#202020", "size": size, "outline_style": "no"}
        )
        layer.setRenderer(QgsSingleSymbolRenderer(dot))

    is_bulk = can_fill(outputs, name)
    fields = [make_field(column.name, column.kind) for column in table.columns]
    survey, records = survey_name(table.path), column_records(points)
    product = VectorProduct(survey, fields, QgsWkbTypes.Type.Point, crs, style, records)
    write_features(outputs, name, [] if is_bulk else _rows(points, progress), product)
    if is_bulk:
        columns = [column.values for column in table.columns]
        fill_points(outputs.path(name), points.x, points.y, columns, progress)


def report_survey(points: Located, log: Log) -> None:
    """Log where a survey lies, and its units."""
    table = points.table
    log.result(
        "{count} points, with X from {west:.9g} to {east:.9g} and Y from {south:.9g} to "
        "{north:.9g}.",
        count=len(points.x),
        west=points.x.min(),
        east=points.x.max(),
        south=points.y.min(),
        north=points.y.max(),
    )
    if not points.wkt:
        log.warn("The points have no CRS, so QGIS cannot place them on a map; give their CRS.")
    if units := [f"{column.name} ({column.unit})" for column in table.columns if column.unit]:
        log.info("Units: {units}.", units=short_list(units))


def column_records(points: Located) -> Records:
    """What each column holds: as was written beside the file, or else as its heading says."""
    table, field = points.table, points.table.main_field
    survey = survey_name(table.path)
    if field:  # a file's declination counts from its own north
        turn = grid_north(points.x, points.y, points.wkt)
        field = field._replace(declination=round(field.declination + turn, 3))
    stored = records_beside(table.path, [column.name for column in table.columns])
    known = {c.name: stored.get(c.name) or from_name(c.name, c.unit) for c in table.columns}
    return {
        name: replace(one, survey=one.survey or survey, main_field=one.main_field or field)
        for name, one in known.items()
    }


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

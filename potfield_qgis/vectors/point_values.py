"""Reads one field of a point layer into arrays, quickly enough for millions of points."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
from qgis.core import QgsFeatureRequest, QgsWkbTypes

from ...core.errors import PotfieldError
from ...core.progress import Progress
from ...core.text import tr
from ..formats.numerals import DUMMY_MAGNITUDE, field_numbers
from ..run.log import Log
from .geopackage_points import read_points
from .reader import VectorSource, field_index

_BATCH = 10_000
_USUAL_DUMMIES = [
    sign * (10.0**digits - short)
    for sign in (-1, 1)
    for digits in range(3, 10)
    for short in (1, 0.75, 0.1, 0.01, 0.001)
]


@dataclass(frozen=True, eq=False)
class PointValues:
    """The points that have both a place and a value."""

    x: np.ndarray
    y: np.ndarray
    values: np.ndarray


def read_point_values(
    source: VectorSource, field: str, nodata: float | None, log: Log, progress: Progress
) -> PointValues:
    """A layer's points, each part of a multipoint included."""
    is_points = (
        QgsWkbTypes.geometryType(source.geometry_type) == QgsWkbTypes.GeometryType.PointGeometry
        or source.geometry_type == QgsWkbTypes.Type.Unknown
    )
    if not is_points:
        raise PotfieldError(
            tr(
                "The input is not a layer of points; choose one, or load a text file with Import "
                "survey (importsurvey) first."
            )
        )
    index, rows = field_index(source.fields, field), None

    def report(count: float) -> None:
        progress(min(1, count / max(1, source.count)))

    if source.table is not None and source.table.file is not None:
        column = source.fields.at(index).name()
        rows = read_points(source.table.file, source.table.table, column, report)
    if rows is None or len(rows) != source.count:
        rows = _from_features(source, index, report)
    good = (np.abs(rows) < DUMMY_MAGNITUDE).all(axis=1) & (rows[:, 2] != nodata)
    if not good.any():
        raise PotfieldError(
            tr("No point has a number in {field}; choose another field or layer.").format(
                field=field
            )
        )
    if not good.all():
        log.warn(
            tr("Points left out for want of a place or a value: {count} of {total}.").format(
                count=int((~good).sum()), total=len(good)
            )
        )
    x, y, values = (np.ascontiguousarray(column[good]) for column in rows.T)
    warn_of_dummies(field, values, log)
    if values.min() == values.max():
        log.warn(tr("{name} is {value:g} throughout.").format(name=field, value=values[0]))
    return PointValues(x, y, values)


def warn_of_dummies(name: str, values: np.ndarray, log: Log) -> None:
    """Warn if a column's extreme is a run of nines that stands far from its other values."""
    known = values[np.isfinite(values)]
    for extreme in {known.min(), known.max()} if len(known) else ():
        if np.isclose(extreme, _USUAL_DUMMIES, rtol=1e-12).any():
            rest = known[known != extreme]
            if len(rest) and np.abs(rest - extreme).min() > np.ptp(rest) / 2:
                log.warn(
                    tr(
                        "{name} is {value:.12g} in {count} rows, which is taken as data; if it "
                        "is a dummy, give it as the dummy value (NODATA)."
                    ).format(name=name, value=extreme, count=len(known) - len(rest))
                )


def _from_features(source: VectorSource, index: int, progress: Progress) -> np.ndarray:
    """Rows of x, y and value, from any provider. `progress` gets the count of rows."""

    def rows() -> Iterator[tuple[float, float, object]]:
        request = QgsFeatureRequest().setSubsetOfAttributes([index])
        for feature in source.features(request):
            geometry, value = feature.geometry(), feature[index]
            try:
                places = [geometry.asPoint()]
            except (TypeError, ValueError):
                is_points = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
                places = list(geometry.vertices()) if is_points else []
            for place in places:
                yield place.x(), place.y(), value
            if not places:
                yield math.nan, math.nan, value

    parts, remaining = [np.empty((0, 3))], rows()
    while batch := list(islice(remaining, _BATCH)):
        x, y, cells = zip(*batch)
        parts.append(np.column_stack([x, y, field_numbers(cells)]))
        progress(sum(map(len, parts)))
    return np.concatenate(parts)

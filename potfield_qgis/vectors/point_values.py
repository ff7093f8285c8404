"""Reads one field of a point layer into arrays, quickly enough for millions of points."""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import PotfieldError
from ...core.progress import Progress
from ...core.text import tr
from ..formats import numerals
from ..formats.numerals import DUMMY_MAGNITUDE
from ..run.job import Job
from ..run.log import Log
from .geopackage_points import quoted
from .reader import features_of

_BATCH = 50_000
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
    crs: QgsCoordinateReferenceSystem
    name: str


def read_point_values(
    job: Job, name: str, field: str, nodata: float | None, progress: Progress
) -> PointValues:
    """A source parameter's points, each part of a multipoint included."""
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    is_points = source is not None and (
        QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
        or source.wkbType() == QgsWkbTypes.Type.Unknown
    )
    if not is_points:
        raise PotfieldError(
            tr(
                "The input is not a layer of points; choose one, or load a text file with Import "
                "survey (importsurvey) first."
            )
        )
    index = source.fields().lookupField(field)
    if index < 0:
        raise PotfieldError(
            tr("The layer has no field {field}; choose one of {names}.").format(
                field=field, names=", ".join(source.fields().names())
            )
        )
    layer = job.algorithm.parameterAsVectorLayer(job.parameters, name, job.context)
    rows = None
    if layer is not None and _is_whole_geopackage(layer, job.parameters[name], index):
        rows = _from_geopackage(layer, layer.fields().at(index).name(), progress)
    if rows is None:
        rows = _from_features(source, index, progress)
    good = (np.abs(rows) < DUMMY_MAGNITUDE).all(axis=1) & (rows[:, 2] != nodata)
    if not good.any():
        raise PotfieldError(
            tr("No point has a number in {field}; choose another field or layer.").format(
                field=field
            )
        )
    if not good.all():
        job.warn(
            tr("Points left out for want of a place or a value: {count} of {total}.").format(
                count=int((~good).sum()), total=len(good)
            )
        )
    x, y, values = (np.ascontiguousarray(column[good]) for column in rows.T)
    warn_of_dummies(field, values, job)
    if values.min() == values.max():
        job.warn(tr("{name} is {value:g} throughout.").format(name=field, value=values[0]))
    is_named = layer is None or layer.project() or not _parts(layer).get("path")
    title = source.sourceName() if is_named else Path(_parts(layer)["path"]).stem
    return PointValues(x, y, values, source.sourceCrs(), title)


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


def _number(value: Any) -> float:
    if isinstance(value, str):
        value = numerals.to_number(
            value, numerals.shown_mark(value) or ("," if "," in value else ".")
        )
    return float(value) if isinstance(value, (int, float)) else math.nan


def _from_features(
    source: QgsProcessingFeatureSource, index: int, progress: Progress
) -> np.ndarray:
    """Rows of x, y and value, from any provider."""

    def rows() -> Iterator[tuple[float, float, float]]:
        request = QgsFeatureRequest().setSubsetOfAttributes([index])
        for feature in features_of(source, request):
            geometry, value = feature.geometry(), _number(feature[index])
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
    while batch := list(islice(remaining, _BATCH // 5)):
        parts.append(np.array(batch))
        progress(min(1, len(parts) * len(batch) / max(1, source.featureCount())))
    return np.concatenate(parts)


def _parts(layer: QgsVectorLayer) -> dict[str, Any]:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())


def _is_whole_geopackage(layer: QgsVectorLayer, given: Any, index: int) -> bool:
    """Whether the file holds just what the user chose: no selection, filter, edit or formula."""
    if isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        given.selectedFeaturesOnly
        or given.featureLimit >= 0
        or getattr(given, "filterExpression", "")
    ):
        return False
    return (
        layer.providerType() == "ogr"
        and layer.storageType() == "GPKG"
        and not (layer.subsetString() or layer.isEditable())
        and layer.fields().fieldOrigin(index) == QgsFields.FieldOrigin.OriginProvider
    )


def _from_geopackage(layer: QgsVectorLayer, field: str, progress: Progress) -> np.ndarray | None:
    """The same rows, many times sooner; None if the table holds anything but plain points."""
    parts = _parts(layer)
    address = f"{Path(parts['path']).absolute().as_uri()}?mode=ro"
    batches = [np.empty((0, 3))]
    try:
        with closing(sqlite3.connect(address, uri=True)) as database:
            listing = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns")
            tables = [row for row in listing if parts.get("layerName") in (None, "", row[0])]
            if len(tables) != 1:
                return None
            table, geometry, field = map(quoted, (*tables[0], field))
            cursor = database.execute(f"SELECT {geometry}, {field} FROM {table}")  # nosec B608
            while batch := cursor.fetchmany(_BATCH):
                places = _places([row[0] for row in batch])
                if places is None:
                    return None
                values = [v if isinstance(v, float) else _number(v) for _, v in batch]
                batches.append(np.column_stack([places, values]))
                progress(min(1, len(batches) * _BATCH / max(1, layer.featureCount())))
    except sqlite3.Error:
        return None
    rows = np.concatenate(batches)
    return rows if len(rows) == layer.featureCount() else None


def _places(blobs: list[bytes]) -> np.ndarray | None:
    """X and y from little-endian GeoPackage points without envelopes."""
    if None in blobs or len(set(map(len, blobs))) != 1 or len(blobs[0]) < 29:
        return None
    layout = {
        "names": ["flags", "order", "kind", "xy"],
        "formats": ["u1", "u1", "<u4", "(2,)<f8"],
        "offsets": [3, 8, 9, 13],
        "itemsize": len(blobs[0]),
    }
    points = np.frombuffer(b"".join(blobs), np.dtype(layout))  # type: ignore[call-overload]
    is_plain = (points["flags"] <= 1) & (points["order"] == 1) & (points["kind"] % 1000 == 1)
    return points["xy"] if is_plain.all() else None

"""The one writer of vector outputs."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore, sip

from ...core.errors import PotfieldError
from ...core.text import tr
from ..display import raster_styles
from ..formats.tables.axis_names import names_coordinates
from ..formats.tables.csv_writer import inert
from ..run.job import Job
from ..saving.loading import dress_on_loading

Row = tuple["QgsGeometry | None", Sequence[Any]]
_BATCH = 5000


def make_field(name: str, kind: type) -> QgsField:
    """A field for `float`, `int` or `str` values."""
    types = QtCore.QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QtCore.QVariant.Type
    text = "QString" if Qgis.QGIS_VERSION_INT >= 33800 else "String"
    return QgsField(name, getattr(types, {float: "Double", int: "LongLong", str: text}[kind]))


def write_features(
    job: Job,
    name: str,
    rows: Iterable[Row],
    *,
    fields: Iterable[QgsField],
    geometry_type: Any,
    crs: QgsCoordinateReferenceSystem,
    title: str,
    style: Callable[[QgsVectorLayer], object] | None = None,
) -> None:
    """Write (geometry, attributes) rows to the sink `name`. NaN becomes NULL.

    A file is staged like a raster, and gets a `.qml` if there is a `style`.
    """
    path = job.output_file(name) if job.is_file(name) else None
    is_csv = path is not None and path.suffix.lower() == ".csv"
    columns = QgsFields()
    for field in map(QgsField, fields):
        field.setName(inert(field.name()) if is_csv else field.name())
        columns.append(field)
    if is_csv:
        rows = (
            (geometry, [inert(v) if isinstance(v, str) else v for v in values])
            for geometry, values in rows
        )
    parameters = job.parameters if path is None else {name: str(path)}
    failure = tr("{title} cannot be written ({reason}); choose another place or format.")
    try:
        sink, destination = job.algorithm.parameterAsSink(
            parameters, name, job.context, columns, geometry_type, crs,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
            layerOptions=_csv_options(columns.names(), geometry_type) if is_csv else [],
        )  # fmt: skip
    except QgsProcessingException as problem:
        raise PotfieldError(failure.format(title=title, reason=problem)) from problem
    try:
        features = (_feature(columns, *row) for row in rows)
        while batch := list(islice(features, _BATCH)):
            job.progress(0)
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise PotfieldError(failure.format(title=title, reason=sink.lastError()))
    finally:
        sip.delete(sink)  # closes the file
    if path is None:
        job.results[name] = destination
        # The next step of a model takes the layer as it is, with no file to load a style from.
        layer = job.context.temporaryLayerStore().mapLayer(destination)
        if layer is not None:
            _dress(layer, title, style)
    elif style is not None:
        _save_style(path, title, style)
    dress_on_loading(job.context, job.results[name], title, style or (lambda layer: None))


def _csv_options(names: list[str], geometry_type: Any) -> list[str]:
    """QGIS leaves the geometry out of a CSV file, and depths and contacts need theirs."""
    kind, kinds = QgsWkbTypes.geometryType(geometry_type), QgsWkbTypes.GeometryType
    if kind == kinds.LineGeometry:
        return ["GEOMETRY=AS_WKT"]
    if kind != kinds.PointGeometry or names_coordinates(names):
        return []
    is_plain = not QgsWkbTypes.isMultiType(geometry_type) and not {"X", "Y"} & set(
        map(str.upper, names)
    )
    return ["GEOMETRY=AS_XY" if is_plain else "GEOMETRY=AS_WKT"]


def _feature(fields: QgsFields, geometry: QgsGeometry | None, values: Sequence[Any]) -> QgsFeature:
    feature = QgsFeature(fields)
    if geometry is not None:
        feature.setGeometry(geometry)
    plain = (value.item() if isinstance(value, np.generic) else value for value in values)
    feature.setAttributes([None if isinstance(v, float) and math.isnan(v) else v for v in plain])
    return feature


def _dress(
    layer: QgsVectorLayer, title: str, style: Callable[[QgsVectorLayer], object] | None
) -> None:
    metadata = layer.metadata()
    metadata.setTitle(title)
    layer.setMetadata(metadata)
    if style is not None and layer.isSpatial():
        style(layer)


def _save_style(path: Path, title: str, style: Callable[[QgsVectorLayer], object]) -> None:
    layer = QgsVectorLayer(str(path), "", "ogr")
    try:
        if layer.isSpatial():
            _dress(layer, title, style)
            raster_styles.save_style(layer, path)
    finally:
        sip.delete(layer)  # closes the file

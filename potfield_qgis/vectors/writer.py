"""The one writer of vector outputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorLayer,
)
from qgis.PyQt import QtCore, sip

from ..display.style_files import save_qml
from ..display.vector_styles import Style
from ..saving.destinations import Route
from ..saving.outputs import Outputs
from . import sinks

Row = tuple["QgsGeometry | None", Sequence[Any]]


@dataclass(frozen=True)
class VectorProduct:
    """What a vector result holds, and how it is named and drawn."""

    title: str
    fields: Sequence[QgsField]
    geometry_type: Any
    crs: QgsCoordinateReferenceSystem
    style: Style | None = None


def make_field(name: str, kind: type) -> QgsField:
    """A field for `float`, `int` or `str` values."""
    types = QtCore.QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QtCore.QVariant.Type
    text = "QString" if Qgis.QGIS_VERSION_INT >= 33800 else "String"
    return QgsField(name, getattr(types, {float: "Double", int: "LongLong", str: text}[kind]))


def write_features(
    outputs: Outputs, name: str, rows: Iterable[Row], product: VectorProduct
) -> None:
    """Write (geometry, attributes) rows to the sink `name`. NaN becomes NULL."""
    fields = QgsFields()
    for field in product.fields:
        fields.append(field)
    schema = sinks.Schema(fields, product.geometry_type, product.crs)
    features, destination = _features(fields, rows), outputs.destination(name)
    is_append = destination.append is not None

    def style_on_loading() -> None:
        if not is_append:  # the layer is the user's, with its own name and style
            outputs.style_on_loading(name, product.title, product.style)

    def write_to_provider(features: list[QgsFeature]) -> None:
        sinks.write_to_provider(outputs, name, features, schema)
        style_on_loading()

    if destination.route is Route.PROVIDER:
        ready = list(features)
        outputs.write_later(lambda: write_to_provider(ready))
        return
    if destination.route is Route.MEMORY:
        # The next step of a model takes the layer as it is, with no file to load a style from.
        _describe(sinks.write_to_memory(outputs, name, features, schema), product)
    else:
        sinks.write_to_file(outputs, name, features, schema)
        if destination.route is Route.FILE and not is_append:
            _save_style(outputs, name, outputs.path(name), product)
    style_on_loading()


def _features(fields: QgsFields, rows: Iterable[Row]) -> Iterator[QgsFeature]:
    for geometry, values in rows:
        feature = QgsFeature(fields)
        if geometry is not None:
            feature.setGeometry(geometry)
        plain = (value.item() if isinstance(value, np.generic) else value for value in values)
        feature.setAttributes(
            [None if isinstance(v, float) and math.isnan(v) else v for v in plain]
        )
        yield feature


def _describe(layer: QgsVectorLayer, product: VectorProduct) -> None:
    metadata = layer.metadata()
    metadata.setTitle(product.title)
    layer.setMetadata(metadata)
    if product.style is not None and layer.isSpatial():
        product.style(layer)


def _save_style(outputs: Outputs, name: str, path: Path, product: VectorProduct) -> None:
    if product.style is None:
        return
    layer = QgsVectorLayer(str(path), "", "ogr")
    try:
        if layer.isSpatial():
            _describe(layer, product)
            save_qml(layer, outputs.style_path(name, is_raster=False))
    finally:
        sip.delete(layer)  # closes the file

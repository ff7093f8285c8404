"""The one writer of vector outputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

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

from ..display.layer_names import MADE_AS, last_label
from ..display.style_files import save_qml
from ..display.vector_styles import Style
from ..saving.destinations import Route
from ..saving.outputs import Outputs
from ..storage.field_records import Records, fullest, keep_in_file, keep_in_layer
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
    #: Of each new field, less the step that makes it.
    records: Records = field(default_factory=dict)
    #: Of the fields that pass unchanged from an input.
    kept_records: Records = field(default_factory=dict)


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
    for one in product.fields:
        fields.append(one)
    schema = sinks.Schema(fields, product.geometry_type, product.crs)
    features, destination = _features(fields, rows), outputs.destination(name)
    is_append = destination.append is not None
    step = outputs.settings.step(last_label(product.title, fullest(product.records)))
    records = {**product.kept_records, **{n: r.after(step) for n, r in product.records.items()}}

    def style_on_loading() -> None:
        if not is_append:  # the layer is the user's, with its own name and style
            outputs.style_on_loading(name, product.title, product.style, fullest(records))

    def write_to_provider(features: list[QgsFeature]) -> None:
        sinks.write_to_provider(outputs, name, features, schema)
        style_on_loading()

    if destination.route is Route.PROVIDER:
        ready = list(features)
        outputs.write_later(lambda: write_to_provider(ready))
        return
    if destination.route is Route.MEMORY:
        # The next step of a model takes the layer as it is, with no file to load a style from.
        layer = sinks.write_to_memory(outputs, name, features, schema)
        _describe(layer, product)
        keep_in_layer(layer, records)
    else:
        sinks.write_to_file(outputs, name, features, schema)
        if not is_append:
            _save_records_and_style(outputs, name, product, records)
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
    layer.setCustomProperty(MADE_AS, product.title)  # which, unlike metadata, a style file keeps
    if product.style is not None and layer.isSpatial():
        product.style(layer)


def _save_records_and_style(
    outputs: Outputs, name: str, product: VectorProduct, records: Records
) -> None:
    path, is_whole_file = outputs.path(name), outputs.destination(name).route is Route.FILE
    layer = QgsVectorLayer(str(path), "", "ogr")
    try:
        if path.suffix.lower() == ".shp":  # it cuts the names short
            written = zip((one.name() for one in product.fields), layer.fields().names())
            records = {short: records[whole] for whole, short in written if whole in records}
        if is_whole_file and product.style is not None and layer.isSpatial():
            _describe(layer, product)
            save_qml(layer, outputs.style_path(name, is_raster=False))
    finally:
        sip.delete(layer)  # closes the file
    if is_whole_file or path.suffix.lower() == ".gpkg":
        keep_in_file(path, records)


class VectorResult(NamedTuple):
    """What an operation makes, for `write_features`."""

    rows: Iterable[Row]
    product: VectorProduct

"""The one reader of vector inputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ...core import PotfieldError
from ..common import short_list
from ..crs.qgis_crs import defined
from ..display.layer_names import MADE_AS, title_of
from ..display.style_files import load_own_style
from ..formats.numerals import AMBIGUOUS, field_numbers, shown_mark
from ..provenance import Provenance, from_name
from ..storage.field_records import read_records
from ..storage.stores import Store, store_of


class VectorSource:
    """A feature source, with all that is known of its layer. Make it on the main thread.

    `given` is the parameter's value, which may choose a part of the layer.
    """

    def __init__(
        self, features: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, given: Any = None
    ) -> None:
        self._features = features
        self.fields, self.crs = features.fields(), defined(features.sourceCrs())
        self.geometry_type, self.count = features.wkbType(), features.featureCount()
        store = Store() if layer is None else store_of(layer)
        is_from_path = layer is not None and layer.project() is None
        #: The name in the project, or else that of the table or the file.
        self.name: str = features.sourceName()
        scratch = Path(QgsProcessingUtils.tempFolder())
        if is_from_path and store.file is not None and scratch not in store.file.parents:
            self.name = store.table or store.file.stem
        elif is_from_path and layer is not None:  # from a model's earlier step
            if store.file is not None:  # its title is in its style
                load_own_style(layer)
            self.name = layer.customProperty(MADE_AS) or self.name
        elif layer is not None:
            self.name = title_of(layer)
        #: The GeoPackage table that holds just these features, if there is one.
        self.table = store if layer is not None and _is_whole_table(layer, given) else None
        # QGIS drops the rows whose coordinates it cannot read, as with decimal commas.
        self._is_unread_text = (
            layer is not None
            and layer.providerType() == "delimitedtext"
            and not (layer.featureCount() or layer.subsetString())
        )
        #: Those that were written with the layer.
        self.records = {} if layer is None else read_records(layer, store)
        self._store, self._stamp = store, store.stamp()

    @property
    def may_have_changed(self) -> bool:
        """Whether another program may have edited the features since the run began."""
        return bool(self._store.server) or self._store.stamp() != self._stamp

    def record(self, field: str) -> Provenance:
        """What a field holds: as it was written, or else as its name says."""
        name = self.fields.at(field_index(self.fields, field)).name()
        record = self.records.get(name) or from_name(name)
        return replace(record, survey=record.survey or self.name)

    def first_cells(self, count: int) -> dict[str, list[str]]:
        """Those of each field, as text."""
        rows = [feature.attributes() for feature in islice(self.features(), count)]
        names = enumerate(self.fields.names())
        return {name: [cell_text(row[place]) for row in rows] for place, name in names}

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """All features. Digitized geology often has invalid outlines, which are mended later."""
        is_table = self.count and self.geometry_type == QgsWkbTypes.Type.NoGeometry
        if is_table or self._is_unread_text:
            raise without_shapes(self.name)
        return iter(self._fetch(request or QgsFeatureRequest()))

    def _fetch(self, request: QgsFeatureRequest) -> Iterable[QgsFeature]:
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return self._features.getFeatures(request, unchecked)


class LayerSnapshot(VectorSource):
    """A layer with its unsaved edits, which a task can still read after the layer is removed."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__(layer, layer)
        self._features = QgsVectorLayerFeatureSource(layer)

    def _fetch(self, request: QgsFeatureRequest) -> Iterable[QgsFeature]:
        return self._features.getFeatures(request)


def without_shapes(name: str) -> PotfieldError:
    """The error for a table that is given as a layer."""
    return PotfieldError(
        "{name} is a table without points, lines or polygons; choose a layer that has them, or "
        "make points of its rows with Import survey (importsurvey) first.",
        name=name,
    )


def column_numbers(field: str, cells: Sequence[object]) -> np.ndarray:
    """A whole field as floats. Refuses text that leaves the decimal mark in doubt."""
    texts = [cell.strip() for cell in cells if isinstance(cell, str)]
    doubtful = next((text for text in texts if "," in text and AMBIGUOUS.fullmatch(text)), "")
    if doubtful and not any(map(shown_mark, texts)):
        raise PotfieldError(
            "The comma in {field}, as in {example}, may group thousands or be the decimal mark; "
            "convert the field to numbers, or load its file with Import survey (importsurvey) and "
            "say which (DECIMAL).",
            field=field,
            example=doubtful,
        )
    return field_numbers(cells)


def field_index(fields: QgsFields, name: str) -> int:
    """Where a field is, by its name in any letter case."""
    index = fields.lookupField(name)
    if index < 0:
        raise PotfieldError(
            "The layer has no field {field}; choose one of {names}.",
            field=name,
            names=short_list(fields.names()),
        )
    return index


def _is_whole_table(layer: QgsVectorLayer, given: Any) -> bool:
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
        and layer.fields().count() == layer.dataProvider().fields().count()
    )


def cell_text(cell: object) -> str:
    """A field's value as text: empty for NULL, and in ISO form for a date or a time."""
    if isinstance(cell, float):
        return f"{cell:.15g}" if math.isfinite(cell) else ""
    if isinstance(cell, (str, int)):
        return str(cell).strip()
    if isinstance(cell, QDate):
        return cell.toString(Qt.DateFormat.ISODate)
    if isinstance(cell, (QTime, QDateTime)):
        return cell.toString(Qt.DateFormat.ISODateWithMs)
    return "" if cell is None or isinstance(cell, QVariant) else str(cell)

"""The field `mask`, in which a user marks the points that no algorithm is to use."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsVectorDataProvider,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core import PotfieldError, tr
from ..common import Log
from ..formats.tables.flags import flag_fields, flagged
from .point_rows import PointRows
from .reader import VectorSource, cell_text
from .writer import make_field

_MASK = "mask"
_MARKS = flag_fields([_MASK], [])[_MASK]


def mask_field(fields: QgsFields) -> str:
    """Its name as the layer spells it; empty if the layer has none."""
    return next((name for name in fields.names() if name.lower() == _MASK), "")


def are_masked(cells: Iterable[object]) -> np.ndarray:
    """True for each of that field's values that masks its row."""
    return flagged(np.array([cell_text(cell) for cell in cells], object), _MARKS)


def masked_rows(rows: PointRows, field: str) -> np.ndarray:
    """The same for rows that were read with the `mask_field` as text, if they have one."""
    return flagged(rows.texts[field], _MARKS) if field else np.zeros(len(rows.ids), bool)


def without_masked_points(source: VectorSource, log: Log) -> list[QgsFeature]:
    """The features of a layer that is no survey, and so is not screened."""
    features, field = list(source.features()), mask_field(source.fields)
    kind = QgsWkbTypes.geometryType(source.geometry_type)
    if not field or kind != QgsWkbTypes.GeometryType.PointGeometry:
        return features
    masked = are_masked(feature[field] for feature in features)
    if masked.any():
        log.warn("Points left out because {name} is 1: {count}.", name=field, count=masked.sum())
    return [feature for feature, is_masked in zip(features, masked) if not is_masked]


def set_mask(layer: QgsVectorLayer, rows: PointRows, *, masked: bool) -> int:
    """Mask or unmask some rows that were read from the layer, as one edit that can be undone.

    The edit is left unsaved. Returns the number of features that it changes.
    """
    field = mask_field(layer.fields())
    features = _features_of(layer, rows, field)
    now = are_masked(feature[field] if field else None for feature in features)
    ids = [feature.id() for feature, is_masked in zip(features, now) if is_masked != masked]
    if not ids:
        return 0
    can, needed = layer.dataProvider().capabilities(), QgsVectorDataProvider.Capability
    if not (can & needed.ChangeAttributeValues and (field or can & needed.AddAttributes)):
        raise _not_editable(layer)
    if not (layer.isEditable() or layer.startEditing()):
        raise _not_editable(layer)
    # QGIS would save new features without their values in a field that is newer still.
    is_new = not mask_field(layer.dataProvider().fields())
    if is_new and any(map(layer.editBuffer().isFeatureAdded, ids)):
        raise PotfieldError(
            "These readings were just added; save the layer's edits, and mask them."
        )
    layer.beginEditCommand(tr("Mask readings") if masked else tr("Unmask readings"))
    if not ((field or layer.addAttribute(make_field(_MASK, int))) and _change(layer, ids, masked)):
        layer.destroyEditCommand()
        raise PotfieldError(
            "The field mask of {name} cannot be set; if it is virtual or joined, rename it.",
            name=layer.name(),
        )
    layer.endEditCommand()
    return len(ids)


def _features_of(layer: QgsVectorLayer, rows: PointRows, field: str) -> list[QgsFeature]:
    """Each must lie where it was read, since a file that is saved may number them anew."""
    request = QgsFeatureRequest().setFilterFids(rows.ids.tolist())
    features = list(layer.getFeatures(request.setSubsetOfAttributes([field], layer.fields())))
    points = ((feature.id(), feature.geometry().vertexAt(0)) for feature in features)
    found = sorted((number, point.x(), point.y()) for number, point in points)
    if found != sorted(zip(rows.ids.tolist(), rows.x.tolist(), rows.y.tolist())):
        raise PotfieldError(
            "The layer has changed since it was read, so nothing is masked; choose it again."
        )
    return features


def _change(layer: QgsVectorLayer, ids: list[int], masked: bool) -> bool:
    fields = layer.fields()
    index = fields.indexOf(mask_field(fields))
    is_stored = fields.fieldOrigin(index) in (
        QgsFields.FieldOrigin.OriginProvider,
        QgsFields.FieldOrigin.OriginEdit,
    )
    value = fields.at(index).convertCompatible(int(masked))
    # Another field's default may be set to apply on every update, and would replace a reading.
    return is_stored and all(
        layer.changeAttributeValue(number, index, value, skipDefaultValues=True) for number in ids
    )


def _not_editable(layer: QgsVectorLayer) -> PotfieldError:
    return PotfieldError(
        "QGIS cannot edit {name}, which is a text file or is read-only, so nothing is masked. Make "
        "a GeoPackage of it with Import survey (importsurvey) or Export, and mask that.",
        name=layer.name(),
    )

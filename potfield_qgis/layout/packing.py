"""Copies a sheet's vector layers into a GeoPackage that travels with its project."""

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext, QgsFields, QgsVectorFileWriter, QgsVectorLayer

from ...core import PotfieldError
from ..saving.integrity import check_features
from ..saving.loading import is_temporary
from ..storage.stores import store_of


def packed_file(project: Path) -> Path:
    return project.with_suffix(".layers.gpkg")


def can_be_linked(layer: QgsVectorLayer) -> bool:
    """Whether a layer will still be there, whole, outside this session and this project."""
    file = store_of(layer).file
    is_passing = layer.providerType() in ("memory", "virtual") or is_temporary(str(file or ""))
    return not (is_passing or layer.vectorJoins())


def pack(
    layers: Sequence[QgsVectorLayer], file: Path, shifts: QgsCoordinateTransformContext
) -> None:
    """Copy layers into a new GeoPackage, and have them read from it."""
    tables = [_table_name(number, layer) for number, layer in enumerate(layers, 1)]
    count = 0
    for layer, table in zip(layers, tables):
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName = "GPKG", table
        options.layerOptions = ["FID=potfield_row"]  # a field named fid need not be unique
        if table != tables[0]:
            actions = QgsVectorFileWriter.ActionOnExistingFile
            options.actionOnExistingFile = actions.CreateOrOverwriteLayer
        problem, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(file), shifts, options
        )
        if problem != QgsVectorFileWriter.WriterError.NoError:
            raise unwritable_project(reason)
        count += len(layer.allFeatureIds())
    check_features(file, count)
    for layer, table in zip(layers, tables):
        _drop_derived_fields(layer)
        crs = layer.crs()
        layer.setDataSource(f"{file}|layername={table}", layer.name(), "ogr")
        layer.setCrs(crs)


def _table_name(number: int, layer: QgsVectorLayer) -> str:
    words = "".join(letter if letter.isalnum() else " " for letter in layer.name()).split()
    return "_".join([f"layer{number}", *words])


def _drop_derived_fields(layer: QgsVectorLayer) -> None:
    """Joined and calculated fields are plain ones in the copy."""
    for join in layer.vectorJoins():
        layer.removeJoin(join.joinLayerId())
    for index in reversed(range(layer.fields().count())):
        if layer.fields().fieldOrigin(index) == QgsFields.FieldOrigin.OriginExpression:
            layer.removeExpressionField(index)


def unwritable_project(reason: str) -> PotfieldError:
    """The error for a project, or a part of one, that QGIS failed to write."""
    return PotfieldError(
        "The project cannot be written ({reason}); choose another place.", reason=reason
    )

"""Short forms for the layers and files that algorithms read and write."""

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ..core import tr
from ..potfield_qgis.run.inputs import TAKES_A_LIST
from .parameters import Parameter

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
# By name, since qgis_process has no need of qgis.gui.
_COLUMN_BOX = f"{__name__.rsplit('.', 2)[0]}.potfield_qgis.desktop.column_box.ColumnBox"


def raster(name: str, label: str, *, optional: bool = False) -> Parameter:
    return QgsProcessingParameterRasterLayer(name, label, optional=optional)


def features(name: str, label: str, *kinds: Any, optional: bool = False) -> Parameter:
    """A layer of these kinds, or a selection of it."""
    return QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional)


def layer_field(
    name: str, label: str, layer: str = "INPUT", *, numeric: bool = False, optional: bool = False
) -> Parameter:
    """A field of the parameter `layer`."""
    kinds = QgsProcessingParameterField.DataType
    kind = kinds.Numeric if numeric else kinds.Any
    field = QgsProcessingParameterField(name, label, None, layer, kind, optional=optional)
    return field if optional else in_column_box(field, name)


def in_column_box(field: Parameter, role: str = "") -> Parameter:
    """Have the dialog offer a file's columns too, and start on the `likely_field` for a role."""
    field.setMetadata({"widget_wrapper": {"class": _COLUMN_BOX, "role": role}})
    return field


def optional_field(name: str, label: str, layer: str = "INPUT") -> Parameter:
    return layer_field(name, label, layer, optional=True)


def first_file(name: str, label: str, *, optional: bool = False) -> Parameter:
    """One that `more_files` may follow. A script may give them all here, as a list."""
    parameter = any_file(name, label, optional=optional)
    parameter.setMetadata({TAKES_A_LIST: True})
    return parameter


def any_file(name: str, label: str, *, optional: bool = False) -> Parameter:
    """A file to read, whose format is told from its content."""
    kinds = tr("All files") + " (*)"
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=kinds)


def vector_output(
    label: str, kind: Any, name: str = "OUTPUT", *, optional: bool = False
) -> Parameter:
    return QgsProcessingParameterFeatureSink(name, label, kind, None, optional)


def grid_output(label: str, name: str = "OUTPUT") -> Parameter:
    """A raster that is always written."""
    return QgsProcessingParameterRasterDestination(name, label)


def optional_grid_output(name: str, label: str, *, ticked: bool = False) -> Parameter:
    """A raster that is computed only if asked for; `ticked` asks for it in a new dialog."""
    return QgsProcessingParameterRasterDestination(name, label, None, True, ticked)


def file_output(
    name: str, label: str, formats: Sequence[str], *, optional: bool = False, ticked: bool = True
) -> Parameter:
    """A file with one of these extensions."""
    kinds = ";;".join(
        tr("{kind} files (*.{extension})").format(kind=extension.upper(), extension=extension)
        for extension in formats
    )
    return QgsProcessingParameterFileDestination(name, label, kinds, None, optional, ticked)


def more_files(name: str, label: str) -> Parameter:
    """Any number of them, which may be none."""
    files = QgsProcessing.SourceType.TypeFile
    return QgsProcessingParameterMultipleLayers(name, label, files, optional=True)

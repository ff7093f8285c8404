"""Short forms for the parameters that many algorithms declare."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.text import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon

AnyParameter = TypeVar("AnyParameter", bound=Parameter)


def advanced(parameter: AnyParameter) -> AnyParameter:
    """Move a parameter under Advanced."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def number(
    name: str,
    label: str,
    default: float | None = None,
    *,
    low: float | None = None,
    high: float | None = None,
    optional: bool = False,
    whole: bool = False,
) -> Parameter:
    """A number. Put its unit in the label."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if whole else kinds.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional)
    if low is not None:
        parameter.setMinimum(low)
    if high is not None:
        parameter.setMaximum(high)
    return parameter


def dummy_value(name: str, label: str) -> Parameter:
    """The value that marks gaps. Without limits, its box would not take -2147483647."""
    return advanced(number(name, label, low=-1e308, high=1e308, optional=True))


def choice(name: str, label: str, options: list[str], default: int = 0) -> Parameter:
    """An enum by index. Released options keep their places."""
    return QgsProcessingParameterEnum(name, label, options, defaultValue=default)


def optional_text(name: str, label: str) -> Parameter:
    """A line of text that may be left empty."""
    return QgsProcessingParameterString(name, label, optional=True)


def flag(name: str, label: str, default: bool = False) -> Parameter:
    """A tick box."""
    return QgsProcessingParameterBoolean(name, label, default)


def trust_input() -> Parameter:
    """TRUST_INPUT, which lifts the refusals of an input that looks wrong for a step."""
    label = tr("Go on although the input looks wrong (TRUST_INPUT)")
    return advanced(flag("TRUST_INPUT", label))


def memory_budget() -> Parameter:
    """MEMORY_BUDGET, which `Job.memory` reads."""
    label = tr("Memory budget (MB; unset: half of this computer's)")
    return advanced(number("MEMORY_BUDGET", label, low=1, optional=True, whole=True))


def raster(name: str, label: str, *, optional: bool = False) -> Parameter:
    """A raster layer."""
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
    return QgsProcessingParameterField(name, label, None, layer, kind, optional=optional)


def optional_field(name: str, label: str, layer: str = "INPUT") -> Parameter:
    """One that may be left unset."""
    return layer_field(name, label, layer, optional=True)


def optional_crs(label: str) -> Parameter:
    """CRS."""
    return QgsProcessingParameterCrs("CRS", label, optional=True)


def optional_extent(label: str) -> Parameter:
    """EXTENT."""
    return QgsProcessingParameterExtent("EXTENT", label, optional=True)


def vector_output(
    label: str, kind: Any, name: str = "OUTPUT", *, optional: bool = False
) -> Parameter:
    """A layer of that kind."""
    return QgsProcessingParameterFeatureSink(name, label, kind, None, optional)


def any_file(name: str, label: str, *, optional: bool = False) -> Parameter:
    """A file to read, whose format is told from its content."""
    kinds = tr("All files") + " (*)"
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=kinds)


def encoding() -> Parameter:
    """ENCODING, for every algorithm that reads text."""
    label = tr("Encoding, such as cp1251 (unset: found from the file)")
    return advanced(optional_text("ENCODING", label))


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

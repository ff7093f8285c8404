"""Short forms for the parameters that many algorithms declare."""

from __future__ import annotations

from typing import TypeVar

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.text import tr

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


def choice(name: str, label: str, options: list[str], default: int = 0) -> Parameter:
    """An enum by index. Released options keep their places."""
    return QgsProcessingParameterEnum(name, label, options, defaultValue=default)


def flag(name: str, label: str, default: bool = False) -> Parameter:
    """A tick box."""
    return QgsProcessingParameterBoolean(name, label, default)


def grid_input(label: str = "") -> list[Parameter]:
    """INPUT, BAND, NODATA, UNIT and MEMORY_BUDGET, which `Job.read_input` reads."""
    unit = tr("Unit of the grid, such as nT or mGal (if the file gives none)")
    return [
        QgsProcessingParameterRasterLayer("INPUT", label or tr("Gravity or magnetic grid")),
        # Optional, since QGIS 3.22 ignores the default of a required band that is left out.
        advanced(QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", optional=True)),
        advanced(number("NODATA", tr("Gap value (if the file does not mark it)"), optional=True)),
        advanced(QgsProcessingParameterString("UNIT", unit, optional=True)),
        memory_budget(),
    ]


def memory_budget() -> Parameter:
    """MEMORY_BUDGET, which `Job.budget` reads."""
    label = tr("Memory budget (MB; unset: half of this computer's)")
    return advanced(number("MEMORY_BUDGET", label, low=1, optional=True, whole=True))


def grid_output(label: str, name: str = "OUTPUT") -> Parameter:
    """A raster that is always written."""
    return QgsProcessingParameterRasterDestination(name, label)


def optional_grid_output(name: str, label: str, *, ticked: bool = False) -> Parameter:
    """A raster that is computed only if asked for; `ticked` asks for it in a new dialog."""
    return QgsProcessingParameterRasterDestination(name, label, None, True, ticked)

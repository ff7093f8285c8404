"""Short forms for the numbers, choices and texts that algorithms ask for."""

from __future__ import annotations

from typing import TypeVar

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core import tr

AnyParameter = TypeVar("AnyParameter", bound=Parameter)


def advanced(parameter: AnyParameter) -> AnyParameter:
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
    return QgsProcessingParameterBoolean(name, label, default)


def trust_input() -> Parameter:
    """TRUST_INPUT, which lifts the refusals of an input that looks wrong for a step."""
    label = tr("Go on although the input looks wrong (TRUST_INPUT)")
    return advanced(flag("TRUST_INPUT", label))


def memory_budget() -> Parameter:
    """MEMORY_BUDGET, which `Job.memory` reads."""
    label = tr("Memory budget (MB; unset: half of this computer's)")
    return advanced(number("MEMORY_BUDGET", label, low=1, optional=True, whole=True))


def optional_crs(label: str) -> Parameter:
    return QgsProcessingParameterCrs("CRS", label, optional=True)


def optional_extent(label: str) -> Parameter:
    return QgsProcessingParameterExtent("EXTENT", label, optional=True)


def encoding() -> Parameter:
    """ENCODING, for every algorithm that reads text."""
    label = tr("Encoding, such as cp1251 (unset: found from the file)")
    return advanced(optional_text("ENCODING", label))

"""A run's plain parameters: numbers, choices, flags, text, CRSs and extents."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProperty,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QVariant

from ...core import PotfieldError
from ...core.checks import check_range
from ..crs.qgis_crs import defined
from ..provenance.record import AppliedStep

_SETTING_TYPES = ("number", "distance", "enum", "boolean", "band", "string", "field")


class Settings:
    """Reads the values given for an algorithm's parameters."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm, self.context = algorithm, context
        # QGIS would take a script's numpy number for zero.
        self.parameters = {
            name: value.item() if isinstance(value, np.generic) else value
            for name, value in parameters.items()
        }

    def given(self, name: str) -> Any:
        """A value as it was given, or as its expression evaluates."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            return value.value(self.context.expressionContext())[0]
        return value

    def settle(self, name: str, value: Any) -> None:
        """Put a number that the run has chosen in a parameter's place, so that it is recorded."""
        self.parameters[name] = value

    def is_set(self, name: str) -> bool:
        """Whether a parameter was given a value."""
        value = self.given(name)
        if isinstance(value, (QVariant, QDate, QDateTime)):
            return not value.isNull()
        return value is not None and not (isinstance(value, str) and value == "")

    def number(self, name: str) -> float:
        """A number that is required or has a default."""
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        """A number, or None if it was left unset."""
        return self.number(name) if self.is_set(name) else None

    def integer(self, name: str) -> int:
        """A whole number or a band."""
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        """An enum's index."""
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        """A string or a field's name; empty if unset."""
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def file(self, name: str) -> Path:
        return Path(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def files(self, *names: str) -> list[Path]:
        """Each path that these parameters were given, once. A script may give a list for a file."""
        lists = (
            self.algorithm.parameterAsFileList(self.parameters, n, self.context) for n in names
        )
        return list(dict.fromkeys(Path(path) for given in lists for path in given if path))

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """An optional CRS; invalid if it was left unset."""
        crs = defined(self.algorithm.parameterAsCrs(self.parameters, name, self.context))
        given = self.parameters.get(name)
        if not crs.isValid() and isinstance(given, str) and given.strip():
            raise PotfieldError("{crs} is not a known CRS; give one such as EPSG:4326.", crs=given)
        return crs

    def extent(self, name: str, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
        """An extent in `crs`. Raises `QgsCsException` if it has no place there."""
        return self.algorithm.parameterAsExtent(self.parameters, name, self.context, crs)

    def extent_crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """The CRS that an extent was given in."""
        return defined(self.algorithm.parameterAsExtentCrs(self.parameters, name, self.context))

    def value(self, name: str) -> Any:
        """A parameter that is no layer, as its kind is read; None if it is optional and unset."""
        definition = self.algorithm.parameterDefinition(name)
        kind, is_optional = definition.type(), definition.flags() & definition.Flag.FlagOptional
        if kind in ("number", "file", "extent") and is_optional and not self.is_set(name):
            return None
        if kind == "number" and definition.dataType() == definition.Type.Integer:
            return self.integer(name)
        readers: dict[str, Callable[[str], Any]] = {
            "number": self.number,
            "band": self.integer,
            "enum": self.choice,
            "boolean": self.flag,
            "string": lambda name: self.text(name).strip(),
            "field": self.text,
            "file": self.file,
            "multilayer": self.files,
            "crs": self.crs,
            "extent": lambda name: partial(self.extent, name),
        }
        return readers[kind](name)

    @property
    def datum_shifts(self) -> QgsCoordinateTransformContext:
        """The transformations between CRSs that the user has chosen."""
        return self.context.transformContext()

    def check_values(self) -> None:
        """Refuse what QGIS would misread: it takes "-17,9" for zero, and "no" for true."""
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "boolean" and self.is_set(name):
                _check_boolean(name, self.given(name))
            if kind not in ("number", "distance", "enum", "band") or not self.is_set(name):
                continue
            try:
                value = float(self.given(name))
            except (TypeError, ValueError):
                raise PotfieldError(
                    "{name} is {text}, which is not a number; give one with a decimal point and "
                    "no unit.",
                    name=name,
                    text=self.given(name),
                ) from None
            if kind == "enum":
                check_range(name, value, 0, len(definition.options()) - 1)
            elif kind == "band":
                check_range(name, value, 1)
            elif not (name.endswith("NODATA") and not math.isfinite(value)):
                check_range(name, value, *map(_limit, (definition.minimum(), definition.maximum())))

    def step(self, label: str) -> AppliedStep:
        """The run as a step on the record of its result, which it calls `label`."""
        return AppliedStep(self.algorithm.id(), self.as_dict(), label, self.algorithm.marks)

    def as_dict(self) -> dict[str, Any]:
        """The value of each plain parameter, defaults included."""
        settings = {}
        readers = {"enum": self.choice, "boolean": self.flag, "band": self.integer}
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind not in _SETTING_TYPES:
                continue
            if not self.is_set(name) and definition.defaultValue() is None:
                continue
            value = self.parameters.get(name)
            if isinstance(value, (QDate, QDateTime)):
                settings[name] = value.toString(Qt.DateFormat.ISODate)
            elif kind in ("number", "distance"):
                settings[name] = self.number(name)
            else:
                settings[name] = readers.get(kind, self.text)(name)
        return settings


def _check_boolean(name: str, value: object) -> None:
    if isinstance(value, str) and value.lower() not in ("true", "false", "1", "0"):
        raise PotfieldError("{name} is {text}; give true or false.", name=name, text=value)


def _limit(bound: float) -> float:
    """QGIS marks no limit by the largest float."""
    return bound if abs(bound) < 1e300 else math.copysign(math.inf, bound)

"""The record that every raster and every field carries from step to step."""

from __future__ import annotations

import datetime
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from .marks import Mark
from .quantities import Quantity, quantity_of_unit
from .unmarked_steps import earlier_marks

#: That of `as_json`. Files without a record are of version 1.
FORMAT_VERSION = 2


class AppliedStep(NamedTuple):
    """An algorithm's id, its plain parameters, what it called its result, and what it did."""

    algorithm: str
    settings: Mapping[str, Any]
    label: str = ""
    marks: tuple[Mark, ...] = ()

    @classmethod
    def from_json(cls, stored: Any) -> AppliedStep:
        """A stored step. Marks that a later release has added are passed over."""
        algorithm = str(stored["algorithm"])
        names = stored.get("marks", earlier_marks(algorithm))
        marks = tuple(mark for mark in Mark if mark in names)
        return cls(algorithm, dict(stored["settings"]), str(stored.get("label", "")), marks)

    @property
    def rise(self) -> float:
        """Metres by which it continued the field upward."""
        metres = self.settings.get("HEIGHT" if Mark.CONTINUED in self.marks else "UPWARD")
        return float(metres) if isinstance(metres, (int, float)) else 0.0


class LineLayout(NamedTuple):
    """How most lines of a survey lie."""

    #: Metres.
    spacing: float
    #: Degrees from true north, from 0 to 180.
    azimuth: float


class StatedField(NamedTuple):
    """The main field that a survey's file gave: degrees, east of true north, and nT."""

    inclination: float
    declination: float
    intensity: float


@dataclass(frozen=True)
class Provenance:
    """What some values are. Whatever is unknown is empty or None."""

    quantity: Quantity = Quantity.UNKNOWN
    unit: str = ""
    survey: str = ""
    date: datetime.date | None = None
    #: Of a level survey as it was measured, in metres above sea level.
    height: float | None = None
    #: The first comes first.
    steps: tuple[AppliedStep, ...] = ()
    #: Those that a grid was made from.
    lines: LineLayout | None = None
    main_field: StatedField | None = None

    @property
    def rise(self) -> float:
        """Metres by which the steps have continued the field upward from the survey."""
        return sum(step.rise for step in self.steps)

    def marked(self, *marks: Mark) -> list[AppliedStep]:
        """The steps that have any of these marks."""
        return [step for step in self.steps if set(marks) & set(step.marks)]

    def holding(self, quantity: Quantity | None, unit: str) -> Provenance:
        """The same survey's record for other values; None keeps the quantity.

        A unit that the quantity cannot have wins, and says what the values are.
        """
        quantity = quantity or self.quantity
        if not quantity.may_be_in(unit):
            quantity = quantity_of_unit(unit)
        return replace(self, quantity=quantity, unit=unit)

    def after(self, step: AppliedStep) -> Provenance:
        return replace(self, steps=(*self.steps, step))

    def as_json(self) -> dict[str, Any]:
        return {
            "version": FORMAT_VERSION,
            "quantity": self.quantity.value,
            "unit": self.unit,
            "survey": self.survey,
            "date": self.date and self.date.isoformat(),
            "height": self.height,
            "steps": [step._asdict() for step in self.steps],
            "lines": self.lines and self.lines._asdict(),
            "main_field": self.main_field and self.main_field._asdict(),
        }

    @classmethod
    def from_json(cls, stored: Any) -> Provenance | None:
        """The inverse of `as_json`; None for anything else, such as a record that was mistyped."""
        try:
            lines, field = stored.get("lines"), stored.get("main_field")
            return cls(
                Quantity(stored["quantity"]),
                str(stored["unit"]),
                str(stored["survey"]),
                None if stored["date"] is None else datetime.date.fromisoformat(stored["date"]),
                None if stored["height"] is None else float(stored["height"]),
                tuple(map(AppliedStep.from_json, stored["steps"])),
                LineLayout(float(lines["spacing"]), float(lines["azimuth"])) if lines else None,
                StatedField(*(float(field[key]) for key in StatedField._fields)) if field else None,
            )
        except (AttributeError, KeyError, TypeError, ValueError):
            return None


def read_json(text: object) -> dict[str, Any]:
    """A stored JSON object; empty if the text is anything else."""
    try:
        stored = json.loads(str(text))
    except ValueError:
        return {}
    return stored if isinstance(stored, dict) else {}

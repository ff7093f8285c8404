"""What each kind of algorithm expects of its input, and the one place that warns of another."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass

from ...core.text import tr
from ..run.log import Log
from .quantities import GRAVITY_KINDS, MAGNETIC_KINDS, Quantity
from .record import Provenance
from .units import Dimension, dimension_of, find_unit, is_same_unit


@dataclass(frozen=True)
class Expectation:
    """The quantities that give a meaningful result, and what to call them."""

    accepted: Set[Quantity]
    wanted: str

    def check(self, name: str, record: Provenance, log: Log) -> None:
        """Warn if the values are known to be something else."""
        if record.quantity is not Quantity.UNKNOWN and record.quantity not in self.accepted:
            log.warn(
                tr(
                    "{name} holds {found}, and this algorithm expects {wanted}. The result may "
                    "look right and be wrong; check the input."
                ).format(name=name, found=describe(record), wanted=self.wanted)
            )


_CONVERTED = Dimension.GRAVITY, Dimension.LENGTH
_CENTRED = GRAVITY_KINDS | {Quantity.MAGNETIC, Quantity.REDUCED_TO_POLE}

ANYTHING = Expectation(set(Quantity), "")
HEIGHTS = Expectation({Quantity.LENGTH}, tr("heights"))
ANY_FIELD = Expectation(GRAVITY_KINDS | MAGNETIC_KINDS, tr("the gravity or magnetic field itself"))
#: What obeys Laplace's equation, so that it has a vertical derivative and can be continued.
HARMONIC = Expectation(
    GRAVITY_KINDS | MAGNETIC_KINDS | {Quantity.DERIVATIVE},
    tr("a gravity or magnetic field, or a derivative of one"),
)
#: What has its highs over its sources.
CENTRED_FIELD = Expectation(
    _CENTRED, tr("the field itself: gravity, or magnetic data reduced to the pole")
)
CENTRED_HARMONIC = Expectation(
    _CENTRED | {Quantity.DERIVATIVE}, tr("gravity, or magnetic data reduced to the pole")
)
TOTAL_FIELD = Expectation(
    {Quantity.MAGNETIC, Quantity.TOTAL_FIELD}, tr("a magnetic total field as it was measured")
)
REDUCED_TO_POLE = Expectation(
    {Quantity.MAGNETIC, Quantity.REDUCED_TO_POLE}, tr("magnetic data reduced to the pole")
)
ANY_MAGNETIC = Expectation(MAGNETIC_KINDS, tr("magnetic data"))
ANY_GRAVITY = Expectation(GRAVITY_KINDS, tr("gravity"))
OBSERVED_GRAVITY = Expectation({Quantity.GRAVITY}, tr("observed gravity"))
FREE_AIR = Expectation({Quantity.GRAVITY, Quantity.FREE_AIR}, tr("free-air gravity"))
BOUGUER = Expectation({Quantity.GRAVITY, Quantity.BOUGUER}, tr("a Bouguer anomaly"))
RESIDUAL_GRAVITY = Expectation(
    {Quantity.GRAVITY, Quantity.BOUGUER, Quantity.ISOSTATIC},
    tr("the residual of a Bouguer anomaly"),
)


def is_unreduced_derivative(record: Provenance) -> bool:
    """Whether it may be a total field's derivative, which is reduced as the field itself is."""
    field_unit = record.unit.partition("/")[0]
    return (
        record.quantity is Quantity.DERIVATIVE
        and (field_unit in ("", tr("units")) or dimension_of(field_unit) is Dimension.MAGNETIC)
        and not any(step.algorithm.startswith("potfield:reduceto") for step in record.steps)
    )


def describe(record: Provenance) -> str:
    """The quantity and its unit, for the middle of a sentence."""
    kind = record.quantity.description
    return f"{kind} ({record.unit})" if record.unit else kind


def with_typed_unit(name: str, record: Provenance, typed: str, log: Log) -> Provenance:
    """The record with the unit that the user typed, if any. That wins over the file's."""
    if not typed:
        return record
    differs = record.unit and not is_same_unit(typed, record.unit)
    if differs or not (record.quantity is Quantity.UNKNOWN or record.quantity.may_be_in(typed)):
        log.warn(
            tr(
                "{name} is taken to be in {unit} as you gave it, although by its file it holds "
                "{found}. The values are not converted; clear the unit (UNIT) if the file is right."
            ).format(name=name, unit=typed, found=describe(record))
        )
    return record.holding(None, typed)


def report_metres(name: str, record: Provenance, log: Log) -> None:
    """Say that heights are taken as metres; as a warning, if their record gives another unit."""
    HEIGHTS.check(name, record, log)
    if record.unit and not is_same_unit(record.unit, "m"):
        log.warn(
            tr(
                "The heights of {name} are taken as metres, although they are marked as {unit}; "
                "convert them to metres, unless you have done so."
            ).format(name=name, unit=record.unit)
        )
    else:
        log.info(tr("The heights of {name} are taken as metres above sea level.").format(name=name))


def warn_of_converted_unit(name: str, record: Provenance, log: Log) -> None:
    """A field keeps its name and record when it is edited, and later steps would convert again."""
    unit = find_unit(record.unit)
    if unit is not None and unit.dimension in _CONVERTED and unit.size != 1:
        log.warn(
            tr(
                "{name} is taken to be in {unit}, as it is marked. If you have converted its "
                "values since, give their unit (UNIT)."
            ).format(name=name, unit=record.unit)
        )


def warn_unless_nanotesla(record: Provenance, log: Log) -> None:
    """For a method that needs nT, and converts nothing."""
    if record.unit and not is_same_unit(record.unit, "nT"):
        log.warn(tr("The grid is in {unit}, and is taken to be in nT.").format(unit=record.unit))

"""What each kind of algorithm expects of its input, and the one place that refuses another."""

from collections.abc import Set
from dataclasses import dataclass

from ...core import PotfieldError, tr
from ..common import Log
from .marks import Mark
from .quantities import GRAVITY_KINDS, MAGNETIC_KINDS, Quantity
from .record import Provenance
from .units import Dimension, dimension_of, find_unit, is_same_unit


@dataclass(frozen=True)
class Expectation:
    """The quantities that give a meaningful result, and what to call them."""

    accepted: Set[Quantity]
    wanted: str
    #: Those whose result is right but harder to read, and how.
    limited: Set[Quantity] = frozenset()
    limit: str = ""

    def check(self, name: str, record: Provenance, log: Log, *, trusted: bool) -> None:
        """Refuse values that are known to be something else, unless the user has `trusted` them."""
        if record.quantity is Quantity.UNKNOWN or record.quantity in self.accepted:
            return
        text = tr("{name} holds {found}, and this algorithm expects {wanted}.").format(
            name=name, found=describe(record), wanted=self.wanted
        )
        if record.quantity in self.limited:
            log.warn(f"{text} {self.limit}")
        elif trusted:
            log.warn(text)
        else:
            cure = tr("Choose another input, or if this one is right, tick TRUST_INPUT.")
            raise PotfieldError(f"{text} {cure}")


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
    _CENTRED | {Quantity.DERIVATIVE},
    tr("gravity, or magnetic data reduced to the pole"),
    {Quantity.TOTAL_FIELD, Quantity.REDUCED_TO_EQUATOR, Quantity.COMPONENT},
    tr("The map is that of this field, whose edges lie beside those of the rocks."),
)
TOTAL_FIELD = Expectation(
    {Quantity.MAGNETIC, Quantity.TOTAL_FIELD}, tr("a magnetic total field as it was measured")
)
REDUCED_TO_POLE = Expectation(
    {Quantity.MAGNETIC, Quantity.REDUCED_TO_POLE}, tr("magnetic data reduced to the pole")
)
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
        and not record.marked(Mark.REDUCED)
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
            "{name} is taken to be in {unit} as you gave it, although by its file it holds "
            "{found}. The values are not converted; clear the unit (UNIT) if the file is right.",
            name=name,
            unit=typed,
            found=describe(record),
        )
    return record.holding(None, typed)


def metres_in(name: str, unit: str, log: Log) -> float:
    """The size of the unit of some heights, which is the metre if they have none."""
    found = find_unit(unit)
    if found is None or found.dimension is not Dimension.LENGTH or found.size == 1:
        is_unknown = unit and found is None
        text = tr("The heights of {name} are taken as metres.").format(name=name)
        (log.warn if is_unknown else log.info)(text)
        return 1.0
    text = tr("The heights of {name} are converted from {unit} to metres.")
    log.info(text.format(name=name, unit=found.symbol))
    return found.size

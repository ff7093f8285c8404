"""What the records of grids to merge must agree on, and the record that they then share."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

from ....core import PotfieldError, rounded
from ...provenance import Mark, Provenance
from ...provenance.expectations import describe
from ...provenance.quantities import Quantity, quantity_of_unit
from ...provenance.units import is_same_unit

# Of a cell. A step that high changes waves of ten cells by 6 %.
_SAME_HEIGHT = 0.1


def merged_record(
    names: Sequence[str], records: Sequence[Provenance], cell_size: float, *, same_height: bool
) -> Provenance:
    """The first grid's record, with what holds for all. Refuses grids of different things.

    With `same_height`, the user vouches for heights that differ by the records.
    """
    first = records[0]
    for (name, one), (other_name, other) in itertools.combinations(zip(names, records), 2):
        _check_quantities(name, one, other_name, other)
        _check_densities(name, one, other_name, other)
        step, has_heights = one.rise - other.rise, False
        if one.height is not None and other.height is not None:
            step, has_heights = step + one.height - other.height, True
        if abs(step) <= _SAME_HEIGHT * cell_size:
            continue
        if not same_height:
            high, low = (name, other_name) if step > 0 else (other_name, name)
            raise PotfieldError(
                "By their records, {high} lies {step} m above {low}; continue the lower grid "
                "upward by that much. If they already lie at one height, as when one was "
                "continued to match the other, say so (SAME_HEIGHT).",
                high=high,
                low=low,
                step=rounded(abs(step)),
            )
        if has_heights:  # one of which is wrong
            first = replace(first, height=None)
    if any(record.date != first.date for record in records):
        first = replace(first, date=None)
    if any(record.lines != first.lines for record in records):
        first = replace(first, lines=None)
    unit = next((record.unit for record in records if record.unit), "")
    return first.holding(
        quantity_of_unit(unit) if first.quantity is Quantity.UNKNOWN else None, unit
    )


def _check_quantities(name: str, one: Provenance, other_name: str, other: Provenance) -> None:
    kinds = {one.quantity, other.quantity} - {Quantity.UNKNOWN}
    # "Magnetic data" and "gravity" may be any of their kind.
    for general, unit in ((Quantity.MAGNETIC, "nT"), (Quantity.GRAVITY, "mGal")):
        if all(kind.may_be_in(unit) for kind in kinds):
            kinds.discard(general)
    if len(kinds) > 1 or (one.unit and other.unit and not is_same_unit(one.unit, other.unit)):
        raise PotfieldError(
            "{one} holds {first} and {other} holds {second}; bring them to the same quantity and "
            "unit before you merge them.",
            one=name,
            first=describe(one),
            other=other_name,
            second=describe(other),
        )


def _check_densities(name: str, one: Provenance, other_name: str, other: Provenance) -> None:
    first, second = _bouguer_density(one), _bouguer_density(other)
    if first and second and first != second:
        raise PotfieldError(
            "{one} was reduced with {first:g} kg/m³ and {other} with {second:g}; make both "
            "Bouguer anomalies with one density (DENSITY) before you merge them.",
            one=name,
            first=first,
            other=other_name,
            second=second,
        )


def _bouguer_density(record: Provenance) -> float | None:
    """The stations' free-air anomaly has a density on its record too, but owes it nothing."""
    if record.quantity not in (Quantity.BOUGUER, Quantity.ISOSTATIC):
        return None
    steps = record.marked(Mark.BOUGUER_GRID, Mark.BOUGUER_STATIONS)
    used = [step.settings.get("DENSITY") for step in steps]
    return used[-1] if used and isinstance(used[-1], (int, float)) else None

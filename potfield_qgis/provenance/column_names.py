"""What the name of a column says of its values, as `total_field_anomaly_nt` does."""

from __future__ import annotations

import re

from ..formats.text import name_words
from .quantities import Quantity
from .record import Provenance
from .units import find_unit, usual_spelling

# Whole words, in English and Portuguese. The first line that has one of a name's counts, so that
# tmi_rtp is reduced, mag_height is a length, and nothing is concluded from bouguer_error.
_WORDS = {
    Quantity.UNKNOWN: (
        "err|erro|error|std|stdev|sigma|uncertainty|count|flag|quality|time|date|id|density|"
        "susc|susceptibility|corr|correction|correcao|diurnal|base|igrf|declination|declinacao"
    ),
    Quantity.LENGTH: "height|elev|elevation|alt|altitude|altura|cota|dem|dtm|depth|clearance",
    Quantity.EDGE_MAP: "tilt|tdr|tdx|thdr|tahg|asa|analytic",
    Quantity.DERIVATIVE: "[12f]?vd|d[xyz]|g[xyz][xyz]|grad|gradiente?|derivative|derivada",
    Quantity.PSEUDOGRAVITY: "pseudo ?grav[a-z]*",
    Quantity.REDUCED_TO_POLE: "rtp|(to the|to|ao) pol[eo]",
    Quantity.REDUCED_TO_EQUATOR: "rte|(to the|to|ao) equa[td]or",
    Quantity.BOUGUER: "bouguer|cba|sba|scba",
    Quantity.FREE_AIR: "free ?air|faa|ar livre",
    Quantity.TOTAL_FIELD: "tmi|total ?field|campo total",
    Quantity.GRAVITY: "grav|gravity|gravidade",
    Quantity.MAGNETIC: "mag|magnetics?|magnetico",
}
# Too short to be trusted at the end of a name that says nothing else, as in line_pt.
_AMBIGUOUS_UNITS = ("m", "mm", "pt", "ut", "gu", "eo", "gal", "deg", "rad", "dm", "cm")


def from_name(name: str, unit: str = "") -> Provenance:
    """The record of a column. `unit` is the one that its file declares, if any."""
    quantity = quantity_in(name) or Quantity.UNKNOWN
    if unit.strip():
        return Provenance().holding(quantity, usual_spelling(unit))
    unit = _unit_in(name, is_field=quantity is not Quantity.UNKNOWN)
    if quantity is not Quantity.UNKNOWN and not quantity.may_be_in(unit):
        return Provenance()  # gravity_NT is in the Northern Territory
    return Provenance().holding(quantity, unit)


def quantity_in(name: str) -> Quantity | None:
    """The quantity that a name's words give; None if they say nothing."""
    words = " ".join(name_words(name))
    return next((kind for kind, own in _WORDS.items() if re.search(rf"\b({own})\b", words)), None)


def _unit_in(name: str, *, is_field: bool) -> str:
    """The unit in a name's closing brackets, or in its last words."""
    bracketed = re.search(r"[(\[]([^()\[\]]+)[)\]]\s*$", name)
    if bracketed:
        return usual_spelling(bracketed[1]) if find_unit(bracketed[1]) else ""
    *earlier, last = re.split(r"[\s_]+", name.strip())
    if not earlier:
        return ""
    before = earlier[-2 if earlier[-1].lower() == "per" and len(earlier) > 1 else -1]
    rate = find_unit(f"{usual_spelling(before)}/{last}") if find_unit(before) else None
    found = rate or find_unit(f"{before}/{last}" if last.lower() == "s2" else last)
    is_trusted = is_field or rate is not None or last.lower() not in _AMBIGUOUS_UNITS
    return found.symbol if found is not None and is_trusted else ""

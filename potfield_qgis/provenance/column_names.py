"""What the name of a column says of its values, as `total_field_anomaly_nt` does."""

import re
from collections.abc import Sequence

from ..common import name_words
from .quantities import GRAVITY_KINDS, MAGNETIC_KINDS, Quantity
from .record import Provenance
from .units import Dimension, dimension_of, find_unit, usual_spelling

_HEIGHTS = "height|elev|elevation|alt|altitude|altura|cota|dem|dtm|depth|clearance"
# Whole words, in English and Portuguese. The first line that has one of a name's counts, so that
# tmi_rtp is reduced, and nothing is concluded from bouguer_error.
_WORDS = {
    Quantity.UNKNOWN: (
        "err|erro|error|std|stdev|sigma|uncertainty|count|flag|quality|time|date|id|density|"
        "susc|susceptibility|corr|correction|correcao|diurnal|base|igrf|declination|declinacao"
    ),
    Quantity.EDGE_MAP: "tilt|tdr|tdx|thdr|tahg|asa|analytic",
    Quantity.DERIVATIVE: "[12f]?vd|d[xyz]|g[xyz][xyz]|grad|gradiente?|derivative|derivada",
    Quantity.PSEUDOGRAVITY: "pseudo ?grav[a-z]*",
    Quantity.REDUCED_TO_POLE: "rtp|pol[eo]",
    Quantity.REDUCED_TO_EQUATOR: "rte|(to the|to|ao) equa[td]or",
    Quantity.ISOSTATIC: "isostatica?",
    Quantity.BOUGUER: "bouguer|cba|sba|scba",
    Quantity.FREE_AIR: "free ?air|faa|ar livre",
    Quantity.COMPONENT: "anomaly component",
    Quantity.TOTAL_FIELD: "tmi|total ?field|campo total",
    Quantity.GRAVITY: "grav|gravity|gravidade",
    Quantity.MAGNETIC: "mag|magnetics?|magnetico",
    Quantity.LENGTH: f"{_HEIGHTS}|z",
}
_FAMILIES = MAGNETIC_KINDS, GRAVITY_KINDS, {Quantity.LENGTH}
# Too short to be trusted at the end of a name that says nothing else, as in line_pt.
_AMBIGUOUS_UNITS = ("pt", "ut", "gu", "eo", "gal", "deg", "rad")


def from_name(name: str, unit: str = "") -> Provenance:
    """The record of a column. `unit` is the one that its file declares, if any."""
    name = re.sub(rf"((?i:{_HEIGHTS})|[a-z](?=F))((?i:ft|feet))$", r"\1_\2", name)  # ELEVFT
    words = " ".join(name_words(name))
    named = [kind for kind, own in _WORDS.items() if re.search(rf"\b({own})\b", words)]
    declared = usual_spelling(unit)
    unit = declared or _unit_in(name, named)
    # Z is any third column, and g_z is gravity, unless the unit is a length.
    if not re.search(rf"\b({_HEIGHTS})\b", words) and dimension_of(unit) is not Dimension.LENGTH:
        named = [kind for kind in named if kind is not Quantity.LENGTH]
    possible = [kind for kind in named if kind is Quantity.UNKNOWN or kind.may_be_in(unit)]
    if named and not possible and not declared:
        return Provenance()  # gravity_NT is in the Northern Territory
    # Only a unit can tell what mag_height or bouguer_dem is.
    is_clear = possible and sum(not family.isdisjoint(possible) for family in _FAMILIES) < 2
    return Provenance().holding(possible[0] if is_clear else None, unit)


def _unit_in(name: str, named: Sequence[Quantity]) -> str:
    """The unit in a name's closing brackets, or in its last words."""
    *earlier, last = re.split(r"[\s_]+", name.strip())
    if bracketed := re.search(r"[(\[]([^()\[\]]+)[)\]]\s*$", name):
        text, found = bracketed[1], find_unit(bracketed[1])
    elif earlier:
        before = earlier[-2 if earlier[-1].lower() == "per" and len(earlier) > 1 else -1]
        rate = find_unit(f"{usual_spelling(before)}/{last}") if find_unit(before) else None
        text = f"{before} {last}"
        found = rate or find_unit(f"{before}/{last}" if last.lower() == "s2" else last)
        if not (named or rate) and last.lower() in _AMBIGUOUS_UNITS:
            return ""
    else:
        return ""
    if found is None:
        return ""
    # In regional_10_km and dtm_50cm, the length is a wavelength or a cell's size.
    is_height = Quantity.LENGTH in named or found.symbol.startswith("ft")
    is_height &= not re.search(r"\d", text)
    return found.symbol if is_height or found.dimension is not Dimension.LENGTH else ""

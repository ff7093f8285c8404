"""Brings the numbers of drawn bodies to metres, kg/m³ and SI."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...core import PotfieldError, plain, tr
from ..common import Log
from ..provenance import Dimension, find_unit
from .bodies import Drawing

#: kg/m³. No rock's contrast in g/cm³ is greater, and no model's in kg/m³ is less.
LEAST_CONTRAST = 5
_GREATEST_CONTRAST = 25_000  # kg/m³
_GREATEST_SUSCEPTIBILITY = 1  # SI; only massive magnetite has more
_CGS = 4 * math.pi  # SI
#: In kg/m³ and in SI. Their order is that of the parameters' options.
DENSITY_UNITS = {"kg/m³": 1.0, "g/cm³": 1000.0}
SUSCEPTIBILITY_UNITS = {
    "SI": 1.0,
    "10⁻³ SI": 1e-3,
    "10⁻⁵ SI": 1e-5,
    "10⁻⁶ SI": 1e-6,
    tr("cgs"): _CGS,
    tr("10⁻⁶ cgs"): 1e-6 * _CGS,
}


def in_model_units(
    drawings: Sequence[Drawing], fields: Mapping[str, str], given: Mapping[str, float], log: Log
) -> list[Drawing]:
    """The drawings with their numbers converted. `given` has the size of a unit by its role.

    Any other unit is the one in its field's name, or else the model's, if the values allow it.
    """
    sizes = {role: given.get(role) or _named_size(role, name) for role, name in fields.items()}
    for role, size in sizes.items():
        if role not in given:
            largest = max((abs(one.numbers.get(role, 0)) for one in drawings), default=0)
            _check_size(role, fields[role], size * largest)
        if size != 1:
            log.info(
                "The values of {field} are multiplied by {size}, for their unit.",
                field=fields[role],
                size=plain(size),
            )
    return [
        replace(one, numbers={role: sizes[role] * value for role, value in one.numbers.items()})
        for one in drawings
    ]


def _named_size(role: str, name: str) -> float:
    """Of the unit in a name such as top_ft, rho_gcc or k (10^-5 SI); 1 if it has none."""
    text = name.lower().translate(str.maketrans("⁻³⁵⁶", "-356"))
    if role in ("top", "bottom"):
        unit = find_unit(name)
        return unit.size if unit and unit.dimension is Dimension.LENGTH else 1
    if role == "density" and re.search(r"(?<![a-z])(g[/_ ]?(cc|cm)|t[/_ ]?m3)", text):
        return DENSITY_UNITS["g/cm³"]
    if role == "susceptibility":
        power = re.search(r"(?:1e|10\^?|(?<![a-z])e)[-_]([356])(?!\d)", text)
        system = _CGS if "cgs" in text else 1
        return system / 10 ** int(power[1]) if power else system
    return 1


def _check_size(role: str, field: str, largest: float) -> None:
    if role == "density" and largest and not LEAST_CONTRAST <= largest <= _GREATEST_CONTRAST:
        raise PotfieldError(
            "The density contrasts in {field} come to at most {largest} kg/m³, which is unlike "
            "rocks; say whether they are in g/cm³ or in kg/m³ (DENSITY_UNIT).",
            field=field,
            largest=plain(largest),
        )
    if role == "susceptibility" and largest > _GREATEST_SUSCEPTIBILITY:
        raise PotfieldError(
            "The susceptibilities in {field} reach {largest} SI, which only massive magnetite "
            "has; choose their unit, such as 10⁻³ SI, or confirm SI (SUSCEPTIBILITY_UNIT).",
            field=field,
            largest=plain(largest),
        )

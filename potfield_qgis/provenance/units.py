"""The one table of units, as files and people spell them."""

from __future__ import annotations

import math
import re
from enum import Enum, auto
from typing import NamedTuple

from ...core.constants import MGAL_PER_GRAVITY_UNIT, MGAL_PER_SI


class Dimension(Enum):
    MAGNETIC = auto()
    GRAVITY = auto()
    LENGTH = auto()
    ANGLE = auto()
    #: Anything but an angle, over a length or a power of it.
    GRADIENT = auto()


class Unit(NamedTuple):
    symbol: str
    dimension: Dimension
    #: In nT, mGal, metres or radians. Gradients are never converted, and have 1.
    size: float


MGAL = Unit("mGal", Dimension.GRAVITY, 1)
GRAVITY_UNIT = Unit("µm/s²", Dimension.GRAVITY, MGAL_PER_GRAVITY_UNIT)

# Spellings in lower case and plain letters, without spaces.
_FIELD_UNITS = {
    r"nt|nanoteslas?|gammas?": Unit("nT", Dimension.MAGNETIC, 1),
    r"pt|picoteslas?": Unit("pT", Dimension.MAGNETIC, 1e-3),
    r"ut|microteslas?": Unit("µT", Dimension.MAGNETIC, 1e3),
    r"m(ill?i)?ga(l|ls|is)": MGAL,
    r"um/?s(ec)?-?2|um/s/s|gu|gravityunits?|micromet(re|er)spersecondsquared": GRAVITY_UNIT,
    r"(u|micro)gals?": Unit("µGal", Dimension.GRAVITY, 1e-3),
    r"gal": Unit("Gal", Dimension.GRAVITY, 1e3),
    r"m/s2|ms-2": Unit("m/s²", Dimension.GRAVITY, MGAL_PER_SI),
    r"eo|eotvos": Unit("Eötvös", Dimension.GRADIENT, 1),
    r"rad(ians?)?": Unit("rad", Dimension.ANGLE, 1),
    r"°|deg(rees?)?": Unit("°", Dimension.ANGLE, math.pi / 180),
}
# Found among other words, as in "metres above sea level". The first that is found counts.
_LENGTHS = {
    r"\bus\b.*\b(ft|foot|feet)\b|\b(ft|foot|feet) ?us\b|\busft\b|survey f": ("ftUS", 1200 / 3937),
    r"\b(ft|foot|feet|pes)\b": ("ft", 0.3048),
    r"\bfathom": ("fathom", 1.8288),
    r"\b(km\b|kilomet)": ("km", 1000.0),
    r"\b(dm\b|decimet)": ("dm", 0.1),
    r"\b(cm\b|centimet)": ("cm", 0.01),
    r"\b(mm\b|millimet)": ("mm", 0.001),
    r"\b(m\b|masl\b|met[er])": ("m", 1.0),
}
_PER_LENGTH = re.compile(r"(?!k?g/)(.+?)(?:/(?:k?m|ft)\d*)+|(nt|mgal)k?m-\d|(eotvos)\d")
_PLAIN = str.maketrans("µμ²³⁻ö", "uu23-o", " ^*._")


def find_unit(text: str) -> Unit | None:
    """The unit that a text names, if it is a known one."""
    plain = text.lower().translate(_PLAIN)
    for spellings, unit in _FIELD_UNITS.items():
        if re.fullmatch(spellings, plain):
            return unit
    if rate := _PER_LENGTH.fullmatch(plain):
        is_of_angle = dimension_of(rate[1] or "") is Dimension.ANGLE
        return Unit(text, Dimension.ANGLE if is_of_angle else Dimension.GRADIENT, 1)
    words = "" if "/" in text else " ".join(re.findall("[a-z]+", text.lower().replace("é", "e")))
    for spellings, (symbol, metres) in _LENGTHS.items():
        if re.search(spellings, words):
            return Unit(symbol, Dimension.LENGTH, metres)
    return None


def dimension_of(text: str) -> Dimension | None:
    """What a unit measures; None if it is unknown."""
    unit = find_unit(text)
    return None if unit is None else unit.dimension


def usual_spelling(text: str) -> str:
    """A field's unit as its symbol. Any other text stays, since it may say more."""
    unit = find_unit(text)
    return text.strip() if unit is None or unit.dimension is Dimension.LENGTH else unit.symbol


def is_same_unit(one: str, other: str) -> bool:
    return (find_unit(one) or one.casefold()) == (find_unit(other) or other.casefold())

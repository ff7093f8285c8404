"""What a column's name says about whether it is a coordinate."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...common import name_words
from .table import Column

_LONGITUDE = {"lon", "long", "lng", "longitude", "longitudes", "longitud", "longitudine"}
_LATITUDE = {"lat", "latitude", "latitudes", "latitud", "latitudine"}
# In order of strength: "Longitude (E)" is a longitude, and "X (north)" a northing.
_WORDS = (
    (_LONGITUDE, _LATITUDE),
    (
        {"east", "easting", "eastings", "este", "leste", "est", "ost", "rechtswert", "ostwert"},
        {"north", "northing", "northings", "norte", "nord", "hochwert", "nordwert"},
    ),
    ({"x"}, {"y"}),
    ({"e"}, {"n"}),
)
# Words that go with coordinates, and leave no doubt as the V of V_EAST does.
_COMPANIONS = (
    "utm|mga|amg|gda|agd|wgs|nad|sad|sirgas|etrs|gps|gnss|epsg|coordinates?|coordenadas?|coords?|"
    "coordonnees?|koordinaten?|point|ponto|punto|station|site|local|location|position|pos|grid|map|"
    "projected|proj|zone|zona|fuso|decimal|dec|degrees|degree|dega|deg|graus|grados|dd|metres|"
    "meters|metros|feet|ftus|usft|ft|km|m"
)
_AXIS_WORDS = "|".join(sorted((w for pair in _WORDS for side in pair for w in side), key=len)[::-1])
_RUN_TOGETHER = re.compile(f"({_COMPANIONS})?({_AXIS_WORDS})({_COMPANIONS})?")
_ANGLE_PART = re.compile(r"(lat|long?)(d|s|min|sec|seg)")
_HEMISPHERES = "s|w|south|west|sul|sur|oeste"


class AxisName(NamedTuple):
    """A name that could be a coordinate's."""

    is_x: bool
    is_degrees: bool
    #: Equal for the two names of a pair.
    family: tuple[int, tuple[str, ...]]
    #: Whether the name says nothing else.
    is_plain: bool

    @property
    def is_letter(self) -> bool:
        """Whether the name is X or Y, which say no direction."""
        return _WORDS[self.family[0]][0] == {"x"}


@lru_cache(maxsize=4096)
def axis_name(name: str) -> AxisName | None:
    """Read a name in any letter case, with or without accents, units and a datum.

    >>> axis_name("MGA-X").is_x, axis_name("GDA94Lat").is_degrees, axis_name("FX")
    (True, True, None)
    """
    # The N of E_UTM33N is a zone's, but that of UTM33N is all that names the axis.
    return _axis(axis_words(re.sub(r"(?<=\d)[Nn](?![A-Za-z])", "", name))) or _axis(
        axis_words(name)
    )


def column_axis(column: Column) -> AxisName | None:
    """By its name, or by its description where that says more, as "latitude" does of X."""
    named, described = axis_name(column.name), axis_name(column.description)
    says_more = named and described and named.is_letter and described.is_plain
    return described if says_more else named or described


def axis_words(name: str) -> list[str]:
    """A name's words, also where they are run together as in XCOORD or LATMIN."""
    words: list[str] = []
    for word in re.findall(r"[a-z]+|\d+", " ".join(name_words(name.replace("º", " ")))):
        parts = _RUN_TOGETHER.fullmatch(word) or _ANGLE_PART.fullmatch(word)
        is_known = re.fullmatch(_COMPANIONS, word)
        words += filter(None, parts.groups()) if parts and not is_known else [word]
    return words


def _axis(words: list[str]) -> AxisName | None:
    for strength, (x_words, y_words) in enumerate(_WORDS):
        found = [word for word in words if word in x_words | y_words]
        if len(found) == 1:
            rest = tuple(w for w in words if not re.fullmatch(f"{_AXIS_WORDS}|{_HEMISPHERES}", w))
            is_plain = all(re.fullmatch(rf"{_COMPANIONS}|\d+", word) for word in rest)
            return AxisName(found[0] in x_words, strength == 0, (strength, rest), is_plain)
    return None


def names_coordinates(names: Iterable[str]) -> bool:
    """Whether a row names an x and a y, as a header does."""
    axes = [axis for axis in map(axis_name, names) if axis and axis.is_plain]
    return any(x.family == y.family for x in axes if x.is_x for y in axes if not y.is_x)

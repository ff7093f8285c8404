"""Tells which side a longitude's O is: east as in Ost and oost, or west as in oeste and ouest."""

from __future__ import annotations

import re

import numpy as np

from ....core import PotfieldError, tr
from ...common import Log, name_words
from ...crs.areas import has_longitude
from .. import numerals
from .axes import hemisphere_column
from .table import Column, Table

_O = re.compile(r"(?<![A-Za-z])O(?![A-Za-z])")  # a small o is a degree sign
# Headings that show the language: German and Dutch, and the Romance ones.
_WORDS = {
    "E": "ost|breite|lange|laenge|hohe|hoehe|punkt|messpunkt|schwere|zeit|uhrzeit|linie|"
    "oost|breedte|lengte|hoogte|meetpunt|tijd",
    "W": "oeste|ouest|ovest|latitud|longitud|latitudine|longitudine|altitud|altura|cota|quota|"
    "estacao|estacion|stazione|ponto|punto|gravidade|gravedad|gravite|gravita|pesanteur|hora|"
    "heure|fecha|linha|linea|ligne",
}


def with_side_of_o(
    table: Table, column: Column, longitudes: np.ndarray, wkt: str, side: str, log: Log
) -> np.ndarray:
    """`longitudes`, in which O was read as west, with it on its own side. `side` may give that."""
    marks = hemisphere_column(table, column, "EW") or column
    cells = [cell or "" for cell in marks.values] if marks.kind is str else []
    if any(map(_O.search, cells)):
        rows = np.array([bool(_O.search(cell)) and numerals.tidy(cell)[0] != "-" for cell in cells])
    elif _O.search(f"{column.name} {column.unit}"):
        rows = column.numbers() > 0
    else:
        return longitudes
    rows &= longitudes < 0
    if not rows.any():
        return longitudes
    size = -float(np.median(longitudes[rows]))
    side = side or _by_other_letters(cells) or _by_area(wkt, size) or _by_language(table)
    if not side:
        raise PotfieldError(
            "The O of {name} may be east (Ost) or west (oeste); say which (LETTER_O) in Import "
            "survey, or write E or W in its place.",
            name=column.name,
        )
    east, west = tr("The O of {name} is read as east."), tr("The O of {name} is read as west.")
    log.info((east if side == "E" else west).format(name=column.name))
    return np.where(rows & (side == "E"), -longitudes, longitudes)


def _by_other_letters(cells: list[str]) -> str:
    words = set(re.findall("[A-Za-z]+", " ".join(cells))) - {"O", "o"}
    others = set(map(numerals.hemisphere, words))
    return _only({"E": "W" in others, "W": "E" in others})


def _by_area(wkt: str, size: float) -> str:
    return _only({"E": has_longitude(wkt, size), "W": has_longitude(wkt, -size)})


def _by_language(table: Table) -> str:
    words = {word for column in table.columns for word in name_words(column.name)}
    return _only({side: not words.isdisjoint(own.split("|")) for side, own in _WORDS.items()})


def _only(fits: dict[str, bool]) -> str:
    sides = [side for side in fits if fits[side]]
    return sides[0] if len(sides) == 1 else ""

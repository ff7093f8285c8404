"""Tells the columns that name stations and lines, and so must stay as they were typed."""

from __future__ import annotations

import re
from collections.abc import Collection

from ...common import name_words
from ...provenance import Provenance, find_unit, from_name
from .. import numerals
from .axis_names import axis_name

_THING = (
    "stations?|stat|stn|sta|st|esta[cz]\\w*|stazione|points?|pt|pto|p[ou]nto|(mess)?punkt|site|peg|"
    "lines?|linha|linea|ligne|profile?|perfil|traverse|sample|amostra|muestra|(bore|drill)?hole"
)
_TAG = "id|name|nome?|nombre|label|code|codigo"
_NUMBER = f"{_TAG}|no?|nr|num|number|numero|cod"
_LABEL = re.compile(
    rf"(.* )?({_TAG})|((gravity|survey|flight|({_NUMBER})( d[aeo])?) ?)?({_THING}) ?({_NUMBER})?"
)
# The ways of writing a column of numbers in which no two labels become one, and none changes.
_LOSSLESS = [
    re.compile(rf"-?(0|[1-9]\d{{0,14}}){decimals}")
    for decimals in (r"(\.\d{0,5}[1-9])?", r"\.(\d|0+)")
]


def is_label_name(name: str) -> bool:
    """Whether a name says that its column holds labels.

    >>> is_label_name("Nº da estação"), is_label_name("LineID"), is_label_name("Station height")
    (True, True, False)
    """
    return bool(_LABEL.fullmatch(" ".join(name_words(name))))


def says_nothing_measured(name: str, unit: str) -> bool:
    """Whether a heading names no coordinate, quantity or unit."""
    return not (axis_name(name) or find_unit(name)) and from_name(name, unit) == Provenance()


def survive_as_numbers(cells: Collection[str]) -> bool:
    """Whether labels would read the same as numbers: 1 and 1.1 do, but not 1.10, 01 or 1E3."""
    filled = [cell.strip() for cell in cells if not numerals.is_blank(cell)]
    return any(all(map(form.fullmatch, filled)) for form in _LOSSLESS)


def show_as_labels(cells: Collection[str]) -> bool:
    """Whether mostly numeric cells have a code such as 2A among them, or both 1.1 and 1.10."""
    filled = {cell.strip() for cell in cells if not numerals.is_blank(cell)}
    has_twins = any(f"{cell}0" in filled for cell in filled if "." in cell or "," in cell)
    return has_twins or not all(map(numerals.is_number, filled))

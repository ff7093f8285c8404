"""The total magnetic field from the columns of a vector magnetometer."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

import numpy as np

from ...common import Log, name_words, short_list
from ...provenance import from_name
from .table import Column

_NAME = re.compile(r"(?:(?:b|mag|field) ?)?([xyzhe]|north|east|down|vertical)(?: [nup]? ?t)?")
#: The description of the column that `total_field` makes.
COMPUTED = "computed"
_LETTERS = {"north": "x", "east": "y", "down": "z", "vertical": "z"}
# Each set is at right angles. H lies along the magnetic meridian, so that E is small or missing.
_SETS = "xyz", "hez", "uvz", "uvw", "hz"


def components(columns: Iterable[Column]) -> dict[str, Column]:
    """The columns that are named as components, such as Bx or `Z (nT)`, by their letters."""
    named = ((_NAME.fullmatch(" ".join(name_words(c.name))), c) for c in columns)
    return {_LETTERS.get(name[1], name[1]): column for name, column in named if name}


def total_field(by_letter: Mapping[str, Column], log: Log) -> Column | None:
    """The vector's length; None without a whole set of components."""
    known = {letter: c for letter, c in by_letter.items() if np.isfinite(c.numbers()).any()}
    parts = next(([known[one] for one in own] for own in _SETS if set(own) <= set(known)), [])
    values = np.array([part.numbers() for part in parts])
    # A station's coordinates may have such names too.
    if not parts or not (np.nanmax(values, axis=1) > np.nanmin(values, axis=1)).any():
        return None
    log.info("The total field is computed from {names}.", names=short_list(c.name for c in parts))
    unit = from_name(parts[0].name, parts[0].unit).unit
    return Column("total_field", np.sqrt((values**2).sum(axis=0)), float, unit, COMPUTED)

"""The stations' own vertical gradients, in a field book or a table of positions."""

from __future__ import annotations

import re

import numpy as np

from ....core import PotfieldError
from ....core.gravimeter.readings import FREE_AIR_GRADIENT
from ....core.screening.dummies import undeclared_dummies
from ...common import Log
from ..tables.table import Table
from . import columns

_NAME = (
    r"^((vertical|vert|gravity|free air|local) ?)*(grad|gradiente?|vgg?|dg ?d[zh])( vertical)?"
    r"( (\w* ?gals?( per)? ?(c?m|ft)?|e|eo|eotvos))?$"
)
_FOOT = 0.3048
_STEEPEST = 1.0  # mGal/m


def gradients(table: Table, log: Log) -> np.ndarray | float:
    """mGal/m by which gravity falls with height, whatever sign is written; NaN for none."""
    column = next(iter(columns.named(table, _NAME)), None)
    if column is None:
        return np.nan
    values, heading = columns.numbers(column), f"{column.name} {column.unit}".lower()
    values = np.where(np.isin(values, [0, *undeclared_dummies(values)]), np.nan, np.abs(values))
    if np.isnan(values).all():
        return np.nan
    values /= _FOOT if re.search(r"ft\b", heading) else 1
    usual, is_clear = np.nanmedian(values), True
    if not re.search(r"mgals?[\W_]*(per[\W_])?(m|ft)\b", heading):
        # Its other units, such as µGal/m, µGal/cm and Eötvös, are powers of ten apart.
        size = 10 ** np.round(np.log10(FREE_AIR_GRADIENT / usual))
        values, is_clear = values * size, 0.5 < usual * size / FREE_AIR_GRADIENT < 2
    if not is_clear or np.nanmax(values) > _STEEPEST:
        raise PotfieldError(
            "{name} in {file} is taken as the vertical gradient, but is far from the usual 0.31 "
            "mGal/m; give it in mGal/m and say so in its heading, or rename it.",
            name=column.name,
            file=table.path.name,
        )
    log.info(
        "In {file}, the vertical gradients are {name}.", file=table.path.name, name=column.name
    )
    return values

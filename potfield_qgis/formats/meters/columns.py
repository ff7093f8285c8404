"""Knows the columns of a field book or of a GPS table by their names."""

from __future__ import annotations

import re

import numpy as np

from ....core.errors import PotfieldError
from ....core.text import tr
from ...run.log import Log
from ..numerals import field_numbers
from ..tables.axes import length_unit
from ..tables.labels import is_label_name
from ..tables.table import Column, Table
from ..text import name_words, short_list

# Whole words, in English, Portuguese and Spanish.
_LINE = r"\b(line|linha|linea|profile|perfil|traverse)"
_STATION = r"\b(stations?|stat|stn|sta|esta[cz]\w*)\b"
_METER = r"^(meter|gravimeter|gravimetro|instrumento?)( (id|name|no|number|serial))?$|^serial\b"
_INSTRUMENT_HEIGHT = (
    r"\b(inst\w*|tripod|tripe|sensor|^(gravi)?meter) (height|ht|hgt|h)\b|"
    r"^(hi|ih|tripod)( [cm]?m)?$|"
    r"\b(height|h|alt|altura)( of| d[eo]l?)? (inst\w*|tripod\w*|tripe|sensor|gravimet\w*)\b"
)
_NOT_THE_GROUND = (
    r"\b(anten\w*|pole|rod|geoid\w*|err\w*|sd|std|sigma|rms|prec\w*|acc\w*|time|hora|utc)\b"
)
_HEIGHT = r"\b(height|ht|hgt|elev\w*|alt|altitude?|altura|cota|[hz]|rl|masl|msl|orth?om\w*)\b"
_ELLIPSOIDAL = r"\b(el+ip\w*|ell|hae|geometric\w*)\b"


def is_named(column: Column, pattern: str) -> bool:
    """Whether a column's name, as plain words, holds the pattern."""
    return bool(re.search(pattern, " ".join(name_words(column.name))))


def named(table: Table, pattern: str) -> list[Column]:
    """The columns that are so named."""
    return [column for column in table.columns if is_named(column, pattern)]


def texts(column: Column | None) -> np.ndarray | str:
    """A column as labels, with empty text for no value or no column."""
    if column is None:
        return ""
    if column.kind is str:
        return np.array([cell or "" for cell in column.values], object)
    return np.array(["" if np.isnan(cell) else f"{cell:.15g}" for cell in column.values], object)


def numbers(column: Column) -> np.ndarray:
    """A column as floats, whatever it was read as."""
    return field_numbers(column.values.tolist())


def metres(column: Column | None) -> np.ndarray | float:
    """A column of lengths, converted from the unit in its heading; NaN for no column."""
    if column is None:
        return np.nan
    unit = length_unit(column)
    return numbers(column) * (unit.size if unit else 1)


def line_column(table: Table) -> Column | None:
    """That of the lines' numbers."""
    return next((c for c in named(table, _LINE) if is_label_name(c.name)), None)


def meter_column(table: Table) -> Column | None:
    """That of the meters' names."""
    return next(iter(named(table, _METER)), None)


def instrument_height_column(table: Table) -> Column | None:
    """That of the meter's height above the mark."""
    return next(iter(named(table, _INSTRUMENT_HEIGHT)), None)


def station_column(table: Table) -> Column | None:
    """The first that is named as stations are, or failing that the only one of labels."""
    others = *named(table, _LINE), meter_column(table)
    labels = [c for c in table.columns if is_label_name(c.name) and c not in others]
    stations = [c for c in named(table, _STATION) if c in labels]
    return stations[0] if stations else labels[0] if len(labels) == 1 else None


def height_column(table: Table, log: Log, name: str = "") -> Column | None:
    """That of the heights above sea level; `name` is the user's choice."""
    found = [
        column
        for column in named(table, _HEIGHT)
        if not (is_named(column, _INSTRUMENT_HEIGHT) or is_named(column, _NOT_THE_GROUND))
    ]
    ellipsoidal = named(table, _ELLIPSOIDAL)
    found = [table.column(name)] if name else [c for c in found if c not in ellipsoidal] or found
    if len(found) > 1:
        raise PotfieldError(
            tr(
                "Any of {names} in {file} could be the height above sea level; keep one, or in a "
                "table of positions choose it (HEIGHT_FIELD)."
            ).format(names=short_list(c.name for c in found), file=table.path.name)
        )
    if found and found[0] in ellipsoidal:
        log.warn(
            tr(
                "By its name, {name} is above the ellipsoid, but it is taken as above sea level; "
                "subtract the geoid's height if it is not."
            ).format(name=found[0].name)
        )
    return found[0] if found else None

"""Knows the columns of a field book or of a GPS table by their names."""

from __future__ import annotations

import re

import numpy as np

from ....core import PotfieldError, tr
from ....core.screening.dummies import undeclared_dummies
from ...common import Log, name_words, short_list
from ..numerals import field_numbers
from ..tables.axes import length_unit
from ..tables.height_names import geoid_column, is_ellipsoidal
from ..tables.labels import is_label_name
from ..tables.table import Column, Table

# Whole words, in English, Portuguese and Spanish.
_LINE = r"\b(line|linha|linea|profile|perfil|traverse)"
STATION = r"\b(stations?|stat|stn|sta|esta[cz]\w*)\b"
_METER = r"^(meter|gravimeter|gravimetro|instrumento?)( (id|name|no|number|serial))?$|^serial\b"
_STAND = (
    r"(inst\w*|tripod\w*|tripe|sensor|gravimet\w*|(base ?)?plate|stand|dish|pedestal|"
    r"aparelho|aparato|equip\w*|prato|plato)"
)
_INSTRUMENT_HEIGHT = (
    rf"(\b{_STAND}|^meter) ?(height|ht|hgt|h)\b|"
    r"^(h ?i|i ?h|h of i|a i|tripod)( (in )?([cm]?m|met[re]+s|ft|feet|in|inch(es)?))?$|"
    rf"\b(height|ht|hgt|h|alt|altura)( of( the)?| d[eo]l?)? ?{_STAND}\b|"
    r"\b(height|ht|hgt|h) of( the)? meter\b|\b(height|ht|hgt) (above|over)( the)? (mark|ground)\b"
)
_NOT_THE_GROUND = (
    r"\b(anten\w*|pole|rod|geoid\w*|[ou]ndul\w*|"
    r"err\w*|sd|std|sigma|rms|prec\w*|acc\w*|time|hora|utc)\b"
)
_HEIGHT = r"\b(height|ht|hgt|elev\w*|alt|altitude?|altura|cota|[hz]|rl|masl|msl|orth?om\w*)\b"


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
    is_inches = is_named(column, r"\b(in|inch(es)?)$")
    return numbers(column) * (unit.size if unit else 0.0254 if is_inches else 1)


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
    stations = [c for c in named(table, STATION) if c in labels]
    return stations[0] if stations else labels[0] if len(labels) == 1 else None


def no_stations(table: Table) -> PotfieldError:
    return PotfieldError(
        "No column of {file} is known as the stations' names; choose one of {names} "
        "(STATION_FIELD).",
        file=table.path.name,
        names=table.names,
    )


def chosen_column(table: Table, name: str) -> Column | None:
    """That of a name which the user may have meant for another table."""
    return next((c for c in table.columns if c.name.casefold() == name.strip().casefold()), None)


def heights(table: Table, log: Log, name: str = "") -> np.ndarray | float:
    """Metres above sea level; NaN where there are none. `name` is the user's choice of column."""
    column, file = table.column(name) if name else _height_column(table), table.path.name
    if column is None:
        return np.nan
    log.info("In {file}, the heights are {name}.", file=file, name=column.name)
    values = _lengths(column, column)
    if not is_ellipsoidal(column.name):
        return values
    geoid = geoid_column([other.name for other in table.columns])
    separation = _lengths(table.column(geoid), column) if geoid else np.zeros(1)
    if np.nan_to_num(separation).any():  # a receiver with no model of the geoid writes zeros
        text = tr("{geoid} is subtracted from {name}, for heights above sea level.")
        log.info(text.format(geoid=geoid, name=column.name))
        return values - separation
    if not name:
        raise PotfieldError(
            "By its name, {name} in {file} is above the ellipsoid, and not above sea level. Add a "
            "column named geoid with the geoid's height, or to take these heights as they are, "
            "choose their column (HEIGHT_FIELD).",
            name=column.name,
            file=file,
        )
    log.warn(
        "By its name, {name} is above the ellipsoid, and so are the heights that are written; "
        "give the geoid's height when you reduce the stations (GEOID or GEOID_HEIGHT).",
        name=column.name,
    )
    return values


def _height_column(table: Table) -> Column | None:
    """One above the ellipsoid only if there is no other."""
    ground = [
        column
        for column in table.columns
        if not (is_named(column, _INSTRUMENT_HEIGHT) or is_named(column, _NOT_THE_GROUND))
    ]
    ellipsoidal = [column for column in ground if is_ellipsoidal(column.name)]
    found = [c for c in ground if is_named(c, _HEIGHT) and c not in ellipsoidal] or ellipsoidal
    if len(found) > 1:
        raise PotfieldError(
            "Any of {names} in {file} could be the height above sea level; choose one "
            "(HEIGHT_FIELD).",
            names=short_list(c.name for c in found),
            file=table.path.name,
        )
    return found[0] if found else None


def _lengths(column: Column, heights: Column) -> np.ndarray:
    """Metres, without dummies. A heading with no unit has that of the heights."""
    values, unit = numbers(column), length_unit(column) or length_unit(heights)
    is_dummy = np.isin(values, undeclared_dummies(values))
    return np.where(is_dummy, np.nan, values) * (unit.size if unit else 1)

"""Reads the table of a magnetic base station."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core import PotfieldError, part, tr
from ...core.screening.dummies import EARTH_FIELD
from ..common import Log, name_words
from ..provenance import Dimension, find_unit, from_name
from ..provenance.units import is_same_unit
from .tables.components import COMPUTED, components, total_field
from .tables.flags import flag_fields, flagged
from .tables.table import UTC_OFFSET, Column, Table
from .times.columns import find_time_columns
from .times.timing import TimeOptions, Timing, read_timings

_FIELD_NAME = re.compile(r"\b(n ?t|\w*mag\w*|\w*field|tmi|total|campo|base|diurnal|f|[a-z]{3}f)\b")
_MICROTESLA = 1000  # nT
_ALIKE = 0.2  # a base's level is nearer to its survey's, even at an observatory
_VARIATION = re.compile(r"\b(diurn\w*|varia\w*)\b")


class BaseColumns(NamedTuple):
    """The names or numbers that the user gave; empty for those to guess."""

    field: str = ""
    date: str = ""
    time: str = ""


def read_base(
    table: Table, given: BaseColumns, options: TimeOptions, survey_level: float, log: Log
) -> tuple[Column, list[Timing]]:
    """A base station's readings in nT, and the ways in which their times can be read.

    `survey_level` is the survey's median in nT, which shows the unit of a base that states none.
    """
    field, date, time = (table.column(name).name if name else "" for name in given)
    samples = {c.name: _sample(c) for c in table.columns if c.name != field}
    columns = find_time_columns(samples, date, time, options.prefix)
    timings = []
    if columns.names:
        cells = {name: _cells(table.column(name)) for name in columns.names}
        timings = read_timings(cells, columns, options, part(log.progress, 0, 0))
    if not (timings and timings[0].time_form):
        raise PotfieldError(
            "No column of {file} is known as the time; choose one of {names} ({option}).",
            file=options.name,
            names=table.names,
            option="BASE_TIME_FIELD",
        )
    column = table.column(field) if field else _field_column(table, columns.names, log)
    column = _in_nanotesla(column, survey_level, log)
    if column.description == COMPUTED:
        _check_length(column, survey_level)
    _check_field(column, log, is_chosen=bool(field))
    log.info("The base's field is read from {name}.", name=column.name)
    values = column.values.copy()
    for name, marks in flag_fields([c.name for c in table.columns], [column.name]).items():
        values[flagged(np.array(_texts(table.column(name).values), object), marks)] = np.nan
    return replace(column, values=values), timings


def _cells(column: Column) -> np.ndarray:
    if column.kind is not str:
        return column.values
    return np.array([cell or "" for cell in column.values], object)


def _sample(column: Column) -> list[str]:
    return _texts(column.values[:: max(1, len(column.values) // 50)])


def _texts(cells: np.ndarray) -> list[str]:
    return [f"{cell:.15g}" if isinstance(cell, float) else cell or "" for cell in cells]


def _middle(column: Column) -> float:
    """The median, less the zeros of a sensor that has lost its lock; NaN without numbers."""
    values = np.empty(0) if column.kind is str else column.values[np.isfinite(column.values)]
    if not len(values):
        return np.nan
    return float(np.median(values[values != 0])) if values.any() else 0.0


def _field_column(table: Table, taken: list[str], log: Log) -> Column:
    """The only column of the Earth's field, or the only one of those that is named as such."""
    numeric = [c for c in table.columns if c.name not in taken and np.isfinite(_middle(c))]
    vector = components(numeric)
    numeric = [c for c in numeric if c not in vector.values() and c.name != UTC_OFFSET]
    likely = [c for c in numeric if _is_whole_field(c)]
    if not likely and (total := total_field(vector, log)) and _is_whole_field(total):
        return total
    likely = likely or numeric
    named = [c for c in likely if _FIELD_NAME.search(" ".join(name_words(c.name)))] or likely
    named = [c for c in named if "base" in name_words(c.name)] or named
    if len(named) != 1:
        raise PotfieldError(
            "The column of {file} that holds the field cannot be guessed; choose one of {names} "
            "(BASE_FIELD).",
            file=table.path.name,
            names=table.names,
        )
    return named[0]


def _is_whole_field(column: Column) -> bool:
    """Whether it could be the Earth's field in its unit: in nT, or in µT if named as a field."""
    unit = find_unit(from_name(column.name, column.unit).unit)
    is_named = _FIELD_NAME.search(" ".join(name_words(column.name)))
    sizes = [unit.size] if unit else [1, _MICROTESLA] if is_named else [1]
    return any(EARTH_FIELD[0] < size * _middle(column) < EARTH_FIELD[1] for size in sizes)


def _in_nanotesla(column: Column, survey_level: float, log: Log) -> Column:
    unit = find_unit(from_name(column.name, column.unit).unit)
    is_variation = _VARIATION.search(" ".join(name_words(column.name)))
    is_thousandth = abs(_MICROTESLA * _middle(column) - survey_level) < _ALIKE * survey_level
    if not (unit or is_variation) and is_thousandth and survey_level > EARTH_FIELD[0]:
        unit = find_unit("µT")
    if unit is None or unit.dimension is not Dimension.MAGNETIC or unit.size == 1:
        return column
    log.info("{name} is converted from {unit} to nT.", name=column.name, unit=unit.symbol)
    return replace(column, values=column.numbers() * unit.size, kind=float, unit="nT")


def _check_length(column: Column, survey_level: float) -> None:
    """Components without their baselines give no total field, nor its variation."""
    middle, is_whole = _middle(column), survey_level > EARTH_FIELD[0]
    if middle < EARTH_FIELD[0] or (is_whole and abs(middle / survey_level - 1) > _ALIKE):
        raise PotfieldError(
            "The base's components give {value:.0f} nT, which is not the Earth's field here; use "
            "a record that has the total field, or components with their baselines.",
            value=middle,
        )


def _check_field(column: Column, log: Log, *, is_chosen: bool) -> None:
    middle, unit = _middle(column), from_name(column.name, column.unit).unit
    if not abs(middle) < EARTH_FIELD[1] or (unit and not is_same_unit(unit, "nT")):
        raise PotfieldError(
            "The base's column {name} does not hold a field in nT; convert it, or choose another "
            "(BASE_FIELD).",
            name=column.name,
        )
    if middle >= EARTH_FIELD[0]:
        return
    facts = {"name": column.name, "value": middle}
    if not (is_chosen or unit or _VARIATION.search(" ".join(name_words(column.name)))):
        raise PotfieldError(
            "The base's column {name} is about {value:.6g}, which is no total field in nT; "
            "convert it or choose another, or if it is the variation in nT, name it (BASE_FIELD).",
            **facts,
        )
    text = tr("The base's column {name} is about {value:.6g}, and is taken as the variation in nT.")
    log.info(text.format(**facts))

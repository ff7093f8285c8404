"""Finds a field book's stations and instrument heights, also where no heading tells them."""

from __future__ import annotations

from itertools import takewhile

import numpy as np

from ....core.gravimeter.readings import numbered
from ..tables.labels import says_nothing_measured
from ..tables.table import Column, Table
from . import columns
from .options import MeterOptions

_MARK = r"^(bm|bench ?mark|mark|marco|marca|rn|location|loc|local|place|lugar|sitio|vertice)$"
_REMARK = r"\b(notes?|notas?|remarks?|comment\w*|obs\w*|operat?d?or|weather)\b"
_TALLEST_STAND = 1.5  # metres


def find_stations(
    table: Table, taken: list[str], readings: np.ndarray, options: MeterOptions
) -> Column:
    """`taken` are the columns of readings, and then of times."""
    name = options.station_field
    if name and not options.has_positions:
        return table.column(name)
    if chosen := columns.chosen_column(table, name):
        return chosen
    headed = columns.station_column(table)
    if headed and columns.is_named(headed, columns.STATION):
        return headed
    known = columns.line_column(table), columns.meter_column(table), *columns.named(table, _REMARK)
    free = [c for c in table.columns if c.name not in taken and c not in known]
    likely = [*filter(None, [headed]), *(c for c in free if columns.is_named(c, _MARK))]
    unmeasured = [c for c in free if says_nothing_measured(c.name, c.unit)]
    texts = [c for c in unmeasured if c.kind is str]
    leading = takewhile(lambda column: column.name != taken[0], table.columns)
    numbers = [c for c in leading if c.kind is int and c in unmeasured[:2]]
    # A column named ID may only count the rows, while a loop comes back to its stations.
    revisited = [c for c in (*likely, *texts, *numbers) if _is_revisited(c, readings)]
    if found := revisited or likely or [c for c in texts if c is table.columns[0]]:
        return found[0]
    raise columns.no_stations(table)


def find_tripod(table: Table, stations: Column) -> Column | None:
    """A plain "height" is the meter's if it is small, and changes between visits to a station."""
    if headed := columns.instrument_height_column(table):
        return headed
    for column in columns.named(table, r"^(height|ht|hgt|h|altura)( [cm]?m)?$"):
        metres = np.asarray(columns.metres(column))
        is_known = np.isfinite(metres)
        visits = set(zip(np.asarray(columns.texts(stations))[is_known], metres[is_known]))
        if len(visits) > len(dict(visits)) and all(0 <= h <= _TALLEST_STAND for _, h in visits):
            return column
    return None


def _is_revisited(column: Column, readings: np.ndarray) -> bool:
    """Whether a label comes back after others, and most that do so have their reading again."""
    labels = np.asarray(columns.texts(column))[np.isfinite(readings)]
    if 2 * np.count_nonzero(labels == "") >= len(labels):
        return False
    index, values = numbered(labels)[1], readings[np.isfinite(readings)]
    arrivals = np.bincount(index[np.diff(index, prepend=-1) != 0])
    spreads = [np.ptp(values[index == label]) for label in np.flatnonzero(arrivals > 1)]
    return bool(spreads) and bool(np.median(spreads) < np.ptp(values) / 10)

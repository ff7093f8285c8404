"""A plain table of readings, as is kept for a LaCoste & Romberg meter, and its calibration."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core import PotfieldError
from ....core.gravimeter.calibration import calibrated
from ....core.gravimeter.readings import MeterReadings, station_key
from ...common import Log, short_list
from ...provenance import from_name
from ...provenance.units import MGAL, Dimension, Unit, find_unit
from ..tables.axes import read_angle
from ..tables.axis_names import axis_name
from ..tables.opening import survey_name
from ..tables.table import Column, Table
from ..times.dates import looks_like_date
from . import columns, rows
from .book_clock import read_times, time_columns
from .book_stations import find_stations, find_tripod
from .gradients import gradients
from .options import MeterOptions

_UNIT = r"( (m|u|micro)? ?gal| gu| units?| div\w*)?$"
_COUNTER = (
    r"^((meter|instrument|counter|dial|gravity|raw) )?(readings?|counter|dial|leitura|lectura)"
    rf"( ?\d)?{_UNIT}"
)
_GRAVITY = rf"^(g|grav|gravity|gravidade|gravedad|mgal){_UNIT}"
_TIDE = r"\b((earth)?tid(e|al)\w*|etc|mares?|mareas?|luni ?solar|longman)\b"


def read_field_book(table: Table, options: MeterOptions, log: Log) -> MeterReadings:
    """Several columns of readings are repeats at one setup."""
    calibration, file = options.calibration, table.path.name
    values = _value_columns(table, calibration)
    if not values:
        raise PotfieldError(
            "{file} is no CG-5, CG-6 or Burris file, nor a table with a column named reading or "
            "gravity; it has {names}.",
            file=file,
            names=table.names,
        )
    numbers, taken = np.array([columns.numbers(c) for c in values]), [c.name for c in values]
    times = time_columns(table, taken)
    station = find_stations(table, [*taken, *times.names], numbers[0], options)
    is_reading = np.isfinite(numbers).any(axis=0)
    clock, zone = read_times(table, times, is_reading, options, log)
    log.info(
        "In {file}, the stations are {station} and the readings are {names}.",
        file=file,
        station=station.name,
        names=short_list(c.name for c in values),
    )
    if not _is_counter(values[0]):
        _check_mgal(table, values[0], options)
    east, north = _degrees(table, log)
    tripod = find_tripod(table, station)
    ground = replace(table, columns=[column for column in table.columns if column is not tripod])
    book = MeterReadings.of(
        len(table.lines),
        file=file,
        meter=columns.texts(columns.meter_column(table)),
        line=columns.texts(columns.line_column(table)),
        station=columns.texts(station),
        clock=clock,
        zone=zone,
        instrument_height=columns.metres(tripod),
        gradient=gradients(table, log),
        longitude=east,
        latitude=north,
        height=_heights(table if options.height_field else ground, options, log),
    )
    gravity = np.array([_in_mgal(column, book, calibration) for column in values])
    book.meter[book.meter == ""] = survey_name(table.path)
    # A row with any reading is whole, and one with a date alone is a heading: neither is damage.
    is_used = np.isfinite(gravity)
    is_date = [not name or looks_like_date(name) for name in book.station] & ~is_reading
    is_used[0] |= ~is_used.any(axis=0) & ~is_date
    row, repeat = np.nonzero(is_used.T)
    readings = replace(book.select(row), gravity=gravity[repeat, row])
    return rows.complete(readings, table.lines[row], log)


def _check_mgal(table: Table, readings: Column, options: MeterOptions) -> None:
    """Readings that are not the counter's own may already be calibrated, or hold the tide."""
    if options.calibration and _unit(readings) is None:
        raise PotfieldError(
            "{name} in {file} is taken as mGal, which needs no calibration (CALIBRATION). If it "
            "holds counter readings, name it reading; if not, add (mGal) to its name.",
            name=readings.name,
            file=table.path.name,
        )
    tides = [c for c in columns.named(table, _TIDE) if set(columns.texts(c)) - {"", "0"}]
    if tides and not options.is_tide_chosen:
        raise PotfieldError(
            "{file} has the column {tide}, so {name} may already be corrected for the tide. If it "
            "is, add none; if it is not, choose Longman's (TIDE).",
            file=table.path.name,
            tide=tides[0].name,
            name=readings.name,
        )


def _heights(table: Table, options: MeterOptions, log: Log) -> np.ndarray | float:
    if not options.has_positions:
        return columns.heights(table, log, options.height_field)
    try:
        return columns.heights(table, log)
    except PotfieldError:  # they would only stand in for those that the positions lack
        return np.nan


def _degrees(table: Table, log: Log) -> tuple[np.ndarray | float, np.ndarray | float]:
    """NaN without a longitude and a latitude."""
    axes = [(column, axis_name(column.name)) for column in table.columns]
    x, y = (
        [column for column, axis in axes if axis and axis.is_degrees and axis.is_x == is_x]
        for is_x in (True, False)
    )
    if not (x and y):
        return np.nan, np.nan
    east = read_angle(table, x[0], y[0], log, is_x=True)
    return east, read_angle(table, y[0], x[0], log, is_x=False)


def _unit(column: Column) -> Unit | None:
    """That of gravity, if the heading gives one."""
    unit = find_unit(from_name(column.name, column.unit).unit)
    return unit if unit and unit.dimension is Dimension.GRAVITY else None


def _is_counter(column: Column) -> bool:
    return columns.is_named(column, _COUNTER) and _unit(column) is None


def _value_columns(table: Table, calibration: Table | None) -> list[Column]:
    """Those in counter units if there is a calibration, and otherwise those in mGal."""
    readings = columns.named(table, _COUNTER)
    counters = [column for column in readings if _is_counter(column)]
    in_mgal = [c for c in readings if c not in counters] or columns.named(table, _GRAVITY)[:1]
    return (counters or in_mgal) if calibration else (in_mgal or counters)


def _in_mgal(column: Column, book: MeterReadings, calibration: Table | None) -> np.ndarray:
    values = columns.numbers(column)
    if not _is_counter(column):
        return values * (_unit(column) or MGAL).size
    if calibration is None:
        raise PotfieldError(
            "{name} in {file} is taken as counter readings; give the meter's table (CALIBRATION), "
            "or if it is in mGal, name it gravity.",
            name=column.name,
            file=book.file[0],
        )
    values[np.isnan(book.clock)] = np.nan  # such as a row of totals
    meters = set(book.meter[np.isfinite(values)])
    for meter in meters:
        own = (book.meter == meter) & np.isfinite(values)
        table = _rows_for(meter, calibration, is_alone=len(meters - {""}) < 2)
        values[own] = calibrated(values[own], table)
    return values


def _rows_for(meter: str, calibration: Table, *, is_alone: bool) -> np.ndarray:
    """A meter's rows of the calibration, as its first three columns of numbers."""
    names = columns.meter_column(calibration)
    others = [columns.numbers(column) for column in calibration.columns if column is not names]
    numeric = [values for values in others if np.isfinite(values).any()]
    keys = np.array([station_key(name) for name in columns.texts(names)])
    table = np.transpose(numeric[:3]) if len(numeric) > 1 else np.empty((len(keys), 2)) * np.nan
    if len(set(keys)) > 1 or (len(keys) and meter) or not is_alone:
        if station_key(meter) not in keys.tolist():
            raise PotfieldError(
                "{file} does not say which of its rows are for the meter “{meter}”; give it and "
                "the readings a column named meter.",
                file=calibration.path.name,
                meter=meter,
            )
        table = table[keys == station_key(meter)]
    return table[np.isfinite(table[:, :2]).all(axis=1)]

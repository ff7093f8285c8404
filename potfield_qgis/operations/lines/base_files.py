"""Reads the files of a base station, and puts it and the survey on one clock."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np

from ....core import PotfieldError
from ....core.corrections.diurnal import base_record
from ....core.screening.positions import METRES_IN_A_DEGREE
from ...common import Log, RelayedLog, SilentLog, name_words, short_list
from ...crs.systems import spatial_reference
from ...formats.base_station import BaseColumns, read_base
from ...formats.refusals import naming
from ...formats.tables.coordinates import locate
from ...formats.tables.opening import read_table
from ...formats.tables.table import UTC_OFFSET, Column, Table
from ...formats.times.timing import Timing, ambiguity
from .options import CorrectionOptions
from .reading_times import ReadingTimes

_MOVED = 200.0  # nT; the medians of quiet days differ by far less
_SAME_SENSOR = 1.0  # nT
_STILL = 30.0  # metres, by which a GPS at rest may wander
_LEAST_ZONE, _FARTHEST_ZONE = 900, 14  # seconds; hours


def read_bases(
    values: np.ndarray, when: ReadingTimes, options: CorrectionOptions, log: Log
) -> tuple[np.ndarray, list[Timing]]:
    """The base's readings in nT, and its timings. `values` are the survey's.

    If both records state their time zones, the timings of both are moved to UTC.
    """
    given = BaseColumns(options.base_field, options.base_date_field, options.base_time_field)
    level, files, zones = float(np.median(values)), {}, []
    for path in options.base:
        own_log = RelayedLog(log, path.name) if len(options.base) > 1 else log
        with naming(path) if len(options.base) > 1 else nullcontext():
            table = read_table(path, own_log, nodata=options.nodata, encoding=options.encoding)
            times = replace(options.base_times, name=path.name, near=when.rough_date)
            files[path] = read_base(table, given, times, level, own_log)
            if not options.trust_input:
                _refuse_rover(table, files[path][0])
        unknown = np.full(len(table.lines), np.nan)
        zones.append(next((c.numbers() for c in table.columns if c.name == UTC_OFFSET), unknown))
    measured = np.concatenate([column.values for column, _ in files.values()])
    timings = _as_one(files) if len(files) > 1 else files[options.base[0]][1]
    if abs(options.clock_offset) < _LEAST_ZONE:  # else it is the whole difference
        timings = _with_zones(timings, np.concatenate(zones), when)
    if len(files) > 1:
        parts = np.split(timings[0].seconds, np.cumsum([len(own) for own in zones])[:-1])
        records = {path: (own, files[path][0]) for path, own in zip(files, parts)}
        _check_one_station(records, log, trusted=options.trust_input)
    return measured, timings


def _refuse_rover(table: Table, field: Column) -> None:
    try:
        points = locate(table, SilentLog())
    except PotfieldError:
        return
    # Without a CRS, X and Y may be components. A survey's file may have its base as a column.
    if not points.wkt or {"base", "diurnal"} & set(name_words(field.name)):
        return
    metres = METRES_IN_A_DEGREE if spatial_reference(points.wkt).IsGeographic() else 1
    if (
        metres * np.ptp(np.quantile([points.x, points.y], (0.1, 0.9), axis=1), axis=0).max()
        > _STILL
    ):
        raise PotfieldError(
            "The positions in {file} move, so it is a rover's file and no base's; give the base "
            "station's, or tick TRUST_INPUT.",
            file=table.path.name,
        )


def _as_one(files: Mapping[Path, tuple[Column, list[Timing]]]) -> list[Timing]:
    """All files are read in one way, unless each can be read in only one."""
    timings = [own for _, own in files.values()]
    if undated := [own[0].options.name for own in timings if not own[0].columns.date]:
        raise PotfieldError(
            "{name} has no dates, so its place among the base's files is unknown; give each row "
            "its date, or correct each day by itself.",
            name=undated[0],
        )
    by_form = [{(one.date_form, one.time_form): one for one in own} for own in timings]
    ways = [
        [own[form] for own in by_form] for form in by_form[0] if all(form in o for o in by_form)
    ]
    if not ways and (unclear := [own for own in timings if len(own) > 1]):
        raise ambiguity(unclear[0])
    options = replace(timings[0][0].options, name=short_list(path.name for path in files))
    return [
        replace(way[0], seconds=np.concatenate([one.seconds for one in way]), options=options)
        for way in ways or [[own[0] for own in timings]]
    ]


def _with_zones(timings: list[Timing], hours: np.ndarray, when: ReadingTimes) -> list[Timing]:
    """Readings that state no zone are on the survey's usual one."""
    own = when.utc_offsets
    if not _are_zones(hours, timings):
        return timings
    if own is None or not _are_zones(own, when.timings):
        return [replace(timing, is_utc=bool((hours == 0).all())) for timing in timings]
    usual = np.nanmedian(own)
    when.timings = _in_utc(when.timings, np.nan_to_num(own, nan=usual))
    return _in_utc(timings, np.nan_to_num(hours, nan=usual))


def _are_zones(hours: np.ndarray, timings: list[Timing]) -> bool:
    is_stated = np.isfinite(hours).any() and np.nanmax(np.abs(hours)) <= _FARTHEST_ZONE
    return bool(is_stated and not timings[0].was_moved)


def _in_utc(timings: list[Timing], hours: np.ndarray) -> list[Timing]:
    return [
        replace(one, seconds=one.seconds - 3600 * hours, was_moved=bool(hours.any()), is_utc=True)
        for one in timings
    ]


def _check_one_station(
    files: Mapping[Path, tuple[np.ndarray, Column]], log: Log, *, trusted: bool
) -> None:
    """Files of two stations would put the difference of their levels into the map."""
    records = {}
    for path, (times, column) in files.items():
        with naming(path):
            records[path] = base_record(times, column.values)
    levels = [f"{path.name} {record.level:.1f}" for path, record in records.items()]
    log.info("The base's files have these medians, in nT: {levels}.", levels="; ".join(levels))
    for (path, one), (other_path, other) in combinations(records.items(), 2):
        apart = one.at(other.times) - other.values
        is_shared = np.isfinite(apart)
        step = np.median(apart[is_shared]) if is_shared.any() else one.level - other.level
        # An observatory's column says whose it is, and whether it was measured.
        is_other = files[path][1].description != files[other_path][1].description
        if (is_other or abs(step) > (_SAME_SENSOR if is_shared.any() else _MOVED)) and not trusted:
            raise PotfieldError(
                "{first} and {other} differ by {step:.1f} nT, and are not of one sensor at one "
                "place. Correct each part of the survey with its own base, or tick TRUST_INPUT.",
                first=path.name,
                other=other_path.name,
                step=abs(step),
            )

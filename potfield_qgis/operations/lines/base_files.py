"""Reads the files of a base station, and puts it and the survey on one clock."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np

from ....core import PotfieldError
from ....core.corrections.diurnal import base_record
from ...common import Log, RelayedLog, short_list
from ...formats.base_station import BaseColumns, read_base
from ...formats.refusals import naming
from ...formats.tables.opening import read_table
from ...formats.tables.table import UTC_OFFSET
from ...formats.times.timing import Timing, ambiguity
from .options import CorrectionOptions
from .reading_times import ReadingTimes

_MOVED = 200.0  # nT; the medians of quiet days differ by far less
_SAME_SENSOR = 1.0  # nT
_FARTHEST_ZONE = 14  # hours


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
        unknown = np.full(len(table.lines), np.nan)
        zones.append(next((c.numbers() for c in table.columns if c.name == UTC_OFFSET), unknown))
    measured, timings = _as_one(files) if len(files) > 1 else files[options.base[0]]
    offsets = np.concatenate(zones)
    if len(files) > 1:
        ends = np.cumsum([len(own) for own in zones])[:-1]
        records = zip(np.split(timings[0].seconds, ends), np.split(measured, ends))
        _check_one_station(dict(zip(files, records)), log, trusted=options.trust_input)
    if not options.clock_offset and _are_zones(offsets, timings):
        if _are_zones(when.utc_offsets, when.timings):
            when.timings = _in_utc(when.timings, when.utc_offsets)
            return measured, _in_utc(timings, offsets)
        timings = [replace(timing, is_utc=not offsets.any()) for timing in timings]
    return measured, timings


def _as_one(
    files: Mapping[Path, tuple[np.ndarray, list[Timing]]],
) -> tuple[np.ndarray, list[Timing]]:
    """All files are read in one way, unless each can be read in only one."""
    values, timings = zip(*files.values())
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
    return np.concatenate(values), [
        replace(way[0], seconds=np.concatenate([one.seconds for one in way]), options=options)
        for way in ways or [[own[0] for own in timings]]
    ]


def _are_zones(hours: np.ndarray | None, timings: list[Timing]) -> bool:
    is_stated = hours is not None and (np.abs(hours) <= _FARTHEST_ZONE).all()
    return bool(is_stated and not timings[0].was_moved)


def _in_utc(timings: list[Timing], hours: Any) -> list[Timing]:
    return [
        replace(one, seconds=one.seconds - 3600 * hours, was_moved=bool(hours.any()), is_utc=True)
        for one in timings
    ]


def _check_one_station(
    files: Mapping[Path, tuple[np.ndarray, np.ndarray]], log: Log, *, trusted: bool
) -> None:
    """Files of two stations would put the difference of their levels into the map."""
    records = {}
    for path, (times, values) in files.items():
        with naming(path):
            records[path] = base_record(times, values)
    levels = [f"{path.name} {record.level:.1f}" for path, record in records.items()]
    log.info("The base's files have these medians, in nT: {levels}.", levels="; ".join(levels))
    for (path, one), (other_path, other) in combinations(records.items(), 2):
        apart = one.at(other.times) - other.values
        is_shared = np.isfinite(apart)
        step = np.median(apart[is_shared]) if is_shared.any() else one.level - other.level
        if abs(step) > (_SAME_SENSOR if is_shared.any() else _MOVED) and not trusted:
            raise PotfieldError(
                "{first} and {other} differ by {step:.1f} nT, so they are not of one base station "
                "at one place. Correct each part of the survey with its own base, or tick "
                "TRUST_INPUT.",
                first=path.name,
                other=other_path.name,
                step=abs(step),
            )

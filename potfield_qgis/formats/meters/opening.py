"""Tells the meters' files apart, and reads several as one survey."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ....core import PotfieldError
from ....core.gravimeter.readings import MeterReadings, read_twice, with_one_spelling
from ...common import Log, short_list
from ..refusals import check_exists
from ..tables.opening import read_table
from ..text import TextFile, first_text
from . import burris, cg5, cg6, cg6_tsoft, rows
from .field_book import read_field_book
from .options import MeterOptions

#: Each has `recognizes`, for a file's first text, and `read_rows`. Any other file is a field book.
_DUMPS = cg5, cg6_tsoft, cg6, burris


def read_meters(paths: Sequence[Path], options: MeterOptions, log: Log) -> MeterReadings:
    """Every reading once, in the order of the files."""
    parts, names = [], [path.name for path in paths]
    for path in paths:
        parts.append(_read_meter(path, options, log))
        if names.count(path.name) > 1:  # a meter may give every dump the same name
            parts[-1].file[:] = str(path)
    readings = with_one_spelling(MeterReadings.joined(parts))
    is_copy, is_changed = read_twice(readings)
    if is_copy.any():
        log.info("Readings that are given twice, and used once: {count}.", count=is_copy.sum())
    if is_changed.any():
        raise PotfieldError(
            "{count} readings in {files} differ from those that an earlier file gives for the "
            "same meter and time; give only the right file (MORE_FILES).",
            count=is_changed.sum(),
            files=short_list(dict.fromkeys(readings.file[is_changed])),
        )
    return readings.select(~is_copy)


def _read_meter(path: Path, options: MeterOptions, log: Log) -> MeterReadings:
    check_exists(path)
    start = first_text(path)
    if dump := next((dump for dump in _DUMPS if dump.recognizes(start)), None):
        lines = rows.whole_lines(TextFile(path, log, options.encoding), log)
        found = dump.read_rows(lines, path.name, log)
        readings = rows.to_readings(found, path.name, options.order, log)
        _forget_usual_height(readings, log)
        if options.zone is not None:
            readings.zone[:] = options.zone
    else:
        table = read_table(path, log, encoding=options.encoding)
        readings = read_field_book(table, options, log)
    east, north = readings.longitude, readings.latitude
    is_nowhere = ~((np.abs(east) <= 360) & (np.abs(north) <= 90)) | ((east == 0) & (north == 0))
    east[is_nowhere] = north[is_nowhere] = np.nan
    log.info(
        "{file}: {count} readings by {meters}, from {first} to {last} by the clock.",
        file=path.name,
        count=len(east),
        meters=short_list(dict.fromkeys(readings.meter)),
        first=moment(readings.clock.min()),
        last=moment(readings.clock.max()),
    )
    return readings


def _forget_usual_height(readings: MeterReadings, log: Log) -> None:
    """A meter repeats the height that was last typed, so one that most stations have is none."""
    readings.height[readings.height == 0] = np.nan  # what it writes if none was typed
    typed = readings.select(np.isfinite(readings.height))
    stations = Counter(height for _, height in set(zip(typed.station, typed.height)))
    height, count = max(stations.items(), key=lambda pair: pair[1], default=(np.nan, 0))
    if count > max(1, len(set(readings.station)) / 2):
        readings.height[readings.height == height] = np.nan
        log.info(
            "{count} stations have the same height in {file}, {height:g} m, so it is not their "
            "own and is not used.",
            count=count,
            file=readings.file[0],
            height=height,
        )


def moment(seconds: float) -> str:
    """A date and a time to the minute.

    >>> moment(86_460)
    '1970-01-02 00:01'
    """
    return str(np.datetime64(int(seconds // 60), "m")).replace("T", " ")

"""The text dump (.stn) of a Geometrics G-858 or G-859, which has its newest row first.

A row starts with its type. Type 0 is a reading of one or two sensors, type 3 a mark with its X and
Y, and type 21 a sentence from a GPS. Each has a time and a date.
"""

from __future__ import annotations

import datetime
import math
import re
from dataclasses import replace

import numpy as np

from .....core.corrections.diurnal import covers
from ....common import Log
from ....crs import crs_names
from ...text import TextFile
from ...times.clock_times import DAY
from ..table import Column, Heading, Table
from .rows import first_rows, from_us_date, mostly, read_rows, without_empty_columns

_NUMBER = r"(-?\d+\.\d+)"
_STAMP = r"(\d\d:\d\d:\d\d(?:\.\d+)?)\s+(\d\d/\d\d/\d\d)"
_READING = re.compile(rf"\s*0\s+{_NUMBER}(?:\s+{_NUMBER})?\s+{_STAMP}\s+\d+")
_MARK = re.compile(rf"\s*3\s+{_NUMBER}\s+{_NUMBER}\s+{_STAMP}\s+\d+\s+(-?\d+)\s+-?\d+\s+(\d+)")
_FIX = re.compile(r"\$G[A-Z]GGA,[\d.]*,(\d+\.\d+),([NS]),(\d+\.\d+),([EW]),[1-9]")
_OTHER = re.compile(r"\s*(?![03]\s)\d\d?\s")
# The last number of a mark. Others are those of pauses.
_START, _ON_LINE, _END = 36, 4, 5
_LONGEST_STEP = 3  # intervals between readings; a longer one is a pause
_LONGEST_WITHOUT_FIX = 10.0  # seconds
_HEADINGS = [
    Heading("date", is_text=True),
    Heading("time", is_text=True),
    Heading("mag1", "nT"),
    Heading("mag2", "nT"),
]


def recognizes(name: str, start: str) -> bool:
    rows = [row for row in first_rows(start) if not _OTHER.match(row)]
    return mostly(_READING.fullmatch(row) or _MARK.fullmatch(row) for row in rows)


def read(text: TextFile, log: Log, share: float) -> Table:
    marks: list[tuple[float, ...]] = []
    fixes: list[tuple[float, ...]] = []

    def cells(row: str) -> list[str] | None:
        if reading := _READING.fullmatch(row):
            first, second, time, date = reading.groups("")
            return [from_us_date(date), time, first, second] if _is_date(date) else []
        if (mark := _MARK.fullmatch(row)) and _is_date(mark[4]):
            x, y, time, date, line, status = mark.groups()
            if int(status) in (_START, _ON_LINE, _END):
                marks.append(
                    (_seconds(from_us_date(date), time), *map(float, (x, y, line, status)))
                )
            return None
        fix, stamp = _FIX.search(row), re.search(_STAMP, row)
        if fix and stamp and _is_date(stamp[2]):
            place = _degrees(fix[3], fix[4]), _degrees(fix[1], fix[2])
            fixes.append((_seconds(from_us_date(stamp[2]), stamp[1]), *place))
        return None if _OTHER.match(row) else []

    table = without_empty_columns(read_rows(text, _HEADINGS, cells, log, share))
    times = np.array(list(map(_seconds, *(column.values for column in table.columns[:2]))))
    order = np.argsort(times)
    table, times = table.select(order), times[order]
    x, y, lines = _between_marks(times, np.array(sorted(marks)).reshape(-1, 5))
    places, wkt = [], ""
    if len(fixes) > 1:
        log.info("The readings are placed by their times, between the GPS's fixes.")
        longitude, latitude = _between_fixes(times, np.array(sorted(fixes)))
        places = [Column("longitude", longitude, float), Column("latitude", latitude, float)]
        wkt = crs_names.from_epsg(crs_names.WGS84)
    elif marks:
        log.info("The readings are placed by their times, between the marks, on a site grid.")
        places = [Column("x", x, float), Column("y", y, float)]
        wkt = crs_names.in_unit("", "metre", 1)
    has_lines = np.isfinite(lines).all() if len(fixes) > 1 else bool(marks)
    named = [Column("line", lines, int)] if has_lines else []
    return replace(table, columns=[*places, *named, *table.columns], wkt=wkt)


def _is_date(text: str) -> bool:
    return bool(from_us_date(text))


def _seconds(date: str, time: str) -> float:
    hours, minutes, seconds = map(float, time.split(":"))
    return (
        datetime.date.fromisoformat(date).toordinal() * DAY + 3600 * hours + 60 * minutes + seconds
    )


def _degrees(text: str, side: str) -> float:
    degrees, minutes = divmod(float(text), 100)
    return (degrees + minutes / 60) * (-1 if side in "SW" else 1)


def _between_marks(times: np.ndarray, marks: np.ndarray) -> np.ndarray:
    """The x, y and line of readings at rising times, for an even pace; NaN off a line."""
    placed = np.full((3, len(times)), np.nan)
    interval = np.median(np.diff(times)) if len(times) > 1 else math.inf
    for start, end in zip(marks, marks[1:]):
        if start[4] == _END or end[4] == _START or end[0] == start[0]:
            continue
        own = slice(np.searchsorted(times, start[0]), np.searchsorted(times, end[0], "right"))
        steps = np.diff(np.r_[start[0], times[own], end[0]])
        walked = np.cumsum(
            np.where((steps > _LONGEST_STEP * interval) & (interval > 0), interval, steps)
        )
        placed[:2, own] = (start[1:3] + np.outer(walked[:-1] / walked[-1], end[1:3] - start[1:3])).T
        placed[2, own] = start[3]
    return placed


def _between_fixes(times: np.ndarray, fixes: np.ndarray) -> np.ndarray:
    when, longitude, latitude = fixes.T
    longitude = np.degrees(np.unwrap(np.radians(longitude)))
    places = np.array([np.interp(times, when, own) for own in (longitude, latitude)])
    places[0] = (places[0] + 180) % 360 - 180
    return np.where(covers(when, times, _LONGEST_WITHOUT_FIX), places, np.nan)

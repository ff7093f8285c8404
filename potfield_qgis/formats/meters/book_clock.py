"""A field book's times, whose date may be written once and whose clock may have twelve hours."""

from __future__ import annotations

import re

import numpy as np

from ....core import PotfieldError
from ....core.gravimeter.tide import DAY, HOUR
from ...common import Log, SilentLog
from ..numerals import is_blank
from ..tables.table import Table
from ..text import TextFile, first_text
from ..times.clock_times import read_stamps
from ..times.columns import TimeColumns, find_time_columns
from ..times.dates import looks_like_date
from ..times.timing import Timing
from . import columns, rows
from .options import MeterOptions

_UTC = re.compile(r"(?:utc|gmt) ?([-+]\d\d?)?(?::?(\d\d))?", re.I)
_DITTO = re.compile(r"\W*(ditto|idem|id|do)?\W*", re.I)
_DATE_LINE = re.compile(
    r"(?:(?:^|[,;\t])\W*(?:survey )?(?:date|data|fecha)\W+|^\W*)([^,;\t\n]+)", re.I
)
_NOON = 12 * HOUR
_LONGEST_BREAK = 6 * HOUR
_SLIP = HOUR  # by which rows that are in order may still go back


def time_columns(table: Table, taken: list[str]) -> TimeColumns:
    """Among the columns that are not `taken` for something else."""
    others = [column for column in table.columns if column.name not in taken]
    samples = {c.name: _written(columns.texts(c))[:200].tolist() for c in others}
    try:
        return find_time_columns(samples)
    except PotfieldError:  # its cures are options of another algorithm
        raise rows.no_clock(table.path.name) from None


def read_times(
    table: Table, found: TimeColumns, is_reading: np.ndarray, options: MeterOptions, log: Log
) -> tuple[np.ndarray, float]:
    """Seconds since 1970 by the clock, and its hours ahead of UTC; NaN if nothing tells those."""
    cells = {name: table.column(name).values for name in found.names}
    cells = {n: _written(own) if own.dtype == object else own for n, own in cells.items()}
    dates = {name: cells[name] for name in found.date if name not in found.time}
    if len(found.time) == 1 and not dates:
        dates = {"": _dates_elsewhere(table, cells, found.time[0], is_reading, options.encoding)}
    is_dated = np.ones(len(is_reading), bool)
    for name, own in dates.items():
        is_written = own != "" if own.dtype == object else np.isfinite(own)
        if is_written.any():
            cells[name] = own[np.maximum.accumulate(is_written * np.arange(len(own)))]
            found = found._replace(date=found.date or (name,))
            is_dated &= is_written
    timing = rows.read_clock(cells, found, table.path.name, options.order, log)
    if timing.was_moved:
        return timing.seconds, 0
    seconds = np.where(is_reading, timing.seconds, np.nan)
    seconds, zone = _in_order(table, seconds, is_dated, log), _zone(table, timing, options)
    if zone != 0 and len(found.time) == 1:
        _refuse_small_hours(table, cells[found.time[0]][is_reading], seconds)
    return seconds, zone


def _refuse_small_hours(table: Table, written: np.ndarray, seconds: np.ndarray) -> None:
    """A book that runs from 1:00 to 5:00 is more likely of afternoons than of nights."""
    hours = seconds[np.isfinite(seconds)] % DAY / HOUR
    is_bare = all(re.fullmatch(r"[1-6](:\d\d){1,2}", str(time).strip()) for time in written)
    if is_bare and len(hours) and hours.max() < 7:
        raise PotfieldError(
            "The times in {file} may be of afternoons or of nights; write them as in 14:05, "
            "02:05 or 2:05 PM.",
            file=table.path.name,
        )


def _written(cells: np.ndarray | str) -> np.ndarray:
    """With empty text for blanks and for marks that mean "as above"."""
    texts = (cell or "" for cell in cells)
    return np.array(["" if is_blank(t) or _DITTO.fullmatch(t) else t for t in texts], object)


def _dates_elsewhere(
    table: Table, cells: dict[str, np.ndarray], time: str, is_reading: np.ndarray, encoding: str
) -> np.ndarray:
    """Those before a day's first time, which are cut from it, or on a line above its readings."""
    dates = np.full(len(is_reading), "", object)
    if cells[time].dtype == object:
        stamps = read_stamps(cells[time], lambda _: None)
        if stamps.has_dates:
            dates = np.where(np.isfinite(stamps.seconds), stamps.dates, "")
            times = [
                cell.removeprefix(date).lstrip(" T_,") for cell, date in zip(cells[time], dates)
            ]
            cells[time] = np.array(times, object)
            return dates
    if table.path.is_file() and first_text(table.path):
        read = np.flatnonzero(is_reading)
        with TextFile(table.path, SilentLog(), encoding).lines() as lines:
            for at, line in enumerate(lines, 1):
                below = read[np.searchsorted(table.lines[read], at) :][:1]
                if len(below) and table.lines[below[0]] > at:
                    for date in filter(looks_like_date, _DATE_LINE.findall(line)):
                        dates[below] = date.strip()
    return dates


def _in_order(table: Table, seconds: np.ndarray, is_dated: np.ndarray, log: Log) -> np.ndarray:
    """With the times that fall back within a meter's date moved past noon or midnight."""
    meters = np.broadcast_to(columns.texts(columns.meter_column(table)), len(seconds))
    days: dict[tuple[str, float], list[int]] = {}
    for row in np.flatnonzero(np.isfinite(seconds)):
        days.setdefault((meters[row], seconds[row] // DAY), []).append(row)
    added = np.zeros(len(seconds))
    for day in days.values():
        times = seconds[day] % DAY
        if len(onward := _onward(times)) == len(day):
            added[day] = onward - times
        elif not is_dated[day].all() or _may_pass_noon(times):  # else it is in another order
            raise PotfieldError(
                "The time goes back in line {line} of {file}, so its day or its half of the day is "
                "unclear; give each row its date, and a time such as 14:05.",
                line=table.lines[day[len(onward)]],
                file=table.path.name,
            )
    if (added == _NOON).any():
        for day in days.values():  # on such a clock, a day may also begin after lunch
            if not added[day].any() and HOUR <= seconds[day[0]] % DAY < 5 * HOUR:
                added[day] = _NOON
    if added.any():
        log.info(
            "In {file}, the clock starts again after noon or midnight, so {count} times are taken "
            "as 12 or 24 hours later, from line {line}.",
            file=table.path.name,
            count=np.count_nonzero(added),
            line=table.lines[added > 0][0],
        )
    return seconds + added


def _onward(times: np.ndarray) -> np.ndarray:
    """Times of day, as far as they can be read as following each other.

    >>> (_onward(HOUR * np.array([11, 12.5, 1, 4, 9])) / HOUR).tolist()
    [11.0, 12.5, 13.0, 16.0]
    """
    onward = [times[0]]
    for time in times[1:]:
        if time < onward[-1] - _SLIP:
            later = [time + _NOON] * bool(HOUR <= time < 8 * HOUR) + [time + DAY]
            later = [one for one in later if -_SLIP <= one - onward[-1] <= _LONGEST_BREAK]
            if not later:
                break
            time = later[0]
        onward.append(time)
    return np.array(onward)


def _may_pass_noon(times: np.ndarray) -> bool:
    """Whether the day would be shorter if its small hours were in the afternoon."""
    is_twelve_hour = times.min() >= HOUR and times.max() < _NOON + HOUR
    return bool(is_twelve_hour and np.diff(np.sort(times)).max() > _NOON - np.ptp(times))


def _zone(table: Table, timing: Timing, options: MeterOptions) -> float:
    if options.zone is not None:
        return options.zone
    own = [column for column in table.columns if column.name in timing.columns.names]
    if heading := _UTC.search(" ".join(f"{column.name} {column.unit}" for column in own)):
        hours, minutes = (float(part) for part in heading.groups("0"))
        return float(hours + np.copysign(minutes / 60, hours))
    return np.nan

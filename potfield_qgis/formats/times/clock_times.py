"""Every way in which a column of times can be read, as seconds."""

from __future__ import annotations

import math
import re
from enum import Enum
from typing import NamedTuple

import numpy as np

from ....core import Progress, tr
from ...common import name_words
from ..numerals import tidy
from .dates import from_parts, from_spreadsheet

DAY = 86_400
_CLOCK = re.compile(
    r"(?:(.*?)[\sT_,]+)??(\d\d?)[:h]([0-5]\d)(?:[:m]([0-6]\d(?:[.,]\d+)?)s?)?"
    r"\s*(?:([ap])\.? ?m\.?)?\s*(?:(Z|UTC|GMT)?\s*(?:([-+])(\d\d?):?(\d\d)?)?)",
    re.IGNORECASE,
)
_MOST = 0.9  # of the cells fit the form that they were written in
_CHANCE_SPANS = 9  # of 20 s; by chance, one record in a hundred has so many below 60


class TimeForm(Enum):
    """How a number tells the time. The value matches the names that say so."""

    HHMMSS = r"hh ?mm ?ss"
    SECONDS = r"s|secs?|seconds?|sod|seg|segundos?"
    HOURS = r"dec(imal)? ?(h|hrs?|hours?)|h|hrs|hours"
    UNIX = r"unix|epoch|posix"
    HHMM = r"hhmm"
    HH_MMSS = r"hh mmss"
    DAYS = r"days"

    @property
    def label(self) -> str:
        return {
            TimeForm.SECONDS: tr("seconds of the day"),
            TimeForm.HOURS: tr("decimal hours"),
            TimeForm.UNIX: tr("Unix time"),
            TimeForm.DAYS: tr("fractions of a day"),
        }.get(self, self.name.replace("_", "."))


class Clock(NamedTuple):
    """One reading of a column."""

    #: Since midnight, or since 1970 if `is_dated`. NaN for a cell that is no time.
    seconds: np.ndarray
    form: str
    is_dated: bool = False


class Stamps(NamedTuple):
    """A column of text such as 11:08:22 or 2019-03-26T11:08:22-06:00, taken apart."""

    #: Empty where a cell has none.
    dates: np.ndarray
    seconds: np.ndarray
    #: Seconds ahead of UTC; NaN where a cell does not say.
    zones: np.ndarray

    @property
    def has_dates(self) -> bool:
        """Whether the times follow dates."""
        return any(self.dates[np.isfinite(self.seconds)])


def looks_like_time(cell: str) -> bool:
    """Whether a cell is a time with marks between its parts, alone or after a date."""
    return _stamp(cell)[1] <= 2 * DAY


def read_stamps(cells: np.ndarray, progress: Progress) -> Stamps:
    """Take a column of text apart."""
    stamps = Stamps(np.empty(len(cells), object), np.empty(len(cells)), np.empty(len(cells)))
    shared: dict[str, str] = {}
    for first in range(0, len(cells), 10_000):
        progress(first / len(cells))
        rows = slice(first, first + 10_000)
        dates, stamps.seconds[rows], stamps.zones[rows] = zip(*map(_stamp, cells[rows]))
        stamps.dates[rows] = [shared.setdefault(date, date) for date in dates]
    return stamps


def read_clocks(numbers: np.ndarray, name: str, form: TimeForm | None) -> list[Clock]:
    """The readings of a column of numbers that its values and its name leave open.

    >>> [clock.form for clock in read_clocks(np.array([12345.0, 12350]), "time", None)]
    ['HHMMSS', 'seconds of the day']
    >>> [clock.form for clock in read_clocks(np.array([12359.0, 12360]), "time", None)]
    ['seconds of the day']
    """
    numbers = np.where((numbers >= 0) & np.isfinite(numbers), numbers, np.nan)
    known = numbers[np.isfinite(numbers)]
    if not len(known):
        return []
    if form is None and 19e12 < np.median(known) < 21e12:
        date, time = np.divmod(numbers, 1e6)
        days = from_parts(date // 10_000, date // 100 % 100, date % 100).days
        return [Clock(days * DAY + _sexagesimal(time), "yyyymmddHHMMSS", True)]
    if form is None and _is_from_spreadsheet(known):
        dates = from_spreadsheet(numbers)
        return [Clock(dates.days * DAY, dates.form, True)]
    forms = [form] if form else _likely_forms(known, name)
    clocks = [Clock(_seconds(numbers, own), own.label, own is TimeForm.UNIX) for own in forms]
    return [clock for clock in clocks if np.isfinite(clock.seconds).sum() >= _MOST * len(known)]


def _stamp(cell: str) -> tuple[str, float, float]:
    match = _CLOCK.fullmatch(tidy(cell))
    if match is None:
        return cell, math.nan, math.nan
    date, hour, minute, second, half, utc, sign, zone_hours, zone_minutes = match.groups("")
    hours = int(hour) % 12 + 12 * (half in "pP") if half else int(hour)
    zone = 0 if utc else math.nan
    if sign:
        zone = int(f"{sign}1") * (3600 * int(zone_hours) + 60 * int(zone_minutes or 0))
    return date, 3600 * hours + 60 * int(minute) + float(second.replace(",", ".") or 0), zone


def _seconds(numbers: np.ndarray, form: TimeForm) -> np.ndarray:
    if form is TimeForm.UNIX:  # in seconds, or in thousandths, millionths or billionths of one
        middle = max(np.nanmedian(numbers), 1e8)
        seconds = numbers / 1000 ** (math.log10(middle / 1e8) // 3)
        return np.where((seconds >= 1e8) & (seconds < 4e9), seconds, np.nan)
    scale = {TimeForm.HHMMSS: 1, TimeForm.HHMM: 100, TimeForm.HH_MMSS: 10_000}.get(form)
    if scale:
        return _sexagesimal((numbers * scale).round(4))
    seconds = numbers * {TimeForm.SECONDS: 1, TimeForm.HOURS: 3600, TimeForm.DAYS: DAY}[form]
    return np.where(seconds < 7 * DAY, seconds, np.nan)


def _sexagesimal(numbers: np.ndarray) -> np.ndarray:
    hours, minutes, seconds = numbers // 10_000, numbers // 100 % 100, numbers % 100
    is_time = (hours < 48) & (minutes < 60) & (seconds <= 60)
    return np.where(is_time, 3600 * hours + 60 * minutes + seconds, np.nan)


def _is_from_spreadsheet(known: np.ndarray) -> bool:
    """As seconds, 43550.47757 and the like would be a record of moments, finer than any clock."""
    is_fine = np.abs(known - known.round(3)) > 1e-7
    is_date = np.isfinite(from_spreadsheet(known).days)
    return bool(is_fine.mean() > 0.5 and is_date.mean() >= _MOST and np.ptp(known[is_date]) < 60)


def _likely_forms(known: np.ndarray, name: str) -> list[TimeForm]:
    top, is_whole = np.quantile(known, _MOST), bool((known % 1 == 0).all())
    if top >= 1e8:
        return [TimeForm.UNIX]
    if top < 48 and not is_whole:
        forms = [TimeForm.HH_MMSS, TimeForm.HOURS] + [TimeForm.DAYS] * bool(top < 2)
    else:
        forms = [TimeForm.HHMM] * bool(is_whole and top < 2400)
        forms += [TimeForm.HHMMSS, TimeForm.SECONDS] + [TimeForm.HOURS] * bool(top < 48)
    forms = [form for form in forms if _fits(known, form)]
    words = " ".join(name_words(name))
    if named := [form for form in forms if re.search(rf"\b({form.value})\b", words)]:
        return named
    for form, scale in ((TimeForm.HHMM, 1), (TimeForm.HHMMSS, 1), (TimeForm.HH_MMSS, 10_000)):
        if form in forms and _skips_sixty_to_hundred((known * scale).round(4)):
            # Under 2400, minutes and seconds after midnight skip them as hours and minutes do.
            return [own for own in forms if own.name.startswith("HH")]
    return forms


def _fits(known: np.ndarray, form: TimeForm) -> bool:
    is_time = np.isfinite(_seconds(known, form))
    if form is TimeForm.HHMMSS:  # 60 is a rounded or a leap second, and rare
        is_time &= known % 100 < 60
    return bool(is_time.mean() >= _MOST)


def _skips_sixty_to_hundred(numbers: np.ndarray) -> bool:
    """Whether it can be no accident that numbers are valid as HHMMSS."""
    distinct = np.unique(numbers[np.isfinite(_sexagesimal(numbers))])
    if len(np.unique(distinct % 100)) > 3 and len(np.unique(distinct // 20)) >= _CHANCE_SPANS:
        return True
    # A logger keeps its pace: 59, 100, 101 are a second apart.
    return len(distinct) > 4 and _even_steps(_sexagesimal(distinct)) > _even_steps(distinct)


def _even_steps(times: np.ndarray) -> int:
    """How many steps are of the usual length; none unless most are."""
    steps = np.diff(times).round(3)
    count = int((steps == np.median(steps)).sum())
    return count if 2 * count > len(steps) else 0

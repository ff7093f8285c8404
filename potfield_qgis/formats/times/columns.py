"""Finds the columns that hold a record's dates and times, by their content and their names."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from ....core import PotfieldError
from ...common import name_words, short_list
from ..numerals import is_blank, is_number
from .clock_times import looks_like_time
from .dates import looks_like_date

# Whole words, in English, Portuguese and Spanish.
_TIME = (
    r"(f|gps|utc|local|date|unix)?time|timestamp|utc|gmt|hora|horario|tempo|hhmm(ss)?|sod|unix|"
    r"epoch|secs?|seconds?|segundos?|hours?|hrs?"
)
_DATE = r"(f|gps|utc)?date|data|fecha|(yy)?yymmdd|ddmmyy(yy)?"
_DAY_OF_YEAR = r"doy|jday|yday|julian( ?da(y|te))?|day of( the)? year|dia juliano"
# Whole names.
_YEAR, _MONTH, _DAY = "year|yr|yyyy|ano", "month|mon|mo|mes", "day|dd|dia"
_HOUR, _MINUTE, _SECOND = (
    "hours?|hr|hh|hora",
    "minutes?|min|mm|minuto",
    "seconds?|sec|ss|seg(undo)?",
)

#: Some cells of each column as text, by its name.
Samples = Mapping[str, Sequence[str]]


class TimeColumns(NamedTuple):
    """Names of columns."""

    #: None; the date; the year and the day of the year; or the year, month and day.
    date: tuple[str, ...]
    #: None; the time; or the hour, the minute and perhaps the second.
    time: tuple[str, ...]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys((*self.date, *self.time)))


def find_time_columns(
    samples: Samples, date: str = "", time: str = "", prefix: str = ""
) -> TimeColumns:
    """`date` and `time` are the columns that the user named. `prefix` begins those options' names.

    >>> find_time_columns({"YEAR": ["2023"], "DOY": ["73"], "FTIME": ["86695.0"], "nT": ["1"]})
    TimeColumns(date=('YEAR', 'DOY'), time=('FTIME',))
    """
    filled = {name: [c for c in cells if not is_blank(c)] for name, cells in samples.items()}

    def holding(is_kind: Callable[[str], bool]) -> list[str]:
        return [name for name, own in filled.items() if 2 * sum(map(is_kind, own)) > len(own)]

    numeric = holding(is_number)

    def called(pattern: str, *, whole: bool = False) -> list[str]:
        match = re.compile(rf"\b({pattern})\b")
        return [n for n in numeric if (match.fullmatch if whole else match.search)(_words(n))]

    year, month, day, hour, minute, second = (
        called(pattern, whole=True)[:1]
        for pattern in (_YEAR, _MONTH, _DAY, _HOUR, _MINUTE, _SECOND)
    )
    day_of_year = called(_DAY_OF_YEAR) or ([] if month else day)
    clocks = holding(looks_like_time)
    # A date that has passed through a spreadsheet or a database may have gained a midnight.
    midnights = [n for n in clocks if all(re.search(r"[ T]0?0:00[:0.Z]*$", c) for c in filled[n])]
    clocks = [name for name in clocks if name not in midnights]

    times: tuple[str, ...] = (time,) if time else ()
    if hour and minute and (time in hour if time else not clocks):
        times = (*hour, *minute, *second)
    elif not time:
        times = _one(clocks or called(_TIME), "time|hora", f"{prefix}TIME_FIELD")

    written = [name for name in (*holding(looks_like_date), *midnights) if name not in times]
    named = [name for name in called(_DATE) if name not in (*times, *day_of_year)]
    dates: tuple[str, ...] = (date,) if date else ()
    if year and month and day and (date in (*year, *day) if date else not written):
        dates = (*year, *month, *day)
    elif year and day_of_year and (date in (*year, *day_of_year) if date else not written):
        dates = (*year, date if date in day_of_year else day_of_year[0])
    elif not date:
        dates = _one(written or named or day_of_year, "date|fecha", f"{prefix}DATE_FIELD")
    return TimeColumns(dates, times)


def _words(name: str) -> str:
    return " ".join(name_words(name))


def _one(names: list[str], plain: str, option: str) -> tuple[str, ...]:
    """The only one of the names, or the only plain one."""
    chosen = [name for name in names if re.fullmatch(plain, _words(name))] or names
    if len(chosen) > 1:
        raise PotfieldError(
            "Any of {names} could tell when a reading was taken; choose one ({option}).",
            names=short_list(chosen),
            option=option,
        )
    return tuple(chosen)

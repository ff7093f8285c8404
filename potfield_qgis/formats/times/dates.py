"""Every way in which a column of dates can be read, as days since 1970."""

from __future__ import annotations

import datetime
import math
import re
from enum import Enum
from typing import NamedTuple

import numpy as np

from ....core import tr
from ...common.dates import whole_year, written_date
from ..numerals import tidy, to_number

EPOCH = datetime.date(1970, 1, 1)
_YEARS = 1900, 2099
_SPREADSHEET_DAYS, _SPREADSHEET_EPOCH = (18_264, 54_789), 25_569  # 1950 to 2050; 1970
_SHORTEST_MONTH = 28


class DateOrder(Enum):
    """The value gives the places of the day, the month and the year."""

    DAY_FIRST = "dmy"
    MONTH_FIRST = "mdy"
    YEAR_FIRST = "ymd"

    @property
    def label(self) -> str:
        return {
            "dmy": tr("day, month, year"),
            "mdy": tr("month, day, year"),
            "ymd": tr("year, month, day"),
        }[self.value]


class Dates(NamedTuple):
    """One reading of a column."""

    #: NaN for a cell that is no date. A fraction is the time of day.
    days: np.ndarray
    form: str


def day_number(year: float, month: float, day: float) -> float:
    """Days since 1970; NaN if there is no such date."""
    if not (_YEARS[0] <= year <= _YEARS[1] and 1 <= month <= 12 and 1 <= day <= 31):
        return math.nan
    try:
        return (datetime.date(int(year), int(month), int(day)) - EPOCH).days
    except ValueError:
        return math.nan


def looks_like_date(cell: str) -> bool:
    """Whether a cell is a date with marks between its parts."""
    return to_number(cell) is None and any(math.isfinite(_day(cell, o)) for o in DateOrder)


def read_dates(cells: np.ndarray, order: DateOrder | None) -> list[Dates]:
    """The readings of a column of text that its cells leave open; none if it holds no dates.

    >>> [dates.form for dates in read_dates(np.array(["03/04/2019", "26/04/2019"]), None)]
    ['day, month, year']
    """
    distinct: dict[str, int] = {}
    index = np.array([distinct.setdefault(cell, len(distinct)) for cell in cells.tolist()], int)
    found = [
        Dates(np.array([_day(cell, own) for cell in distinct]), own.label)
        for own in ([order] if order else DateOrder)
    ]
    if order is None:
        numbers = np.array([to_number(cell) for cell in distinct], float)
        found += [from_spreadsheet(numbers), from_day_of_year(*np.divmod(numbers, 1000))]
    counts = [np.isfinite(dates.days[index]).sum() for dates in found]
    if not max(counts):
        return []
    found = [dates for dates, count in zip(found, counts) if count == max(counts)]
    # Days in a row under one order are whole months or years apart under another.
    spans = [np.nanmax(dates.days) - np.nanmin(dates.days) for dates in found]
    if 0 < min(spans) < _SHORTEST_MONTH:
        found = [dates for dates, span in zip(found, spans) if span < _SHORTEST_MONTH]
    # 03/03/2019 is the same day however it is read.
    alike = {dates.days.tobytes(): dates for dates in reversed(found)}
    return [Dates(dates.days[index], dates.form) for dates in reversed(list(alike.values()))]


def from_spreadsheet(numbers: np.ndarray) -> Dates:
    """From days since the end of 1899."""
    is_date = (numbers >= _SPREADSHEET_DAYS[0]) & (numbers <= _SPREADSHEET_DAYS[1])
    days = np.where(is_date, numbers - _SPREADSHEET_EPOCH, np.nan)
    return Dates(days, tr("a spreadsheet's day numbers"))


def from_day_of_year(years: np.ndarray, days: np.ndarray) -> Dates:
    """Day 1 is the first of January."""
    starts = from_parts(years, np.ones(len(days)), np.ones(len(days))).days
    return Dates(
        np.where((days >= 1) & (days < 367), starts + days - 1, np.nan), tr("year and day of year")
    )


def from_parts(years: np.ndarray, months: np.ndarray, days: np.ndarray) -> Dates:
    """From three columns of numbers."""
    parts = np.clip(np.nan_to_num([years, months, days], nan=-1), -1, 9998).astype(np.int64) + 1
    keys = (parts[0] * 10_000 + parts[1]) * 10_000 + parts[2]
    _, first, index = np.unique(keys, return_index=True, return_inverse=True)
    found = [day_number(whole_year(years[row]), months[row], days[row]) for row in first]
    return Dates(np.array(found, float)[index], DateOrder.YEAR_FIRST.label)


def _day(cell: str, order: DateOrder) -> float:
    cell = tidy(cell)
    if digits := re.fullmatch(r"(\d{5,8})(?:\.0*)?", cell):  # a number loses its leading zero
        padded = digits[1].zfill(len(digits[1]) + len(digits[1]) % 2)
        cut = len(padded) - 4 if order is DateOrder.YEAR_FIRST else 2
        cell = " ".join([padded[:cut], padded[cut : cut + 2], padded[cut + 2 :]])
    date = written_date(cell, order.value)
    return day_number(date.year, date.month, date.day) if date else math.nan

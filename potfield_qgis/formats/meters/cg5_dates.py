"""The dates of a CG-5's rows that have none, from its header's and its count of days."""

from __future__ import annotations

from datetime import date, timedelta

from ...common.dates import written_date

_DAY_ZERO = date(1899, 12, 31)
_MOST_DAYS = 100_000


class Calendar:
    """Follows the rows of one dump."""

    def __init__(self) -> None:
        self._header, self._count = "", 0.0
        self._day: date | None = None

    def date(self, header: str, count: float) -> str:
        """That of the next row, by the date when its survey was set up and its DEC.TIME+DATE."""
        if not 0 <= count < _MOST_DAYS:
            return ""
        is_first, days = header != self._header, int(count) - int(self._count)
        if is_first:
            self._header, self._day = header, written_date(header, "ymd")
        if self._day and (is_first or days or count < self._count):
            # A survey may be set up days before its first reading.
            later = (self._day + timedelta(n) for n in range(0 if is_first else 1, 366))
            counted = self._day + timedelta(0 if is_first else days)
            self._day = next((day for day in later if _count(day) == int(count)), counted)
        self._count = count
        return str(self._day or "")


def _count(day: date) -> int:
    """The meter counts as if it were a month earlier, and so skips or repeats days between months.

    >>> _count(date(2023, 7, 31)), _count(date(2023, 8, 1))
    (45107, 45107)
    """
    month_before = (day - timedelta(day.day)).replace(day=1)
    return (month_before - _DAY_ZERO).days + day.day - 1

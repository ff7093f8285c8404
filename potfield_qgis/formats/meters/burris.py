"""The export of a ZLS Burris meter.

Its columns are the station, the operator (which may be missing), the meter, the date, the time, and
eleven numbers: gravity, dial, feedback, tide, three that are not needed, instrument height,
elevation, latitude and longitude. Gravity is in mGal, with the tide applied. No time zone is given.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..tables.layout import SPACES, split
from ..times.clock_times import looks_like_time
from .rows import Row, number

#: Counted from the end, since a name may have spaces.
_PLACES = {
    "meter": -14, "date": -13, "time": -12, "gravity": -11, "tide": -8,
    "instrument_height": -4, "height": -3, "latitude": -2, "longitude": -1,
}  # fmt: skip
_FIRST_LINES = 20


def is_burris(start: str) -> bool:
    """Whether a file that begins so is a Burris's."""
    return any(map(_cells, start.splitlines()[:_FIRST_LINES]))


def burris_rows(lines: Iterable[tuple[int, str]]) -> list[Row]:
    """Lines without a digit are headings."""
    rows = [(at, _cells(line)) for at, line in lines if any(map(str.isdigit, line))]
    if not any(number(cells["tide"]) for _, cells in rows if cells):  # it was switched off
        for _, cells in rows:
            cells.pop("tide", None)
    return list(rows)


def _cells(line: str) -> dict[str, str]:
    for delimiter in ("\t", ";", ",", SPACES):
        words = split(line.strip().rstrip(",;"), delimiter)
        names, numbers = words[: _PLACES["meter"]], words[_PLACES["gravity"] :]
        if (
            names
            and looks_like_time(words[_PLACES["time"]])
            and np.isfinite(sum(map(number, numbers)))
        ):
            cells = {name: words[place] for name, place in _PLACES.items()}
            station = " ".join(names[:-1] or names)
            return {**cells, "station": station, "meter": f"Burris {cells['meter'].strip()}"}
    return {}

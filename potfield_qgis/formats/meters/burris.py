"""The export of a ZLS Burris meter.

Its columns are the station, the operator (which may be missing), the meter, the date, the time, and
eleven numbers: gravity, dial, feedback, tide, three that are not needed, instrument height,
elevation, latitude and longitude. The Android program adds three numbers and a note. Gravity is in
mGal, with the tide applied. No time zone is given.
"""

from __future__ import annotations

import numpy as np

from ....core import plain
from ...common import Log
from ..tables.layout import SPACES, split
from ..times.clock_times import looks_like_time
from .rows import Lines, Row, number

#: Counted from the time, since a name may have spaces.
_PLACES = {
    "meter": -2, "date": -1, "time": 0, "gravity": 1, "dial": 2, "feedback": 3, "tide": 4,
    "instrument_height": 8, "height": 9, "latitude": 10, "longitude": 11,
}  # fmt: skip
_NUMBERS, _ADDED = 11, 3
_FIRST_LINES = 20


def recognizes(start: str) -> bool:
    """Any wide table may have more numbers after a time, so those need the program's own words."""
    rows = filter(None, map(_cells, start.splitlines()[:_FIRST_LINES]))
    is_headed = "ObsG" in start
    return any(is_headed or not cells["added"] or "notes." in cells["added"] for cells in rows)


def read_rows(lines: Lines, file: str, log: Log) -> list[Row]:
    """Lines without a digit are headings."""
    rows = [(at, _cells(line)) for at, line in lines if any(map(str.isdigit, line))]
    if not any(number(cells["tide"]) for _, cells in rows if cells):  # it was switched off
        for _, cells in rows:
            cells.pop("tide", None)
    return rows


def _cells(line: str) -> dict[str, str]:
    for delimiter in ("\t", ";", ",", SPACES):
        words = split(line.strip().rstrip(",;"), delimiter)
        time = next((n for n, word in enumerate(words) if ":" in word and looks_like_time(word)), 0)
        names, rest = words[: max(time - 2, 0)], words[time + 1 :]
        added = rest[_NUMBERS:]
        if not names or len(rest) < _NUMBERS or 0 < len(added) < _ADDED:
            continue
        if np.isfinite(sum(map(number, [*rest[:_NUMBERS], *filter(None, added[:_ADDED])]))):
            cells = {name: words[time + place] for name, place in _PLACES.items()}
            station = " ".join(names[:-1] or names)
            return {**cells, "station": station, "meter": _meter(cells), "added": " ".join(added)}
    return {}


def _meter(cells: dict[str, str]) -> str:
    """Where gravity is the feedback alone, each setting of the dial has a zero of its own."""
    name, dial = f"Burris {cells['meter'].strip()}", number(cells["dial"])
    lacks_dial = dial > 1 and abs(number(cells["gravity"]) - number(cells["feedback"])) < 1
    return f"{name} ({plain(dial)})" if lacks_dial else name

"""The dump of a Geometrics G-856, which a G-857 can also write.

A row has a mark, the line, the day of the year, HHMMSS, a count, and the field in tenths of nT. A
question mark before the field marks a doubtful reading. There is no year and no position.
"""

from __future__ import annotations

import re

from ....common import Log
from ...text import TextFile
from ..table import Heading, Table
from .rows import first_rows, mostly, read_rows, unpadded

_ROW = re.compile(
    r"\s*[*!]?\s*(\d{1,3})\s+([0-3]?\d?\d)\s+([0-2]\d)([0-5]\d)([0-5]\d)\s+(\d{1,5})"
    r"(?:\s+|\s*(\?)\s*)([1-9]\d{4}\.?\d|0+)"
)
_HEADINGS = [
    Heading("line"),
    Heading("day_of_year"),
    Heading("time", is_text=True),
    Heading("station"),
    Heading("mag_invalid"),
    Heading("mag", "nT"),
]


def recognizes(name: str, start: str) -> bool:
    return mostly(map(_ROW.fullmatch, first_rows(start)))


def read(text: TextFile, log: Log, share: float) -> Table:
    log.info("{file} is a Geometrics G-856 dump, in tenths of nT.", file=text.path.name)
    return read_rows(text, _HEADINGS, _cells, log, share)


def _cells(row: str) -> list[str]:
    if not (found := _ROW.fullmatch(row)):
        return []
    line, day, *clock, station, weak, tenths = found.groups("")
    line, day, station = map(unpadded, (line, day, station))
    return [
        line,
        day,
        ":".join(clock),
        station,
        str(len(weak)),
        f"{int(tenths.replace('.', '')) / 10:.1f}",
    ]

"""A track in MGD77T: 26 fields between tabs, of which those at the end may be left off.

The first are the survey, the hours to add for UTC, YYYYMMDD, and HHMM with decimals of a minute.
"""

from __future__ import annotations

import re

from ....common import Log
from ...text import TextFile
from ..table import Heading, Table
from .mgd77 import HEADINGS, as_track, in_utc
from .rows import iso_date, read_rows

_NUMBER = r" *(?:[-+]?(?:\d+\.?\d*|\.\d+))? *"
_ROW = re.compile(rf"[^\t]*\t{_NUMBER}\t(\d{{8}})?(\t{_NUMBER}){{3,21}}(\t[^\t]*){{0,2}}")
_HEADER = re.compile(r"SURVEY_ID\t(FORMAT_77\t|TIMEZONE(\t\w+){24}\s*$)|[^\t]*\tMGD77", re.M)
_FIELDS = 26
_NUMBERS = 4, 5, 8, 9, 13, 14, 15, 17, 18, 20, 21, 22
# The codes of quality for the position, the magnetics, gravity and its anomaly; and the bad ones.
_QUALITIES, _BAD = (7, 19, 23, 23), ("4", "5", "6")


def recognizes(name: str, start: str) -> bool:
    return bool(_HEADER.match(start))


def read(text: TextFile, log: Log, share: float) -> Table:
    flags = [Heading(f"{name}_invalid") for name in ("total_field", "gravity", "free_air")]
    labels = [Heading(name, is_text=True) for name in ("line_name", "point")]
    return as_track(read_rows(text, [*HEADINGS, *flags, *labels], _cells, log, share))


def _cells(row: str) -> list[str] | None:
    if _HEADER.match(row):
        return None
    cells = [cell.strip() for cell in row.split("\t")]
    if len(cells) > _FIELDS or not _ROW.fullmatch(row):
        return []
    cells += [""] * (_FIELDS - len(cells))
    survey, zone, day, clock = cells[:4]
    date = day and clock and iso_date(int(day[:4]), int(day[4:6]), int(day[6:]))
    hours, minutes = divmod(float(clock or 0), 100)
    flags = ["1" if cells[place] in _BAD else "" for place in _QUALITIES]
    moment = in_utc(date, float(zone or 0) + hours + minutes / 60)
    return [survey, *moment, *(cells[place] for place in _NUMBERS), *flags, *cells[24:]]

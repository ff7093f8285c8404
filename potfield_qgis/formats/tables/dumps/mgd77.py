"""A ship's track in MGD77: 24 lines of header, which may be missing, and records of 120 columns.

Numbers have no decimal point, and are all nines where unknown. Records of type 3, from before 1998,
have a zone in hundredths of an hour and a year of two digits.
"""

from __future__ import annotations

import re

import numpy as np

from ....common import Log
from ...text import TextFile
from ..table import UTC_OFFSET, Heading, Table
from .rows import first_rows, iso_date, mostly, read_rows, with_constant, without_empty_columns

_RECORD = re.compile(r"[35].{8}[-+ \d]{5}\d\d[-+ \d]{92}.{11}[\d ]?")
_HEADER = re.compile(r"[14].{8}MGD77")
_LONGEST_HEADER_LINE = 80
# Each number's heading, columns, and decimal places.
_NUMBERS = [
    (Heading("latitude"), 27, 35, 5),
    (Heading("longitude"), 35, 44, 5),
    (Heading("two_way_travel", "s"), 45, 51, 4),
    (Heading("water_depth", "m"), 51, 57, 1),
    (Heading("total_field", "nT"), 60, 66, 1),
    (Heading("total_field_2", "nT"), 66, 72, 1),
    (Heading("total_field_residual", "nT"), 72, 78, 1),
    (Heading("diurnal_removed", "nT"), 79, 84, 1),
    (Heading("sensor_depth", "m"), 84, 90, 0),
    (Heading("gravity", "mGal"), 90, 97, 1),
    (Heading("eotvos_correction", "mGal"), 97, 103, 1),
    (Heading("free_air", "mGal"), 103, 108, 1),
]
#: Those that MGD77T has too.
HEADINGS = [
    *(Heading(name, is_text=True) for name in ("survey", "date", "time")),
    *(heading for heading, *_ in _NUMBERS),
    Heading("position_invalid"),
]


def recognizes(name: str, start: str) -> bool:
    rows = first_rows(start)
    return bool(_HEADER.match(start)) or mostly(map(_is_record, rows))


def read(text: TextFile, log: Log, share: float) -> Table:
    headings = [*HEADINGS, *(Heading(name, is_text=True) for name in ("seismic_line", "shot"))]
    return as_track(read_rows(text, headings, _cells, log, share))


def as_track(table: Table) -> Table:
    return with_constant(without_empty_columns(table), UTC_OFFSET, 0)


def in_utc(date: str, hours: float) -> list[str]:
    """The date and the time that many hours after a date's midnight; empty if either is unknown."""
    if not (date and abs(hours) < 48):
        return ["", ""]
    moment = np.datetime64(date) + np.timedelta64(round(hours * 3_600_000), "ms")
    return str(moment).removesuffix(".000").split("T")


def _is_record(row: str) -> bool:
    """Blank labels at its end may have been trimmed."""
    return len(row) >= 108 and bool(_RECORD.fullmatch(row.ljust(119)))


def _cells(row: str) -> list[str] | None:
    if len(row) <= _LONGEST_HEADER_LINE and not re.match(r"[35].{8}[-+ \d]{12}", row):
        return None
    if not _is_record(row):
        return []
    try:
        numbers = [_number(row[start:end], places) for _, start, end, places in _NUMBERS]
        zone_end = 12 if row[0] == "5" else 14
        zone = _number(row[9:zone_end], zone_end - 12) or 0
        date = iso_date(int(row[zone_end:16]), int(row[16:18]), int(row[18:20]))
        hours = float(zone) + int(row[20:22]) + int(row[22:27]) / 60_000
    except ValueError:
        return []
    seismic = [cell.strip() if cell.strip("9") else "" for cell in (row[108:113], row[113:119])]
    is_suspect = "1" if row[119:] in ("5", "6") else ""
    return [row[1:9].strip(), *in_utc(date, hours), *numbers, is_suspect, *seismic]


def _number(cell: str, places: int) -> str:
    is_unknown = not cell.strip() or (cell[0] in "-+9" and not cell[1:].strip("9"))
    return "" if is_unknown else f"{int(cell) / 10**places:.{places}f}"

"""An observatory's record in IAGA-2002: a date, a time in UTC, the day's number, and four elements.

The last letter of an element's name says what it is. D and I are angles, and the others are in nT.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from .....core import PotfieldError
from ....common import Log
from ...text import TextFile, first_text
from ..components import total_field
from ..table import UTC_OFFSET, Heading, Table
from .rows import read_rows, with_constant

_FORMAT = re.compile(r"(?i)\s*Format\s+IAGA-?\s?2002")
_NAMES = re.compile(r"(?im)^\s*DATE\s+TIME\s+DOY((?:[^\S\n]+\w+){4})")
_ROW = re.compile(r"\s*(\d{4}-\d\d-\d\d)\s+([\d:.]{8,})\s+\d+" + r"\s*(-?\d+\.\d+)" * 4)
_NO_VALUE = 88888  # for an element that is not recorded; one that is missing has nines


def recognizes(name: str, start: str) -> bool:
    return bool(_FORMAT.match(start) and _NAMES.search(start))


def read(text: TextFile, log: Log, share: float) -> Table:
    names = _NAMES.findall(first_text(text.path))[0].split()
    headings = [Heading("date", is_text=True), Heading("time", is_text=True)]
    headings += [Heading(name, "" if name[-1] in "DI" else "nT", name[:-1]) for name in names]
    table = with_constant(read_rows(text, headings, _cells, log, share), UTC_OFFSET, 0)
    elements = {column.name[-1].lower(): column for column in table.columns[2:6]}
    if "f" in elements and np.isfinite(elements["f"].numbers()).any():
        return table
    total = total_field(elements, log)
    if total is None:
        raise PotfieldError(
            "{file} has neither the total field nor the components that give it; download the "
            "record with F, or with X, Y and Z.",
            file=text.path.name,
        )
    others = [column for column in table.columns if column is not elements.get("f")]
    return replace(table, columns=[*others, replace(total, name=f"{names[0][:-1]}F")])


def _cells(row: str) -> list[str] | None:
    if not (found := _ROW.fullmatch(row)):
        return [] if row.strip()[0].isdigit() else None
    date, time, *values = found.groups()
    return [date, time, *(value if abs(float(value)) < _NO_VALUE else "" for value in values)]

"""The dump of a Geometrics G-857: a table in nT, with its version below the headings."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ....common import Log
from ...text import TextFile
from ..delimited import read_delimited
from ..table import Column, Table
from .rows import from_us_date

_VERSION = re.compile(r"(?im)^\W*#\s*G-?857\b")


def recognizes(name: str, start: str) -> bool:
    return bool(_VERSION.search(start[:1000])) and "MAGFIELD" in start[:1000]


def read(text: TextFile, log: Log, share: float) -> Table:
    table = read_delimited(text, log, share=share)
    return replace(table, columns=list(map(_described, table.columns)))


def _described(column: Column) -> Column:
    if column.name.upper() == "DATE" and column.kind is str:
        dates = [cell and from_us_date(cell) for cell in column.values]
        return replace(column, values=np.array(dates, object))
    return replace(column, unit="nT") if column.name.upper() == "MAGFIELD" else column

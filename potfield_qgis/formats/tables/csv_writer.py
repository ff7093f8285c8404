"""The one writer of CSV tables. Users' text stays text when a spreadsheet opens them."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterable, Sequence
from numbers import Integral, Real
from pathlib import Path

from ....core import Progress, silent

_FORMULA_STARTS = ("=", "+", "-", "@")
_SIGNED_NUMBER = re.compile(r" *[-+](?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d+)? *")
_ROWS_BETWEEN_CHECKS = 5000


def write_table(
    path: Path, header: Sequence[str], rows: Iterable[Sequence[object]], progress: Progress = silent
) -> None:
    """Write rows of numbers and text. None, NaN and infinities become empty cells.

    `progress` is only called with 0, to notice cancelling.
    """
    # Excel reads UTF-8 only after a byte order mark; GDAL and QGIS skip it.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(map(_cell, header))
        for count, row in enumerate(rows):
            if count % _ROWS_BETWEEN_CHECKS == 0:
                progress(0)
            writer.writerow(map(_cell, row))


def _cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, Integral):
        return str(value)
    if isinstance(value, Real):
        return f"{float(value):.12g}" if math.isfinite(value) else ""
    return escape_formula(str(value))


def escape_formula(text: str) -> str:
    """Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text."""
    is_formula = text.lstrip().startswith(_FORMULA_STARTS) and not _SIGNED_NUMBER.fullmatch(text)
    return f"'{text}" if is_formula else text

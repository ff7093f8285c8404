"""Finds the rows of totals, means and the like that a spreadsheet has below or above its readings.

They are told by their arithmetic, so that a label is not needed, and is never enough.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...common import Log
from .. import numerals
from .table import Table, listed

_MOST_TOTALS = 8
_FEWEST_READINGS = 4  # in 0, 10, 20, 30 the last is a sum
_MOST_READINGS = 100_000  # longer tables come from loggers, and would take time
_CHANCE = 1e-4  # that a reading agrees so well
# Needed only among stations that are named by words too.
_LABEL = re.compile(
    r"(?i)(grand )?(tota(l|le|is)|sum|s[ou]m+[ae]|mean|average|m[eé]dian?a?|promedio|moyenne|"
    r"mittelwert|m([ií]n|[aá]x)(imum|imo)?|count)\W*"
)


def without_totals(table: Table, log: Log) -> Table:
    """The table less such rows, which are named in the log."""
    is_reading = np.ones(len(table.lines), bool)
    for order in (1, -1) if len(is_reading) <= _MOST_READINGS else ():
        columns = [column.values[::order] for column in table.columns]
        while count := _count_at_end(columns):  # a total may have the one above it in its sum
            columns = [column[:-count] for column in columns]
        is_reading[::order][len(columns[0]) :] = False
    if is_reading.all():
        return table
    lines = table.lines[~is_reading]
    log.warn(
        "Rows left out because they hold totals, means or the like of the others: {count} (lines "
        "{lines}).",
        count=len(lines),
        lines=listed(lines),
    )
    return replace(table.select(is_reading), bad_rows=table.bad_rows + len(lines))


def _count_at_end(columns: list[np.ndarray]) -> int:
    """How many last rows could each be a summary of the rest, if one of them surely is."""
    length = len(columns[0])
    for end in range(max(_FEWEST_READINGS, length - _MOST_TOTALS), length):
        is_sure = False
        for row in range(end, length):
            chance = _chance([own[:end] for own in columns], [own[row] for own in columns])
            if chance is None:
                break
            is_sure |= chance < _CHANCE
        else:
            if is_sure:
                return length - end
    return 0


def _chance(columns: list[np.ndarray], cells: list) -> float | None:
    """How likely a reading is to agree with the columns as this row does; None if it does not."""
    words = [cell for cell in cells if isinstance(cell, str) and not numerals.is_number(cell)]
    if any(re.search(r"\d", word) for word in words):  # a time, or a station's name
        return None
    chance, sums, misfits = 1.0, 0, 0
    numbers = [(own, cell) for own, cell in zip(columns, cells) if _is_number(cell)]
    for column, cell in numbers:
        values, unit = column[np.isfinite(column)], _last_place(cell)
        fits = (abs(cell - one) <= unit * slack for one, slack in _statistics(values))
        if not (len(values) and any(fits)):
            misfits += 1
            if misfits > 1:
                return None
        elif cell not in values:  # readings repeat one another, and follow on from the last
            chance *= unit / max(unit, abs(cell - values[-1]))
            sums += abs(cell) > 2 * np.abs(values).max() and cell != len(values)
    # One total may have gone stale, or have a dummy in it.
    if not numbers or (misfits and sums < 2):
        return None
    if any(map(_LABEL.fullmatch, words)) or _has_odd_label(columns, cells):
        return 0.0
    return chance if len(numbers) > 1 else 1.0


def _is_number(cell: object) -> bool:
    return isinstance(cell, float) and math.isfinite(cell)


def _last_place(number: float) -> float:
    """The unit of the last digit that is written, but no finer than a sum's own rounding."""
    decimals = np.format_float_positional(number).partition(".")[2]
    return max(10.0 ** -len(decimals), 1e-11 * abs(number))


def _statistics(values: np.ndarray) -> Iterator[tuple[float, float]]:
    """Each, and by how many units of its last place it may differ. Sheets hide decimals."""
    yield values.sum(), 0.5 + math.sqrt(len(values))
    yield values.mean(), 0.6
    for exact in (len(values), values.min(), values.max()):
        yield exact, 1e-3
    yield np.median(values), 0.6
    for lost in range(min(2, len(values))):
        yield values.std(ddof=lost), 0.6


def _has_odd_label(columns: list[np.ndarray], cells: list) -> bool:
    """Whether the row begins with no digit where all the others do, and is no copy of one."""
    first, cell = columns[0], cells[0]
    if _is_number(cell) or re.search(r"\d", str(cell)):
        return False
    is_copy = np.all([own == cell for own, cell in zip(columns, cells) if _is_number(cell)], axis=0)
    return not is_copy.any() and all(re.search(r"\d", str(label)) for label in first)

"""What the readers of dumps share: their rows, and their dates and times as text."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ....common import Log
from ....common.dates import whole_year
from ...last_value import check_last_value
from ...text import TextFile
from ..builder import TableBuilder
from ..delimited import ends_within_row
from ..table import Column, Heading, Table

_PADDING = re.compile(r"0(?<![\w.:/]0)0*(?=\d)")


def read_rows(
    text: TextFile,
    headings: Sequence[Heading],
    cells_of: Callable[[str], Sequence[str] | None],
    log: Log,
    share: float,
) -> Table:
    """`cells_of` gives a line's cells: none if it fits no row, and None if it is a header."""
    rows = TableBuilder(text.path, list(headings), log)
    with text.lines(share) as lines:
        for number, line in enumerate(lines, 1):
            add_row(rows, text, number, line, cells_of(line.rstrip()) if line.strip() else None)
    return finished(rows, text)


def add_row(
    rows: TableBuilder, text: TextFile, number: int, line: str, cells: Sequence[str] | None
) -> None:
    if cells:
        rows.add(number, cells)
    elif cells is not None:
        if line[-1] != "\n" and not text.is_ended:
            raise ends_within_row(text, number)
        rows.bad_lines.append(number)


def finished(rows: TableBuilder, text: TextFile) -> Table:
    if rows.lines and not text.is_ended:
        check_last_value(text.path, rows.last_cells())
    return rows.table(mark=".")


def first_rows(start: str) -> list[str]:
    """Some lines that are not blank, without one that the end of `start` may have cut."""
    lines = [line.rstrip() for line in start.split("\n", 200)[:-1] or [start]]
    return list(filter(None, lines))


def mostly(answers: Iterable[object]) -> bool:
    answers = list(answers)
    return 2 * sum(map(bool, answers)) > len(answers)


def unpadded(line: str) -> str:
    """Without the zeros in front of numbers, which would make codes of them."""
    return _PADDING.sub("", line)


def without_empty_columns(table: Table) -> Table:
    def is_filled(column: Column) -> bool:
        return any(column.values) if column.kind is str else np.isfinite(column.values).any()

    return replace(table, columns=list(filter(is_filled, table.columns)))


def with_constant(table: Table, name: str, value: float) -> Table:
    column = Column(name, np.full(len(table.lines), value), float)
    return replace(table, columns=[*table.columns, column])


def iso_date(year: int, month: int, day: int) -> str:
    """Empty if there is no such day."""
    try:
        return datetime.date(int(whole_year(year)), month, day).isoformat()
    except ValueError:
        return ""


@lru_cache
def from_us_date(text: str) -> str:
    """Geometrics puts the month first."""
    found = re.fullmatch(r"(\d\d?)/(\d\d?)/(\d{2,4})", text)
    return iso_date(int(found[3]), int(found[1]), int(found[2])) if found else text

"""The quick way through a text table: runs of lines that can only be rows are split all at once."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from .builder import TableBuilder
from .chunks import JOIN
from .layout import MOST_LINES_IN_A_CELL, SPACES, Layout, Line

# Short, since one record or comment sends its whole run the slow way; but longer than any cell.
_RUN = 6 * MOST_LINES_IN_A_CELL
_NO_DIGIT_FIRST = re.compile(r"\n(?! *[0-9]|\Z)")
_NO_NUMBER_FIRST = re.compile(r"\n(?! *-?[0-9]|\Z)")


def take_plain_rows(
    lines: Iterator[str], layout: Layout, start: int, rows: TableBuilder
) -> Iterator[Line]:
    """Adds the plain runs from line `start` on to `rows`, and yields the other lines in turn."""
    number, may_be_in_quotes = 1, False
    while run := list(islice(lines, _RUN)):
        text = "".join(run)
        has_quotes = '"' in text
        is_open = number >= start and not (has_quotes or may_be_in_quotes)
        if is_open and (cells := _plain_cells(text, len(run), layout)):
            rows.add_run(number, cells)
        else:
            yield from enumerate(run, number)
        number, may_be_in_quotes = number + len(run), has_quotes


def _plain_cells(text: str, count: int, layout: Layout) -> list[str]:
    """The cells of `count` lines; none unless each begins with a number and has every column."""
    width, delimiter = len(layout.names), layout.delimiter
    odd_start = _NO_NUMBER_FIRST if layout.numeric[0] else _NO_DIGIT_FIRST
    may_shift = delimiter == SPACES and layout.least < width
    if may_shift or not text.endswith("\n") or odd_start.search("\n" + text):
        return []
    # Each line's end becomes a cell of its own, which shows whether the rows keep in step.
    text = text.replace("\n", delimiter + JOIN + delimiter)[:-1]
    cells = text.split() if delimiter == SPACES else text.split(delimiter)
    ends = slice(width, None, width + 1)
    if len(cells) != count * (width + 1) or cells[ends].count(JOIN) != count:
        return []
    del cells[ends]
    return cells

"""Finds a text table's delimiter, its header and where its rows begin."""

from __future__ import annotations

from collections import Counter

from .. import numerals
from .axis_names import names_coordinates
from .header import Header, find_header
from .layout import NUMBERED, SPACES, Layout, Line, is_comment, is_value, split
from .records import record, starts_line

# A delimiter, and how much it is preferred: text is full of spaces, and seldom has semicolons.
DELIMITERS = {"\t": 1.5, ";": 1.5, "|": 1.5, ",": 1.25, SPACES: 1.0}


def find_layout(lines: list[Line]) -> tuple[Layout, Header] | None:
    """The layout of a table that has these lines; None if they hold no rows of numbers."""
    plain = [
        (n, line) for n, line in lines if not (is_comment(line.strip()) or record(line.strip()))
    ]
    numbered = [(n, line) for n, line in lines if NUMBERED.match(line.strip())]
    if len(numbered) >= len(plain):
        plain = sorted(plain + numbered)
    best, delimiter, rows = 0.0, "", []
    for candidate, preference in DELIMITERS.items():
        its_rows = _usual_rows(plain, candidate)
        score = preference * sum(len(c.strip()) for _, row in its_rows for c in row if is_value(c))
        if score > best:
            best, delimiter, rows = score, candidate, its_rows
    if not rows:
        return None
    columns = list(zip(*(cells for _, cells in rows)))
    numeric = [2 * sum(map(_is_value_or_blank, cells)) > len(cells) for cells in columns]
    first = next(
        (n for n, cells in rows if _is_like(cells, numeric) and not names_coordinates(cells)), None
    )
    if first is None:
        return None
    width = len(columns)
    while not "".join(columns[width - 1]).strip():  # a delimiter after the last cell
        width -= 1
    above = [(n, line) for n, line in lines if n < first]
    # The last columns may have a heading and nothing below it.
    header = find_header(above, delimiter, numeric[:width]) or find_header(
        above, delimiter, numeric
    )
    header = header or Header(_first_row(plain, delimiter, first) - 1, [""] * width)
    numeric = numeric[:width] + [False] * (len(header.names) - width)
    least = max((place for place, is_numeric in enumerate(numeric, 1) if is_numeric), default=width)
    return Layout(delimiter, header.names, header.line + 1, least, numeric), header


def _is_value_or_blank(cell: str) -> bool:
    return cell.strip() == "*" or is_value(cell)


def _usual_rows(lines: list[Line], delimiter: str) -> list[tuple[int, list[str]]]:
    """The rows of numbers that have the commonest width."""
    rows = [(number, split(line, delimiter)) for number, line in lines if line.strip()]
    rows = [(number, cells) for number, cells in rows if sum(map(is_value, cells)) >= 2]
    rows = [row for row in rows if not starts_line(" ".join(row[1]))] or rows
    widths = Counter(len(cells) for _, cells in rows)
    usual = max(widths, key=lambda width: (widths[width], width), default=0)
    return [(number, cells) for number, cells in rows if len(cells) == usual]


def _is_like(cells: list[str], numeric: list[bool]) -> bool:
    fits = [is_value(c) or numerals.is_blank(c) for c, wanted in zip(cells, numeric) if wanted]
    return 2 * sum(fits) > len(fits)


def _first_row(lines: list[Line], delimiter: str, first_good: int) -> int:
    """Without a header, bad rows before the first good one must still be counted."""
    starts = (
        number
        for number, line in lines
        if starts_line(line.strip()) or any(map(_is_value_or_blank, split(line, delimiter)[:1]))
    )
    return min(next(starts, first_good), first_good)

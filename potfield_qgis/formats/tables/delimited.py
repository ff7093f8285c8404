"""Delimited text, and Geosoft XYZ, which is that with comments and line records."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from ....core import PotfieldError
from ...common import Log
from .. import numerals
from ..last_value import check_last_value
from ..text import TextFile, one_line
from .axis_names import axis_name, names_coordinates
from .builder import TableBuilder
from .header import Header
from .layout import (
    MOST_LINES_IN_A_CELL,
    NUMBERED,
    SPACES,
    Layout,
    Line,
    is_comment,
    is_value,
    split,
)
from .layout_finding import DELIMITERS, find_layout
from .other_lines import OtherLines
from .plain_rows import take_plain_rows
from .records import with_records
from .table import Heading, Table, no_table, unreadable_coordinates
from .totals import without_totals

_SAMPLE_ROWS = 200
_MOST_HEADER_LINES = 20_000
_MOST_VALUES_IN_A_LONE_ROW = 100
_BLANK = ' \t\n,;|"\xa0\ufeff'


def read_delimited(
    text: TextFile, log: Log, *, mark: str = "", nodata: float | None = None, share: float = 0.0
) -> Table:
    """Read a table. `mark` is its decimal mark, if known."""
    layout, header = _layout(text, log)
    units = header.units or [""] * len(layout.names)
    headings = [Heading(name, unit, is_untyped=True) for name, unit in zip(layout.names, units)]
    rows = TableBuilder(text.path, headings, log)
    with text.lines(share) as lines:
        unusual = take_plain_rows(lines, layout, max(layout.start, header.units_line + 1), rows)
        others = _gather(text, unusual, layout, header, rows, log)
    others.report(log, len(rows.lines))
    table = rows.table(mark=mark, usual_mark="," if layout.delimiter == ";" else "", nodata=nodata)
    table = without_totals(table, log)
    return replace(
        with_records(table, others.records),
        has_header=any(layout.names),
        bad_rows=table.bad_rows + len(others.commented_rows),
    )


def header_names(text: TextFile, log: Log) -> list[str]:
    """The columns' names as the file has them, without reading its rows."""
    return _layout(text, log)[0].names


def _layout(text: TextFile, log: Log) -> tuple[Layout, Header]:
    with text.lines() as lines:
        numbered = ((n, s) for n, s in enumerate(lines, 1) if s.strip(_BLANK) and s.strip())
        sample = _first_lines(numbered)
        found = find_layout(sample)
        if found is None and sample:  # a logger may run for long before it has a fix
            step = 1 + text.size // (_SAMPLE_ROWS * len(sample[-1][1]))
            found = find_layout(sample + _spread_lines(numbered, step))
    if found is None or not any(found[0].names):
        counts = [len(re.findall(r"\d[\d.]*", line)) for _, line in sample]
        if sum(count > _MOST_VALUES_IN_A_LONE_ROW for count in counts) == 1 and len(sample) < 4:
            raise one_line(text.path)
    if found is None:
        raise _no_layout(text, sample)
    layout, header = found
    if header.units:
        log.info("Line {line} gives the columns' units.", line=header.units_line)
    if not any(layout.names):
        _warn_of_misfit_header(sample, layout, log)
    return found


def _first_lines(lines: Iterator[Line]) -> list[Line]:
    """Lines up to enough that could be rows."""
    sample, rows = [], 0
    for number, line in islice(lines, _MOST_HEADER_LINES):
        sample.append((number, line))
        is_plain = not is_comment(line.strip()) or NUMBERED.match(line)
        rows += bool(is_plain and re.search(r"[\d*]", line))
        if rows == _SAMPLE_ROWS:
            break
    return sample


def _spread_lines(lines: Iterator[Line], step: int) -> list[Line]:
    """One line in every `step`, and the last ones."""
    spread: list[Line] = []
    last: deque[Line] = deque(maxlen=_SAMPLE_ROWS)
    for count, line in enumerate(lines):
        last.append(line)
        if not count % step and len(spread) < _MOST_HEADER_LINES:
            spread.append(line)
    return sorted({*spread, *last})


def _no_layout(text: TextFile, lines: list[Line]) -> PotfieldError:
    """Quotes a coordinate, if a header shows where one should be."""
    for (_, above), (number, line) in zip(lines[:_SAMPLE_ROWS], lines[1:]):
        for delimiter in DELIMITERS:
            names, cells = split(above, delimiter), split(line, delimiter)
            if len(names) == len(cells) and names_coordinates(names):
                for name, cell in zip(names, cells):
                    if axis_name(name) and re.search(r"\d", cell) and not is_value(cell):
                        return unreadable_coordinates(name, cell, number)
    return no_table(text.path)


def _warn_of_misfit_header(lines: list[Line], layout: Layout, log: Log) -> None:
    for number, line in lines:
        if number < layout.start and names_coordinates(split(line, layout.delimiter)):
            log.warn(
                "Line {line} looks like a header, but does not name exactly the {width} columns; "
                "they are numbered instead.",
                line=number,
                width=len(layout.names),
            )


def _gather(
    file: TextFile,
    lines: Iterator[Line],
    layout: Layout,
    header: Header,
    rows: TableBuilder,
    log: Log,
) -> OtherLines:
    """Add every row, and return what stands between them."""
    others = OtherLines(layout, header)
    width, delimiter, start = len(layout.names), layout.delimiter, layout.start
    may_shift = delimiter == SPACES and layout.least < width
    number = 0
    for number, line in _whole_rows(lines, delimiter, start):
        text = line.strip(_BLANK)
        if not text:
            continue
        is_worded = not text[0].isdigit()
        if (is_worded or number < start) and others.take(number, line, text):
            continue
        cells = split(line, delimiter)
        fits = len(cells) == width and not (may_shift and layout.is_shifted(cells))
        fitted = cells if fits else layout.mend(cells)
        if fitted is None or (is_worded and _is_heading(fitted, layout)):
            rows.bad_lines.append(number)
            others.note_bad_row(number, text)
            if line[-1] != "\n" and not file.is_ended and _is_cut(cells, layout):
                raise ends_within_row(file, number)
        else:
            rows.add(number, fitted)
    if not file.is_ended and layout.numeric[-1] and rows.lines[-1:].tolist() == [number]:
        cells = rows.last_cells()
        check_last_value(file.path, cells)
        if cells[1:] and _decimals(cells[-1]) < _decimals(cells[-2]):
            log.warn(
                "{file} ends without a line break, so its last value may be cut short; compare it "
                "with the original.",
                file=file.path.name,
            )
    return others


def ends_within_row(file: TextFile, line: int) -> PotfieldError:
    """The error for a table that stops part-way through its last row."""
    return PotfieldError(
        "{file} is cut short within line {line}; copy it again, or delete that line to read what "
        "is there.",
        file=file.path.name,
        line=line,
    )


def _whole_rows(lines: Iterator[Line], delimiter: str, start: int) -> Iterator[Line]:
    """Joins the lines of a quoted cell. A stray quote joins nothing, and so hides no rows."""
    opens = re.compile(rf'(?:^|[{delimiter}])"(?:[^"]|"")*$').search
    closes = re.compile(rf'(?:[^"]|"")*"(?:[{delimiter}]|$)').match
    held: list[Line] = []
    for number, line in lines:
        if held:
            width = held[0][1].count(delimiter)
            if line.count('"') % 2 and closes(line) and not opens(line):
                yield held[0][0], "".join(text for _, text in held) + line
                held = []
                continue
            is_row = line.count(delimiter) >= max(width, 2)
            if not is_row and len(held) < MOST_LINES_IN_A_CELL:
                held.append((number, line))
                continue
            yield from held
            held = []
        if (
            '"' in line
            and line.count('"') % 2
            and delimiter != SPACES
            and number >= start
            and opens(line)
        ):
            held = [(number, line)]
        else:
            yield number, line
    yield from held


def _is_heading(cells: list[str], layout: Layout) -> bool:
    """A header that is repeated, or a footer."""
    numbers = (cell for cell, is_numeric in zip(cells, layout.numeric) if is_numeric)
    return not any(cell.strip() == "*" or re.match(r"\W*[NSEW]?\W*\d", cell) for cell in numbers)


def _is_cut(cells: list[str], layout: Layout) -> bool:
    """Whether the cells are the start of a row, and not a footer."""
    numbers = [cell for cell, is_numeric in zip(cells, layout.numeric) if is_numeric]
    is_start = all(is_value(cell) or numerals.is_blank(cell) for cell in numbers)
    return len(cells) < len(layout.names) and bool(numbers) and is_start


def _decimals(cell: str) -> int:
    return len(re.sub(r"^[^.,]*", "", cell.strip()))

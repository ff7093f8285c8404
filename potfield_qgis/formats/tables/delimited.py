"""Delimited text, and Geosoft XYZ, which is that with comments and line records."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from ....core.errors import PotfieldError
from ....core.text import tr
from ...run.log import Log
from .. import numerals
from ..text import TextFile
from .axis_names import names_coordinates
from .layout import SPACES, Layout, Line, find_layout, is_comment, record, split
from .table import Column, Heading, Table, TableBuilder, listed, no_table, unique_names

_SAMPLE_ROWS = 200
_MOST_HEADER_LINES = 20_000
_MOST_LINES_IN_A_CELL = 20
_BLANK = ' \t\n,;|"\xa0\ufeff'

Records = list[tuple[int, dict[str, str]]]


def read_delimited(
    text: TextFile, log: Log, *, mark: str = "", nodata: float | None = None, share: float = 0.0
) -> Table:
    """Read a table. `mark` is its decimal mark, if known."""
    with text.lines() as lines:
        first_lines = _first_lines(lines)
    layout = find_layout(first_lines)
    if layout is None:
        raise no_table(text.path)
    if not any(layout.names):
        _warn_of_misfit_header(first_lines, layout, log)
    rows = TableBuilder(text.path, [Heading(name) for name in layout.names], log)
    with text.lines(share) as lines:
        records = _gather(text, enumerate(lines, 1), layout, rows, log)
    table = rows.table(mark=mark, usual_mark="," if layout.delimiter == ";" else "", nodata=nodata)
    return replace(_with_records(table, records), has_header=any(layout.names))


def _first_lines(lines: Iterator[str]) -> list[Line]:
    """The lines that are not blank, up to enough that could be rows."""
    sample, rows = [], 0
    for number, line in islice(enumerate(lines, 1), _MOST_HEADER_LINES):
        if line.strip(_BLANK) and line.strip():
            sample.append((number, line))
            rows += not is_comment(line.strip()) and bool(re.search(r"\d", line))
        if rows == _SAMPLE_ROWS:
            break
    return sample


def _warn_of_misfit_header(lines: list[Line], layout: Layout, log: Log) -> None:
    for number, line in lines:
        if number < layout.start and names_coordinates(split(line, layout.delimiter)):
            log.warn(
                tr(
                    "Line {line} looks like a header, but does not name exactly the {width} "
                    "columns; they are numbered instead."
                ).format(line=number, width=len(layout.names))
            )


def _gather(
    file: TextFile, lines: Iterator[Line], layout: Layout, rows: TableBuilder, log: Log
) -> Records:
    """Add every row, and return the records between them."""
    records: Records = []
    comments, titles, recent = [], [], ([""], [""])
    width, delimiter, start = len(layout.names), layout.delimiter, layout.start
    for number, line in _whole_rows(lines, delimiter, start):
        text = line.strip(_BLANK)
        if not text:
            continue
        if not text[0].isdigit():
            if fields := record(text):
                records.append((number, fields))
                continue
            if is_comment(text):
                comments += [number] if number >= start and rows.lines else []
                continue
        if number < start:
            titles += [number] if number < start - 1 or not any(layout.names) else []
            continue
        cells = split(line, delimiter)
        fitted = cells if len(cells) == width else layout.mend(cells)
        if fitted is None or (not text[0].isdigit() and _is_heading(fitted, layout)):
            rows.bad_lines.append(number)
            if line[-1] != "\n" and not file.is_ended and _is_cut(cells, layout):
                raise ends_within_row(file, number)
        else:
            rows.add(number, fitted)
            recent = recent[1], fitted
    before, last = (cells[-1].strip() for cells in recent)
    if not file.is_ended and layout.numeric[-1] and _decimals(last) < _decimals(before):
        file.warn_of_open_end()
    if titles:
        log.info(
            tr("Lines above the table, taken as its title: {lines}.").format(lines=listed(titles))
        )
    if comments:
        log.info(
            tr("Comment lines among the rows: {count} (lines {lines}).").format(
                count=len(comments), lines=listed(comments)
            )
        )
    return records


def ends_within_row(file: TextFile, line: int) -> PotfieldError:
    """The error for a table that stops part-way through its last row."""
    return PotfieldError(
        tr(
            "{file} is cut short within line {line}; copy it again, or delete that line to read "
            "what is there."
        ).format(file=file.path.name, line=line)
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
            if not is_row and len(held) < _MOST_LINES_IN_A_CELL:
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
    """A header that is repeated, or a row of units."""
    numbers = (cell for cell, is_numeric in zip(cells, layout.numeric) if is_numeric)
    return not any(cell.strip() == "*" or re.match(r"\W*[NSEW]?\W*\d", cell) for cell in numbers)


def _is_cut(cells: list[str], layout: Layout) -> bool:
    """Whether the cells are the start of a row, and not a footer."""
    numbers = [cell for cell, is_numeric in zip(cells, layout.numeric) if is_numeric]
    is_start = all(numerals.is_number(cell) or numerals.is_blank(cell) for cell in numbers)
    return len(cells) < len(layout.names) and bool(numbers) and is_start


def _decimals(cell: str) -> int:
    return len(re.sub(r"^[^.,]*", "", cell))


def _with_records(table: Table, records: Records) -> Table:
    """Adds a column for each kind of record, with its last value above each row."""
    columns = list(table.columns)
    for key in dict.fromkeys(key for _, fields in records for key in fields):
        lines, values = zip(*((line, fields[key]) for line, fields in records if key in fields))
        texts = np.array([None, *values], object)[np.searchsorted(lines, table.lines)]
        name = unique_names([*(column.name for column in columns), key])[-1]
        columns.append(Column(name, texts, str))
    return replace(table, columns=columns)

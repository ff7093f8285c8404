"""The records of a `.dat` file, whether they keep their fields' widths or are merely delimited."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import accumulate, islice

import numpy as np

from .....core import PotfieldError
from ....common import Log, short_list
from ... import numerals
from ...last_value import check_last_value
from ...text import TextFile
from ..builder import TableBuilder
from ..delimited import ends_within_row
from ..layout import SPACES, Layout, split
from ..table import Heading, Table, listed
from .definition import Definition, Field, read_definition

_SAMPLE_ROWS = 200
_UNDECLARED = "undeclared"

Splitter = Callable[[str], "list[str] | None"]


def read_gdf2(
    text: TextFile, definition: TextFile, log: Log, *, nodata: float | None = None, share: float = 0
) -> Table:
    record = read_definition(definition)
    headings = [field.heading for field in record.fields if field.heading]
    skipped = record.other_types
    names = {"file": text.path.name, "definition": definition.path.name}
    with text.lines() as lines:
        data = (line for line in lines if line.strip() and not line.startswith(skipped))
        sample = list(islice(data, _SAMPLE_ROWS))
    sample = sample[:-1] or sample  # the last may be cut short
    splitter = _best_splitter(record, sample, has_rest=False)
    if splitter is None:
        splitter = _best_splitter(record, sample, has_rest=True)
        if splitter is None:
            raise PotfieldError(
                "The records of {file} do not fit the fields in {definition}; check that the two "
                "belong together and are whole.",
                **names,
            )
        rests = (cells[-1] for cells in map(splitter, sample) if cells)
        if all(_may_be_field(rest, record.fields[-1]) for rest in rests):
            raise PotfieldError(
                "The records of {file} hold more numbers than {definition} defines, so its names "
                "may be on the wrong ones; add the missing field to it.",
                **names,
            )
        headings.append(Heading(_UNDECLARED))
        log.warn(
            "The records of {file} end in more than {definition} defines, which is kept as the "
            "field {name}.",
            name=_UNDECLARED,
            **names,
        )
    rows, last = TableBuilder(text.path, headings, log), ""
    with text.lines(share) as lines:
        for number, line in enumerate(lines, 1):
            if not line.strip() or line.startswith(skipped):
                continue
            cells, last = splitter(line), line
            if cells is not None:
                rows.add(number, cells)
            else:
                rows.bad_lines.append(number)
    _check_end(text, rows, last, sample)
    log.info("ASEG-GDF2, with the fields in {file}.", file=definition.path.name)
    table = rows.table(mark=".", nodata=nodata)
    _blank_printed_nulls(table, record.fields, log)
    return table


def _may_be_field(rest: str, last: Field) -> bool:
    """Whether a record's undefined end may be its last field, as when an earlier one is missing."""
    cell = "".join(re.findall(r"\s*\S+", rest)[-1:])
    is_by_width = rest[:1].isspace()
    return numerals.is_number(cell) and (len(cell) == last.width or not is_by_width)


def _check_end(text: TextFile, rows: TableBuilder, last: str, sample: list[str]) -> None:
    """Refuse a file whose `last` record is not whole."""
    number, lengths = max([*rows.lines[-1:], *rows.bad_lines[-1:]]), set(map(len, sample))
    is_short = len(last.rstrip("\n")) < min(lengths) - 1
    if number in rows.bad_lines[-1:]:
        is_cut = bool(re.search(r"\d", last)) and (is_short or not text.is_ended)  # else a footer
    else:
        is_cut = is_short and not text.is_ended and len(sample) > len(lengths) == 1
    if is_cut:
        raise ends_within_row(text, number)
    if not (text.is_ended or rows.headings[-1].is_text):
        check_last_value(text.path, rows.last_cells())


def _best_splitter(record: Definition, sample: list[str], *, has_rest: bool) -> Splitter | None:
    """The way to split that suits most records. `has_rest` adds a cell for all that is left."""
    fields = record.fields
    headings = [field.heading for field in fields if field.heading]

    def fitting_rows(splitter: Splitter) -> int:
        rows = filter(None, map(splitter, sample))
        return sum(all(map(_suits, headings, cells)) for cells in rows)

    untyped = fields[1:] if fields[0].heading is None else fields
    splitters = [_by_width(fields, has_rest), _by_width(untyped, has_rest)]
    for delimiter in ("\t", ",", SPACES):
        splitters.append(_by_delimiter(headings, delimiter, record.own_type, has_rest))
    if all(line.startswith(record.own_type) for line in sample):
        splitters.append(_by_width([Field(None, len(record.own_type)), *untyped], has_rest))
    best = max(splitters, key=fitting_rows)
    return best if 2 * fitting_rows(best) >= max(1, len(sample)) else None


def _suits(heading: Heading, cell: str) -> bool:
    is_whole = " " not in cell.strip()
    return heading.is_text or (is_whole and (numerals.is_number(cell) or numerals.is_blank(cell)))


def _by_width(fields: list[Field], has_rest: bool) -> Splitter:
    ends = list(accumulate(field.width for field in fields))
    kept = [(f.heading, slice(end - f.width, end)) for f, end in zip(fields, ends) if f.heading]
    spans = [span for _, span in kept] + [slice(ends[-1], None)] * has_rest
    least = max((span.stop for heading, span in kept if not heading.is_text), default=0)
    end = ends[-1]

    def cells(line: str) -> list[str] | None:
        line = line.rstrip("\n")
        # A rest that starts within a number shows that the widths are wrong.
        is_ended = len(line.rstrip()) <= end or (has_rest and line[end] not in "0123456789.")
        return [line[span] for span in spans] if is_ended and least <= len(line) else None

    return cells


def _by_delimiter(
    headings: list[Heading], delimiter: str, own_type: str, has_rest: bool
) -> Splitter:
    numeric, width = [not heading.is_text for heading in headings], len(headings)
    least = max((place for place, is_numeric in enumerate(numeric, 1) if is_numeric), default=0)
    layout = Layout(delimiter, [heading.name for heading in headings], 1, least, numeric)

    def cells(line: str) -> list[str] | None:
        found = split(line, delimiter)
        found = found[1:] if found[:1] == [own_type] else found
        if has_rest:
            return [*found[:width], " ".join(found[width:])] if len(found) > width else None
        return found if len(found) == width else layout.mend(found)

    return cells


def _blank_printed_nulls(table: Table, fields: list[Field], log: Log) -> None:
    names, rows = [], np.zeros(len(table.lines), bool)
    for column, field in zip(table.columns, (field for field in fields if field.heading)):
        if field.printed_nulls and column.kind is not str:
            is_null = np.isin(column.values, field.printed_nulls)
            column.values[is_null] = np.nan
            names += [column.name] * bool(is_null.any())
            rows |= is_null
    if names:
        log.info(
            "Values of {names} that are the declared NULL, rounded to the field's format, are "
            "left empty (lines {lines}).",
            names=short_list(names),
            lines=listed(table.lines[rows]),
        )

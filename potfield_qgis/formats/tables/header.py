"""Finds the line that names a table's columns, and the row of units below it."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...provenance import find_unit
from .. import numerals
from .axis_names import names_coordinates
from .layout import COMMENT_MARKS, SPACES, Line, is_comment, is_value, split
from .records import record, starts_line

# Units of angles and times, and others in which nothing is computed.
_OTHER_UNITS = re.compile(
    r"""[°º˚'′"″%].*|dec(imal)?|dd\S*|dms|gra(us?|dos?)|m[en]|min\w*|m?s|se[cg]\w*|hh\S*|yy\S*|"""
    r"utc|cps|ppm",
    re.IGNORECASE,
)
_RULER = re.compile(r"[-=_+/#,;|\s]*")


class Header(NamedTuple):
    """What stands above the rows."""

    line: int
    names: list[str]
    #: The line of the units, and one for each name; 0 and none if there is no such row.
    units_line: int = 0
    units: tuple[str, ...] = ()


def find_header(lines: list[Line], delimiter: str, numeric: list[bool]) -> Header | None:
    """The header among titles, comments and rulers. `numeric` has an entry for each column."""
    found = {}
    for place, (_, line) in enumerate(lines):
        if names := _names(line, delimiter, len(numeric)):
            rank = names_coordinates(names), not _is_marked(line), not _are_units(names)
            found[place] = (*rank, len(_words(names)), place), names
    if not found:
        return None
    place = max(found, key=found.__getitem__)
    if _are_units(found[place][1]) and place - 1 in found:  # "deg N" passes for a name
        place -= 1
    header = Header(lines[place][0], found[place][1])
    numeric = numeric + [False] * (len(header.names) - len(numeric))
    below = [(n, line) for n, line in lines[place + 1 :] if not _RULER.fullmatch(line)]
    for number, line in below[:1]:
        if cells := _row_of_units(line, delimiter, numeric):
            # Where a heading spans three columns, the others may be named in the lower row.
            names = [name or cell for name, cell in zip(header.names, cells)]
            units = (
                _unit(cell) if name and (is_numeric or _is_unit(cell)) else ""
                for name, cell, is_numeric in zip(header.names, cells, numeric)
            )
            return Header(header.line, names, number, tuple(units))
    return header


def _names(line: str, delimiter: str, width: int) -> list[str]:
    """The names that a line could give to the columns; none if it is no header."""
    for other_way, names in enumerate(_readings(line, delimiter)):
        while len(names) > width and not names[-1]:
            names.pop()
        is_named = names_coordinates(names)
        # Rows may leave off their last cells, but only a true delimiter shows which.
        may_be_wider = is_named and not _is_marked(line) and delimiter != SPACES
        fits = len(names) == width or (len(names) > width and may_be_wider and not other_way)
        is_record = record(line.strip()) or (delimiter == SPACES and starts_line(line.strip()))
        if fits and (is_named or (2 * len(_words(names)) > width and not is_record)):
            return names
    return []


def _row_of_units(line: str, delimiter: str, numeric: list[bool]) -> list[str]:
    """A cell for each column, if the line gives their units; else none."""
    readings = _readings(line, delimiter)
    if any(map(is_value, readings[0])):
        return []
    if delimiter != SPACES and delimiter in line:
        readings = [(readings[0] + [""] * len(numeric))[: len(numeric)]]
    for cells in readings:
        if len(cells) == sum(numeric):  # between spaces, labels have no cell for their unit
            cells = [cells.pop(0) if is_numeric else "" for is_numeric in numeric]
        of_numbers = [cell for cell, is_numeric in zip(cells, numeric) if is_numeric]
        is_sure = _are_units(of_numbers) if _is_marked(line) else any(map(_is_unit, of_numbers))
        if len(cells) == len(numeric) and is_sure:
            return cells
    return []


def _unit(cell: str) -> str:
    unit = re.sub(r"^[(\[](.*)[)\]]$", r"\1", cell)
    return "" if numerals.is_blank(unit) else unit


def _is_unit(cell: str) -> bool:
    """Whether a cell starts with a unit, as "m asl" does and "Height (m)" does not."""
    first = re.split(r"[\s_]", cell)[0]
    is_known = find_unit(first) and not re.search(r"(?i)[a-z][(\[-]\D|^[a-z]\d", first)
    return bool(cell[:1] in ("(", "[") or is_known or _OTHER_UNITS.fullmatch(first))


def _are_units(cells: list[str]) -> bool:
    return 2 * sum(map(_is_unit, cells)) > max(2, sum(map(bool, cells)))


def _words(names: list[str]) -> set[str]:
    worded = (name for name in names if re.search(r"[^\W\d_]", name))
    return {name for name in worded if not (is_value(name) or numerals.is_blank(name))}


def _is_marked(line: str) -> bool:
    return is_comment(line.strip()) and not re.match(r"#[,;|]", line)  # a column may be named "#"


def _readings(line: str, delimiter: str) -> list[list[str]]:
    """The ways to split a header. Between spaces, a name may have spaces of its own."""
    text = line.lstrip().lstrip(COMMENT_MARKS) if _is_marked(line) else line
    readings = [split(text, mark) for mark in dict.fromkeys((delimiter, ",", SPACES))]
    if delimiter == SPACES:
        readings += [re.split(gap, text.strip()) for gap in (r"\s{2,}|\t", r"\s+(?![(\[\s])")]
    if "--" in text:  # Scintrex: /---LAT---LONG--ALT.--
        readings.append([name.rstrip(".") for name in re.findall(r"[^-\s]+", text)])
    return [[re.sub(r"^'(.*)'$", r"\1", n.strip().strip("\ufeff")) for n in ns] for ns in readings]

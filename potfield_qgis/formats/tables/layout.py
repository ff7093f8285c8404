"""Finds a text table's delimiter, its header and where its rows begin."""

from __future__ import annotations

import csv
import re
from collections import Counter
from dataclasses import dataclass

from .. import numerals
from ..times.clock_times import looks_like_time
from .axis_names import names_coordinates

COMMENT_MARKS = "/#!%"
SPACES = " "
# A delimiter, and how much it is preferred: text is full of spaces, and seldom has semicolons.
_DELIMITERS = {"\t": 1.5, ";": 1.5, "|": 1.5, ",": 1.25, SPACES: 1.0}
_RECORD = re.compile(
    r"(?:(line|tie|trend|base|test|random|special)|//\s*(flight|date))[\s,;]*"
    r"((?(1)[a-z]{0,2})\d[\w.:/-]*)[\s,;]*",
    re.IGNORECASE,
)

Line = tuple[int, str]


@dataclass(frozen=True)
class Layout:
    """How a table's lines are read."""

    delimiter: str
    #: Empty strings where the file has no header.
    names: list[str]
    #: The number of the first line after the header and any title.
    start: int
    #: The fewest cells in a row: trailing notes may be left off.
    least: int
    #: For each column, whether it holds numbers.
    numeric: list[bool]

    def mend(self, cells: list[str]) -> list[str] | None:
        """A row of another width made to fit, if no value can land in a wrong column."""
        width = len(self.names)
        if len(cells) < width:
            return cells + [""] * (width - len(cells)) if len(cells) >= self.least else None
        if not "".join(cells[width:]).strip():
            return cells[:width]
        if not self.numeric[-1] and not numerals.is_number(cells[width - 1]):
            return [*cells[: width - 1], self.delimiter.join(cells[width - 1 :])]
        return None


def record(text: str) -> dict[str, str]:
    """The fields that a Geosoft record such as "Tie 20" gives to the rows after it."""
    match = _RECORD.fullmatch(text)
    if match is None:
        return {}
    if match[1]:
        return {"line_name": match[3], "line_type": match[1].capitalize()}
    return {match[2].lower(): match[3]}


def is_comment(text: str) -> bool:
    """Whether a stripped line is a comment."""
    return text[0] in COMMENT_MARKS and not text.upper().startswith(("#N/A", "#N/D"))


def split(line: str, delimiter: str) -> list[str]:
    """A line's cells. Cells in double quotes may hold the delimiter."""
    if '"' in line:
        plain = line.strip().replace("\t", " ") if delimiter == SPACES else line
        try:
            return next(csv.reader([plain], delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            return []
    return line.split() if delimiter == SPACES else line.rstrip("\n").split(delimiter)


def find_layout(lines: list[Line]) -> Layout | None:
    """The layout of a table that begins with these lines; None if they hold no rows of numbers."""
    plain = [
        (n, line) for n, line in lines if not (is_comment(line.strip()) or record(line.strip()))
    ]
    best, delimiter, rows = 0.0, "", []
    for candidate, preference in _DELIMITERS.items():
        its_rows = _usual_rows(plain, candidate)
        score = preference * sum(len(c.strip()) for _, row in its_rows for c in row if _is_value(c))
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
    header = _header([(n, line) for n, line in lines if n < first], delimiter, width)
    start, names = header or (_first_row(plain, delimiter, first) - 1, [""] * width)
    numeric = (numeric[:width] + [False] * len(names))[: len(names)]
    least = max((place for place, is_numeric in enumerate(numeric, 1) if is_numeric), default=width)
    return Layout(delimiter, names, start + 1, least, numeric)


def _is_value(cell: str) -> bool:
    if numerals.is_number(cell) or (":" in cell and looks_like_time(cell)):
        return True
    return bool(re.search("[°º:]|[NSEW]$", cell.strip())) and abs(numerals.to_degrees(cell)) <= 360


def _is_value_or_blank(cell: str) -> bool:
    return cell.strip() == "*" or _is_value(cell)


def _usual_rows(lines: list[Line], delimiter: str) -> list[tuple[int, list[str]]]:
    """The rows of numbers that have the commonest width."""
    rows = [(number, split(line, delimiter)) for number, line in lines if line.strip()]
    rows = [(number, cells) for number, cells in rows if sum(map(_is_value, cells)) >= 2]
    widths = Counter(len(cells) for _, cells in rows)
    usual = max(widths, key=lambda width: (widths[width], width), default=0)
    return [(number, cells) for number, cells in rows if len(cells) == usual]


def _is_like(cells: list[str], numeric: list[bool]) -> bool:
    fits = [_is_value(c) or numerals.is_blank(c) for c, wanted in zip(cells, numeric) if wanted]
    return 2 * sum(fits) > len(fits)


def _first_row(lines: list[Line], delimiter: str, first_good: int) -> int:
    """Without a header, bad rows before the first good one must still be counted."""
    starts = (n for n, line in lines if any(map(_is_value_or_blank, split(line, delimiter)[:1])))
    return min(next(starts, first_good), first_good)


def _header(lines: list[Line], delimiter: str, width: int) -> tuple[int, list[str]] | None:
    """The line that names the columns, among titles, comments, rulers and units."""
    found = []
    for number, line in lines:
        if record(line.strip()):
            continue
        # A column may be named "#".
        is_marked = is_comment(line.strip()) and not re.match(r"#[,;|]", line)
        text = line.lstrip().lstrip(COMMENT_MARKS) if is_marked else line
        for other_way, names in enumerate(_readings(text, delimiter)):
            while len(names) > width and not names[-1]:
                names.pop()
            words = {name for name in names if re.search(r"[^\W\d_]", name) and not _is_value(name)}
            is_named = names_coordinates(names)
            # Rows may leave off their last cells, but only a true delimiter shows which.
            may_be_wider = is_named and not is_marked and delimiter != SPACES
            fits = len(names) == width or (len(names) > width and may_be_wider and not other_way)
            if fits and (is_named or 2 * len(words) > width):
                is_units = sum(name[:1] in ("(", "[") for name in names) > 1
                found.append(((is_named, not is_marked, not is_units, len(words), number), names))
                break
    if not found:
        return None
    rank, names = max(found)
    return rank[-1], names


def _readings(text: str, delimiter: str) -> list[list[str]]:
    """The ways to split a header. Between spaces, a name may have spaces of its own."""
    readings = [split(text, mark) for mark in dict.fromkeys((delimiter, ",", SPACES))]
    if delimiter == SPACES:
        readings += [re.split(gap, text.strip()) for gap in (r"\s{2,}|\t", r"\s+(?![(\[\s])")]
    return [[name.strip().strip("'\ufeff") for name in names] for names in readings]

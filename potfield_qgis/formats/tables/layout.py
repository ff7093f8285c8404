"""How the lines of a text table are split into cells."""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass

from .. import numerals
from ..times.clock_times import looks_like_time

COMMENT_MARKS = "/#!%"
SPACES = " "
MOST_LINES_IN_A_CELL = 20
#: The start of a row whose label is such as #12.
NUMBERED = re.compile(r"#\d")
# An angle has a mark, a hemisphere or three parts. S1 is a station, and "5 2" two numbers.
_ANGLE_MARKS = re.compile(
    r"""[°º˚:'"]|[A-Za-z]$|^[NSEWLO]\s*\d+[-\s.,]\d|\d([-.])\d+\1\d|\d \d+ \d+\.\d"""
)

Line = tuple[int, str]


@dataclass(frozen=True)
class Layout:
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
        if self.is_shifted(cells):
            return None
        if len(cells) < width:
            return cells + [""] * (width - len(cells)) if len(cells) >= self.least else None
        if not "".join(cells[width:]).strip():
            return cells[:width]
        if not self.numeric[-1] and not numerals.is_number(cells[width - 1]):
            return [*cells[: width - 1], self.delimiter.join(cells[width - 1 :])]
        return None

    def is_shifted(self, cells: list[str]) -> bool:
        """Whether a blank cell between spaces has drawn a note into the last column of numbers."""
        if self.delimiter != SPACES or not 0 < self.least < len(self.names):
            return False
        last = "".join(cells[self.least - 1 : self.least])
        if last[:1].isdigit() and "." in last:
            return False
        if numerals.is_blank(last):  # in a short row, a dash may be the note
            return len(cells) < len(self.names)
        return any(map(str.isalnum, last)) and not is_value(last)

    def holds_row(self, cells: list[str]) -> bool:
        """Whether cells fit the columns, with values where they belong after the first."""
        wanted = [cell for cell, is_numeric in zip(cells[1:], self.numeric[1:]) if is_numeric]
        is_filled = all(is_value(cell) or numerals.is_blank(cell) for cell in wanted)
        fits = len(cells) == len(self.names) or self.mend(cells) is not None
        return fits and is_filled and any(map(is_value, wanted))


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


def is_value(cell: str) -> bool:
    """Whether a cell is a number, a time or an angle."""
    if numerals.is_number(cell) or (":" in cell and looks_like_time(cell)):
        return True
    return bool(_ANGLE_MARKS.search(cell.strip())) and abs(numerals.to_degrees(cell)) <= 360

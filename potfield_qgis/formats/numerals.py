"""Numbers, angles and dates as people and spreadsheets write them."""

from __future__ import annotations

import contextlib
import datetime
import math
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...core.errors import PotfieldError
from ...core.text import tr

#: Numbers of this size or more are dummies: 1e30, less Float32's rounding.
DUMMY_MAGNITUDE = 0.99999e30
#: What stands for no value, in lower case.
BLANKS = frozenset(
    ("", "*", "-", "--", "–", "—", ".", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none",
     "nd", "n/d", "#n/d", "nodata")
)  # fmt: skip
#: A number in which the mark could be a decimal one or could group thousands.
AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")

_PLAIN = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdD][-+]?\d+)?")
_GROUPED = {
    mark: re.compile(
        rf"[-+]?[1-9]\d{{0,2}}(?:[{other} ']\d{{2,3}})*[{other} ']\d{{3}}(?:[{mark}]\d*)?"
    )
    for mark, other in (".,", ",.")
}
_TYPOGRAPHY = str.maketrans("−–－．，\xa0\u202f\u2009’", "---.,   '")
_UNIT = re.compile(r"(?<=\d) ?(?:m|nT|mGal)$")
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([NSEWLO]?)\s*([-+]?){_PART}(?:[°º˚D:\s]+{_PART}(?:['′:\s]+{_PART})?)?[°º˚'′\"″”\s]*([NSEWLO]?)"
)


def tidy(cell: str) -> str:
    """A cell with plain signs and spaces, and without a spreadsheet's marks for text."""
    cell = cell if cell.isascii() else cell.translate(_TYPOGRAPHY)
    cell = cell.strip()
    return cell[1:].strip("\"'") if cell.startswith(("'", '="')) else cell


def is_blank(cell: str) -> bool:
    """Whether a cell stands for no value."""
    return cell.strip().lower() in BLANKS


def to_number(cell: str, mark: str = ".") -> float | None:
    """A cell's number, given the decimal mark; None if it is something else.

    >>> to_number("1.234,5", ","), to_number("1,5"), to_number("1,500"), to_number("1-5")
    (1234.5, 1.5, 1500.0, None)
    """
    cell = _UNIT.sub("", tidy(cell))
    if _GROUPED[mark].fullmatch(cell):
        return float(re.sub(rf"[^-\d{mark}]", "", cell).replace(mark, "."))
    if _PLAIN.fullmatch(cell):
        return float(cell.lower().replace(",", ".").replace("d", "e"))
    return None


def is_number(cell: str) -> bool:
    """Whether a cell is a number with either decimal mark."""
    return to_number(cell, ".") is not None or to_number(cell, ",") is not None


def shown_mark(cell: str) -> str:
    """The decimal mark that a number proves; empty if it proves none."""
    cell = _UNIT.sub("", tidy(cell))
    if AMBIGUOUS.fullmatch(cell) or not is_number(cell):
        return ""
    marks = re.findall("[.,]", cell)
    if len(marks) > 1 and len(set(marks)) == 1:
        return "," if marks[0] == "." else "."
    return marks[-1] if marks else ""


def field_numbers(cells: Sequence[object]) -> np.ndarray:
    """A layer's values as floats, with NaN for NULL and for text that is no number.

    Text takes the decimal mark that most of its numbers prove; failing that, a comma is one.

    >>> field_numbers(["1.234,5", "1.500", 7, None, "n/a"]).tolist()
    [1234.5, 1500.0, 7.0, nan, nan]
    """
    texts = [cell for cell in cells if isinstance(cell, str)]
    proven = Counter(filter(None, map(shown_mark, texts))).most_common(1)

    def number(cell: object) -> object:
        if isinstance(cell, str):
            return to_number(cell, proven[0][0] if proven else "," if "," in cell else ".")
        return cell if isinstance(cell, (int, float)) else None

    return np.array([cell if type(cell) is float else number(cell) for cell in cells], float)


def to_date(text: str) -> datetime.date:
    """A date that starts with its year. A year alone stands for its middle."""
    parts = re.fullmatch(r"(\d{4})(?:[-/](\d\d?)[-/](\d\d?)(?:[T ].*)?)?", text.strip())
    if parts is not None:
        year, month, day = parts.groups()
        with contextlib.suppress(ValueError):
            return datetime.date(int(year), int(month or 7), int(day or 1))
    raise PotfieldError(tr("The date cannot be read; write it as in 1995-06-30."))


def to_degrees(cell: str) -> float:
    """An angle in degrees, minutes and seconds, or with a hemisphere's letter; else NaN.

    >>> to_degrees("33°30'36\\" S"), to_degrees("-0:30"), to_degrees("12,5 E")
    (-33.51, -0.5, 12.5)
    """
    match = _ANGLE.fullmatch(tidy(cell).upper())
    if match is None:
        return math.nan
    degrees, minutes, seconds = (float((n or "0").replace(",", ".")) for n in match.group(3, 4, 5))
    if max(minutes, seconds) > 60:
        return math.nan
    is_negative = match[2] == "-" or (match[1] or match[6]) in ("S", "W", "O")  # O: oeste
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if is_negative else 1)

"""Numbers and angles as people and spreadsheets write them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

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
    ".": re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d\d|[, ']\d{3})*[, ']\d{3}(?:\.\d*)?"),  # 9,78,120 too
    ",": re.compile(r"[-+]?[1-9]\d{0,2}(?:[. ']\d{3})+(?:,\d*)?"),
}
_TYPOGRAPHY = str.maketrans("−–－．，\xa0\u202f\u2009’", "---.,   '")
_UNIT = re.compile(r"(?<=\d) ?(?:m|nT|mGal)$")
_LONGEST_ANGLE = 60  # characters
_PART = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"(?P<before>[a-z]*)\s*(?P<sign>[-+]?)\s*{_PART}"
    rf"(?:(?:deg|[-°º˚*dgo:_\s])+{_PART}(?:(?:min|[-'′´`m:_\s])+{_PART})?)?"
    r"""(?:deg|min|sec|[°º˚'′´`"″”\s])*(?:-(?=[a-z]))?(?P<after>[a-z]*)\.?""",
    re.IGNORECASE,
)
_DOTTED_ANGLE = re.compile(r"(?<![\d.])(\d+)\.(\d\d?)\.(\d\d?(?:[.,]\d+)?)(?![\d.])")  # Geosoft's
_LETTERED_SECONDS = re.compile(r"(m\s*[\d.,]+)\s*s(?![a-z])|(M\s*[\d.,]+)\s*S(?![a-z])")
_HEMISPHERE_WORDS = (
    "n north norte nord",
    "s south sul sur sud",
    "e l east leste este est ost",
    "w o west oeste ouest ovest",
)
_HEMISPHERES = {word: words[0].upper() for words in _HEMISPHERE_WORDS for word in words.split()}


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
    if set(map(type, cells)) <= {float, int, type(None)}:
        return np.array(cells, float)
    texts = [cell for cell in cells if isinstance(cell, str)]
    proven = Counter(filter(None, map(shown_mark, texts))).most_common(1)

    def number(cell: object) -> object:
        if isinstance(cell, str):
            return to_number(cell, proven[0][0] if proven else "," if "," in cell else ".")
        return cell if isinstance(cell, (int, float)) else None

    return np.array([cell if type(cell) is float else number(cell) for cell in cells], float)


def hemisphere(word: str) -> str:
    """N, S, E or W for a hemisphere's letter or name; else empty. O is oeste, and L leste."""
    return _HEMISPHERES.get(word.strip().lower(), "")


def to_degrees(cell: str) -> float:
    """An angle in degrees, minutes and seconds, or with a hemisphere; else NaN.

    >>> to_degrees("33°30'36\\" S"), to_degrees("-0:30"), to_degrees("12,5 E")
    (-33.51, -0.5, 12.5)
    """
    if len(cell.strip()) > _LONGEST_ANGLE:
        return math.nan
    cell = _DOTTED_ANGLE.sub(r"\1 \2 \3", tidy(cell))
    match = _ANGLE.fullmatch(_LETTERED_SECONDS.sub(r"\1\2 ", cell))
    if match is None:
        return math.nan
    parts = [float(part.replace(",", ".")) for part in match.group(3, 4, 5) if part]
    sides = [hemisphere(word) for word in match.group("before", "after") if word]
    if sides[1:] or "" in sides or any(a % 1 or b > 60 for a, b in zip(parts, parts[1:])):
        return math.nan
    size = sum(part / 60**place for place, part in enumerate(parts))
    return -size if match["sign"] == "-" or sides in (["S"], ["W"]) else size

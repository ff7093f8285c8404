"""What the header of a GEM GSM-19's file says, and so how its rows are read.

It has the date, such as 19 VI 21, and perhaps the time zone, UTM zone, datum and names of the
columns. The date in its first line is the firmware's.
"""

from __future__ import annotations

import re

from ..records import Records, record
from ..table import Heading
from .rows import iso_date, unpadded

BANNER = re.compile(r"(?i)\W*gem systems")
#: In version 5, it ends the first line.
FILE_LINE = re.compile(r"(?i)\W*(gem systems.*)?\bID\b.*\bfile\b")
_MONTHS = "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"
_DATE = re.compile(r"(?<![\d.])(\d\d?) *([IVX]{1,4}) *(\d\d|\d{4})$")
_TIME = re.compile(r"([0-2]\d):?([0-5]\d):?([0-5]\d(?:\.\d+)?)")
# A line and a station on a cut grid, such as 100N 25 E.
_PICKET = re.compile(r"(?<!\S)(\d[\d.]*) ?([NSEW])\s+(\d[\d.]*) ?([NSEW])\s")
# How the first cell of each kind looks, where the columns have no names.
_FORMS = {"time": r"\d\d:?\d\d:?\d\d\.\d", "nT": r"[1-9]\d{4}\.\d\d\d?", "sq": r"\d\d"}
_UNITS = {"nT": "nT", "cor-nT": "nT", "rawmag": "nT", "nT/m": "nT/m"}
_OPTIONAL = "picket-x", "slope", "kHz"  # from the first of these on, a row may stop
_VLF_STATIONS = 3


class GemHeader:
    """What has been said so far of one of the instrument's files."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self.date = self.zone = self.datum = ""
        self.utc_offset: float | None = None
        self.lines: Records = []
        self.has_rows = False

    @property
    def is_base(self) -> bool:
        """A base has only a time, the field and its quality."""
        return len(self.names) <= 3

    def take(self, number: int, row: str) -> bool:
        """Note a line that is no reading; False for any other."""
        if row.lstrip(" -")[:1].isdigit():
            return False
        text = row.strip('/ \t\n,;"')
        words, is_comment = set(_split(text)), row.lstrip('" ').startswith("/")
        if line := re.fullmatch(r"(?i)line[\s,;]+([-\d].{0,12})", text):
            self.lines.append(
                (number, {"line_name": "".join(line[1].split()), "line_type": "Line"})
            )
        elif fields := record(row.strip()):
            self.lines.append((number, fields))
        elif self.has_rows or not (is_comment or text[:1].isalpha()):
            return is_comment or not text
        elif FILE_LINE.match(row) and (date := _DATE.search(text)) and date[2] in _MONTHS:
            self.date = iso_date(int(date[3]), _MONTHS.index(date[2]) + 1, int(date[1]))
        elif offset := re.fullmatch(r"UTC *([-+])(\d\d?(?:\.\d+)?):?(\d\d)?", text):
            self.utc_offset = int(f"{offset[1]}1") * (float(offset[2]) + int(offset[3] or 0) / 60)
        elif re.fullmatch(r"\d\d? ?[C-X]", text):
            self.zone = text
        elif datum := re.fullmatch(r"(?i)GPS datum +(.+)", text):
            self.datum = datum[1]
        elif defined := re.match(r"= *([^:]+):", text):
            self.names.append(defined[1])
        elif len(words) > 2 and ("sq" in words or {"nT", "time"} <= words or {"X", "Y"} <= words):
            head, _, vlf = text.rstrip("]").partition("n*[")
            self.names = _split(head) + _split(vlf) * _VLF_STATIONS
        return True

    def cells(self, row: str) -> list[str]:
        """Empty if the row does not fit. The first row settles the columns."""
        if not self.has_rows:
            self._settle(row)
        if self._has_pickets:
            row = _PICKET.sub(_as_east_and_north, row, count=1)
        cells = _split(unpadded(row))
        if not self._least <= len(cells) <= len(self.names):
            return []
        for place in self._times:
            whole, point, part = cells[place].partition(".")
            if not (clock := _TIME.fullmatch(whole.zfill(8 if ":" in whole else 6) + point + part)):
                return []
            cells[place] = ":".join(clock.groups())
        return cells + [""] * (len(self.names) - len(cells))

    def _settle(self, row: str) -> None:
        picket = _PICKET.search(row)
        names = self.names or _guessed_names(_split(_PICKET.sub(_as_east_and_north, row, count=1)))
        if picket:
            at = len(_split(row[: picket.start()]))
            names[at : at + 2] = "X", "Y"
        self.names, self.has_rows, self._has_pickets = names, True, bool(picket)
        self._least = min((names.index(n) for n in _OPTIONAL if n in names), default=len(names))
        self._times = [n for n, name in enumerate(names[: self._least]) if name.lower() == "time"]

    def headings(self) -> list[Heading]:
        return [Heading(n, _UNITS.get(n, ""), is_text=n.lower() == "time") for n in self.names]


def _split(text: str) -> list[str]:
    return text.replace(",", " ").replace(";", " ").replace('"', " ").split()


def _guessed_names(cells: list[str]) -> list[str]:
    names: list[str] = []
    for cell in cells:
        fitting = (name for name, form in _FORMS.items() if re.fullmatch(form, cell))
        name = next((name for name in fitting if name not in names), "")
        names.append("" if name == "sq" and "nT" not in names else name)
    return names


def _as_east_and_north(picket: re.Match[str]) -> str:
    along = {side: metres for metres, side in (picket.group(1, 2), picket.group(3, 4))}
    along |= {up: f"-{along[down]}" for up, down in ("EW", "NS") if down in along}
    x, y = along.get("E", "*"), along.get("N", "*")
    return f"{x} {y} "

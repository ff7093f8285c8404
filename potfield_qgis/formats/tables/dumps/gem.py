"""The dump of a GEM GSM-19, as a rover or a base. It may hold several of the instrument's files.

Each has a header with its date, such as 19 VI 21, and perhaps its time zone, UTM zone, datum and
the names of its columns. The date in the first line is the firmware's.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from .....core import PotfieldError
from ....common import Log
from ....crs import crs_names
from ...text import TextFile
from ...times.clock_times import DAY, read_stamps
from ..axes import says_degrees
from ..builder import TableBuilder
from ..gem_axes import with_gem_axes
from ..joining import joined
from ..records import Records, with_records
from ..table import UTC_OFFSET, Column, Heading, Table, listed
from .rows import (
    add_row,
    finished,
    first_rows,
    iso_date,
    mostly,
    unpadded,
    with_constant,
    without_empty_columns,
)

_BANNER = re.compile(r"(?i)\W*gem systems")
_FILE = re.compile(r"(?i)\W*(gem systems.*|ID\b.*file.*)")
_MONTHS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"]
_DATE = re.compile(r"(?<![\d.])(\d\d?) *([IVX]{1,4}) *(\d\d|\d{4})$")
_TIME = re.compile(r"([0-2]\d):?([0-5]\d):?([0-5]\d(?:\.\d+)?)")
# A line and a station on a cut grid, such as 100N 25 E.
_PICKET = re.compile(r"(\d[\d.]*) ?([NSEW])\s+(\d[\d.]*) ?([NSEW])\s")
_BASE = ["time", "nT", "sq"]
_OPTIONAL = "picket-x", "slope", "kHz"  # from the first of these on, a row may stop
_VLF_STATIONS = 3
_SET_BACK = 600  # seconds; a clock that falls back farther has reached another day


class _File:
    """One of the instrument's files: what its header has said so far, and its rows."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self.date = self.zone = self.datum = ""
        self.utc_offset: float | None = None
        self.lines: Records = []
        self.rows: TableBuilder | None = None

    def take(self, number: int, row: str) -> bool:
        """Note a line that is no reading; False for any other."""
        text = row.strip('/ \t,;"')
        words = _split(text)
        if not (row.lstrip('" ').startswith("/") or text[:1].isalpha() or not text):
            return False
        if _FILE.match(row):
            # In version 5, the file's name and date end the first line.
            is_dated = not _BANNER.match(row) or re.search(r"\s\.[a-z]{1,3}\s", text)
            if is_dated and (date := _DATE.search(text)) and date[2] in _MONTHS:
                self.date = iso_date(int(date[3]), _MONTHS.index(date[2]) + 1, int(date[1]))
        elif line := re.fullmatch(r"(?i)line[\s,;]+(\S+)", text):
            self.lines.append((number, {"line_name": line[1], "line_type": "Line"}))
        elif offset := re.fullmatch(r"UTC *([-+]\d\d?(?:\.\d+)?)", text):
            self.utc_offset = float(offset[1])
        elif re.fullmatch(r"\d\d? ?[C-X]", text):
            self.zone = text
        elif datum := re.fullmatch(r"(?i)GPS datum +(.+)", text):
            self.datum = datum[1]
        elif self.rows is None and (defined := re.match(r"= *([^:]+):", text)):
            self.names.append(defined[1])
        elif self.rows is None and len(words) > 2 and {"sq", "nT"} & set(words):
            head, _, vlf = text.rstrip("]").partition("n*[")
            self.names = _split(head) + _split(vlf) * _VLF_STATIONS
        return True

    def cells(self, row: str) -> list[str]:
        """Empty if the row does not fit."""
        names = self.names or _BASE
        cells = _split(_PICKET.sub(_as_east_and_north, row.strip(), 1))
        least = min((names.index(name) for name in _OPTIONAL if name in names), default=len(names))
        if not least <= len(cells) <= len(names):
            return []
        for place, (name, cell) in enumerate(zip(names, cells)):
            if name.lower() != "time":
                cells[place] = unpadded(cell)
            elif clock := _TIME.fullmatch(
                cell.zfill(8) if re.fullmatch(r"\d+\.\d", cell) else cell
            ):
                cells[place] = ":".join(clock.groups())
            else:
                return []
        return cells + [""] * (len(names) - len(cells))

    def headings(self) -> list[Heading]:
        units = {"nT": "nT", "cor-nT": "nT", "rawmag": "nT", "nT/m": "nT/m"}
        names = self.names or _BASE
        return [
            Heading(name, units.get(name, ""), is_text=name.lower() == "time") for name in names
        ]


def recognizes(start: str) -> bool:
    """A dump that has lost its first lines still has the names of its columns."""
    file, rows = _File(), first_rows(start)
    if not any(_FILE.match(row) or re.match(r"/\w.* sq\b", row) for row in rows[:20]):
        return False
    return mostly([file.cells(row) for row in rows if not file.take(0, row)][:20])


def read(text: TextFile, log: Log, share: float) -> Table:
    files = [_File()]
    with text.lines(share) as lines:
        for number, line in enumerate(lines, 1):
            if files[-1].rows and _FILE.match(line):
                files.append(_File())
            file = files[-1]
            if not file.take(number, line.rstrip()):
                file.rows = file.rows or TableBuilder(text.path, file.headings(), log)
                add_row(file.rows, text, number, line, file.cells(line))
    tables = [_table(file, finished(file.rows, text), log) for file in files if file.rows]
    has_rover = any(len(file.names) > len(_BASE) for file in files)
    for place, file in enumerate(file for file in files if file.rows):
        if has_rover and len(file.names) <= len(_BASE):  # or one would pass for the other
            columns = [
                replace(c, name=f"base_{c.name}") if c.unit else c for c in tables[place].columns
            ]
            tables[place] = replace(tables[place], columns=columns)
    if len(systems := {table.wkt for table in tables if table.wkt}) > 1:
        raise PotfieldError(
            "The parts of {file} are in different coordinate systems; save each in a file of its "
            "own, and import those together.",
            file=text.path.name,
        )
    return without_empty_columns(replace(joined(tables), wkt=min(systems, default="")))


def _split(text: str) -> list[str]:
    return re.findall(r'[^\s,;"]+', text)


def _as_east_and_north(picket: re.Match[str]) -> str:
    along = {side: metres for metres, side in (picket.group(1, 2), picket.group(3, 4))}
    x, y = (along.get(up) or f"-{along.get(down)}" for up, down in ("EW", "NS"))
    return f"{x} {y} "


def _table(file: _File, table: Table, log: Log) -> Table:
    table = with_gem_axes(with_records(table, file.lines), "Gem Systems")
    times = next((c.values for c in table.columns if c.name.lower() == "time"), None)
    if file.date and times is not None and "date" not in map(str.lower, file.names):
        dates = Column("date", _dates(file.date, times, table, log), str)
        table = replace(table, columns=[*table.columns, dates])
    if file.utc_offset is not None:
        table = with_constant(table, UTC_OFFSET, file.utc_offset)
    return replace(table, wkt=_crs(file, table, log))


def _dates(first: str, times: np.ndarray, table: Table, log: Log) -> np.ndarray:
    steps = np.diff(read_stamps(times, log.step(0, 0)).seconds)
    is_new_day = steps < -_SET_BACK
    if (resumed := table.lines[1:][is_new_day & (steps > _SET_BACK - DAY)]).size:
        log.warn(
            "The clock of {file} falls back at lines {lines}, where the next day is taken to "
            "begin. If more days passed, give each day a file with its own date.",
            file=table.path.name,
            lines=listed(resumed),
        )
    days = np.cumsum(np.r_[0, is_new_day])
    return (np.datetime64(first) + np.arange(days[-1] + 1)).astype(str).astype(object)[days]


def _crs(file: _File, table: Table, log: Log) -> str:
    """The header has a zone even where the positions are degrees, or those of a cut grid."""
    if not (file.zone or file.datum) or len(file.names) <= len(_BASE):
        return ""
    first, projection = table.columns[0], ""
    eastings = first.numbers()[np.abs(first.numbers()) > 0]
    if says_degrees(first):
        projection = "GEODETIC"
    elif file.zone and len(eastings) and 1e5 < np.median(eastings) < 9e5:
        projection = f"{'N' if file.zone[-1] >= 'N' else 'S'}UTM{int(file.zone[:-1])}"
    wkt = projection and crs_names.from_ermapper(file.datum.replace("-", "") or "WGS84", projection)
    if wkt:
        log.info("{file} states the CRS {crs}.", file=table.path.name, crs=crs_names.name_of(wkt))
    elif projection:
        log.warn(
            "The CRS in {file} ({name}) is not understood; give the CRS.",
            file=table.path.name,
            name=f"{file.datum} {file.zone}".strip(),
        )
    return wkt

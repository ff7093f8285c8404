"""The dump of a GEM GSM-19, as a rover or a base. It may hold several of the instrument's files."""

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
from ..records import with_records
from ..table import UTC_OFFSET, Column, Table, listed
from .gem_header import BANNER, FILE_LINE, GemHeader
from .rows import (
    add_row,
    finished,
    first_rows,
    iso_date,
    mostly,
    with_constant,
    without_empty_columns,
)

_OWN_NAMES = re.compile(r"/?(time nT sq|[^,;]* sq (cor-nT|cormag) [^,;]*)")
_DATE_IN_NAME = re.compile(r"(?<!\d)(20\d\d)[-_]?([01]\d)[-_]?([0-3]\d)(?!\d)")
_SET_BACK = 600  # seconds; a clock that falls back farther has reached another day


def recognizes(name: str, start: str) -> bool:
    """A dump that has lost its first lines still has the names of its columns."""
    header, rows = GemHeader(), first_rows(start)
    if not any(FILE_LINE.match(row) or _OWN_NAMES.fullmatch(row) for row in rows[:20]):
        return False
    is_read = mostly([header.cells(row) for row in rows if not header.take(0, row)][:20])
    return is_read and any(header.names)


def read(text: TextFile, log: Log, share: float) -> Table:
    header, files = GemHeader(), {}
    with text.lines(share) as lines:
        for number, line in enumerate(lines, 1):
            if header.has_rows and any(mark.match(line) for mark in (BANNER, FILE_LINE)):
                header = GemHeader()
            if not header.take(number, line):
                cells = header.cells(line)
                if header not in files:
                    files[header] = TableBuilder(text.path, header.headings(), log)
                add_row(files[header], text, number, line, cells)
    has_rover, tables = not all(header.is_base for header in files), []
    for header, rows in files.items():
        table = _table(header, finished(rows, text), log)
        if has_rover and header.is_base:  # or one would pass for the other
            columns = [replace(c, name=f"base_{c.name}") if c.unit else c for c in table.columns]
            table = replace(table, columns=columns)
        tables.append(table)
    if len(systems := {table.wkt for table in tables if table.wkt}) > 1:
        raise PotfieldError(
            "The parts of {file} are in different coordinate systems; save each in a file of its "
            "own, and import those together.",
            file=text.path.name,
        )
    return without_empty_columns(replace(joined(tables), wkt=min(systems, default="")))


def _table(header: GemHeader, table: Table, log: Log) -> Table:
    table = with_gem_axes(with_records(table, header.lines), "Gem Systems")
    columns = {column.name.lower(): column for column in table.columns}
    if "time" in columns and "date" not in columns and (first := header.date or _named(table, log)):
        columns["date"] = Column("date", _dates(first, columns["time"].values, table, log), str)
    if "sq" in columns:  # its last digit is the signal's strength
        is_lost = np.where(columns["sq"].numbers() % 10 == 0, 1, np.nan)
        columns["reading_invalid"] = Column("reading_invalid", is_lost, int)
    table = replace(table, columns=list(columns.values()))
    if header.utc_offset is not None:
        table = with_constant(table, UTC_OFFSET, header.utc_offset)
    return replace(table, wkt=_crs(header, table, log))


def _named(table: Table, log: Log) -> str:
    """The date in the file's name, where crews put it if the header is not kept."""
    found = _DATE_IN_NAME.search(table.path.name)
    date = iso_date(*map(int, found.groups())) if found else ""
    if date:
        log.warn(
            "{file} has no date, so that in its name is taken: {date}.",
            file=table.path.name,
            date=date,
        )
    return date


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


def _crs(header: GemHeader, table: Table, log: Log) -> str:
    """The header has a zone even where the positions are degrees, or those of a cut grid."""
    if not (header.zone or header.datum) or header.is_base:
        return ""
    first, projection = table.columns[0], ""
    eastings = first.numbers()[np.abs(first.numbers()) > 0]
    if says_degrees(first):
        projection = "GEODETIC"
    elif header.zone and len(eastings) and 1e5 < np.median(eastings) < 9e5:
        projection = f"{'N' if header.zone[-1] >= 'N' else 'S'}UTM{int(header.zone[:-1])}"
    wkt = projection and crs_names.from_ermapper(
        header.datum.replace("-", "") or "WGS84", projection
    )
    if wkt:
        log.info("{file} states the CRS {crs}.", file=table.path.name, crs=crs_names.name_of(wkt))
    elif projection:
        log.warn(
            "The CRS in {file} ({name}) is not understood; give the CRS.",
            file=table.path.name,
            name=f"{header.datum} {header.zone}".strip(),
        )
    return wkt

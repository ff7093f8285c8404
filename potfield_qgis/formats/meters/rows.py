"""Turns the rows that a meter's reader finds into readings."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable, Mapping

import numpy as np

from ....core import PotfieldError
from ....core.gravimeter.readings import MeterReadings
from ....core.screening.dummies import undeclared_dummies
from ...common import Log, name_words
from .. import numerals
from ..tables.table import listed
from ..text import TextFile
from ..times.columns import TimeColumns
from ..times.dates import DateOrder
from ..times.timing import TimeOptions, Timing, ambiguity, read_timings

#: A line's number, and its cells under the names of `MeterReadings`, with "date" and "time" for the
#: clock, and no "tide" unless one was applied. A line that does not fit its format has no cells.
Row = tuple[int, dict[str, str]]
#: A file's lines, with their numbers.
Lines = list[tuple[int, str]]

_NUMBERS = (
    "zone", "gravity", "tide", "instrument_height", "gradient", "longitude", "latitude", "height",
)  # fmt: skip
_STRUCK_OUT = re.compile(r"#(?!.*(CorrGrav|-GRAV))|/+\s*-?\d")
_LONGEST_TIE = 500.0  # mGal; a zero so far from every other reading is a blank


def number(cell: str) -> float:
    """NaN for anything else. A meter groups no thousands, so a comma is a decimal mark."""
    value = numerals.to_number(cell.replace(",", "."))
    return value if value is not None and abs(value) < numerals.DUMMY_MAGNITUDE else np.nan


def is_setting(line: str, settings: dict[str, str]) -> bool:
    """Whether a line is of a Scintrex header, as in "/ name: value". It goes into `settings`."""
    if not line.lstrip('"').startswith("/"):
        return False
    name, _, value = line.partition(":")
    settings["_".join(name_words(name))] = value.strip('\t ,;"')
    return True


def whole_lines(text: TextFile, log: Log) -> Lines:
    """The lines that are not blank or struck out, less a last one that seems cut short."""
    with text.lines() as lines:
        found = [(n, line.strip("\ufeff\n ")) for n, line in enumerate(lines, 1)]
    found = _not_struck_out([(n, line) for n, line in found if _words(line)], text.path.name, log)
    # Its last cell may be a date or a flag, which would still read, and be wrong.
    ends = [pair for pair in found[-20:] if not is_setting(pair[1], {})][-2:]
    if text.is_ended or len(ends) < 2 or ends[-1] != found[-1]:
        return found
    unnoted = (re.sub(r"(?<=\d)\W+[^\W\d]\D*$", "", line) for _, line in ends)
    before, last = ([len(word) for word in _words(line)] for line in unnoted)
    if (len(last), last[-1]) < (len(before), before[-1]):
        log.warn(
            "{file} seems cut short within line {line}, which is left out; if readings are "
            "missing, copy it from the meter again.",
            file=text.path.name,
            line=found.pop()[0],
        )
    return found


def _not_struck_out(lines: Lines, file: str, log: Log) -> Lines:
    """A station may be named #1, in a file that has none named 1."""
    firsts = {at: _words(line)[0] for at, line in lines if _STRUCK_OUT.match(line)}
    plain = {_words(line)[0] for _, line in lines} if firsts else set()
    struck = {at for at, word in firsts.items() if not word[1:].isdigit() or word[1:] in plain}
    if rows := [at for at, line in lines if at in struck and re.search(r"\d[:.,]\d\d", line)]:
        log.info(
            "Rows of {file} left out because they are commented out: {count} (lines {lines}).",
            file=file,
            count=len(rows),
            lines=listed(rows),
        )
    return [(at, line) for at, line in lines if at not in struck]


def to_readings(rows: Iterable[Row], file: str, order: DateOrder | None, log: Log) -> MeterReadings:
    """The rows that are whole. The others are counted in a warning."""
    rows = list(rows)
    if not any(cells for _, cells in rows):
        raise no_readings(file)

    def column(name: str) -> np.ndarray:
        return np.array([cells.get(name, "").strip() for _, cells in rows], object)

    stamps = {name: column(name) for name in ("date", "time")}
    readings = MeterReadings.of(
        len(rows),
        file=file,
        clock=read_clock(stamps, TimeColumns(("date",), ("time",)), file, order, log).seconds,
        **{name: column(name) for name in ("meter", "line", "station")},
        **{name: list(map(number, column(name))) for name in _NUMBERS},
    )
    # With its tide damaged, a reading would pass for one without, and get a second.
    readings.gravity[np.isnan(readings.tide) & ["tide" in cells for _, cells in rows]] = np.nan
    return complete(readings, np.array([line for line, _ in rows]), log)


def read_clock(
    cells: Mapping[str, np.ndarray],
    columns: TimeColumns,
    file: str,
    order: DateOrder | None,
    log: Log,
) -> Timing:
    """The one way to read a file's dates and times. The tide needs both."""
    timings: list[Timing] = []
    if columns.names:
        with contextlib.suppress(PotfieldError):  # its cures are options of another algorithm
            options = TimeOptions(file, order=order)
            timings = read_timings(cells, columns, options, lambda _: log.progress(0))
    if len({timing.time_form for timing in timings}) != 1 or not (
        timings[0].date_form and timings[0].time_form
    ):
        raise no_clock(file)
    if len(timings) > 1:
        raise ambiguity(timings)
    return timings[0]


def complete(readings: MeterReadings, lines: np.ndarray, log: Log) -> MeterReadings:
    """The readings that have a station, a time and a value."""
    is_whole = np.isfinite(readings.clock + readings.gravity) & (readings.station != "")
    gravity = readings.gravity
    is_whole &= ~np.isin(gravity, undeclared_dummies(gravity))
    if (np.abs(gravity[is_whole & (gravity != 0)]) > _LONGEST_TIE).all():
        is_whole &= gravity != 0
    if not is_whole.any():
        raise no_readings(readings.file[0])
    if not is_whole.all():
        log.warn(
            "Rows of {file} left out because they are damaged, or lack a station, a time or a "
            "reading: {count} (lines {lines}).",
            file=readings.file[0],
            count=(~is_whole).sum(),
            lines=listed(lines[~is_whole]),
        )
    return readings.select(is_whole)


def no_clock(file: str) -> PotfieldError:
    """The error for readings without dates and times that can be read."""
    return PotfieldError(
        "The dates and times of {file} are missing or unclear; give each reading a date, as in "
        "2024-06-30, and a time, as in 14:05.",
        file=file,
    )


def no_readings(file: str) -> PotfieldError:
    """The error for a file of a known kind with no row that can be used."""
    return PotfieldError(
        "No row of {file} is known as a reading; give the whole file as the meter wrote it, or a "
        "table with the columns station, date, time and gravity.",
        file=file,
    )


def _words(line: str) -> list[str]:
    return line.replace(",", " ").replace(";", " ").replace('"', " ").split()

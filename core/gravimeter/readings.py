"""A gravimeter's readings, and the names of their stations."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from .tide import HOUR

#: mGal/m.
FREE_AIR_GRADIENT = 0.3086

_LINE_MARK = "/"
_TEXTS = "file", "meter", "line", "station"


@dataclass(frozen=True, eq=False)
class MeterReadings:
    """Columns of one length. What a file does not tell is NaN, or empty text."""

    file: np.ndarray
    meter: np.ndarray
    line: np.ndarray
    station: np.ndarray
    #: Seconds since 1970 by the meter's clock, and the hours by which that is ahead of UTC.
    clock: np.ndarray
    zone: np.ndarray
    #: mGal, from the meter's own zero.
    gravity: np.ndarray
    #: The correction that the meter has added to `gravity`; NaN if it added none.
    tide: np.ndarray
    #: Metres above the station's mark.
    instrument_height: np.ndarray
    #: mGal/m by which gravity falls with height there.
    gradient: np.ndarray
    #: Degrees, and metres above sea level.
    longitude: np.ndarray
    latitude: np.ndarray
    height: np.ndarray

    @classmethod
    def of(cls, count: int, **known: object) -> MeterReadings:
        """From the columns that are known. A single value fills its column."""
        columns = {
            field.name: np.full(count, *(("", object) if field.name in _TEXTS else (np.nan, float)))
            for field in fields(cls)
        }
        for name, values in known.items():
            columns[name][:] = values
        return cls(**columns)

    @classmethod
    def joined(cls, parts: Sequence[MeterReadings]) -> MeterReadings:
        """One after another."""
        return cls(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))

    def select(self, rows: np.ndarray) -> MeterReadings:
        """The rows of a mask or an index."""
        return MeterReadings(*(column[rows] for column in vars(self).values()))

    @property
    def seconds(self) -> np.ndarray:
        """Since 1970 in UTC, which a clock is taken to keep unless its zone is known."""
        return self.clock - HOUR * np.nan_to_num(self.zone)


def plain_number(name: str) -> str:
    """A station's number without padding. 1.10 stays, since it may be the one after 1.9.

    >>> [plain_number(name) for name in ("1.0000000", "007", "2,5000000", "1.10", "A01")]
    ['1', '7', '2.5', '1.10', 'A01']
    """
    number = re.fullmatch(r"(-?)0*(\d+)(?:[.,](\d*))?", name.strip())
    if number is None:
        return name.strip()
    sign, whole, decimals = number.groups("")
    if len(decimals) > 3 or not decimals.strip("0"):
        decimals = decimals.rstrip("0")
    return sign + whole + (f".{decimals}" if decimals else "")


def station_key(name: str) -> str:
    """What the spellings of one station's name have in common."""
    parts = " ".join(name.casefold().split()).split(_LINE_MARK)
    return _LINE_MARK.join(map(plain_number, parts))


def with_lines(lines: Iterable[str], stations: Iterable[str], bases: Collection[str]) -> list[str]:
    """Names such as 100/25. A base that is named without a line is the same on every line."""
    shared = set(map(station_key, bases))
    return [
        f"{plain_number(line)}{_LINE_MARK}{name}"
        if line and station_key(name) not in shared
        else name
        for line, name in zip(lines, stations)
    ]


def with_one_spelling(readings: MeterReadings) -> MeterReadings:
    """Each station under the first spelling of its name."""
    first: dict[str, str] = {}
    names = [first.setdefault(station_key(name), name) for name in readings.station]
    return replace(readings, station=np.array(names, object))


def on_several_lines(readings: MeterReadings) -> list[str]:
    """The stations that were read under more than one line's number."""
    lines: dict[str, set[str]] = {}
    for station, line in zip(readings.station, readings.line):
        lines.setdefault(station, set()).add(plain_number(line))
    return [station for station, own in lines.items() if len(own - {""}) > 1]


def read_twice(readings: MeterReadings) -> tuple[np.ndarray, np.ndarray]:
    """Masks of the copies of earlier readings, and of those that contradict an earlier file's."""
    is_copy, is_changed = np.zeros((2, len(readings.clock)), bool)
    seen: set[tuple[float, str, float]] = set()
    files: dict[tuple[str, float], str] = {}
    columns = readings.file, readings.meter, readings.clock, readings.station, readings.gravity
    for row, (file, meter, clock, station, gravity) in enumerate(zip(*columns)):
        is_copy[row] = (clock, station, gravity) in seen
        is_changed[row] = files.setdefault((meter, clock), file) != file and not is_copy[row]
        seen.add((clock, station, gravity))
    return is_copy, is_changed


def numbered(names: np.ndarray) -> tuple[list[str], np.ndarray]:
    """The distinct names in the order of their coming, and each row's place among them."""
    places: dict[str, int] = {}
    index = np.array([places.setdefault(name, len(places)) for name in names], int)
    return list(places), index

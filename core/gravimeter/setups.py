"""Groups readings into setups, one for each visit to a station, and setups into runs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..noise.robust import robust_deviation
from .readings import MeterReadings, numbered
from .tide import HOUR

#: mGal: the last digit of a meter, and so the least error of anything.
RESOLUTION = 0.001
#: Standard deviations, beyond which a reading or a setup is a blunder and not noise.
BLUNDER = 4.0

_STAY = HOUR / 2  # the longest pause within a setup, and as much as counts of a stay's each end
_HARMLESS = 0.01  # mGal; a reading so near the others is never dropped


@dataclass(frozen=True, eq=False)
class Setups:
    """Columns of one length, by meter and then by time."""

    meter: np.ndarray
    station: np.ndarray
    #: A run is one meter's work between long pauses, usually a day. They are numbered from 0.
    run: np.ndarray
    #: The means of the readings that were kept, and their count.
    seconds: np.ndarray
    gravity: np.ndarray
    count: np.ndarray
    #: The standard deviation of one reading, in mGal.
    scatter: np.ndarray

    def select(self, rows: np.ndarray) -> Setups:
        """The rows of a mask or an index."""
        return Setups(*(column[rows] for column in vars(self).values()))


class Grouping(NamedTuple):
    """Setups, and what became of each reading."""

    setups: Setups
    #: mGal from its setup's median for a reading that was dropped; zero for the rest.
    outliers: np.ndarray
    #: How many readings lay in the middle of a long stay, and were not used.
    idle: int


class Closure(NamedTuple):
    """A return to a station within a run."""

    #: Of the two setups.
    first: int
    last: int
    hours: float
    #: The later reading less the earlier, in mGal.
    misclosure: float


def group(readings: MeterReadings, longest_pause: float) -> Grouping:
    """Average readings that are already corrected. A pause of so many seconds ends a run."""
    seconds, gravity = readings.seconds, readings.gravity
    meters = numbered(readings.meter)[1]
    outliers, rows, run = np.zeros(len(seconds)), [], -1
    idle = len(seconds)
    for meter in range(meters.max() + 1):
        own = np.flatnonzero(meters == meter)
        visits = _visits(own[np.argsort(seconds[own], kind="stable")], readings.station, seconds)
        usual, before = _usual_scatter([gravity[visit] for visit in visits]), -np.inf
        for visit in visits:
            off = gravity[visit] - np.median(gravity[visit])
            spread = max(usual, robust_deviation(off))
            is_outlier = np.abs(off) > max(BLUNDER * spread, _HARMLESS)
            outliers[visit[is_outlier]], kept = off[is_outlier], visit[~is_outlier]
            run += seconds[visit[0]] - before > longest_pause
            before, idle = seconds[visit[-1]], idle - len(visit)
            scatter = max(usual, gravity[kept].std(ddof=1) if len(kept) > 1 else 0)
            names = readings.meter[visit[0]], readings.station[visit[0]]
            means = seconds[kept].mean(), gravity[kept].mean()
            rows.append((*names, run, *means, len(kept), scatter))
    kinds = object, object, int, float, float, int, float
    return Grouping(Setups(*map(np.array, zip(*rows), kinds)), outliers, idle)


def closures(setups: Setups) -> list[Closure]:
    """Each setup against the one before it at that station in its run."""
    found = []
    latest: dict[tuple[int, str], int] = {}
    for last, place in enumerate(zip(setups.run, setups.station)):
        if place in latest:
            first = latest[place]
            hours = (setups.seconds[last] - setups.seconds[first]) / HOUR
            found.append(Closure(first, last, hours, setups.gravity[last] - setups.gravity[first]))
        latest[place] = last
    return found


def _visits(rows: np.ndarray, stations: np.ndarray, seconds: np.ndarray) -> list[np.ndarray]:
    """One meter's rows, given in the order of time, cut into setups."""
    has_moved = (stations[rows[1:]] != stations[rows[:-1]]) | (np.diff(seconds[rows]) > _STAY)
    visits = []
    for stay in np.split(rows, np.flatnonzero(has_moved) + 1):
        since, until = seconds[stay] - seconds[stay[0]], seconds[stay[-1]] - seconds[stay]
        # A meter that logs all night ends one day and begins the next. The hours between would
        # make it seem steadier than it is when carried.
        is_long = since[-1] > 2 * _STAY
        visits += [stay[since < _STAY], stay[until < _STAY]] if is_long else [stay]
    return visits


def _usual_scatter(visits: list[np.ndarray]) -> float:
    """From the steps between successive readings, which settling and a few bumps do not change."""
    steps = np.abs(np.concatenate([np.diff(values) for values in visits]))
    # Fewer steps could all be those to and from one bump.
    return robust_deviation(steps) / 2**0.5 if len(steps) > 4 else 0.0

"""Sums of samples of the lines that are zero on average, whatever the geology."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from .. import PotfieldError
from ..lines.crossings import LONGEST_STEP, Crossings
from ..lines.finding import Lines

_PARALLEL = math.cos(math.radians(20))
_STATION_STEP, _MOST_STATIONS = 0.382, 40_000  # of the spacing; never in step with the readings
_FARTHEST_NEIGHBOUR = 2.5  # spacings
#: With fewer, the scatter between lines gives no margin.
LEAST_LINES = 4


def travel_along(
    values: np.ndarray, lines: Lines, number: int, times: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray]:
    """A line's readings that have a value, and their rising distances or times."""
    rows, clock = lines.rows(number), lines.along if times is None else times
    rows = rows[np.isfinite(values[rows] + clock[rows])]
    if times is not None and len(rows) and clock[rows[-1]] < clock[rows[0]]:
        raise PotfieldError(
            "Time runs backward along line {name}; sort the layer by time, or check how the times "
            "are read.",
            name=lines.names[number],
        )
    rising = _rising(clock[rows])
    return rows[: len(rising)], rising


def _rising(clock: np.ndarray) -> np.ndarray:
    """Spreads the readings that share a position or a time, as a slow GPS leaves them."""
    fresh = np.flatnonzero(np.diff(np.maximum.accumulate(clock), prepend=-np.inf) > 0)
    if len(fresh) < 2:
        return np.empty(0)
    step = (clock[fresh[-1]] - clock[0]) / fresh[-1]
    index = np.arange(len(clock))
    return np.interp(index, fresh, clock[fresh]) + step * np.maximum(index - fresh[-1], 0)


def is_measured(travel: np.ndarray, at: np.ndarray) -> np.ndarray:
    """True within a profile and outside its dropouts."""
    after = np.clip(np.searchsorted(travel, at), 1, len(travel) - 1)
    steps = np.diff(travel)
    is_close = (steps[after - 1] <= LONGEST_STEP * np.median(steps)) | (travel[after] == at)
    return is_close & (at >= travel[0]) & (at <= travel[-1])


class Misfits(NamedTuple):
    """Weighted sums of samples of the lines: a row for each sum, and a column for each sample."""

    line: np.ndarray
    #: Metres along `Profiles`.
    at: np.ndarray
    weight: np.ndarray

    @classmethod
    def joined(cls, parts: list[Misfits]) -> Misfits:
        return cls(*map(np.concatenate, zip(*parts)))

    def select(self, rows: np.ndarray) -> Misfits:
        return Misfits(self.line[rows], self.at[rows], self.weight[rows])

    def changes(self) -> Misfits:
        """From each sum to the next along the line of the first column."""
        return self._differences(self.at[:, 0], self.line[:, :1])

    def across_hosts(self) -> Misfits:
        """From each change between two ties to that on the next line between the same two."""
        ties = self.line[:, 1::2]
        first = np.argmin(ties, axis=1)
        on_tie = self.at[:, 1::2][np.arange(len(ties)), first]
        # A line that runs the other way meets the ties in the other order.
        turned = self._replace(weight=self.weight * (1 - 2 * first[:, None]))
        return turned._differences(on_tie, np.sort(ties, axis=1))

    def _differences(self, place: np.ndarray, group: np.ndarray) -> Misfits:
        order = np.lexsort((place, *group.T))
        pairs = np.flatnonzero((group[order[1:]] == group[order[:-1]]).all(axis=1))
        one, other = self.select(order[pairs]), self.select(order[pairs + 1])
        return Misfits(*map(np.hstack, zip(one, other._replace(weight=-other.weight))))


class Profiles:
    """All the lines end to end, so that one interpolation samples them."""

    def __init__(
        self, places: np.ndarray, values: np.ndarray, lines: Lines, times: np.ndarray | None
    ) -> None:
        self.lines, self.places = lines, places
        #: Where each line's `along` begins.
        self.origin = np.cumsum(2 * lines.length) - 2 * lines.length
        self._ends = np.full((len(lines), 2), np.nan)
        parts, speeds, done = [], [], 0.0
        for number in range(len(lines)):
            rows, travel = travel_along(values, lines, number, times)
            along = _rising(lines.along[rows])
            if len(along):
                travel = travel - travel[0] + done
                parts.append([along + self.origin[number], travel, values[rows]])
                speeds.append(np.ptp(along) / np.ptp(travel))
                self._ends[number] = travel[0], travel[-1]
                done = travel[-1] + np.ptp(travel)
        self.is_usable = len(parts) >= LEAST_LINES
        if self.is_usable:
            self._along, self._travel, self._values = np.concatenate(parts, axis=1)
            self.speed = float(np.median(speeds))

    def is_known(self, misfits: Misfits, reach: float) -> np.ndarray:
        """True for the sums whose samples stay on their lines at any lag within `reach`."""
        travel, ends = np.interp(misfits.at, self._along, self._travel), self._ends[misfits.line]
        is_inside = (travel - reach > ends[..., 0]) & (travel + reach < ends[..., 1])
        return (is_inside & is_measured(self._along, misfits.at)).all(axis=1)

    def misfit_after_lag(self, misfits: Misfits) -> Callable[[float], np.ndarray]:
        # Column by column, the samples are nearly in order, which makes the search quick.
        travel, weight = np.interp(misfits.at.T, self._along, self._travel), misfits.weight.T
        return lambda lag: (weight * np.interp(travel + lag, self._travel, self._values)).sum(0)


def families(lines: Lines) -> Iterator[tuple[float, np.ndarray]]:
    """Each set of parallel lines: an azimuth, and 1, -1 or 0 for lines along, against or off it."""
    course, left = np.exp(1j * np.radians(lines.azimuth)), np.ones(len(lines), bool)
    while left.any():
        longest = course[np.argmax(np.where(left, lines.length, -1))]
        own = left & (np.abs((course / longest).real) > _PARALLEL)
        axis = round(np.angle(np.sum((course**2 * lines.length)[own]), deg=True) / 2, 1) % 180
        yield float(axis), own * np.sign(np.cos(np.radians(lines.azimuth - axis)))
        left &= ~own


def against_neighbours(profiles: Profiles, axis: float, sign: np.ndarray) -> Misfits:
    """Lines less what lies straight between their neighbours, where one of those runs against."""
    lines, own = profiles.lines, np.flatnonzero(sign)
    spacings = lines.spacing[own][np.isfinite(lines.spacing[own])]
    if len(own) < LEAST_LINES or not len(spacings):
        return Misfits(np.empty((0, 3), int), np.empty((0, 3)), np.empty((0, 3)))
    step = max(_STATION_STEP * np.median(spacings), lines.length[own].sum() / _MOST_STATIONS)
    parts = []
    for number in own:
        rows = lines.rows(number)[:: int(sign[number])]
        turned = profiles.places[rows] * np.exp(1j * math.radians(axis - 90))
        ahead = np.maximum.accumulate(turned.real) / step
        stations = np.arange(math.ceil(ahead[0]), ahead[-1])
        across, along = (np.interp(stations, ahead, c) for c in (turned.imag, lines.along[rows]))
        parts.append([stations, across, along + profiles.origin[number], 0 * stations + number])
    station, across, at, line = np.concatenate(parts, axis=1)
    order = np.lexsort((across, station))
    three = np.column_stack([order[1:-1], order[:-2], order[2:]])
    three = three[np.argsort(at[three[:, 0]])]
    numbers, gaps = line[three].astype(int), np.abs(across[three[:, 1:]] - across[three[:, :1]])
    good = (
        (station[three[:, 1]] == station[three[:, 2]])
        & (np.ptp(sign[numbers], axis=1) > 0)
        & (gaps.sum(axis=1) > 0)
        & (gaps.max(axis=1) < _FARTHEST_NEIGHBOUR * spacings.max())
    )
    shares = gaps[good, ::-1] / gaps[good].sum(axis=1, keepdims=True)
    return Misfits(numbers[good], at[three[good]], np.c_[np.ones(len(shares)), -shares])


def at_crossings(profiles: Profiles, crossings: Crossings, first: int) -> Misfits:
    """The misties. `first` is the column of the crossings that comes first."""
    at = crossings.at(profiles.lines.along) + profiles.origin[crossings.lines]
    columns = [first, 1 - first]
    return Misfits(crossings.lines[:, columns], at[:, columns], np.ones(at.shape) * (1, -1))


def heading_misfits(
    profiles: Profiles, crossings: Crossings, axis: float, sign: np.ndarray
) -> Iterator[Misfits]:
    """The sums that a heading error of one set of parallel lines would show in."""
    if profiles.is_usable:
        yield against_neighbours(profiles, axis, sign)
        # From one crossing to the next along another line, that line's own level cancels.
        both = Misfits.joined([at_crossings(profiles, crossings, first) for first in (0, 1)])
        yield both.select((sign[both.line[:, 0]] == 0) & (sign[both.line[:, 1]] != 0)).changes()

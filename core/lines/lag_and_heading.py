"""Lag and heading error: the two faults that depend on the direction of travel.

Both are estimated from misfits that are zero, on average, whatever the geology: a line against
its neighbours on both sides, and lines against ties. Trial values are scanned for the least
misfit, and the scatter from line to line tells which of them the data cannot rule out.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..errors import PotfieldError
from ..numerics.libraries import interpolate, require
from ..progress import Progress, part, silent
from ..text import tr
from .crossings import Crossings
from .finding import Lines

_LONGEST_STEP = 10  # usual steps; nothing is known within a longer one
_PARALLEL = math.cos(math.radians(20))
_STATION_STEP, _MOST_STATIONS = 0.382, 40_000  # of the spacing; never in step with the readings
_FARTHEST_NEIGHBOUR = 2.5  # spacings
_TRIALS, _ZOOMS, _CONFIDENCE, _LEAST_LINES = 25, 4, 0.995, 4


class Estimate(NamedTuple):
    """A value, and how far the truth may lie from it. NaN ± inf if the data cannot tell."""

    value: float = math.nan
    margin: float = math.inf

    @property
    def significant(self) -> float:
        """The value, or zero unless the data rule zero out."""
        return self.value if abs(self.value) > self.margin else 0.0


def lag_error(
    values: np.ndarray,
    lines: Lines,
    lag: float,
    times: np.ndarray | None = None,
    progress: Progress = silent,
) -> np.ndarray:
    """What to subtract from values that were measured `lag` behind their recorded positions.

    The lag is in metres, or with `times` in seconds. The result is NaN off the lines, and where
    the value for a position was never measured: at a line's end, and before a dropout.
    """
    error = np.full(len(values), np.nan)
    for number in range(len(lines)):
        progress(number / len(lines))
        rows, travel = _travel(values, lines, number, times)
        if len(rows):
            curve = interpolate.PchipInterpolator(travel, values[rows])
            is_known = _is_measured(travel, travel + lag)
            error[rows[is_known]] = values[rows[is_known]] - curve(travel[is_known] + lag)
    return error


def heading_error(lines: Lines, errors: Mapping[float, float]) -> np.ndarray:
    """What to subtract from each reading, given the errors on some azimuths; NaN off the lines.

    A smooth curve round the compass serves for the azimuths between those given.
    """
    known = np.array(sorted((azimuth % 360, error) for azimuth, error in errors.items()))
    if len(known) < 2 or not np.isfinite(known).all() or not np.diff(known[:, 0]).all():
        raise PotfieldError(
            tr("The heading error needs two or more different azimuths, each with one value.")
        )
    azimuths = np.concatenate([known[:, 0] + 360 * turn for turn in range(-3, 4)])
    curve = interpolate.CubicSpline(azimuths, np.tile(known[:, 1], 7))
    return np.r_[curve(lines.azimuth), np.nan][lines.line]


def estimate_lag(
    x: np.ndarray,
    y: np.ndarray,
    values: np.ndarray,
    crossings: Crossings,
    times: np.ndarray | None = None,
    progress: Progress = silent,
) -> Estimate:
    """The lag for `lag_error`: in metres, or with `times` in seconds.

    It is sought within four line spacings and an eighth of a line's length.
    """
    lines = crossings.survey
    profiles = _Profiles(x + 1j * y, values, lines, times)
    if not profiles.is_usable:
        return Estimate()
    reach = np.nanmin([4 * lines.usual_spacing(), np.median(lines.length) / 8]) / profiles.speed
    # Changes along a line are compared, since they are free of its level and heading error.
    neighbours = [_neighbours(profiles, axis, sign).changes() for axis, sign in _families(lines)]
    loops = _at_crossings(profiles, crossings, 0).changes().across_hosts()
    estimates = []
    for step, misfits in enumerate((_Misfits.joined(neighbours), loops)):
        usable = misfits.select(profiles.is_known(misfits, reach))
        misfit = profiles.misfit_after_lag(usable)
        estimates.append(_scan(misfit, usable, reach, part(progress, step / 2, step / 2 + 0.5)))
    return _best(estimates)


def estimate_heading(
    x: np.ndarray,
    y: np.ndarray,
    values: np.ndarray,
    crossings: Crossings,
    progress: Progress = silent,
) -> dict[float, Estimate]:
    """For each set of parallel lines, an azimuth and the error on it. Correct the lag first.

    The opposite azimuth has the opposite error. What both share is a level, and is not estimated.
    """
    lines = crossings.survey
    profiles = _Profiles(x + 1j * y, values, lines, None)
    families, found = list(_families(lines)), {}
    for step, (axis, sign) in enumerate(families):
        estimates = [Estimate()]
        own_progress = part(progress, step / len(families), (step + 1) / len(families))
        for misfits in _heading_misfits(profiles, crossings, axis, sign):
            share = (misfits.weight * sign[misfits.line]).sum(axis=1)
            is_usable = profiles.is_known(misfits, 0) & (np.abs(share) > 0.1)
            if is_usable.any():
                usable = misfits.select(is_usable)
                errors = profiles.misfit_after_lag(usable)(0.0) / share[is_usable]
                reach = 10 * np.quantile(np.abs(errors), 0.9) + 1e-6
                own = usable._replace(weight=usable.weight * sign[usable.line])
                estimates.append(_scan(errors.__sub__, own, reach, own_progress))
        found[axis] = _best(estimates)
    return found


def _travel(
    values: np.ndarray, lines: Lines, number: int, times: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray]:
    """A line's readings that have a value, and their rising distances or times."""
    rows, clock = lines.rows(number), lines.along if times is None else times
    rows = rows[np.isfinite(values[rows] + clock[rows])]
    if times is not None and len(rows) and clock[rows[-1]] < clock[rows[0]]:
        raise PotfieldError(
            tr(
                "Time runs backward along line {name}; sort the layer by time, or check how the "
                "times are read."
            ).format(name=lines.names[number])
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


def _is_measured(travel: np.ndarray, at: np.ndarray) -> np.ndarray:
    """True within a profile and outside its dropouts."""
    after = np.clip(np.searchsorted(travel, at), 1, len(travel) - 1)
    steps = np.diff(travel)
    is_close = (steps[after - 1] <= _LONGEST_STEP * np.median(steps)) | (travel[after] == at)
    return is_close & (at >= travel[0]) & (at <= travel[-1])


class _Misfits(NamedTuple):
    """Weighted sums of samples of the lines: a row for each sum, and a column for each sample."""

    line: np.ndarray
    #: Metres along `_Profiles`.
    at: np.ndarray
    weight: np.ndarray

    @classmethod
    def joined(cls, parts: list[_Misfits]) -> _Misfits:
        return cls(*map(np.concatenate, zip(*parts)))

    def select(self, rows: np.ndarray) -> _Misfits:
        return _Misfits(self.line[rows], self.at[rows], self.weight[rows])

    def changes(self) -> _Misfits:
        """From each sum to the next along the line of the first column."""
        return self._differences(self.at[:, 0], self.line[:, :1])

    def across_hosts(self) -> _Misfits:
        """From each change between two ties to that on the next line between the same two."""
        ties = self.line[:, 1::2]
        first = np.argmin(ties, axis=1)
        on_tie = self.at[:, 1::2][np.arange(len(ties)), first]
        # A line that runs the other way meets the ties in the other order.
        turned = self._replace(weight=self.weight * (1 - 2 * first[:, None]))
        return turned._differences(on_tie, np.sort(ties, axis=1))

    def _differences(self, place: np.ndarray, group: np.ndarray) -> _Misfits:
        order = np.lexsort((place, *group.T))
        pairs = np.flatnonzero((group[order[1:]] == group[order[:-1]]).all(axis=1))
        one, other = self.select(order[pairs]), self.select(order[pairs + 1])
        return _Misfits(*map(np.hstack, zip(one, other._replace(weight=-other.weight))))


class _Profiles:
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
            rows, travel = _travel(values, lines, number, times)
            along = _rising(lines.along[rows])
            if len(along):
                travel = travel - travel[0] + done
                parts.append([along + self.origin[number], travel, values[rows]])
                speeds.append(np.ptp(along) / np.ptp(travel))
                self._ends[number] = travel[0], travel[-1]
                done = travel[-1] + np.ptp(travel)
        self.is_usable = len(parts) >= _LEAST_LINES
        if self.is_usable:
            self._along, self._travel, self._values = np.concatenate(parts, axis=1)
            self.speed = float(np.median(speeds))

    def is_known(self, misfits: _Misfits, reach: float) -> np.ndarray:
        """True for the sums whose samples stay on their lines at any lag within `reach`."""
        travel, ends = np.interp(misfits.at, self._along, self._travel), self._ends[misfits.line]
        is_inside = (travel - reach > ends[..., 0]) & (travel + reach < ends[..., 1])
        return (is_inside & _is_measured(self._along, misfits.at)).all(axis=1)

    def misfit_after_lag(self, misfits: _Misfits) -> Callable[[float], np.ndarray]:
        # Column by column, the samples are nearly in order, which makes the search quick.
        travel, weight = np.interp(misfits.at.T, self._along, self._travel), misfits.weight.T
        return lambda lag: (weight * np.interp(travel + lag, self._travel, self._values)).sum(0)


def _families(lines: Lines) -> Iterator[tuple[float, np.ndarray]]:
    """Each set of parallel lines: an azimuth, and 1, -1 or 0 for lines along, against or off it."""
    course, left = np.exp(1j * np.radians(lines.azimuth)), np.ones(len(lines), bool)
    while left.any():
        longest = course[np.argmax(np.where(left, lines.length, -1))]
        own = left & (np.abs((course / longest).real) > _PARALLEL)
        axis = round(np.angle(np.sum((course**2 * lines.length)[own]), deg=True) / 2, 1) % 180
        yield float(axis), own * np.sign(np.cos(np.radians(lines.azimuth - axis)))
        left &= ~own


def _neighbours(profiles: _Profiles, axis: float, sign: np.ndarray) -> _Misfits:
    """Lines less what lies straight between their neighbours, where one of those runs against."""
    lines, own = profiles.lines, np.flatnonzero(sign)
    spacings = lines.spacing[own][np.isfinite(lines.spacing[own])]
    if len(own) < _LEAST_LINES or not len(spacings):
        return _Misfits(np.empty((0, 3), int), np.empty((0, 3)), np.empty((0, 3)))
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
    return _Misfits(numbers[good], at[three[good]], np.c_[np.ones(len(shares)), -shares])


def _at_crossings(profiles: _Profiles, crossings: Crossings, first: int) -> _Misfits:
    """The misties. `first` is the column of the crossings that comes first."""
    at = crossings.at(profiles.lines.along) + profiles.origin[crossings.lines]
    columns = [first, 1 - first]
    return _Misfits(crossings.lines[:, columns], at[:, columns], np.ones(at.shape) * (1, -1))


def _heading_misfits(
    profiles: _Profiles, crossings: Crossings, axis: float, sign: np.ndarray
) -> Iterator[_Misfits]:
    if profiles.is_usable:
        yield _neighbours(profiles, axis, sign)
        # From one crossing to the next along another line, that line's own level cancels.
        both = _Misfits.joined([_at_crossings(profiles, crossings, first) for first in (0, 1)])
        yield both.select((sign[both.line[:, 0]] == 0) & (sign[both.line[:, 1]] != 0)).changes()


def _scan(
    misfit: Callable[[float], np.ndarray], misfits: _Misfits, reach: float, progress: Progress
) -> Estimate:
    """The value within ±`reach` that makes `misfit` least."""
    # Lines err independently, and misfits do not. Each is shared out among its lines, to a sum of
    # two, since half of it recurs in the misfits on either side.
    rows, columns = np.nonzero(misfits.weight)
    members, shares = misfits.line[rows, columns], np.abs(misfits.weight[rows, columns])
    count = len(np.unique(members))
    if count < _LEAST_LINES:
        return Estimate()
    shares *= 2 / np.bincount(rows, shares)[rows]
    # The cost is a parabola and its error a straight line, which meet at twice the standard error.
    limit = require("scipy.special").stdtrit(count / 2 - 1, _CONFIDENCE) / 2
    low, high = -reach, reach
    for zoom in range(_ZOOMS):
        progress(zoom / _ZOOMS)
        trials = np.linspace(low, high, _TRIALS)
        sizes = np.abs([misfit(trial) for trial in trials])
        usual = np.quantile(sizes, 0.6, axis=1).min() + 1e-3 * sizes.mean() + 1e-9
        # By the logarithm, a strong anomaly that fits badly has little more say than a weak one.
        costs = np.log1p((sizes / usual) ** 2)
        best = int(costs.sum(axis=1).argmin())
        excess = costs - costs[best]
        by_line = [np.bincount(members, shares * (own - own.mean())[rows]) for own in excess]
        scatter = np.linalg.norm(by_line, axis=1)
        # The first scan is stricter, since the best of many unrelated trials is good by chance.
        allowed = limit * scatter * (1 if zoom else 2) + 1e-6 * costs.shape[1]
        possible = np.flatnonzero(excess.sum(axis=1) <= allowed)
        first, last = possible[0] - 1, possible[-1] + 1
        if zoom == 0 and (first < 0 or last == _TRIALS):
            return Estimate()
        low, high = trials[max(first, 0)], trials[min(last, _TRIALS - 1)]
        if zoom and last - first > _TRIALS // 2:
            break
    value = float(trials[best])
    return Estimate(value, float(max(value - low, high - value)))


def _best(estimates: list[Estimate]) -> Estimate:
    """The sharpest, with a margin that reaches any other that contradicts it."""
    best = min(estimates, key=lambda estimate: estimate.margin)
    apart = [abs(e.value - best.value) - e.margin for e in estimates if math.isfinite(e.margin)]
    return Estimate(best.value, max([best.margin, *apart]))

"""Tells stripes from geology within one octave of wavelength across the lines."""

from __future__ import annotations

import math

import numpy as np

from .. import Progress
from ..numerics.libraries import ndimage, require
from ..numerics.strips import for_strips

#: Standard deviations of the stripes. Anything larger is geology, however straight it runs.
OUTLYING = 4
_NEIGHBOURHOOD = 48  # line spacings, within which the stripes are taken to be of one size
_LEAST_PAIRS = 50
_LEAST_GEOLOGY = 0.01  # of the stripes' variance
# As shares of the octave's longest wavelength: the reach of a local mean, and the distance along
# a line at which geology has changed and a line's error has not.
_LOCAL, _LAG = 0.25, 0.75


class Octave:
    """One octave of a sheared grid, and the share of each of its cells that is `known`.

    A line spacing is `spacing` rows or columns, and the longest wavelength so many spacings.
    """

    def __init__(
        self, values: np.ndarray, known: np.ndarray, spacing: tuple[float, float], wavelength: float
    ) -> None:
        self._values, self._known, self._spacing = values, known, spacing
        self._reach = [_LOCAL * wavelength * cells for cells in spacing]
        self._lag = max(1, round(_LAG * wavelength * spacing[1]))
        half = math.ceil(10 * self._reach[1])
        spike = np.eye(1, 2 * half + 1, half)
        # The geology as the variance of white noise that would change as much along the line.
        # Nothing is known better than the grid's rounding.
        self._geology = self._local(self._changing(values) ** 2)
        self._geology /= np.sum(self._changing(spike) ** 2)
        self._geology += 1e-10 * np.mean(values**2) + 1e-60
        self._steady = self._mean_along(values)
        self._doubt = self._geology * np.sum(self._mean_along(spike) ** 2)

    def stripe_variance(self, progress: Progress) -> np.ndarray:
        """The stripes' variance round each cell, blended from overlapping neighbourhoods."""
        total, weight = np.zeros(self._values.shape), np.full(self._values.shape, 1e-9)
        down, across = (
            _hats(n, _NEIGHBOURHOOD * cells) for n, cells in zip(total.shape, self._spacing)
        )
        for number, (rows, row_hat) in enumerate(down):
            progress(number / len(down))
            for columns, column_hat in across:
                variance, pairs = self._lasting_variance((rows, columns))
                hat = pairs * np.outer(row_hat, column_hat)
                total[rows, columns] += hat * variance
                weight[rows, columns] += hat
        return total / weight

    def own_variance(self, length: float) -> np.ndarray:
        """What each line's own mean over `length` spacings shows beyond the geology's share."""
        width = min(length * self._spacing[1], self._values.shape[1])
        weight = self._known / self._geology
        total, precision = (
            ndimage.gaussian_filter1d(a, width, axis=1) for a in (weight * self._values, weight)
        )
        precision += 1e-60
        doubt = 1 / (precision * width)
        return self._local(np.maximum((total / precision) ** 2 - OUTLYING * doubt, 0))

    def stripes(self, variance: np.ndarray, length: float, progress: Progress) -> np.ndarray:
        """The likeliest stripes of this variance that stay alike over `length` line spacings."""
        # Spread wider, to cover the side lobes that the octave's filter gives a dyke.
        excess = self._local(self._steady**2, 2) / (OUTLYING**2 * (variance + self._doubt))
        # Ground that is perfectly even along a line must not outweigh that.
        weight = self._known / (self._geology + _LEAST_GEOLOGY * variance) / (1 + excess**4)
        deviation = np.broadcast_to(np.sqrt(variance), weight.shape)
        prior = _smoothness(weight.shape[1], length * self._spacing[1])
        found = np.empty(weight.shape)

        def solve(rows: slice) -> None:
            bands = np.tile(prior, rows.stop - rows.start)
            bands[0] += (weight[rows] * deviation[rows] ** 2).ravel()
            right = weight[rows] * deviation[rows] * self._values[rows]
            unit = require("scipy.linalg").solveh_banded(bands, right.ravel(), lower=True)
            found[rows] = deviation[rows] * unit.reshape(right.shape)

        for_strips(solve, found.shape, progress)
        return found

    def _lasting_variance(self, window: tuple[slice, slice]) -> tuple[float, int]:
        """The covariance of places a lag apart on a line, and how many pairs it is taken from."""
        ahead, behind = np.s_[:, self._lag :], np.s_[:, : -self._lag]
        known = self._known[window] > 0.5
        paired = known[ahead] & known[behind]
        if paired.sum() < _LEAST_PAIRS:
            return 0.0, 0
        steady, doubt = (
            np.array([a[window][ahead][paired], a[window][behind][paired]])
            for a in (self._steady, self._doubt)
        )
        variance = 2 * float(np.median(steady**2))
        for _ in range(8):  # each pair counts by its precision, which depends on the answer
            spread = doubt + variance
            excess = np.sum(steady**2 / spread, axis=0) / OUTLYING**2
            weight = 1 / spread.prod(axis=0) / (1 + excess**4)
            variance = max(0.0, float(np.average(steady.prod(axis=0), weights=weight)))
        return variance, int(paired.sum())

    def _local(self, values: np.ndarray, wider: float = 1) -> np.ndarray:
        reach = wider * self._reach[0], self._reach[1]
        return ndimage.gaussian_filter(values, reach, mode=("wrap", "reflect"))

    def _mean_along(self, values: np.ndarray, times: float = 1) -> np.ndarray:
        return ndimage.gaussian_filter1d(values, 0.6 * times * self._reach[1], axis=1)

    def _changing(self, values: np.ndarray) -> np.ndarray:
        return self._mean_along(values) - self._mean_along(values, 4)


def _hats(length: int, width: float) -> list[tuple[slice, np.ndarray]]:
    """Smooth weights about `width` wide that add up to one, each with where it is not zero."""
    count = max(1, round(2 * length / width) - 1)
    centres = np.linspace(0, length - 1, count + 2)[1:-1]
    found = []
    for peak in np.eye(count):
        hat = np.sin(np.pi / 2 * np.interp(np.arange(length), centres, peak)) ** 2
        first, last = np.flatnonzero(hat)[[0, -1]]
        found.append((slice(first, last + 1), hat[first : last + 1]))
    return found


def _smoothness(count: int, length: float) -> np.ndarray:
    """The lower bands of the inverse covariance of a smooth series of unit variance.

    It is the autoregression x[i] = 2 r x[i-1] - r² x[i-2] + noise, whose correlation is about
    one half at `length` samples.
    """
    r = math.exp(-math.sqrt(3) / min(length, 1000))  # any longer, and rounding would take over
    taps, bands = (r * r, -2 * r, 1), np.zeros((3, count + 2))
    for first in range(3):
        for second in range(first, 3):
            bands[second - first, first : first + max(0, count - 2)] += taps[first] * taps[second]
    bands *= (1 + r * r) / (1 - r * r) ** 3
    neighbours = 2 * r / (1 + r * r)  # the correlation of the first two, which have no past
    bands[0, :2] += 1 / (1 - neighbours**2)
    bands[1, 0] -= (count > 1) * neighbours / (1 - neighbours**2)
    return bands[:, :count]

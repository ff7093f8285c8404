"""Spikes: readings that jump off a profile without disturbing their neighbours.

A source lies at least the sensor's height away, so even a narrow anomaly has flanks. A spike has
none: without it, the readings round it fit a smooth curve.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations

import numpy as np

from .. import Progress, silent, tr
from ..checks import check_range
from ..lines.noise import MEDIAN_FOURTH_DIFFERENCE, rounding_unit
from ..numerics.libraries import ndimage

#: A profile needs this many readings to be searched.
WINDOW = 11
_DEGREE, _MOST_IN_WINDOW, _NOISE_WINDOW = 3, 3, 61
_OVER_NOISE, _OVER_FLANKS = 8.0, 25.0
_NOISE_ALLOWANCE = 1.3  # the misfit that is put down to noise, in standard deviations
_FINEST_DIGIT = 0.001
_BATCH = 20_000


def find_spikes(
    values: np.ndarray,
    profiles: Sequence[np.ndarray] | None = None,
    least: float = 0.0,
    progress: Progress = silent,
) -> np.ndarray:
    """The height of each spike over the curve through its neighbours, and zero elsewhere.

    `profiles` are the rows of each line in order; unset, the values are one profile. A spike is
    up to three readings wide and over `least` high. A profile's first and last reading stay.

    >>> values = np.arange(20.0) ** 2
    >>> values[7] += 30
    >>> find_spikes(values).round()[6:9].tolist()
    [0.0, 30.0, 0.0]
    """
    check_range(tr("The least height of a spike"), least, 0)
    heights = np.where(np.isfinite(values), 0.0, np.nan)
    whole = [np.arange(len(values))] if profiles is None else profiles
    measured = (own[np.isfinite(values[own])] for own in whole)
    long = [own for own in measured if len(own) >= WINDOW]
    if not long:
        return heights
    rows, lengths = np.concatenate(long), [len(own) for own in long]
    series, ends = values[rows], np.repeat(np.cumsum(lengths), lengths)
    # Each reading's window is centred on it, except near the ends of its profile.
    index = np.arange(len(rows))
    start = np.clip(index - WINDOW // 2, ends - np.repeat(lengths, lengths), ends - WINDOW)

    roughness = np.abs(ndimage.convolve1d(series, [1, -4, 6, -4, 1], mode="mirror"))
    noise = ndimage.median_filter(roughness, min(_NOISE_WINDOW, len(rows)), mode="mirror")
    last_digit = rounding_unit(series) or _FINEST_DIGIT  # it hides the noise of a quiet profile
    noise = np.maximum(noise / MEDIAN_FOURTH_DIFFERENCE, last_digit / 2)
    is_rough = ndimage.maximum_filter1d(roughness, 3) > 2 * np.maximum(_OVER_NOISE * noise, least)
    for place in range(1, WINDOW - 1):
        suspects = np.flatnonzero(is_rough & (index - start == place))
        for first in range(0, len(suspects), _BATCH):
            progress((place - 1 + first / len(suspects)) / (WINDOW - 2))
            own = suspects[first : first + _BATCH]
            windows = series[start[own, None] + np.arange(WINDOW)]
            heights[rows[own]] = _heights(windows, place, noise[own], least)
    return heights


def _heights(windows: np.ndarray, place: int, noise: np.ndarray, least: float) -> np.ndarray:
    """For the reading at `place` in each window. Other spikes nearby must not hide it."""
    heights, best = np.zeros(len(windows)), np.full(len(windows), np.inf)
    windows = windows - windows[:, :1]
    for left_out in _choices(place):
        residuals = windows @ _residual_maker(left_out)
        kept = np.delete(residuals, left_out, axis=1)
        misfit = np.sqrt((kept**2).sum(axis=1) / (kept.shape[1] - _DEGREE - 1))
        flanks = np.sqrt(np.maximum(misfit**2 - (_NOISE_ALLOWANCE * noise) ** 2, 0))
        # The more readings are left out, the less of an anomaly's flanks is there to be seen.
        count = len(left_out)
        needed = count * np.maximum(count * _OVER_FLANKS * flanks, _OVER_NOISE * noise)
        holds = (np.abs(residuals[:, left_out]).min(axis=1) > needed) & (misfit < best)
        heights[holds], best[holds] = residuals[holds, place], misfit[holds]
    return np.where(np.abs(heights) > least, heights, 0.0)


def _choices(place: int) -> Iterator[tuple[int, ...]]:
    """The sets of readings that could be spikes together with that at `place`."""
    others = [other for other in range(1, WINDOW - 1) if other != place]
    for count in range(_MOST_IN_WINDOW):
        for more in combinations(others, count):
            yield tuple(sorted((place, *more)))


@cache
def _residual_maker(left_out: tuple[int, ...]) -> np.ndarray:
    """Turns a window into its departures from the cubic that fits all but some readings."""
    powers = np.vander(np.linspace(-1, 1, WINDOW), _DEGREE + 1)
    fitted = powers.copy()
    fitted[list(left_out)] = 0
    return np.eye(WINDOW) - (powers @ np.linalg.pinv(fitted)).T

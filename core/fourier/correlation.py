"""How far a field's anomalies reach, which is how far the fill should carry them."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

_SAMPLED_ROWS = 32


def correlation_length(values: np.ndarray, rows: np.ndarray, spacing: tuple[float, float]) -> float:
    """The distance at which a trend-free field's correlation falls to one half; inf if unknown.

    `rows` are the numbers of the rows with data, and `spacing` is between rows and columns.
    """
    rows = rows[np.linspace(0, len(rows) - 1, _SAMPLED_ROWS).round().astype(int)]
    sample = values[rows]

    def down(lag: int) -> np.ndarray:
        return np.concatenate([values[(rows + way) % len(values)] for way in (lag, -lag)])

    def across(lag: int) -> np.ndarray:
        return np.roll(sample, lag, axis=1)

    lags = (
        _half_lag(np.tile(sample, (2, 1)), down, len(values)),
        _half_lag(sample, across, sample.shape[1]),
    )
    return math.sqrt(lags[0] * spacing[0] * lags[1] * spacing[1])


def _half_lag(sample: np.ndarray, shifted: Callable[[int], np.ndarray], length: int) -> float:
    lag, last = 1, 1.0
    while lag < length // 2:
        other = shifted(lag)
        known = ~np.isnan(sample + other)
        one, other = sample[known].astype(float), other[known].astype(float)
        power = np.sum(one * one + other * other)
        if power > 0:
            correlation = 2 * np.sum(one * other) / power
            if correlation < 0.5:
                return lag / 2 ** ((0.5 - correlation) / (last - correlation))
            last = correlation
        lag *= 2
    return math.inf

"""Tests a base station's clock against a survey's, by the crossings of its lines."""

from __future__ import annotations

import numpy as np

from ..lines.crossings import Crossings
from .diurnal import BaseRecord

# Seconds: the differences between time zones.
_SHIFTS = 1800.0 * np.arange(-28, 29)
_LEAST_CROSSINGS, _MENDED = 8, 0.5


def covering_shift(times: np.ndarray, base: BaseRecord) -> float:
    """The least shift of whole hours that brings a survey within a record that misses much of it.

    Zero if the record covers most of the survey, or no shift lets it cover all.
    """
    times = times[np.isfinite(times)]
    early, late = base.times[0] - times.min(), base.times[-1] - times.max()
    fitting = [shift for shift in _SHIFTS[::2] if early <= shift <= late]
    is_missed = np.mean((times < base.times[0]) | (times > base.times[-1])) > 1 / 3
    return float(min(fitting, key=abs, default=0)) if is_missed else 0.0


def clock_error(
    crossings: Crossings, values: np.ndarray, times: np.ndarray, base: BaseRecord
) -> float | None:
    """The seconds to add to `times`: zero if the crossings bear them out, and None if in doubt.

    A shift is right if it halves the mis-ties, both of the raw `values` and of those corrected
    without it.
    """
    raw, moments = crossings.misties(values), crossings.at(times)

    def misties(shift: float) -> np.ndarray:
        return np.abs(raw - np.subtract(*base.at(moments + shift).T))

    def share_left(after: np.ndarray, before: np.ndarray) -> float:
        known = np.isfinite(after + before)
        if known.sum() < _LEAST_CROSSINGS or not before[known].any():
            return np.inf
        # Most crossings count, but not those on steep anomalies.
        return np.quantile(after[known], 0.75) / max(np.quantile(before[known], 0.75), 1e-9)

    as_given, mended = misties(0), {}
    for shift in _SHIFTS:
        after = misties(shift)
        left = share_left(after, np.abs(raw))
        if left < _MENDED and (not shift or share_left(after, as_given) < _MENDED):
            mended[float(shift)] = left
    return min(mended, key=mended.__getitem__, default=None)

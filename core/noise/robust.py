"""The one measure of scatter that a few wild values do not change."""

from __future__ import annotations

import numpy as np

#: The median size of a normal variable, in standard deviations.
MEDIAN_SIZE = 0.6745


def robust_deviation(departures: np.ndarray) -> float:
    """The standard deviation of normal noise that has their median size."""
    return float(np.median(np.abs(departures))) / MEDIAN_SIZE

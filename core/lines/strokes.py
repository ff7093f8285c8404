"""Reduces a profile to the readings that show when it is drawn."""

from __future__ import annotations

import numpy as np


def strokes(pixels: np.ndarray, values: np.ndarray, width: int) -> list[np.ndarray]:
    """The readings to join, for each stretch between values of NaN.

    `pixels` is where each reading lies across the plot. Each column of pixels keeps its first,
    lowest, highest and last reading, so no spike is lost.

    >>> values = np.array([0, 1, 9, 1, -5, 1, 0, np.nan, 3])
    >>> [own.tolist() for own in strokes(np.arange(9) / 8, values, 2)]
    [[0, 2, 4, 6], [8]]
    """
    is_known = np.isfinite(values)
    rows = np.flatnonzero(is_known)
    if not len(rows):
        return []
    is_first = np.r_[True, np.diff(np.floor(pixels[rows]).clip(-1, width)) != 0]
    firsts = np.flatnonzero(is_first)
    lasts = np.r_[firsts[1:], len(rows)] - 1
    rising = np.lexsort((values[rows], np.cumsum(is_first)))
    kept = rows[np.unique([firsts, rising[firsts], rising[lasts], lasts])]
    return np.split(kept, np.flatnonzero(np.diff(np.cumsum(~is_known)[kept])) + 1)

"""Finds the points of a survey that have no fix, or lie far from all the others."""

from __future__ import annotations

import math

import numpy as np

from .dummies import undeclared_dummies

_FAR = 10  # times the survey's size
_WIDEST_SITE = 10_000.0  # metres
METRES_IN_A_DEGREE = 111_000.0
_FEWEST = 4  # points that show a survey's size


def without_fix(x: np.ndarray, y: np.ndarray, *, in_degrees: bool) -> np.ndarray:
    """True at 0,0, or a dummy for a coordinate, unless the survey really lies there.

    Loggers write such a place when they have no fix, which may be in most rows.
    """
    # A dummy or a zero for one coordinate alone counts only far from the survey.
    found = (x == 0) != (y == 0)
    for axis in (x, y):
        found |= np.isin(axis, undeclared_dummies(axis))
    if found.any():
        found &= far_from_others(x, y, in_degrees=in_degrees)
    if not (x == y).any():
        return found
    suspects = 0.0, *undeclared_dummies(x[x != 0])
    places = {place: (x == place) & (y == place) for place in suspects}
    is_other = ~np.any(list(places.values()), axis=0)
    if not is_other.any():
        return np.full(len(x), len(x) > 1)
    x, y = x[is_other], y[is_other]
    size = math.hypot(np.ptp(x), np.ptp(y))
    # A survey as wide as a continent is never ten times its size from 0,0, but leaves a gap.
    usual_gap = size * max(0.25, 5 / math.sqrt(len(x)))
    reach = max(usual_gap, _WIDEST_SITE / (METRES_IN_A_DEGREE if in_degrees else 1))
    if len(x) >= _FEWEST and size:
        reach = min(reach, _FAR * size)
    for place, rows in places.items():
        if np.hypot(x - place, y - place).min() > reach:
            found |= rows
    return found


def far_from_others(x: np.ndarray, y: np.ndarray, *, in_degrees: bool) -> np.ndarray:
    """True for up to a quarter of the points, if ten times as far from the middle as the rest."""
    if len(x) <= _FEWEST:
        return np.zeros(len(x), bool)
    some = slice(None, None, 1 + len(x) // 10_000)
    east = x - np.sort(x[some])[len(x[some]) // 2]
    if in_degrees and np.ptp(east) > 180:
        east = (east + 180) % 360 - 180
    distances = np.maximum(np.abs(east), np.abs(y - np.median(y[some])))
    outer = np.sort(distances[distances >= np.sort(distances[some])[-1 - len(x[some]) // 4]])
    inside_gap = outer[:-1][(outer[1:] > _FAR * outer[:-1]) & (outer[:-1] > 0)]
    return distances > (inside_gap[0] if len(inside_gap) else np.inf)

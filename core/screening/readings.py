"""Finds the readings that are no measurement. Each function gives True for those.

A dummy or a dropout stands off from the readings round it by a step. A real anomaly has flanks.
Places are in metres, and a reading without one is judged by its value alone.
"""

from __future__ import annotations

import numpy as np

from ..numerics.libraries import ndimage, spatial
from .dummies import (
    COMMON_DUMMIES,
    doubtful_ends,
    finest_step,
    is_usual_dummy,
    undeclared_dummies,
    whole_field_level,
)

_NEIGHBOURS = 12
_STEP = 3.0  # times the range of the neighbours
_RAREST = 0.01  # the share of a survey's values that are as extreme as a peak's flanks
_LEAST_FLANK = 0.05  # of a peak's height
_MOST_LOST_HEIGHTS = 0.2  # with more zeros, part of the survey is at sea level
_HIGHEST_BANK = 50.0  # metres over a beach
_WINDOW, _SURROUNDINGS = 11, 41  # readings
_OVER_CHANGES, _LEAST_JUMP = 10.0, 5.0  # times the usual change; metres


def far_dummies(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, *, any_number: bool
) -> np.ndarray:
    """The `undeclared_dummies`, except for a peak that happens to have such a value."""
    dummies = undeclared_dummies(values, any_number=any_number)
    if not dummies:
        return np.zeros(len(values), bool)
    found = np.isin(values, dummies)
    is_step, is_on_peak = _surroundings(x, y, values, found)
    peaks = [one for one in dummies if (is_on_peak & ~is_step)[values[found] == one].mean() > 0.5]
    return found & ~np.isin(values, peaks)


def value_dummies(x: np.ndarray, y: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Among measurements of a field: dummies, and the dropouts of a sensor that lost its lock."""
    found = far_dummies(x, y, values, any_number=True) | _are_one_dummy(values)
    if level := whole_field_level(values[~found]):
        found |= values < level / 10
    rest = np.where(found, np.nan, values)
    found |= _stand_off(x, y, rest, np.isin(rest, COMMON_DUMMIES))
    rest[found] = np.nan
    for end in doubtful_ends(rest):
        is_step, is_on_peak = _surroundings(x, y, rest, rest == end)
        found |= (rest == end) & ((is_step & ~is_on_peak).mean() > 0.5)
    return found


def height_dummies(
    x: np.ndarray, y: np.ndarray, heights: np.ndarray, values: np.ndarray
) -> np.ndarray:
    """Dummies among heights, and the zeros of an altimeter without a fix."""
    # Many lines may be flown at one exact height, so a repeated number proves nothing.
    found = far_dummies(x, y, heights, any_number=False) | _are_one_dummy(heights)
    rest = np.where(found, np.nan, heights)
    for level in {0.0, *(end for end in doubtful_ends(rest) if end < 0)}:
        is_level = rest == level
        if is_level.mean() <= _MOST_LOST_HEIGHTS:
            # At the foot of a cliff or on a ship, gravity changes with the height.
            is_lower = _stand_off(x, y, values, is_level)
            found |= _stand_off(x, y, rest, is_level, _HIGHEST_BANK) & ~is_lower
    return found | _stand_off(x, y, rest, np.isin(rest, [d for d in COMMON_DUMMIES if d < 0]))


def height_jumps(x: np.ndarray, y: np.ndarray, heights: np.ndarray) -> np.ndarray:
    """Up to five heights in a row that leave a smooth track and return, steeper than 45°."""
    found, rows = np.zeros(len(heights), bool), np.flatnonzero(np.isfinite(x + y + heights))
    if len(rows) < _WINDOW:
        return found
    jumps, sizes, windows = departures(heights[rows], _LEAST_JUMP, "mirror")
    jumps, windows = rows[jumps], rows[windows]
    is_on_track = np.abs(heights[windows] - heights[jumps, None]) > sizes[:, None] / 2
    distances = np.hypot(x[windows] - x[jumps, None], y[windows] - y[jumps, None])
    found[jumps] = (is_on_track & (distances < sizes[:, None])).any(axis=1)
    return found


def departures(series: np.ndarray, least: float, ends: str) -> tuple[np.ndarray, ...]:
    """The rows far off a series' running median: their places, how far, and the rows round them.

    `ends` is the mode of `ndimage` in which the series is taken to go on.
    """
    sizes = np.abs(series - ndimage.median_filter(series, _WINDOW, mode=ends))
    rows = np.flatnonzero(sizes > least)
    first = np.clip(rows - _SURROUNDINGS // 2, 0, max(0, len(series) - _SURROUNDINGS))
    windows = first[:, None] + np.arange(min(_SURROUNDINGS, len(series)))
    # Two jumps, there and back, do not count among the usual changes.
    changes = np.sort(np.abs(np.diff(series[windows])), axis=1)
    is_far = sizes[rows] > _OVER_CHANGES * changes[:, max(0, changes.shape[1] - 5)]
    return rows[is_far], sizes[rows[is_far]], windows[is_far]


def first_copies(numbers: list[np.ndarray], texts: list[np.ndarray]) -> np.ndarray:
    """For each row, the earlier one of which it is a copy in all these columns, or else itself.

    A lone likeness far down the table is no copy: two lines may read the same where they cross.
    """
    rows = np.arange(len(numbers[0]))
    keys = np.zeros(len(rows), np.uint64)
    for column in numbers:
        keys = (keys ^ keys >> np.uint64(29)) * np.uint64(0x9E3779B97F4A7C15)
        keys += np.ascontiguousarray(column, float).view(np.uint64)
    if np.diff(np.sort(keys)).all():
        return rows
    for column in texts:
        keys = keys * np.uint64(31) + np.array(list(map(hash, column))).view(np.uint64)
    _, firsts, groups = np.unique(keys, return_index=True, return_inverse=True)
    first = firsts[groups]
    is_alike = first != rows
    is_in_run = np.r_[False, is_alike[:-1] | (first[1:] == first[:-1])] | np.r_[is_alike[1:], False]
    return np.where(is_in_run, first, rows)


def _are_one_dummy(values: np.ndarray) -> bool:
    return bool(np.ptp(values) == 0 and not 0 < values[0] < 9999 and is_usual_dummy(values[0]))


def _stand_off(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, suspects: np.ndarray, least: float = 0
) -> np.ndarray:
    """Each run of suspect rows goes with most of its own."""
    found, rows = np.zeros(len(values), bool), np.flatnonzero(suspects)
    if len(rows):
        run = np.cumsum(np.diff(rows, prepend=rows[0]) > 1)
        steps = np.bincount(run, _surroundings(x, y, values, suspects, least)[0])
        found[rows] = (steps > np.bincount(run) / 2)[run]
    return found


def _surroundings(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, suspects: np.ndarray, least: float = 0
) -> tuple[np.ndarray, np.ndarray]:
    """For each suspect: whether a step of over `least` parts it from the readings round it, and
    whether those lean its way as far as any in the survey do.
    """
    is_step, is_on_peak = np.zeros((2, suspects.sum()), bool)
    others = np.flatnonzero(np.isfinite(x + y + values) & ~suspects)
    placed = np.isfinite((x + y)[suspects])
    if len(others) < _NEIGHBOURS or not placed.any():
        return is_step, is_on_peak
    places, own = np.column_stack([x, y]), values[suspects][placed]
    tree = spatial.cKDTree(places[others], 64, compact_nodes=False, balanced_tree=False)
    distances, near = tree.query(places[suspects][placed], _NEIGHBOURS)
    near, some = others[near], values[others[:: 1 + len(others) // 50_000]]
    low, high = values[near].min(axis=1), values[near].max(axis=1)
    relief = np.maximum(high - low, finest_step(np.r_[own, some]))
    # Beyond its neighbours, a field may go on changing as it does among them.
    width = np.hypot(np.ptp(x[near], axis=1), np.ptp(y[near], axis=1))
    beyond = np.maximum(1, distances[:, 0] / np.maximum(width, 1e-9))
    is_step[placed] = np.maximum(low - own, own - high) > np.maximum(_STEP * relief * beyond, least)
    lowest, middle, highest = np.quantile(some, (_RAREST, 0.5, 1 - _RAREST))
    flank = np.clip(own, low, high)
    is_rare = np.where(own > middle, flank > highest, flank < lowest)
    is_on_peak[placed] = is_rare & (np.abs(flank - middle) > _LEAST_FLANK * np.abs(own - middle))
    return is_step, is_on_peak

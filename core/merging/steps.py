"""The step between two surveys where they abut, and have no cell in common."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..numerics.libraries import spatial

#: The widest gap that is bridged, in cells of the coarser survey.
WIDEST_GAP = 3
_ALONG = 45, 15, 5  # cells of the coarser survey, over which steps are averaged along a seam
_MOST_NEAR = 300


class Steps(NamedTuple):
    """Each crossing of a seam by a row or a column."""

    #: The (row, column) of the last cell of one survey, and of the first of the other.
    ends: np.ndarray
    #: How much higher the first survey lies.
    height: np.ndarray
    #: The same measure just within each survey, where there is no step; NaN if there is no room.
    chance: np.ndarray


def find_steps(one: np.ndarray, other: np.ndarray, coarseness: float) -> Steps:
    """The steps that let a parabola pass through two cells on each side of the seam."""
    stride, reach = round(coarseness), math.ceil((WIDEST_GAP + 1) * coarseness)
    across = _along_rows(one, other, stride, reach)
    down = _along_rows(one.T, other.T, stride, reach)
    down = down._replace(ends=down.ends[:, :, ::-1])
    return Steps(*(np.concatenate(pair) for pair in zip(across, down)))


def _along_rows(one: np.ndarray, other: np.ndarray, stride: int, reach: int) -> Steps:
    owner = np.isfinite(one).view(np.int8) + 2 * np.isfinite(other).view(np.int8)
    changes = np.diff(owner, prepend=np.int8(0), append=np.int8(0)) != 0
    row, first = np.nonzero((owner > 0) & changes[:, :-1])
    last = np.nonzero((owner > 0) & changes[:, 1:])[1]
    runs = owner[row, first]
    meets = (row[:-1] == row[1:]) & (runs[:-1] + runs[1:] == 3) & (first[1:] - last[:-1] <= reach)
    row, left, right, one_leads = (
        row[1:][meets],
        last[:-1][meets],
        first[1:][meets],
        runs[:-1][meets] == 1,
    )
    gap = right - left

    def value(columns: np.ndarray, of_one: np.ndarray) -> np.ndarray:
        at = row, np.clip(columns, 0, one.shape[1] - 1)
        found = np.where(of_one, one[at], other[at]).astype(float)
        return np.where(at[1] == columns, found, np.nan)

    def fall(start: np.ndarray, before: np.ndarray, after: np.ndarray) -> np.ndarray:
        a, b = value(start - stride, before), value(start, before)
        c, d = value(start + gap, after), value(start + gap + stride, after)
        return b - c + gap * (b - a + d - c) / (2 * stride)

    height = np.where(one_leads, 1, -1) * fall(left, one_leads, ~one_leads)
    chance = [
        fall(left - gap - stride, one_leads, one_leads),
        fall(right + stride, ~one_leads, ~one_leads),
    ]
    found = np.isfinite(height)
    return Steps(
        np.transpose([[row, left], [row, right]], (2, 0, 1))[found],
        height[found],
        np.transpose(chance)[found],
    )


def precision(steps: Steps, coarseness: float) -> np.ndarray:
    """A weight for each step: about one where the field is smooth, and less over anomalies."""
    if not len(steps.height):
        return steps.height
    roughness = np.sum(np.nan_to_num(steps.chance) ** 2, axis=1)
    roughness = roughness[_nearest(steps, _ALONG[-1] * coarseness)].mean(axis=1)
    least = np.quantile(roughness, 0.25) + 1e-6 * roughness.mean() + 1e-60
    return 2 * least / (least + roughness)


def beyond_chance(steps: Steps, coarseness: float) -> np.ndarray:
    """The part of each step that the field's own roughness does not explain.

    It is judged from the longest wavelengths along the seam to the shortest, so that a faint but
    lasting step is found, and tiles that were cut from one grid are joined as they are.
    """
    if not len(steps.height):
        return steps.height
    weight = precision(steps, coarseness)[:, None]
    left = np.column_stack([steps.height, np.nan_to_num(steps.chance)])
    for cells in (*_ALONG, 0):
        near = _nearest(steps, cells * coarseness)
        scale = (weight * left)[near].sum(axis=1) / weight[near].sum(axis=1)
        power = (scale**2)[_nearest(steps, max(cells, _ALONG[1]) * coarseness)].mean(axis=1)
        expected = power[:, 1:].sum(axis=1)  # twice that of one side, to be sure
        left[:, 0] -= scale[:, 0] * np.maximum(1 - expected / (power[:, 0] + 1e-60), 0)
    return steps.height - left[:, 0]


def _nearest(steps: Steps, count: float) -> np.ndarray:
    """For each step, the numbers of so many of the nearest, itself included."""
    middles = steps.ends.mean(axis=1)
    ranks = range(1, max(1, min(round(count), len(middles), _MOST_NEAR)) + 1)
    return spatial.cKDTree(middles).query(middles, list(ranks))[1]

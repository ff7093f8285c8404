"""Finds the plane to add to each survey, from all their overlaps and seams at once.

Two surveys that meet give their difference in level, and in slope along and across their overlap.
A slope counts only if it can be trusted as far out as it would be applied.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from .. import Progress
from ..numerics.strips import sample
from .patch import Patch, common, grown, shape_of
from .steps import WIDEST_GAP, find_steps, precision

#: A share of the field's standard deviation that leaves its map looking the same.
_UNSEEN = 0.1
#: Surveys differ at all wavelengths, so an overlap of any size is worth few independent values.
_INDEPENDENT = 4
_LEAST_SAMPLES, _MOST_SAMPLES = 12, 20_000


class Adjust(Enum):
    """What may be added to a survey."""

    LEVEL_AND_SLOPE = auto()
    LEVEL = auto()
    NOTHING = auto()


class Shift(NamedTuple):
    """The plane that is added to a survey."""

    #: At `centre`, the (row, column) in the mosaic of the middle of its data.
    level: float
    per_row: float
    per_column: float
    centre: tuple[float, float]
    #: The number of the survey that it is levelled to, through any others; its own if to none.
    reference: int

    def at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The plane's values."""
        down, across = rows - self.centre[0], columns - self.centre[1]
        return self.level + self.per_row * down + self.per_column * across


class Mismatch(NamedTuple):
    """How two surveys differ where they meet, once they are shifted."""

    one: int
    other: int
    #: The mean size of the difference, at wavelengths that both surveys hold.
    size: float
    #: The standard deviation of the quieter survey, to compare that with.
    spread: float
    #: Whether they overlap widely enough to tell their difference in slope in every direction.
    tells_slope: bool


class _Outline(NamedTuple):
    centre: np.ndarray
    #: Of the rows and columns that have data.
    covariance: np.ndarray
    spread: float


def level(
    patches: Sequence[Patch], adjust: Adjust, progress: Progress
) -> tuple[list[Shift], list[Mismatch]]:
    """Each survey's shift, and what is left between each two that meet. The first stays."""
    outlines, samples = [_outline(patch) for patch in patches], {}
    references = np.arange(len(patches))
    pairs = list(itertools.combinations(range(len(patches)), 2))
    for done, (one, other) in enumerate(pairs):
        progress(done / len(pairs))
        found = _differences(patches[one], patches[other])
        if len(found):
            samples[one, other] = found
            low, high = sorted(references[[one, other]])
            references[references == high] = low
    is_free = references != np.arange(len(patches))

    # Three unknowns a survey: its level, and its slopes down the rows and across the columns.
    equations, tells_slope, steepest = [], {}, np.zeros(len(patches))
    for pair, found in samples.items():
        moving = [outlines[n] for n in pair if is_free[n]]
        coarseness = max(1, *(patches[n].coarseness for n in pair))
        spread = max(outlines[n].spread for n in pair)
        middle, height, doubt, slopes = _compare(found, moving, coarseness, spread)
        tells_slope[pair] = len(slopes) == 2
        terms = [np.r_[1, middle - outlines[n].centre] for n in pair]
        equations.append(_equation(len(patches), pair, terms, height) / doubt)
        for direction, slope, doubt in slopes * (adjust is Adjust.LEVEL_AND_SLOPE):
            equations.append(
                _equation(len(patches), pair, [np.r_[0, direction]] * 2, slope) / doubt
            )
            steepest[list(pair)] = np.maximum(steepest[list(pair)], abs(slope))
    # A slope that nothing tells stays at zero.
    for number, outline in enumerate(outlines):
        usual = _UNSEEN * outline.spread / math.sqrt(np.trace(outline.covariance) + 1)
        pull = np.eye(2, 3 * len(patches) + 1, 3 * number + 1)
        equations.extend(pull / max(usual, 3 * steepest[number]))
    allowed = [adjust is not Adjust.NOTHING, *[adjust is Adjust.LEVEL_AND_SLOPE] * 2]
    planes = _solve(np.array(equations), np.outer(is_free, allowed).ravel()).reshape(-1, 3)

    shifts = [
        Shift(plane[0], plane[1], plane[2], tuple(outline.centre), reference)
        for plane, outline, reference in zip(planes.tolist(), outlines, references.tolist())
    ]
    mismatches = []
    for (one, other), found in samples.items():
        rows, columns, difference, weight = found.T
        left = difference + shifts[one].at(rows, columns) - shifts[other].at(rows, columns)
        size = float(np.average(np.abs(left), weights=weight))
        spread = min(outlines[one].spread, outlines[other].spread)
        mismatches.append(Mismatch(one, other, size, spread, tells_slope[one, other]))
    return shifts, mismatches


def _outline(patch: Patch) -> _Outline:
    at = np.array(np.nonzero(np.isfinite(patch.values)))
    at = at[:, :: at.shape[1] // _MOST_SAMPLES + 1] + [[side.start] for side in patch.window]
    values = sample(patch.values).astype(float)
    # Never nil, since errors are measured against it.
    spread = max(values.std(), 1e-6 * np.abs(values).max(), 1e-30)
    return _Outline(at.mean(axis=1), np.cov(at, bias=True), float(spread))


def _differences(one: Patch, other: Patch) -> np.ndarray:
    """Rows of (row, column, how much higher `one` lies, weight), wherever two surveys meet."""
    coarseness = max(1, one.coarseness, other.coarseness)
    window = common(*(grown(p.window, (WIDEST_GAP + 5) * coarseness) for p in (one, other)))
    if not min(shape_of(window)):
        return np.empty((0, 4))
    first, second = one.within(window), other.within(window)
    steps = find_steps(first, second, coarseness)
    first -= second
    rows, columns = np.nonzero(np.isfinite(first))
    # Means of blocks, which leave out the detail that only the finer survey has.
    size = max(round(2 * coarseness), math.isqrt(len(rows) // _MOST_SAMPLES))
    block = rows // size * (first.shape[1] // size + 1) + columns // size
    sums = np.array([np.bincount(block, w) for w in (rows, columns, first[rows, columns], None)])
    sums = sums[:, sums[3] > 0]
    found = np.vstack(
        [
            np.column_stack([*(sums[:3] / sums[3]), sums[3]]),
            np.column_stack([steps.ends.mean(axis=1), steps.height, precision(steps, coarseness)]),
        ]
    )
    found[:, :2] += [side.start for side in window]
    return found


def _compare(
    samples: np.ndarray, moving: Sequence[_Outline], coarseness: float, spread: float
) -> tuple[np.ndarray, float, float, list[tuple[np.ndarray, float, float]]]:
    """An overlap's middle, the difference there and its error, and the slopes that it tells.

    Each slope comes as (direction, value, error).
    """
    at, difference, weight = samples[:, :2], samples[:, 2], samples[:, 3]
    middle = np.average(at, axis=0, weights=weight)
    variances, axes = np.linalg.eigh(np.cov(at.T, aweights=weight, bias=True))
    is_ample = len(samples) >= _LEAST_SAMPLES
    is_wide = (variances > coarseness**2 / 2) & is_ample
    directions, widths = axes.T[is_wide], np.sqrt(variances[is_wide])
    design = np.column_stack([np.ones(len(at)), *(((at - middle) * d).sum(1) for d in directions)])
    (height, *rates), misfit = _robust_fit(design, difference, weight)
    doubt = max(misfit, spread * (1e-5 if is_ample else _UNSEEN)) / math.sqrt(_INDEPENDENT)
    slopes = []
    for direction, width, rate in zip(directions, widths, rates):
        reach = max(
            math.sqrt(direction @ o.covariance @ direction + (direction @ (o.centre - middle)) ** 2)
            for o in moving
        )
        error = doubt / width
        is_clear = 2 * error < abs(rate) and error * reach < _UNSEEN * spread
        if reach < 3 * width or is_clear:
            slopes.append((direction, rate, error))
    return middle, height, doubt, slopes


def _robust_fit(
    design: np.ndarray, values: np.ndarray, weight: np.ndarray
) -> tuple[list[float], float]:
    """Huber's fit and its misfit, which an anomaly that one survey missed does not sway."""
    trust = weight
    for _ in range(10):
        root = np.sqrt(trust)
        fit = np.linalg.lstsq(design * root[:, None], values * root, rcond=None)[0]
        miss = np.abs(values - (design * fit).sum(axis=1))
        limit = 3 * np.median(miss) + 1e-60
        trust = weight * limit / np.maximum(miss, limit)
    return fit.tolist(), math.sqrt(np.average(miss**2, weights=trust))


def _equation(
    count: int, pair: tuple[int, int], terms: Sequence[np.ndarray], difference: float
) -> np.ndarray:
    """The shifts of a pair must undo a difference, which comes last."""
    row = np.zeros((count, 3))
    row[pair[0]], row[pair[1]] = -terms[0], terms[1]
    return np.append(row, difference)


def _solve(equations: np.ndarray, is_free: np.ndarray) -> np.ndarray:
    found, design = np.zeros(len(is_free)), equations[:, :-1][:, is_free]
    if is_free.any():
        scale = np.linalg.norm(design, axis=0)
        found[is_free] = np.linalg.lstsq(design / scale, equations[:, -1], rcond=None)[0] / scale
    return found

"""Scans trial values for the least misfit, with a margin from the scatter between lines."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .. import Progress
from ..numerics.libraries import require
from .misfits import LEAST_LINES, Misfits

_TRIALS, _ZOOMS, _CONFIDENCE = 25, 4, 0.995


class Estimate(NamedTuple):
    """A value, and how far the truth may lie from it. NaN ± inf if the data cannot tell."""

    value: float = math.nan
    margin: float = math.inf

    @property
    def significant(self) -> float:
        """The value, or zero unless the data rule zero out."""
        return self.value if abs(self.value) > self.margin else 0.0


def scan(
    misfit: Callable[[float], np.ndarray], misfits: Misfits, reach: float, progress: Progress
) -> Estimate:
    """The value within ±`reach` that makes `misfit` least."""
    # Lines err independently, and misfits do not. Each is shared out among its lines, to a sum of
    # two, since half of it recurs in the misfits on either side.
    rows, columns = np.nonzero(misfits.weight)
    members, shares = misfits.line[rows, columns], np.abs(misfits.weight[rows, columns])
    count = len(np.unique(members))
    if count < LEAST_LINES:
        return Estimate()
    shares *= 2 / np.bincount(rows, shares)[rows]
    # The cost is a parabola and its error a straight line, which meet at twice the standard error.
    limit = require("scipy.special").stdtrit(count / 2 - 1, _CONFIDENCE) / 2
    low, high = -reach, reach
    for zoom in range(_ZOOMS):
        progress(zoom / _ZOOMS)
        trials = np.linspace(low, high, _TRIALS)
        sizes = np.abs([misfit(trial) for trial in trials])
        usual = np.quantile(sizes, 0.6, axis=1).min() + 1e-3 * sizes.mean() + 1e-9
        # By the logarithm, a strong anomaly that fits badly has little more say than a weak one.
        costs = np.log1p((sizes / usual) ** 2)
        best = int(costs.sum(axis=1).argmin())
        excess = costs - costs[best]
        by_line = [np.bincount(members, shares * (own - own.mean())[rows]) for own in excess]
        scatter = np.linalg.norm(by_line, axis=1)
        # The first scan is stricter, since the best of many unrelated trials is good by chance.
        allowed = limit * scatter * (1 if zoom else 2) + 1e-6 * costs.shape[1]
        possible = np.flatnonzero(excess.sum(axis=1) <= allowed)
        first, last = possible[0] - 1, possible[-1] + 1
        if zoom == 0 and (first < 0 or last == _TRIALS):
            return Estimate()
        low, high = trials[max(first, 0)], trials[min(last, _TRIALS - 1)]
        if zoom and last - first > _TRIALS // 2:
            break
    value = float(trials[best])
    return Estimate(value, float(max(value - low, high - value)))


def sharpest(estimates: list[Estimate]) -> Estimate:
    """The sharpest, with a margin that reaches any other that contradicts it."""
    best = min(estimates, key=lambda estimate: estimate.margin)
    apart = [abs(e.value - best.value) - e.margin for e in estimates if math.isfinite(e.margin)]
    return Estimate(best.value, max([best.margin, *apart]))

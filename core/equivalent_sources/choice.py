"""Chooses the depth and the damping that best predict readings which are withheld.

Whole squares are withheld, since a single reading is predicted by the next on its line at any
depth. A square is a line spacing wide, so a withheld reading is about as far from the rest as a
cell of the grid is from the survey.

One error escapes that test: a line that is out of place agrees with itself. Fitted too closely, its
wander is taken for a slope across it, and the field overshoots between the lines. So the damping is
never chosen below what a small error of position would call for.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .. import Progress, part
from ..numerics.libraries import spatial
from ..numerics.strips import for_strips
from .kriging import covariance, covariance_among, kriging_weights, noise_of, reach_of
from .layer import SourceLayer
from .point_values import PointValues

#: The spacing of lines, in typical gaps.
LINE_GAPS = 4
#: In line spacings: 4 m for lines 200 m apart.
_POSITION_ERROR = 0.02
_PROBES = 4000
_NEIGHBOURS = 40
_DEPTH_STEP = math.sqrt(2)
#: As multiples of the least.
_DAMPINGS = np.geomspace(1, 1e6, 13)


class Choice(NamedTuple):
    """A depth and a damping, and the root mean square by which they miss withheld readings."""

    depth: float
    damping: float
    withheld_error: float
    #: The least that would be chosen at this depth.
    least_damping: float


class _Fold(NamedTuple):
    """A mask of the readings that are kept, and a sample of the others."""

    kept: np.ndarray
    probes: PointValues


def choose(
    readings: PointValues,
    gap: float,
    depths: tuple[float, float],
    damping: float | None,
    progress: Progress,
) -> Choice:
    """A depth from the first of `depths` to the second, and its damping unless one is given."""
    ladder = [depths[0]]
    while ladder[-1] * _DEPTH_STEP <= depths[1]:
        ladder.append(ladder[-1] * _DEPTH_STEP)
    means = readings.in_cubes(min(gap, depths[0]))  # so that all ground counts alike
    folds = _folds(means, min(LINE_GAPS * gap, means.extent[:2].max() / 2))
    choices: dict[int, Choice] = {}

    def error_at(step: int) -> float:
        done = 1 - 0.7 ** len(choices)  # the number of trials is not known beforehand
        trial = _Trial(means, folds, ladder[step], part(progress, done, done))
        # In the unit of the covariance, the field's vertical gradient is about 1 / (2 depth).
        least = trial.typical_count * (_POSITION_ERROR * LINE_GAPS * gap / (2 * ladder[step])) ** 2
        dampings = (least * _DAMPINGS).tolist() if damping is None else [damping]
        best, error = _descend(lambda index: trial.error(dampings[index]), len(dampings))
        choices[step] = Choice(ladder[step], dampings[best], error, least)
        return error

    return choices[_descend(error_at, len(ladder))[0]]


def _descend(error: Callable[[int], float], count: int) -> tuple[int, float]:
    """The first of `count` steps whose error the next does not lower, and that error."""
    best, least = 0, error(0)
    while best + 1 < count and (following := error(best + 1)) < least:
        best, least = best + 1, following
    return best, least


def _folds(readings: PointValues, side: float) -> list[_Fold]:
    """Up to four folds of squares. No two squares of a fold touch."""
    east, north = (readings.places[:, :2] // side % 2).T
    fold = 2 * east + north
    probes = np.random.default_rng(0).permutation(len(readings))[:_PROBES]
    return [
        _Fold(fold != own, readings.select(probes[fold[probes] == own]))
        for own in np.unique(fold[probes])
    ]


class _Neighbourhoods:
    """The kept blocks that are nearest to each probe of a fold, and their covariances."""

    def __init__(self, readings: PointValues, fold: _Fold, layer: SourceLayer) -> None:
        kept = readings.select(fold.kept).in_cubes(layer.spacing)
        places, at = layer.flattened(kept.places), layer.flattened(fold.probes.places)
        tree = spatial.cKDTree(places, balanced_tree=False)
        near = tree.query(at, min(_NEIGHBOURS, len(kept)))[1].reshape(len(at), -1)
        around, reach = places[near], reach_of(np.vstack([places, at]))
        self._among = covariance_among(around, reach)
        self._towards = covariance(around, at[:, None], reach)
        self._values, self._withheld = kept.values[near], fold.probes.values
        self.counts = kept.counts[near]

    def errors(self, damping: float) -> np.ndarray:
        weights = kriging_weights(self._among, noise_of(self.counts, damping), self._towards)
        return (weights * self._values).sum(axis=1) - self._withheld


class _Trial:
    """Predicts the probes of all folds, for one depth."""

    def __init__(
        self, readings: PointValues, folds: list[_Fold], depth: float, progress: Progress
    ) -> None:
        layer = SourceLayer.under(readings, depth)

        def neighbourhoods(strip: slice) -> _Neighbourhoods:
            return _Neighbourhoods(readings, folds[strip.start], layer)

        self._progress = progress
        self._folds = for_strips(neighbourhoods, (len(folds),), progress, cells=1)
        self.typical_count = float(np.median(self._folds[0].counts))

    def error(self, damping: float) -> float:
        def errors(strip: slice) -> np.ndarray:
            return self._folds[strip.start].errors(damping)

        by_fold = for_strips(errors, (len(self._folds),), self._progress, cells=1)
        return float(np.sqrt(np.mean(np.concatenate(by_fold) ** 2)))

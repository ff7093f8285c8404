"""The equations of a gravity network, and their solution by weighted least squares.

The unknowns are each station's gravity, the meter's zero at each setup, each run's rate of drift,
and each meter's error of scale. There are five kinds of equation, each with its own variance:

    setup   reading = gravity + zero + scale * reading
    step    zero - zero before = rate * hours, but for a random walk
    rate    rate = 0, loosely, which matters only in a run that repeats no station
    scale   scale = 0, loosely
    base    gravity = its known value
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import Progress
from ..numerics.factoring import factorized
from ..numerics.libraries import sparse
from .readings import numbered
from .setups import RESOLUTION, Setups
from .tide import HOUR

#: mGal/h. Few working meters drift faster.
FAST_DRIFT = 0.1

_WRONG_SCALE = 0.01
_SHORTEST_STEP = 1 / 60  # hours; a field book may give two setups the same minute
_BLOCK = 64  # solutions held at once
_UNCHECKED = 1e-7  # a misfit that shows no more of a blunder is only rounding


class Base(NamedTuple):
    """A station of known gravity, with its standard error. Both are in mGal."""

    station: str
    gravity: float
    error: float = 0.0


class MeterNoise(NamedTuple):
    """What a meter does beyond its steady drift, as standard deviations."""

    #: mGal at each setup, besides the scatter of its readings.
    setup: float
    #: mGal by which the zero wanders in an hour. It grows as the root of the time.
    wander: float


class Parts(NamedTuple):
    """The indices of each kind of unknown."""

    gravity: np.ndarray
    zero: np.ndarray
    rate: np.ndarray
    scale: np.ndarray


class Kinds(NamedTuple):
    """The indices of each kind of equation."""

    setup: np.ndarray
    step: np.ndarray
    rate: np.ndarray
    scale: np.ndarray
    base: np.ndarray


class Equations:
    """Of setups that all have a path to a base. `scaled` are the meters whose scale is free."""

    def __init__(self, setups: Setups, bases: Sequence[Base], scaled: Collection[str]) -> None:
        self.setups, self.bases = setups, bases
        self.stations, self.station = numbered(setups.station)
        self.meters, meter = numbered(setups.meter)
        _, firsts, self.run = np.unique(setups.run, return_index=True, return_inverse=True)
        #: The setup that each step leads to.
        self.after = after = np.flatnonzero(np.diff(self.run) == 0) + 1
        self._hours = (setups.seconds[after] - setups.seconds[after - 1]) / HOUR
        shared = len(firsts), len(self.meters)
        self.parts = parts = Parts(*_ranges(len(self.stations), len(self.run), *shared))
        self.kinds = kinds = Kinds(*_ranges(len(self.run), len(after), *shared, len(bases)))

        # Small numbers keep their digits: gravity is counted from this, and a run from its start.
        self.level = bases[0].gravity
        reading = setups.gravity - setups.gravity[firsts][self.run]
        is_scaled = np.array([name in scaled for name in self.meters])[meter]
        terms = [
            (kinds.setup, parts.gravity[self.station], 1),
            (kinds.setup, parts.zero, 1),
            (kinds.setup, parts.scale[meter], reading * is_scaled),
            (kinds.step, parts.zero[after], 1),
            (kinds.step, parts.zero[after - 1], -1),
            (kinds.step, parts.rate[self.run[after]], -self._hours),
            (kinds.rate, parts.rate, 1),
            (kinds.scale, parts.scale, 1),
            (kinds.base, [self.stations.index(base.station) for base in bases], 1),
        ]
        rows, columns, factors = map(np.concatenate, zip(*(np.broadcast_arrays(*t) for t in terms)))
        self.design = sparse.csr_matrix((factors, (rows, columns)))
        self.design.eliminate_zeros()
        self.observed = np.zeros(self.design.shape[0])
        self.observed[kinds.setup] = reading
        self.observed[kinds.base] = [base.gravity - self.level for base in bases]

    @property
    def redundancy(self) -> int:
        """How many repeats and bases are left over to judge the noise by."""
        needed = len(self.stations) + 2 * len(self.parts.rate)
        return max(0, len(self.run) + len(self.bases) - needed)

    def variances(self, noise: MeterNoise) -> np.ndarray:
        """Of each equation, if nothing has gone wrong."""
        setup, wander = np.square(noise)
        return np.r_[
            setup + self.setups.scatter**2 / self.setups.count,
            wander * np.maximum(self._hours, _SHORTEST_STEP),
            np.full(len(self.kinds.rate), FAST_DRIFT**2),
            np.full(len(self.kinds.scale), _WRONG_SCALE**2),
            [max(base.error, RESOLUTION) ** 2 for base in self.bases],
        ]


class NetworkSolution:
    """The unknowns that fit equations of these variances best."""

    def __init__(self, equations: Equations, variances: np.ndarray) -> None:
        self.deviations = np.sqrt(variances)
        self._design = design = sparse.diags(1 / self.deviations) @ equations.design
        self._factors = factorized(design.T @ design)
        observed = equations.observed / self.deviations
        self.unknowns = self._fit(observed)
        self.unknowns += self._fit(observed - design @ self.unknowns)  # mends the rounding
        #: Observed less fitted, in each equation's standard deviations.
        self.misfits = observed - design @ self.unknowns

    def unlikeliness(self) -> float:
        """Minus twice the logarithm of the variances' restricted likelihood, less a constant."""
        volume = np.log(np.abs(self._factors.U.diagonal())).sum()
        return float(volume + 2 * np.log(self.deviations).sum() + (self.misfits**2).sum())

    def errors(self, unknowns: np.ndarray, progress: Progress) -> np.ndarray:
        """The standard errors of some unknowns."""
        picks = sparse.identity(len(self.unknowns), format="csr")[unknowns]
        return np.sqrt(self._variances_of(picks, progress))

    def blunders(self, equations: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Baarda's test: each equation less what the others give, and that in standard errors.

        Both are zero for an equation that nothing checks.
        """
        shares = 1 - self._variances_of(self._design[equations], progress)
        shares[shares < _UNCHECKED] = np.inf
        misfits = self.misfits[equations]
        return misfits * self.deviations[equations] / shares, np.abs(misfits) / np.sqrt(shares)

    def worst_blunders(self, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """`blunders` of all equations, but zero for those that are far from being the worst."""
        # A misfit shows only a share of a blunder. Trials with noise give the shares roughly, so
        # that only the likeliest equations need a solution each.
        trials = np.random.default_rng(0).normal(size=(len(self.misfits), 64))
        shares = np.mean((trials - self._design @ self._fit(trials)) ** 2, axis=1)
        rough = self.misfits**2 / np.where(shares < _UNCHECKED, np.inf, shares)
        likely = np.flatnonzero(rough > rough.max() / 3)
        sizes, scores = np.zeros((2, len(rough)))
        sizes[likely], scores[likely] = self.blunders(likely, progress)
        return sizes, scores

    def _fit(self, observed: np.ndarray) -> np.ndarray:
        return self._factors.solve(self._design.T @ observed)

    def _variances_of(self, sums: Any, progress: Progress) -> np.ndarray:
        """Of the sum of unknowns that each row of a sparse matrix makes."""
        found = np.empty(sums.shape[0])
        for first in range(0, len(found), _BLOCK):
            progress(first / len(found))
            block = sums[first : first + _BLOCK].toarray().T
            found[first : first + _BLOCK] = (block * self._factors.solve(block)).sum(axis=0)
        return found


def _ranges(*sizes: int) -> list[np.ndarray]:
    return np.split(np.arange(sum(sizes)), np.cumsum(sizes)[:-1])

"""Judges a network's noise from its repeats, and finds its tares, bad setups and wrong bases."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import PotfieldError, Progress, part
from ..numerics.libraries import optimize
from .equations import Equations, MeterNoise, NetworkSolution
from .setups import BLUNDER, RESOLUTION

#: What is taken until repeats show otherwise, within a factor of about three.
USUAL_NOISE = MeterNoise(0.01, 0.01)
#: More than this is not the noise of a sound meter.
WORST_NOISE = MeterNoise(0.05, 0.02)

_AS_LIKELY = 3.0  # in the score's square: a cause with a fifth of the best one's likelihood
_ASSUMED_REPEATS = 4  # what the usual noise is worth
_FEW = 3  # blunders, which even the smallest survey may have


class Blunder(NamedTuple):
    """A misfit, and all its possible causes that the survey cannot tell apart."""

    #: mGal.
    size: float
    #: Setups that may be bad, and setups that a tare may have come just before.
    setups: np.ndarray
    tares: np.ndarray
    #: Bases whose gravity may be wrong.
    bases: list[str]


def weigh(equations: Equations, progress: Progress) -> tuple[np.ndarray, MeterNoise, list[Blunder]]:
    """Each equation's variance, with the noise and the blunders that make it up.

    A blunder's square is shared among its possible causes as further variance. A sole cause then
    has no weight; among several, the stations concerned get the mean and an error to match.
    """
    extra = np.zeros(len(equations.observed))
    blunders: list[Blunder] = []

    def solved(noise: MeterNoise, extra: np.ndarray) -> NetworkSolution:
        # Many blunders would otherwise pass for noise, and hide each other.
        sound = MeterNoise(*np.minimum(noise, WORST_NOISE))
        return NetworkSolution(equations, equations.variances(sound) + extra)

    # Few repeats give the noise only roughly, so the limit is Student's, to its first term.
    limit = BLUNDER * (1 + (BLUNDER**2 + 1) / (4 * (equations.redundancy + _ASSUMED_REPEATS)))
    waiting = part(progress, 0, 0)
    noise = _likeliest_noise(equations, extra, USUAL_NOISE, waiting)
    while True:
        progress(len(blunders) / (len(blunders) + _FEW))
        # The worst is judged by the noise of the rest, which it has not swollen.
        without = extra + _without_worst(*solved(noise, extra).worst_blunders(waiting))
        others = _likeliest_noise(equations, without, noise, waiting)
        sizes, scores = solved(others, extra).worst_blunders(waiting)
        if scores.max() < limit:
            noise = _likeliest_noise(equations, extra, noise, waiting)
            return equations.variances(noise) + extra, noise, blunders
        # The other causes are as likely as the worst, and are gone with it.
        causes = np.flatnonzero(scores**2 >= 0.999 * scores.max() ** 2 - _AS_LIKELY)
        left = solved(others, extra + _without_worst(sizes, scores)).blunders(causes, waiting)[1]
        causes = causes[left < scores[causes] / 2]
        extra[causes] += sizes[causes] ** 2 / len(causes)
        blunders.append(_blunder(equations, causes, sizes))
        noise = others
        if len(blunders) > max(_FEW, equations.redundancy / 3):
            raise PotfieldError(
                "Too many of the repeated stations disagree for the network to be adjusted. If "
                "each line numbers its own stations, say so (BY_LINE); if the meters differ in "
                "scale, estimate it (SCALE); otherwise check the stations' names."
            )


def _likeliest_noise(
    equations: Equations, extra: np.ndarray, start: MeterNoise, progress: Progress
) -> MeterNoise:
    usual = np.array(USUAL_NOISE)

    def noise(logs: np.ndarray) -> MeterNoise:
        return MeterNoise(*np.hypot(usual * np.exp(logs), RESOLUTION))

    def cost(logs: np.ndarray) -> float:
        progress(0)
        variances = equations.variances(noise(logs)) + extra
        return NetworkSolution(equations, variances).unlikeliness() + (logs**2).sum()

    corners = np.log(start / usual) - np.array([[0, 0], [1, 0], [0, 1]])
    options = {"initial_simplex": corners, "xatol": 0.05, "fatol": 0.05}
    best = optimize.minimize(cost, corners[0], method="Nelder-Mead", options=options)
    return noise(best.x)


def _without_worst(sizes: np.ndarray, scores: np.ndarray) -> np.ndarray:
    """The further variance that takes the weight from the worst equation."""
    return np.where(np.arange(len(scores)) == scores.argmax(), sizes**2, 0)


def _blunder(equations: Equations, causes: np.ndarray, sizes: np.ndarray) -> Blunder:
    kinds = equations.kinds
    in_mgal = np.setdiff1d(causes, np.r_[kinds.rate, kinds.scale])
    return Blunder(
        float(np.abs(sizes[in_mgal]).max(initial=0)),
        np.flatnonzero(np.isin(kinds.setup, causes)),
        equations.after[np.isin(kinds.step, causes)],
        [base.station for base, row in zip(equations.bases, kinds.base) if row in causes],
    )

"""The standard error of a reduced map, by reducing made-up surveys that are like the real one."""

from __future__ import annotations

import numpy as np

from ... import Grid, Progress, part
from ..coarse import CoarseModel, coarsened_by
from ..survey import Directions
from ..targets import Target
from .blend import Blend, blend, shallowness
from .border import border_variance, smoothed
from .fit import ODDS_POWER, Estimator
from .reduction import fitted_cells

# These trade time for a sharper and a steadier map. With 16 surveys it scatters by a sixth.
_SURVEYS, _STEPS = 16, 15
_OF_BODIES = 0.2  # the errors of compact bodies over those of busy ground
_SMOOTHING = 1.5  # cells


def standard_error(
    grid: Grid,
    reduced: Grid,
    directions: Directions,
    target: Target,
    gain: float,
    made: Blend | None,
    progress: Progress,
) -> Grid:
    """Of `reduced` about its mean, whichever method made it from `grid`.

    Its square is the likeliest map's variance, from rocks like the survey's or from those beyond
    its border, plus the square of the difference from that map. `made` spares fitting it again.
    """
    made = made or blend(grid, fitted_cells(grid), directions, gain, part(progress, 0, 0.3))
    coarse, factor = made.coarse, made.factor
    estimator, fit, padded = made.estimator, made.fit, made.estimator.padded
    onward = target.onward(directions.at()[0], padded.k)

    def squared(error: np.ndarray) -> np.ndarray:
        return (error - np.nanmean(error[padded.known])) ** 2

    variance = np.zeros(padded.shape)
    for seed in range(_SURVEYS):
        step = part(progress, 0.3 + 0.65 * seed / _SURVEYS, 0.3 + 0.65 * (seed + 1) / _SURVEYS)
        waves, regional = _error_on_a_made_up_survey(estimator, seed, step)
        error = padded.values(onward * waves) + target.is_magnetic * regional
        variance += estimator.scale**2 / _SURVEYS * squared(error)
    variance *= 1 - (1 - _OF_BODIES**2) * fit.compactness

    # Rocks beyond the border could have made as much of a regional slope as would not pass for one.
    doubtful = fit.regional * (1 + estimator.guess.regional_odds) ** (-1 / ODDS_POWER)
    measured = coarse.values + (doubtful - fit.regional)[padded.inner]
    pole = (padded.values(fit.pole) + doubtful)[padded.inner]
    beyond = np.full(padded.shape, np.nan)
    beyond[padded.inner] = border_variance(
        measured, pole, coarse.cell, directions.at(), target, fit.compactness, shallowness(gain)
    )

    apart = np.full(padded.shape, np.nan)
    apart[padded.inner] = coarsened_by(reduced, factor).values
    apart = squared(apart - padded.values(onward * fit.pole) - target.is_magnetic * fit.regional)
    # The made-up surveys have a border too, so a sum would count it twice.
    size = np.sqrt(smoothed(np.maximum(variance, beyond) + apart, _SMOOTHING))

    model = CoarseModel(grid, padded.inner, factor)
    refined = model.refined(size)
    return model.on_cells(lambda rows: np.abs(refined(rows)), part(progress, 0.95, 1))


def _error_on_a_made_up_survey(
    estimator: Estimator, seed: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The waves of Wiener's error, and its false slope. The rocks are strong where the real are."""
    padded, solver = estimator.padded, estimator.solver
    draws = np.random.default_rng(seed).standard_normal((3, *padded.shape), np.float32)
    draws[:2] *= np.sqrt(estimator.local_variance)
    rocks, errors, noise = padded.waves(draws)
    pole = rocks * np.sqrt(estimator.signal)
    anomaly = solver.forward * pole + errors * np.sqrt(solver.errors) + noise * solver.white**0.5
    found = solver.gaussian(estimator.guess.of(anomaly), 1 / estimator.signal, _STEPS, progress)
    return found.pole - pole, padded.plane(found.gaps.slope)

"""Lag and heading error: the two faults that depend on the direction of travel.

Both are estimated from misfits that are zero, on average, whatever the geology: a line against
its neighbours on both sides, and lines against ties. Trial values are scanned for the least
misfit, and the scatter from line to line tells which of them the data cannot rule out.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from .. import PotfieldError, Progress, part, silent
from ..lines.crossings import Crossings
from ..lines.finding import Lines
from ..numerics.libraries import interpolate
from .estimates import Estimate, scan, sharpest
from .misfits import (
    Misfits,
    Profiles,
    against_neighbours,
    at_crossings,
    families,
    heading_misfits,
    is_measured,
    travel_along,
)


def lag_error(
    values: np.ndarray,
    lines: Lines,
    lag: float,
    times: np.ndarray | None = None,
    progress: Progress = silent,
) -> np.ndarray:
    """What to subtract from values that were measured `lag` behind their recorded positions.

    The lag is in metres, or with `times` in seconds. The result is NaN off the lines, and where
    the value for a position was never measured: at a line's end, and before a dropout.
    """
    error = np.full(len(values), np.nan)
    for number in range(len(lines)):
        progress(number / len(lines))
        rows, travel = travel_along(values, lines, number, times)
        if len(rows):
            curve = interpolate.PchipInterpolator(travel, values[rows])
            is_known = is_measured(travel, travel + lag)
            error[rows[is_known]] = values[rows[is_known]] - curve(travel[is_known] + lag)
    return error


def heading_error(lines: Lines, errors: Mapping[float, float]) -> np.ndarray:
    """What to subtract from each reading, given the errors on some azimuths; NaN off the lines.

    A smooth curve round the compass serves for the azimuths between those given.
    """
    known = np.array(sorted((azimuth % 360, error) for azimuth, error in errors.items()))
    if len(known) < 2 or not np.isfinite(known).all() or not np.diff(known[:, 0]).all():
        raise PotfieldError(
            "The heading error needs two or more different azimuths, each with one value."
        )
    azimuths = np.concatenate([known[:, 0] + 360 * turn for turn in range(-3, 4)])
    curve = interpolate.CubicSpline(azimuths, np.tile(known[:, 1], 7))
    return np.r_[curve(lines.azimuth), np.nan][lines.line]


def estimate_lag(
    x: np.ndarray,
    y: np.ndarray,
    values: np.ndarray,
    crossings: Crossings,
    times: np.ndarray | None = None,
    progress: Progress = silent,
) -> Estimate:
    """The lag for `lag_error`: in metres, or with `times` in seconds.

    It is sought within four line spacings and an eighth of a line's length.
    """
    lines = crossings.survey
    profiles = Profiles(x + 1j * y, values, lines, times)
    if not profiles.is_usable:
        return Estimate()
    reach = np.nanmin([4 * lines.usual_spacing(), np.median(lines.length) / 8]) / profiles.speed
    # Changes along a line are compared, since they are free of its level and heading error.
    neighbours = [
        against_neighbours(profiles, axis, sign).changes() for axis, sign in families(lines)
    ]
    loops = at_crossings(profiles, crossings, 0).changes().across_hosts()
    estimates = []
    for step, misfits in enumerate((Misfits.joined(neighbours), loops)):
        usable = misfits.select(profiles.is_known(misfits, reach))
        misfit = profiles.misfit_after_lag(usable)
        estimates.append(scan(misfit, usable, reach, part(progress, step / 2, step / 2 + 0.5)))
    return sharpest(estimates)


def estimate_heading(
    x: np.ndarray,
    y: np.ndarray,
    values: np.ndarray,
    crossings: Crossings,
    progress: Progress = silent,
) -> dict[float, Estimate]:
    """For each set of parallel lines, an azimuth and the error on it. Correct the lag first.

    The opposite azimuth has the opposite error. What both share is a level, and is not estimated.
    """
    lines = crossings.survey
    profiles = Profiles(x + 1j * y, values, lines, None)
    parallel, found = list(families(lines)), {}
    for step, (axis, sign) in enumerate(parallel):
        estimates = [Estimate()]
        own_progress = part(progress, step / len(parallel), (step + 1) / len(parallel))
        for misfits in heading_misfits(profiles, crossings, axis, sign):
            share = (misfits.weight * sign[misfits.line]).sum(axis=1)
            is_usable = profiles.is_known(misfits, 0) & (np.abs(share) > 0.1)
            if is_usable.any():
                usable = misfits.select(is_usable)
                errors = profiles.misfit_after_lag(usable)(0.0) / share[is_usable]
                reach = 10 * np.quantile(np.abs(errors), 0.9) + 1e-6
                own = usable._replace(weight=usable.weight * sign[usable.line])
                estimates.append(scan(errors.__sub__, own, reach, own_progress))
        found[axis] = sharpest(estimates)
    return found

"""Whether a basin's gravity bears out the level and the contrast that its floor was found with."""

from __future__ import annotations

import numpy as np

from ..numerics.libraries import ndimage
from .inversion import Basement
from .sediments import Fill

_TOLERANCE = 0.05  # of the basin's greatest attraction
# Percentages of the grid. Some of it must be bare, and dense bodies may lie under some.
_LEAST_BARE, _MOST_OPPOSED = 2, 20
# Where the attraction is within this share of its greatest, smoothing and noise leave far less
# than this share of it unexplained.
_PEAK, _UNEXPLAINED = 0.8, 0.2


def is_contrast_enough(found: Basement) -> bool:
    """False if the floor is as deep as it may be, or falls well short of the anomaly's peak."""
    pull = np.abs(found.predicted.values)
    peak = pull >= _PEAK * np.nanmax(pull)
    misfit, predicted = (grid.values[peak].sum() for grid in (found.misfit, found.predicted))
    is_short = misfit * predicted > _UNEXPLAINED * predicted**2
    return not is_short and bool(np.nanmax(found.depth.values) < 0.99 * found.depth_limit)


def is_level_borne_out(found: Basement, fill: Fill) -> bool:
    """False if the floor nowhere comes up to the ground, or would have to rise well above it.

    The floor is judged and not the gravity, which a basin lowers far beyond its edge.
    """
    slabs = found.depth.values + found.misfit.values / fill.mgal_per_metre
    known = np.isfinite(slabs)
    total, share = (ndimage.uniform_filter(own, 3) for own in (np.nan_to_num(slabs), 1.0 * known))
    shallowest, shallow = np.percentile(total[known] / share[known], [_LEAST_BARE, _MOST_OPPOSED])
    tolerance = _TOLERANCE * np.nanmax(found.predicted.values / fill.mgal_per_metre)
    return bool(shallowest <= tolerance and shallow >= -tolerance)

"""Finds rare, very strong anomalies that the survey's outline cuts through.

The fill suits the survey's usual anomalies. It would carry a small, intense one as far as those,
and the huge false body that results would cast highs and lows far into the survey.
"""

from __future__ import annotations

import math

import numpy as np

from ..numerics.libraries import ndimage

# In units of the survey's RMS: an outlier peaks above the first; its excess lies above the second.
# Lower would cut usual anomalies short at the border. Chosen by trial.
_PEAK, _USUAL = 10, 2


def border_excess(values: np.ndarray) -> tuple[np.ndarray, float] | None:
    """The outliers' excess, with the gaps of `values`, and its reach in cells; None if none."""
    gaps = np.isnan(values)
    size = np.abs(np.nan_to_num(values))
    usual = math.sqrt(np.mean(np.square(size[~gaps], dtype=float)))
    if size.max() <= _PEAK * usual:
        return None
    on_border = ndimage.maximum_filter(gaps, 5) & (size > _PEAK * usual)
    if not on_border.any():
        return None
    patches, _ = ndimage.label(size > _USUAL * usual)
    chosen = np.isin(patches, patches[on_border])
    excess = np.where(chosen, size - _USUAL * usual, 0)
    energy = np.bincount(patches[chosen], np.square(excess[chosen], dtype=float))
    amount = np.bincount(patches[chosen], excess[chosen])
    # A patch's area is amount² / energy; this is their mean, weighted by energy.
    area = np.sum(amount**2) / energy.sum()
    return np.sign(values) * excess, math.sqrt(area) / 4

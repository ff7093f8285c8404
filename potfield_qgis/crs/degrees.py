"""The one rule for coordinates that may be degrees, although nothing says so."""

from __future__ import annotations

import numpy as np

_COARSEST = 5.0  # degrees


def within_degrees(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """True for each pair that could be a longitude and a latitude."""
    return (np.abs(x) <= 360) & (np.abs(y) <= 90)


def look_like_degrees(
    x: np.ndarray, y: np.ndarray, spacing: float, *, are_cells: bool = False
) -> bool:
    """Whether cells or lines so far apart, over these places, may well be in degrees."""
    ends = [np.abs([axis.min(), axis.max()]).min() for axis in (x, y)]
    # Site surveys have small coordinates and spacings too, but one of their corners is at zero.
    starts_at_zero = np.hypot(*ends) < max(2 * spacing, 0.1 * np.hypot(np.ptp(x), np.ptp(y)))
    if spacing < 1:
        is_close = spacing < 0.1 or are_cells or not starts_at_zero
    else:  # cells of a metre or more round zero are a site's, unless they would circle the globe
        has_zero = starts_at_zero or (x.min() <= 0 <= x.max() and y.min() <= 0 <= y.max())
        is_close = (
            are_cells and spacing <= _COARSEST and (not has_zero or np.ptp(x) + spacing >= 360)
        )
    return bool(within_degrees(x, y).all() and is_close)

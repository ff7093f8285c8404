"""The one rule for coordinates that may be degrees, although nothing says so."""

import numpy as np

_COARSEST = 5.0  # degrees


def within_degrees(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """True for each pair that could be a longitude and a latitude."""
    return (np.abs(x) <= 360) & (np.abs(y) <= 90)


def look_like_degrees(
    x: np.ndarray, y: np.ndarray, spacing: float, *, are_cells: bool = False
) -> bool:
    """Whether cells or lines so far apart, over these places, may well be in degrees."""
    size = np.hypot(np.ptp(x), np.ptp(y))
    # Site surveys have small coordinates and spacings too, but they lie about zero.
    if spacing < 1:
        corner = np.hypot(*(np.abs([axis.min(), axis.max()]).min() for axis in (x, y)))
        is_site = not are_cells and spacing >= 0.1 and corner < max(2 * spacing, 0.1 * size)
    else:
        nearest = np.hypot(*(np.clip(0, axis.min(), axis.max()) for axis in (x, y)))
        is_about_zero = nearest < max(2 * spacing, 0.1 * size) and np.ptp(x) + spacing < 360
        is_site = not are_cells or spacing > _COARSEST or is_about_zero
    return bool(within_degrees(x, y).all() and not is_site)

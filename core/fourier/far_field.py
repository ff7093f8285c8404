"""The plane that a field tends to far from the bodies in a survey, as its rim shows.

Far from a compact body, gravity and magnetic anomalies fall as 1 / r³. So by Euler's equation,
v + r · ∇v / 3 is the background, where r runs from the body. A fill that returned to the rim's own
level instead would make false bodies of the corners, which lie farthest out.
"""

from __future__ import annotations

import numpy as np

from ..numerics.libraries import ndimage
from ..sampling import block_sums

_DEGREE = 3
# Gradients are taken between means over blocks, which leaves little noise.
_BLOCKS_A_SIDE, _RIM_BLOCKS, _FEWEST_BLOCKS = 32, 3, 60


def background(values: np.ndarray, east: np.ndarray, north: np.ndarray) -> np.ndarray:
    """Its level at the origin and its two slopes; zeros if there are too few cells to tell.

    The values are at these places, less their rim's plane, and have NaN for gaps.
    """
    if min(values.shape) <= 2 * _RIM_BLOCKS:
        return np.zeros(3)
    v, x, y = _block_means(np.isfinite(values), values, east, north)
    known = np.isfinite(v)
    inner = ndimage.binary_erosion(ndimage.binary_fill_holes(known), iterations=_RIM_BLOCKS)
    (v_down, v_across), (x_down, x_across), (y_down, y_across) = (
        np.gradient(own, edge_order=2) for own in (v, x, y)
    )
    area = x_down * y_across - x_across * y_down
    rim, strong = known & ~inner & (np.abs(area) > 0), known & inner & (v != 0)
    if min(rim.sum(), strong.sum()) < _FEWEST_BLOCKS:
        return np.zeros(3)
    v_east = (v_down * y_across - v_across * y_down)[rim] / area[rim]
    v_north = (v_across * x_down - v_down * x_across)[rim] / area[rim]

    strength = (v[known] / np.abs(v[known]).max()) ** 4
    dx, dy = ((own[rim] - np.average(own[known], weights=strength)) / _DEGREE for own in (x, y))
    design = np.column_stack([np.ones(len(dx)), x[rim] + dx, y[rim] + dy])
    levels = v[rim] + dx * v_east + dy * v_north
    # Where the rim is steep, a body is near, and the field falls otherwise.
    steepness = np.hypot(v_east, v_north)
    weights = 1 / (1 + steepness / (np.median(steepness) or np.inf))
    return np.linalg.lstsq(design * weights[:, None], levels * weights, rcond=1e-9)[0]


def _block_means(known: np.ndarray, *arrays: np.ndarray) -> list[np.ndarray]:
    sides = [(cells, min(_BLOCKS_A_SIDE, cells)) for cells in known.shape]
    starts = [-(-np.arange(blocks) * cells // blocks) for cells, blocks in sides]
    counts, *sums = (block_sums(np.where(known, own, 0), *starts) for own in (known, *arrays))
    return [own / np.where(counts > 0, counts, np.nan) for own in sums]

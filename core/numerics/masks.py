"""Operations on arrays of flags."""

from __future__ import annotations

import numpy as np


def dilated(mask: np.ndarray, reach: int) -> np.ndarray:
    """Grown by `reach` cells along each axis, as a periodic array. Far quicker than `ndimage`.

    >>> dilated(np.arange(7) == 0, 2).astype(int).tolist()
    [1, 1, 1, 0, 0, 1, 1]
    """
    for axis in range(mask.ndim):
        done = 0
        while done < reach:
            shift = min(2 * done + 1, reach - done)
            mask = mask | np.roll(mask, shift, axis) | np.roll(mask, -shift, axis)
            done += shift
    return mask

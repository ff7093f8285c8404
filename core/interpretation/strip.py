"""Some rows of an array that may be on disk, to take values between their cells."""

from __future__ import annotations

import math

import numpy as np

from ..sampling import interpolate


class Strip:
    """Reads what `at` needs for any position up to `halo` rows from `rows`."""

    def __init__(self, array: np.ndarray, rows: slice, halo: float = 0) -> None:
        # A gap spoils the next row's values too, even where it has no weight.
        self._top = max(0, rows.start - math.ceil(halo) - 1)
        self._values = array[self._top : rows.stop + math.ceil(halo) + 2]

    def at(self, position: np.ndarray) -> np.ndarray:
        """What `interpolate` gives for the whole array."""
        return interpolate(self._values, position - (self._top, 0))

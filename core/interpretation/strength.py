"""How steep a field is: cell by cell, and where it counts as strong."""

from __future__ import annotations

from functools import reduce

import numpy as np

from .. import Grid
from ..numerics.strips import cellwise, sample


def gradient_size(grid: Grid, *components: np.ndarray) -> np.ndarray:
    """The length of the vector of these derivatives, with the grid's gaps."""
    return cellwise(
        lambda own, *parts: np.where(np.isfinite(own), reduce(np.hypot, parts), np.nan),
        grid.values,
        *components,
    )


def strong_level(size: np.ndarray) -> float:
    """The size that 1 % of the cells exceed."""
    return float(np.quantile(sample(size), 0.99))

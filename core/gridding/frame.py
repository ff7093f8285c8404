"""Where the nodes of a grid of points lie."""

from __future__ import annotations

import math

import numpy as np

from ..errors import PotfieldError
from ..text import tr

MOST_CELLS = 25_000_000
_LEAST_SIDE = 2


def frame(x: np.ndarray, y: np.ndarray, size: float) -> tuple[float, float, tuple[int, int]]:
    """The north-west node, and the rows and columns whose cells cover the points."""
    if not (math.isfinite(size) and size > 0):
        raise PotfieldError(
            tr("The cell size cannot be {value:g}; give a number above zero.").format(value=size)
        )
    width, height = float(np.ptp(x)), float(np.ptp(y))
    facts = {"width": width, "height": height, "size": size, "most": MOST_CELLS // 10**6}
    if (width / size + 1) * (height / size + 1) > MOST_CELLS:
        raise PotfieldError(
            tr(
                "The points span {width:.0f} x {height:.0f} m, which is over {most} million cells "
                "of {size:g} m; use larger cells, or remove points that lie far from the survey."
            ).format(**facts)
        )
    west, east, south, north = (round(v / size) for v in (x.min(), x.max(), y.min(), y.max()))
    if min(east - west, north - south) + 1 < _LEAST_SIDE:
        raise PotfieldError(
            tr(
                "The points span only {width:.4g} x {height:.4g} m, too little for cells of "
                "{size:g} m; use smaller cells, or check the layer's CRS."
            ).format(**facts)
        )
    return float(west * size), float(north * size), (north - south + 1, east - west + 1)

"""Potential-field transforms on plain arrays. Needs numpy and scipy, and no QGIS.

Axes are x east, y north and z down; lengths are metres. Import from the modules:

>>> import numpy as np
>>> from potfield.core import Cell, Grid
>>> from potfield.core.edges import tilt
>>> y, x = np.mgrid[-40:41, -40:41] * 50.0
>>> gravity = Grid(1e6 * 300 / (x**2 + y**2 + 300**2) ** 1.5, Cell.north_up(50))
>>> round(float(np.degrees(tilt(gravity).values[40, 40])))
90
"""

from .errors import Cancelled, PotfieldError
from .grid import Cell, Grid
from .progress import Progress, part, silent
from .text import decimals_for, plain, rounded, tr

__all__ = [
    "Cancelled", "Cell", "Grid", "PotfieldError", "Progress", "decimals_for", "part", "plain",
    "rounded", "silent", "tr",
]  # fmt: skip

"""Takes readings at any heights to a level, or to any other surface, by equivalent sources.

>>> import numpy as np
>>> def gravity(x, y, height):
...     return 1e7 * (height + 600) / (x**2 + y**2 + (height + 600) ** 2) ** 1.5
>>> x, y = np.random.default_rng(0).uniform(-3000, 3000, (2, 1500))
>>> height = 100 + 100 * np.sin(x / 700)
>>> sources = fit_sources(x, y, height, gravity(x, y, height))
>>> round(float(sources.field(0, 0, 400))), round(gravity(0, 0, 400))
(10, 10)
>>> cells = Cells.near(x, y, 100)
>>> cells.grid(sources.field(*cells.centres(), 400)).shape
(61, 61)
"""

from .cells import Cells
from .fitting import fit_sources
from .sources import Sources

__all__ = ["Cells", "Sources", "fit_sources"]

"""Bodies under the edges of a survey."""

import numpy as np

from .fields import Dipoles


def cut_bodies(seed):
    """A dipole under each of three edges of a square of 4 km round the origin, at any latitude."""
    rng = np.random.default_rng(seed)
    places = 1j ** np.arange(3) * (rng.uniform(1800, 2000, 3) + 1j * rng.uniform(-1500, 1500, 3))
    return Dipoles(tuple((at.real, at.imag, 350, 3e8) for at in places), (rng.uniform(-70, 70), 0))

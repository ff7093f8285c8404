"""Sources whose depths are known. The single ones are 300 m deep."""

import numpy as np

from potfield.core import Cell, Grid

from . import fields
from .outlines import across, noisy

SPHERE = fields.Dipoles(((130, -70, 300, 1e8),), (55, -48), (-23, 70))


def dyke(x, y, z=0.0):
    return 1e5 * (300 + 0.7 * across(x, y)) / (across(x, y) ** 2 + 300**2)


def point_mass(x, y, z=0.0):
    return 1e7 * 300 / ((x - 130) ** 2 + (y + 70) ** 2 + 300**2) ** 1.5


def with_noise(field, share, cell=None, seed=0):
    grid = fields.sample(field, cell=cell)
    return noisy(grid, share * np.abs(grid.values).max(), seed)


def layers(seed, *pairs):
    """Random sources at each (depth, strength), under and beyond the grid, and a little noise."""
    rng = np.random.default_rng(seed)
    k = 2 * np.pi * np.hypot(np.fft.fftfreq(400, 50)[:, None], np.fft.rfftfreq(400, 50))
    waves = sum(a * np.fft.rfft2(rng.normal(size=(400, 400))) * np.exp(-k * z) for z, a in pairs)
    return noisy(Grid(np.fft.irfft2(waves)[:200, :200], Cell.north_up(50)), 0.1, seed + 1)

"""Basins and mountain roots, and the plain sums of their prisms."""

import numpy as np

from .prisms import gz


def bumps(shape, peak, seed=0):
    """Smooth relief that dies out before the border."""
    v, u = np.mgrid[-1 : 1 : shape[0] * 1j, -1 : 1 : shape[1] * 1j]
    centres = np.random.default_rng(seed).uniform(-0.35, 0.35, (4, 2))
    relief = sum(np.exp(-((u - a) ** 2 + (v - b) ** 2) / 0.04) for a, b in centres)
    return peak * relief / relief.max()


def columns_gravity(top, bottom, cell, density, depth=0.0, every=1):
    """The mGal of a prism under each cell, at `depth` under the centre of `every` so many cells."""
    y, x = np.indices(np.shape(bottom)) * np.reshape(cell[::-1], (2, 1, 1))
    top, depth = (np.broadcast_to(own, x.shape) for own in (top, depth))
    thick = np.abs(bottom - top) > 0.1
    sides = [own[thick] + side * size / 2 for own, size in zip((x, y), cell) for side in (-1, 1)]
    prisms = *sides, top[thick], bottom[thick]
    rows = zip(*(own[::every, ::every, None] for own in (x, y, depth)))
    return np.array([gz(prisms, density, *row).sum(axis=-1) for row in rows])

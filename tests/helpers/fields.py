"""Closed-form fields that results are judged by. Axes: x east, y north, z down, in metres."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from potfield.core import Cell, Grid


def unit(inclination, declination):
    dip, bearing = np.radians([inclination, declination])
    return np.array([np.cos(dip) * np.sin(bearing), np.cos(dip) * np.cos(bearing), np.sin(dip)])


@dataclass(frozen=True)
class Dipoles:
    """Rows of (x, y, depth, moment in A m²). Outside them, spheres have the same field."""

    rows: tuple
    field: tuple = (90, 0)
    magnetization: tuple = ()

    def __call__(self, x, y, z=0.0):
        """The total-field anomaly in nT."""
        f, m = unit(*self.field), unit(*(self.magnetization or self.field))
        total = 0.0
        for east, north, depth, moment in self.rows:
            r = np.stack(np.broadcast_arrays(x - east, y - north, z - depth), axis=-1)
            squared = (r * r).sum(axis=-1)
            total = total + 100 * moment * (3 * (r @ f) * (r @ m) / squared - f @ m) / squared**1.5
        return total


def derivative(field, axis, step=0.05):
    """A closed-form field's derivative along axis 0, 1 or 2, as another such field."""
    move = np.eye(3)[axis] * step

    def result(x, y, z=0.0):
        ahead = field(x + move[0], y + move[1], z + move[2])
        return (ahead - field(x - move[0], y - move[1], z - move[2])) / (2 * step)

    return result


def sample(field, shape=(80, 100), cell=None, z=0.0):
    """A field on a grid centred on the origin; the cells are 50 m and north-up by default."""
    empty = Grid(np.zeros(shape), cell or Cell.north_up(50))
    return empty.with_values(field(*empty.offsets(), z))


PAIR = Dipoles(((-700, 200, 300, 1e8), (800, -300, 450, 3e8)))


def scattered(seed, field=(-40, 15), half_width=3200, count=60):
    """Sources under and beyond the default grid, so that anomalies cross its border."""
    rng = np.random.default_rng(seed)
    depth = rng.uniform(200, 700, count)
    where = rng.uniform(-half_width, half_width, (2, count))
    return Dipoles(tuple(zip(*where, depth, depth**3 * rng.lognormal(0, 0.4, count))), field)


def with_gaps(grid, seed=0):
    """The grid with a ragged outline and two holes."""
    rng = np.random.default_rng(seed)
    v, u = np.meshgrid(*(np.linspace(-1, 1, n) for n in grid.shape), indexing="ij")
    wobble = ndimage.gaussian_filter(rng.normal(size=grid.shape), grid.shape[1] / 20)
    gaps = np.hypot(u, v) + 0.08 * wobble / wobble.std() > 1.05
    for hole_u, hole_v in rng.uniform(-0.5, 0.5, (2, 2)):
        gaps |= np.hypot(u - hole_u, v - hole_v) < 0.08
    return grid.with_values(np.where(gaps, np.nan, grid.values))


def error(result, right, free_level=False):
    """RMS misfit in percent of the right answer's spread, over the result's cells."""
    result, right = (np.asarray(getattr(g, "values", g), float) for g in (result, right))
    known = np.isfinite(result) & np.isfinite(right)
    assert known.any()
    misfit = (result - right)[known]
    return 100 * (misfit.std() if free_level else np.sqrt(np.mean(misfit**2))) / right[known].std()

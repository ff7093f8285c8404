"""Contacts and depth sources with known answers, and how far results lie from them."""

import numpy as np
from scipy.spatial import cKDTree

from potfield.core import Cell

from . import fields


def on_ground(position, grid):
    """Rows of (east, north) from the grid's centre, for rows of (row, column)."""
    rows, columns = (position - (np.array(grid.shape) - 1) / 2).T
    return np.column_stack(grid.cell.to_ground(columns, rows))


def across(x, y, strike=30, offset=130):
    """Metres to the right of a line that passes `offset` to the right of the origin."""
    return x * np.cos(np.radians(strike)) - y * np.sin(np.radians(strike)) - offset


def contact(depth=200, strike=30, offset=130):
    """The field at the pole of an upright contact with no base; 1 A/m to its right."""
    return lambda x, y, z=0.0: 200 * np.arctan(across(x, y, strike, offset) / (depth - z))


def noisy(grid, deviation, seed=0):
    return grid.with_values(
        grid.values + np.random.default_rng(seed).normal(0, deviation, grid.shape)
    )


def cube_grid(model):
    """Bello's survey: a 6 km square of 25 m cells."""
    return fields.sample(model, (241, 241), Cell.north_up(25))


def _densified(paths, count):
    return np.vstack([np.linspace(p[:-1], p[1:], count).reshape(-1, 2) for p in paths])


def astray(contacts, grid, bodies, tolerance=50):
    """The shares of the prisms' outlines that lines miss, and of the lines that lie off them."""
    rings = [np.array([(w, s), (e, s), (e, n), (w, n), (w, s)]) for (w, e, s, n, *_), _ in bodies]
    true = _densified(rings, 400)
    drawn = _densified([on_ground(line.path, grid) for line in contacts], 5)
    pairs = (true, drawn), (drawn, true)
    return tuple(np.mean(cKDTree(b).query(a)[0] > tolerance) for a, b in pairs)


def ring(*points):
    return np.array([*points, points[0]], float)


def box(left, top, right, bottom):
    return ring((left, top), (right, top), (right, bottom), (left, bottom))

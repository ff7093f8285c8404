"""Turns results from the directions at a grid's centre to each cell's own east and north.

`turn` holds the radians clockwise from the first north to the second, or is None if they are alike.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import product

import numpy as np

from . import Grid
from .numerics.strips import cellwise


def turned_derivative(
    towards: Callable[[float], Grid], azimuth: float, order: int, turn: np.ndarray | None
) -> Grid:
    """The derivative towards an azimuth, which follows from those towards `order` + 1 others."""
    if turn is None:
        return towards(azimuth)
    angles = [math.pi * number / (order + 1) for number in range(order + 1)]
    grids = [towards((azimuth + math.degrees(angle)) % 360) for angle in angles]

    def combined(turn: np.ndarray, *values: np.ndarray) -> np.ndarray:
        terms = product(zip(angles, values), range(-order, order + 1, 2))
        total = np.sum([own * np.cos(n * (turn - angle)) for (angle, own), n in terms], axis=0)
        return total / (order + 1)

    return grids[0].with_result(cellwise(combined, turn, *(grid.values for grid in grids)))


def turned_component(component: Callable[[str], Grid], axes: str, turn: np.ndarray | None) -> Grid:
    """A vector's or a tensor's component, whose `axes` are such as "x" or "xz"."""
    if turn is None:
        return component(axes)
    terms = list(product(*("z" if axis == "z" else "xy" for axis in axes)))
    grids = {name: component(name) for name in {"".join(sorted(term)) for term in terms}}

    def combined(turn: np.ndarray, *values: np.ndarray) -> np.ndarray:
        cos, sin, named = np.cos(turn), np.sin(turn), dict(zip(grids, values))
        share = {"xx": cos, "xy": -sin, "yx": sin, "yy": cos, "zz": 1}
        return np.sum(
            [
                named["".join(sorted(term))] * math.prod(share[a + b] for a, b in zip(axes, term))
                for term in terms
            ],
            axis=0,
        )

    first = next(iter(grids.values()))
    return first.with_result(cellwise(combined, turn, *(grid.values for grid in grids.values())))

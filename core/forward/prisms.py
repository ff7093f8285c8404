"""The one prism kernel (Plouff 1976), for level cells and for the sides of any upright prism.

A side is a row of a table: both its ends, the depths of its top and bottom, and its weights.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

_LEAST_SQUARE = 1e-12  # m²; keeps a point that is in line with an edge off it


def edge_terms(
    out: np.ndarray, run: np.ndarray, depth: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The integral of 1 / r along a level edge, and the solid angle of the wall hung from it.

    The edge lies `out` metres aside of a point and `depth` below it, and is taken from its nearest
    spot to `run` metres along.
    """
    squared = out * out + depth * depth + _LEAST_SQUARE
    distance = np.sqrt(squared + run * run)
    line = np.log((np.abs(run) + distance) / np.sqrt(squared))  # several times quicker than arcsinh
    return np.copysign(line, run), np.arctan2(out * run, squared + depth * distance)


def face_potentials(
    down: np.ndarray, across: np.ndarray, rows: np.ndarray, columns: np.ndarray, rise: np.ndarray
) -> np.ndarray:
    """The integral of 1 / distance over level cells, in closed form.

    `down` and `across` are the cells' sides as vectors along the first axis. `rows` and `columns`
    lead from the station to each cell's centre, and `rise` is the metres up or down to it.
    """
    kind = rise.dtype
    skew = (down * across).sum(axis=0)
    squares = (down * down).sum(axis=0), (across * across).sum(axis=0)
    area = np.sqrt(squares[0] * squares[1] - skew**2)
    rise = np.abs(rise)
    total = np.zeros_like(rise)
    for along, beside, square in ((rows, columns, squares[0]), (columns, rows, squares[1])):
        length = np.sqrt(square)
        for side in (-0.5, 0.5):
            outward = (2 * side * (beside + side) * area / length).astype(kind)
            for end in (-0.5, 0.5):
                run = ((along + end) * length + (beside + side) * (skew / length)).astype(kind)
                run *= 2 * end  # both terms are odd in it
                line, angle = edge_terms(outward, run, rise)
                total += outward * line - rise * angle
    return total


def sides_of(ring: np.ndarray, is_hole: bool) -> np.ndarray:
    """Both ends of each side, in the order that has the body on the left."""
    start, end = ring, np.roll(ring, -1, axis=0)
    anticlockwise = np.sum((start[:, 0] - end[:, 0]) * (start[:, 1] + end[:, 1])) > 0
    ends = np.hstack([end, start] if anticlockwise == is_hole else [start, end])
    return ends[(start != end).any(axis=1)]


class _SideView:
    """Sides as seen from points: the distance `out` to their planes, and where they end."""

    def __init__(self, sides: np.ndarray, east: np.ndarray, north: np.ndarray) -> None:
        run = sides[:, 2:4] - sides[:, :2]
        length = np.hypot(*run.T)
        self.tangent = tx, ty = run.T / length
        x, y = sides[:, 0] - east, sides[:, 1] - north
        self.out, self._length = x * ty - y * tx, length
        start = x * tx + y * ty
        self.ends = start, start + length

    def distances(self, depth: np.ndarray | float) -> list[np.ndarray]:
        """To both ends of the edge at a depth below the points."""
        squared = self.out * self.out + (depth * depth + _LEAST_SQUARE)
        return [np.sqrt(squared + end * end) for end in self.ends]

    def rim(self, depth: np.ndarray, distances: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """`edge_terms` for that whole edge, in half as many logarithms and arctangents."""
        angle = self._angle(np.abs(depth), distances)
        if (depth < 0).any():  # the wall's parts above and below the points' level are mirrored
            angle = np.where(depth < 0, 2 * self._angle(0, self.distances(0)) - angle, angle)
        return _along_edge(distances, self._length), angle

    def _angle(self, depth: np.ndarray | float, distances: list[np.ndarray]) -> np.ndarray:
        squared = self.out * self.out + (depth * depth + _LEAST_SQUARE)
        y1, y2 = (self.out * end for end in self.ends)
        x1, x2 = (squared + depth * own for own in distances)
        return np.arctan2(y2 * x1 - y1 * x2, x1 * x2 + y1 * y2)


def _along_edge(distances: Sequence[np.ndarray], length: np.ndarray) -> np.ndarray:
    """The integral of 1 / r along a straight edge, from the distances to its ends."""
    both = distances[0] + distances[1]
    return np.log((both + length) / np.maximum(both - length, _LEAST_SQUARE))


def side_gravity(sides: np.ndarray, east: np.ndarray, north: np.ndarray, upward: Any) -> np.ndarray:
    """The sum of ∫ z / r³ dV times each side's weight, at points given as column vectors."""
    view, top, bottom = _SideView(sides, east, north), *(abs(d + upward) for d in sides.T[4:6])
    (top_line, top_angle), (bottom_line, bottom_angle) = (
        view.rim(own, view.distances(own)) for own in (top, bottom)
    )
    return (view.out * (top_line - bottom_line) - top * top_angle + bottom * bottom_angle) @ sides[
        :, 6
    ]


def side_magnetic(
    sides: np.ndarray, east: np.ndarray, north: np.ndarray, upward: Any, field: np.ndarray
) -> np.ndarray:
    """The sum of (field·∇)(M·∇) ∫ dV / r, with M as each side's three weights."""
    view, top, bottom = _SideView(sides, east, north), *(d + upward for d in sides.T[4:6])
    mx, my, mz = sides.T[6:]
    upper, lower = view.distances(top), view.distances(bottom)
    (top_line, top_angle), (bottom_line, bottom_angle) = (
        view.rim(top, upper),
        view.rim(bottom, lower),
    )
    first_post, last_post = (_along_edge(own, bottom - top) for own in zip(upper, lower))
    (tx, ty), (fx, fy, fz) = view.tangent, field
    m_out, f_out, f_along = mx * ty - my * tx, fx * ty - fy * tx, fx * tx + fy * ty
    return (
        (top_angle - bottom_angle) @ (mz * fz - m_out * f_out)
        + (bottom_line - top_line) @ (m_out * fz + mz * f_out)
        + (last_post - first_post) @ (m_out * f_along)
    )

"""Curves that run between a grid's cells: where they cross, and how the crossings join up.

Positions are (row, column), with the first cell's centre at (0, 0).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from .. import Cell, Progress, silent
from ..numerics.libraries import spatial

#: So many points give the way that a line's end faces.
END_POINTS = 5

Points = TypeVar("Points", bound="StepPoints")


@dataclass(frozen=True, eq=False)
class StepPoints:
    """Points on the steps from a cell to the next one down (axis 0) or across (axis 1)."""

    cell: np.ndarray
    axis: np.ndarray
    position: np.ndarray

    def where(self: Points, keep: np.ndarray) -> Points:
        """Some of them."""
        return type(self)(*(column[keep] for column in vars(self).values()))

    @classmethod
    def together(cls: type[Points], parts: Sequence[Points]) -> Points:
        """All of several, in their order."""
        return cls(*map(np.concatenate, zip(*(vars(one).values() for one in parts))))


def zero_crossings(values: np.ndarray, top: int = 0) -> StepPoints:
    """Where the rows from `top` on change their sign, by linear interpolation."""
    found = []
    for axis, (here, there) in enumerate(
        ((values[:-1], values[1:]), (values[:, :-1], values[:, 1:]))
    ):
        at = np.nonzero(((here > 0) != (there > 0)) & np.isfinite(here - there))
        cell = np.column_stack([at[0] + top, at[1]])
        position = cell.astype(float)
        position[:, axis] += here[at] / (here[at] - there[at])
        found.append(StepPoints(cell, np.full(len(cell), axis), position))
    return StepPoints.together(found)


def in_metres(position: np.ndarray, cell: Cell) -> np.ndarray:
    """Rows of (east, north) for rows of (row, column)."""
    return position @ np.array([cell.row_step, cell.column_step])


def in_cells(metres: np.ndarray, cell: Cell) -> np.ndarray:
    """The inverse of `in_metres`."""
    return metres @ np.linalg.inv([cell.row_step, cell.column_step])


def rows_within(metres: float, cell: Cell) -> float:
    """The most rows that a step of this length can cross."""
    return metres * math.hypot(*(rows for _, rows in cell.cells_per_metre))


def neighbours(crossings: StepPoints, progress: Progress = silent) -> np.ndarray:
    """Pairs of crossings on one square of four cells."""
    width = crossings.cell[:, 1].max(initial=0) + 3
    corners = np.vstack([crossings.cell, crossings.cell - np.eye(2, dtype=int)[1 - crossings.axis]])
    square = corners[:, 0] * width + corners[:, 1]
    order = np.argsort(square, kind="stable")
    progress(0.0)
    square, point = square[order], order % max(1, len(crossings.axis))
    pairs = np.vstack(
        [np.column_stack([point[:-n], point[n:]])[square[:-n] == square[n:]] for n in (1, 2, 3)]
    )
    squares = np.concatenate([square[n:][square[:-n] == square[n:]] for n in (1, 2, 3)])
    progress(0.0)
    return _one_link_a_square(pairs, squares, crossings.position)


def _one_link_a_square(pairs: np.ndarray, squares: np.ndarray, position: np.ndarray) -> np.ndarray:
    """Where three or four crossings share a square, join the nearest two and then the others."""
    lengths = np.hypot(*(position[pairs[:, 0]] - position[pairs[:, 1]]).T)
    order = np.lexsort((lengths, squares))
    pairs, squares = pairs[order], squares[order]
    nearest = pairs[np.searchsorted(squares, squares)]
    shared = (pairs[:, :, None] == nearest[:, None, :]).sum(axis=(1, 2))
    return pairs[shared != 1]


def chains(links: np.ndarray, count: int, progress: Progress = silent) -> list[np.ndarray]:
    """Runs of points, given at most two links at each. A loop ends on its first point."""
    ends = np.vstack([links, links[:, ::-1]])
    degree = np.bincount(ends[:, 0], minlength=count)
    # With the sum of a point's neighbours, the one just left gives the one to come.
    both = np.bincount(ends[:, 0], ends[:, 1], count).astype(np.intp).tolist()
    one = np.zeros(count, np.intp)
    one[ends[:, 0]] = ends[:, 1]
    passes, seen, runs = (degree == 2).tolist(), bytearray(count), []
    for start in np.concatenate([np.flatnonzero(degree == 1), np.flatnonzero(degree == 2)]):
        if seen[start]:
            continue
        progress(0.0)
        run = [int(start), int(one[start])]
        while passes[run[-1]] and run[-1] != run[0]:
            run.append(both[run[-1]] - run[-2])
        for point in run:
            seen[point] = 1
        runs.append(np.array(run))
    return runs


def breaks(
    runs: list[np.ndarray], points: np.ndarray, heading: np.ndarray, reach: float
) -> np.ndarray:
    """Pairs of loose ends in `reach` that face each other with a like `heading`; nearest first."""
    loose = [run for run in runs if run[0] != run[-1] and len(run) > 2]
    tips = [(way[0], way[:END_POINTS][-1]) for run in loose for way in (run, run[::-1])]
    if not tips:
        return np.empty((0, 2), np.intp)
    tip, behind = np.array(tips).T
    ahead = directions(points[tip] - points[behind])
    a, b = spatial.cKDTree(points[tip]).query_pairs(reach, output_type="ndarray").T
    jump = points[tip[b]] - points[tip[a]]
    facing = np.minimum(*((directions(jump) * v).sum(axis=1) for v in (ahead[a], -ahead[b])))
    fits = (facing > 0.7) & ((heading[tip[a]] * heading[tip[b]]).sum(axis=1) > 0.5)
    order = np.argsort(np.hypot(*jump[fits].T))
    return tip[np.column_stack([a, b])[fits][order]]


def bridges(pairs: np.ndarray) -> np.ndarray:
    """Links across those `breaks` whose ends no earlier one has taken."""
    taken: set[int] = set()
    links = []
    for pair in pairs.tolist():
        if taken.isdisjoint(pair):
            taken.update(pair)
            links.append(pair)
    return np.array(links, np.intp).reshape(-1, 2)


def directions(vectors: np.ndarray) -> np.ndarray:
    """Rows scaled to length one; zero stays zero."""
    return vectors / np.maximum(np.hypot(*vectors.T), 1e-30)[:, None]

"""The gravity and magnetic fields of bodies on a level grid."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .. import PotfieldError, Progress, part, silent, tr
from ..checks import check_range
from ..forward.bodies import Body, Prism, Sphere
from ..forward.fields import SourceTables, gravity_sources, magnetic_sources
from ..forward.tiles import sum_fields
from ..grid import Cell, Grid, read_only
from ..magnetics.direction import Direction

__all__ = ["Body", "Prism", "Sphere", "add_noise", "gravity_field", "magnetic_field"]

_LEAST_DEPTH = 1e-3  # metres; the magnetic field is infinite on a body's very edge


def gravity_field(
    bodies: Sequence[Body],
    shape: tuple[int, int],
    cell: Cell,
    *,
    height: float = 0,
    progress: Progress = silent,
) -> Grid:
    """The downward attraction in mGal, `height` metres above depth zero.

    The grid is centred on the origin.

    >>> ball = Body(Sphere(0, 0), top=400, bottom=600, density=1000)
    >>> round(float(gravity_field([ball], (3, 3), Cell.north_up(50)).values[1, 1]), 4)
    0.1118
    """
    return _on_grid(bodies, gravity_sources(bodies), shape, cell, height, progress)


def magnetic_field(
    bodies: Sequence[Body],
    shape: tuple[int, int],
    cell: Cell,
    field: Direction,
    intensity: float,
    *,
    height: float = 0,
    progress: Progress = silent,
) -> Grid:
    """The anomaly in nT along a main field of `intensity` nT, `height` metres above depth zero."""
    sources = magnetic_sources(bodies, field, intensity)
    return _on_grid(bodies, sources, shape, cell, height, progress)


def add_noise(grid: Grid, deviation: float, seed: int | Sequence[int] = 0) -> Grid:
    """The grid plus white Gaussian noise; the same seed gives the same noise."""
    check_range(tr("The noise"), deviation, 0, 1e9)
    if deviation == 0:
        return grid
    noise = np.random.default_rng(seed).normal(0, deviation, grid.shape)
    return grid.with_result(grid.values + noise)


def _on_grid(
    bodies: Sequence[Body],
    sources: SourceTables,
    shape: tuple[int, int],
    cell: Cell,
    height: float,
    progress: Progress,
) -> Grid:
    check_range(tr("The height"), height, -1e7, 1e7)
    if (above := -height - min((body.top for body in bodies), default=math.inf)) > 0:
        raise PotfieldError(
            "A body's top is {above:g} m above the survey; give depths as positive down, or raise "
            "the survey's height.",
            above=above,
        )
    values = np.zeros(shape)
    for done, (kernel, table) in enumerate(sources):
        step = part(progress, done / len(sources), (done + 1) / len(sources))
        values += sum_fields(
            kernel, table, shape, cell, height + max(0, above + _LEAST_DEPTH), step
        )
    return Grid(read_only(values), cell)

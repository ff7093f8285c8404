"""The fields of upright prisms and spheres, in closed form.

Points are metres east, north and up from depth zero, and may lie beside a body or under it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from .. import Progress, silent, tr
from ..checks import check_range
from ..constants import MGAL_PER_SI, G
from ..magnetics.direction import Direction
from ..numerics.strips import for_strips
from . import prisms
from .bodies import Body, Sphere
from .tiles import PAIRS_AT_ONCE

_NT_PER_AMPERE = 100.0  # µ0 / 4π, in nT m/A


#: Each kind of source that some bodies have: its kernel, and a table with a row for each source.
#: A row starts as `sum_fields` needs it.
SourceTables = list[tuple[Callable[..., np.ndarray], np.ndarray]]


def gravity_sources(bodies: Sequence[Body]) -> SourceTables:
    """Those of the downward attraction in mGal, which is G ρ ∫ z / r³ dV."""
    weights = [np.array([MGAL_PER_SI * G * body.density]) for body in bodies]
    return _sources(bodies, weights, prisms.side_gravity, _sphere_gravity)


def magnetic_sources(bodies: Sequence[Body], field: Direction, intensity: float) -> SourceTables:
    """Those of the anomaly in nT along a main field of `intensity` nT, outside the bodies.

    It is µ0 / 4π (f·∇)(M·∇) ∫ dV / r. M is χ B / µ0 plus the remanence, with no
    self-demagnetization.
    """
    check_range(tr("The field's intensity"), intensity, 0, 1e6)
    weights = [
        body.susceptibility * intensity / (4 * math.pi) * field.vector
        + _NT_PER_AMPERE * body.remanence * (body.remanence_direction or field).vector
        for body in bodies
    ]
    kernels = (partial(own, field=field.vector) for own in (prisms.side_magnetic, _sphere_magnetic))
    return _sources(bodies, weights, *kernels)


def field_at(
    sources: SourceTables, east: Any, north: Any, upward: Any, progress: Progress = silent
) -> np.ndarray:
    """The field at points, whose coordinates are broadcast against each other.

    >>> ball = Body(Sphere(0, 0), top=400, bottom=600, density=1000)
    >>> field_at(gravity_sources([ball]), 0, 0, [0, -1000]).round(4).tolist()
    [0.1118, -0.1118]
    """
    places = np.array(np.broadcast_arrays(east, north, upward), float)
    points, total = places.reshape(3, -1, 1), np.zeros(places[0].size)

    def add_up(own: slice) -> None:
        total[own] = sum(kernel(table, *points[:, own]) for kernel, table in sources)

    count = max(1, sum(len(table) for _, table in sources))
    for_strips(add_up, (len(total), count), progress, cells=PAIRS_AT_ONCE)
    return total.reshape(places.shape[1:])


def _sources(
    bodies: Sequence[Body], weights: Sequence[np.ndarray], *kernels: Callable[..., np.ndarray]
) -> SourceTables:
    sides, spheres = [], []
    for body, weight in zip(bodies, weights):
        top, bottom = body.top, body.bottom
        if isinstance(body.shape, Sphere):
            centre, radius = (body.shape.east, body.shape.north), (bottom - top) / 2
            weight = 4 / 3 * math.pi * radius**3 * weight
            spheres.append(np.array([[*centre, *centre, top + radius, radius, *weight]]))
            continue
        for number, ring in enumerate(body.shape.rings):
            ends = prisms.sides_of(np.asarray(ring, float), is_hole=number > 0)
            sides.append(np.hstack([ends, np.tile([top, bottom, *weight], (len(ends), 1))]))
    return [(kernel, np.vstack(rows)) for kernel, rows in zip(kernels, (sides, spheres)) if rows]


def _sphere_gravity(
    spheres: np.ndarray, east: np.ndarray, north: np.ndarray, upward: Any
) -> np.ndarray:
    x, y, z = spheres[:, 0] - east, spheres[:, 1] - north, spheres[:, 4] + upward
    return z * np.maximum(x * x + y * y + z * z, spheres[:, 5] ** 2) ** -1.5 @ spheres[:, 6]


def _sphere_magnetic(
    spheres: np.ndarray, east: np.ndarray, north: np.ndarray, upward: Any, field: np.ndarray
) -> np.ndarray:
    x, y, z = spheres[:, 0] - east, spheres[:, 1] - north, spheres[:, 4] + upward
    squared, moment = x * x + y * y + z * z, spheres[:, 6:]
    on_field, on_moment = (x * u[0] + y * u[1] + z * u[2] for u in (field, moment.T))
    return ((3 * on_field * on_moment / squared - moment @ field) / squared**1.5).sum(axis=1)

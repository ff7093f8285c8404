"""The gravity and magnetic fields of upright prisms and spheres, in closed form."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..checks import check_range
from ..errors import PotfieldError
from ..gravity.constants import MGAL_PER_SI, G
from ..grid import Cell, Grid, read_only
from ..magnetics.direction import Direction
from ..progress import Progress, part, silent
from ..text import tr
from .tiles import Kernel, sum_fields

_NT_PER_AMPERE = 100.0  # µ0 / 4π, in nT m/A
_LEAST_DEPTH = 1e-3  # metres; the magnetic field is infinite on a body's very edge


@dataclass(frozen=True, eq=False)
class Prism:
    """A body with upright sides. Each ring is rows of metres east and north of the grid's centre.

    The first ring is the outline and any others are holes; they may run either way round.
    """

    rings: Sequence[np.ndarray]


@dataclass(frozen=True)
class Sphere:
    """A ball that reaches from its body's top to its bottom."""

    east: float
    north: float


@dataclass(frozen=True, eq=False)
class Body:
    """A shape between two depths in metres, and its contrasts with the rock around it."""

    shape: Prism | Sphere
    top: float
    bottom: float
    #: kg/m³.
    density: float = 0.0
    #: SI.
    susceptibility: float = 0.0
    #: A/m.
    remanence: float = 0.0
    #: None lies along the main field.
    remanence_direction: Direction | None = None

    def __post_init__(self) -> None:
        check_range(tr("The depth to the top"), self.top, -1e7, 1e7)
        check_range(tr("The depth to the bottom"), self.bottom, -1e7, 1e7)
        check_range(tr("The density contrast"), self.density, -1e6, 1e6)
        check_range(tr("The susceptibility"), self.susceptibility, -1e6, 1e6)
        check_range(tr("The remanence"), self.remanence, -1e9, 1e9)
        if self.bottom <= self.top:
            raise PotfieldError(
                tr(
                    "The bottom ({bottom:g} m) is not below the top ({top:g} m); give both as "
                    "depths, positive down."
                ).format(top=self.top, bottom=self.bottom)
            )


def gravity_field(
    bodies: Sequence[Body],
    shape: tuple[int, int],
    cell: Cell,
    *,
    height: float = 0,
    progress: Progress = silent,
) -> Grid:
    """The downward attraction in mGal, `height` metres above depth zero.

    It is G ρ ∫ z / r³ dV, in closed form for prisms (Plouff 1976) and spheres. The grid is centred
    on the origin.

    >>> ball = Body(Sphere(0, 0), top=400, bottom=600, density=1000)
    >>> round(float(gravity_field([ball], (3, 3), Cell.north_up(50)).values[1, 1]), 4)
    0.1118
    """
    weights = [[MGAL_PER_SI * G * body.density] for body in bodies]
    kernels = _side_gravity, _sphere_gravity
    return _total(bodies, weights, kernels, shape, cell, height, progress)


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
    """The anomaly in nT along a main field of `intensity` nT, `height` metres above depth zero.

    It is µ0 / 4π (f·∇)(M·∇) ∫ dV / r, in closed form for prisms (Plouff 1976) and spheres. M is
    χ B / µ0 plus the remanence, with no self-demagnetization.
    """
    check_range(tr("The field's intensity"), intensity, 0, 1e6)
    along = field.vector
    weights = [
        body.susceptibility * intensity / (4 * math.pi) * along
        + _NT_PER_AMPERE * body.remanence * (body.remanence_direction or field).vector
        for body in bodies
    ]
    kernels = (
        lambda sides, east, north: _side_magnetic(sides, east, north, along),
        lambda spheres, east, north: _sphere_magnetic(spheres, east, north, along),
    )
    return _total(bodies, weights, kernels, shape, cell, height, progress)


def add_noise(grid: Grid, deviation: float, seed: int | Sequence[int] = 0) -> Grid:
    """The grid plus white Gaussian noise; the same seed gives the same noise."""
    check_range(tr("The noise"), deviation, 0, 1e9)
    if deviation == 0:
        return grid
    noise = np.random.default_rng(seed).normal(0, deviation, grid.shape)
    return grid.with_result(grid.values + noise)


def _total(
    bodies: Sequence[Body],
    weights: Sequence[Sequence[float] | np.ndarray],
    kernels: tuple[Kernel, Kernel],
    shape: tuple[int, int],
    cell: Cell,
    height: float,
    progress: Progress,
) -> Grid:
    """Sum over tables of prisms' sides and of spheres: a segment, two lengths and the weights."""
    check_range(tr("The height"), height, -1e7, 1e7)
    sides, spheres = [], []
    for body, weight in zip(bodies, weights):
        progress(0.0)
        top, bottom = body.top + height, body.bottom + height
        if top < 0:
            raise PotfieldError(
                tr(
                    "A body's top is {above:g} m above the survey; give depths as positive "
                    "down, or raise the survey's height."
                ).format(above=-top)
            )
        if isinstance(body.shape, Sphere):
            centre, volume = (body.shape.east, body.shape.north), math.pi / 6 * (bottom - top) ** 3
            spheres.append(np.array([[*centre, *centre, (top + bottom) / 2, volume, *weight]]))
            continue
        for number, ring in enumerate(body.shape.rings):
            ends = _sides(np.asarray(ring, float), is_hole=number > 0)
            rest = max(top, _LEAST_DEPTH), max(bottom, _LEAST_DEPTH), *weight
            sides.append(np.hstack([ends, np.tile(rest, (len(ends), 1))]))
    values = np.zeros(shape)
    split = len(sides) / max(1, len(sides) + len(spheres))
    for kernel, rows, span in zip(kernels, (sides, spheres), ((0.0, split), (split, 1.0))):
        if rows:
            values += sum_fields(kernel, np.vstack(rows), shape, cell, part(progress, *span))
    return Grid(read_only(values), cell)


def _sides(ring: np.ndarray, is_hole: bool) -> np.ndarray:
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
        self.out = x * ty - y * tx
        start = x * tx + y * ty
        self.ends = start, start + length

    def rim(self, depth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For the side's edge at a depth: the integral of 1 / r along it, and the solid angle of
        the level triangle between it and the spot below the point."""
        squared = self.out**2 + depth**2
        reach = np.sqrt(squared)
        first, last = (
            np.arctan(self.out * s / (squared + depth * np.sqrt(squared + s * s)))
            for s in self.ends
        )
        return np.arcsinh(self.ends[1] / reach) - np.arcsinh(self.ends[0] / reach), last - first

    def posts(self, top: np.ndarray, bottom: np.ndarray) -> np.ndarray:
        """The integral of 1 / r down the side's last upright edge, less that down its first."""
        first, last = (
            (bottom + np.sqrt(level + bottom**2)) / (top + np.sqrt(level + top**2))
            for level in (self.out**2 + s * s for s in self.ends)
        )
        return np.log(last / first)


def _side_gravity(sides: np.ndarray, east: np.ndarray, north: np.ndarray) -> np.ndarray:
    view, (top, bottom, weight) = _SideView(sides, east, north), sides[:, 4:].T
    (top_line, top_angle), (bottom_line, bottom_angle) = view.rim(top), view.rim(bottom)
    return (view.out * (top_line - bottom_line) - top * top_angle + bottom * bottom_angle) @ weight


def _side_magnetic(
    sides: np.ndarray, east: np.ndarray, north: np.ndarray, field: np.ndarray
) -> np.ndarray:
    view, (top, bottom, mx, my, mz) = _SideView(sides, east, north), sides[:, 4:].T
    (top_line, top_angle), (bottom_line, bottom_angle) = view.rim(top), view.rim(bottom)
    (tx, ty), (fx, fy, fz) = view.tangent, field
    m_out, f_out, f_along = mx * ty - my * tx, fx * ty - fy * tx, fx * tx + fy * ty
    return (
        (top_angle - bottom_angle) @ (mz * fz - m_out * f_out)
        + (bottom_line - top_line) @ (m_out * fz + mz * f_out)
        + view.posts(top, bottom) @ (m_out * f_along)
    )


def _sphere_gravity(spheres: np.ndarray, east: np.ndarray, north: np.ndarray) -> np.ndarray:
    x, y, _, _, depth, volume, weight = spheres.T
    return ((x - east) ** 2 + (y - north) ** 2 + depth**2) ** -1.5 @ (depth * volume * weight)


def _sphere_magnetic(
    spheres: np.ndarray, east: np.ndarray, north: np.ndarray, field: np.ndarray
) -> np.ndarray:
    x, y, z, moment = spheres[:, 0] - east, spheres[:, 1] - north, spheres[:, 4], spheres[:, 6:]
    squared = x * x + y * y + z * z
    on_field, on_moment = (x * u[0] + y * u[1] + z * u[2] for u in (field, moment.T))
    return (3 * on_field * on_moment / squared - moment @ field) / squared**1.5 @ spheres[:, 5]

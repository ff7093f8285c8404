"""Contacts as lines: the ridges of the horizontal gradient or of TAHG."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..checks import check_range
from ..edges import Gradient, tilt
from ..fourier.spectrum import Spectrum, transformed
from ..grid import Cell, Grid, read_only
from ..numerics.strips import for_strips
from ..progress import Progress, part, silent
from ..sampling import interpolate
from ..text import tr
from . import curves
from .denoise import SmoothedGradient, smoothed_gradient
from .noise import Noise, estimate_noise
from .strength import gradient_size, strong_level

# Chosen by trial; tests/core/interpretation judges them. Higher values of the first four give fewer
# false lines, and lose more weak contacts.

_LEAST_TAHG = 0.5  # radians; the false ridge that rings a body lies lower
# A ridge's sharpness in standard deviations of the noise: at each point, and along a line.
_POINT_SHARPNESS, _LINE_SHARPNESS = 1.2, 3.5
_LENGTH = 10  # the shortest line, in smoothing widths
_BRIDGE = 3  # the widest break that is mended, likewise; more may join unrelated lines


class Ridges(Enum):
    """The map whose ridges are traced."""

    GRADIENT = 0
    TAHG = 1


@dataclass(frozen=True, eq=False)
class Contact:
    """A line with the field's high side on its right."""

    #: Rows of (row, column); the first cell's centre is (0, 0).
    path: np.ndarray
    #: The mean horizontal gradient, in the field's unit per metre.
    strength: float
    #: Metres.
    length: float
    #: The mean trend, from 0 to 180 degrees east of true north.
    strike: float
    #: 1 for a straight line, and 0 where no trend prevails, as in a ring.
    straightness: float


class Tracer:
    """Traces a gravity or pole-reduced grid, at any number of heights.

    A contact is where the size of the horizontal gradient, hypot(fx, fy), peaks along the
    gradient's own direction (Cordell and Grauch 1985), or where TAHG does (Ferreira et al. 2013).
    The smoothing that follows the noise is Potfield's own.

    `smoothing` is the least Gaussian width and `min_length` the shortest line, in metres.
    `min_strength` is a share of the gradient that 1 % of the cells exceed. Those that are not
    given are chosen, and all three can be read back.
    """

    def __init__(
        self,
        grid: Grid | Spectrum,
        ridges: Ridges = Ridges.GRADIENT,
        *,
        smoothing: float | None = None,
        min_length: float | None = None,
        min_strength: float | None = None,
        progress: Progress = silent,
    ) -> None:
        self._spectrum, progress = transformed(grid, progress)
        self._ridges, self._cell = ridges, self._spectrum.grid.cell
        self.noise: Noise = estimate_noise(self._spectrum, progress)
        side = max(self._cell.width, self._cell.height)
        if smoothing is None:
            smoothing = min(max(side, 1 / self.noise.wavenumber), 4 * side)
        check_range(tr("The smoothing"), smoothing, 0, 1e7)
        self.smoothing = smoothing
        self._scale = max(smoothing, side)
        self.min_length = _LENGTH * self._scale if min_length is None else min_length
        usual = 0.01 if ridges is Ridges.TAHG else 0.05
        self.min_strength = usual if min_strength is None else min_strength
        check_range(tr("The shortest length"), self.min_length, 0)
        check_range(tr("The least strength"), self.min_strength, 0, 1)

    def trace(self, height: float = 0, progress: Progress = silent) -> list[Contact]:
        """The contacts in the field `height` metres up, the strongest first."""
        check_range(tr("The height"), height, 0, 1e7)
        gradient = smoothed_gradient(
            self._spectrum, self.noise, self.smoothing, height, part(progress, 0, 0.45)
        )
        size = gradient_size(self._spectrum.grid, gradient.east, gradient.north)
        weakest = self.min_strength * strong_level(size)
        crests = self._crests(gradient, size, weakest / 2, part(progress, 0.45, 0.9))
        joining = part(progress, 0.9, 1)
        strength, uphill, sharpness = self._measure(gradient, size, crests.position, joining)
        del gradient, size
        points = curves.in_metres(crests.position, self._cell)
        links = curves.neighbours(crests, joining)
        runs = curves.chains(links, len(points), joining)
        links = np.vstack([links, curves.bridges(runs, points, uphill, _BRIDGE * self._scale)])
        contacts = []
        for run in curves.chains(links, len(points), joining):
            joining(0.5)
            length = np.hypot(*np.diff(points[run], axis=0).T).sum()
            if length == 0 or length < self.min_length:
                continue
            if strength[run].mean() >= weakest and sharpness[run].mean() >= _LINE_SHARPNESS:
                path = crests.position[run]
                contacts.append(_contact(path, self._cell, strength[run], uphill[run]))
        progress(1.0)
        return sorted(contacts, key=lambda contact: -contact.strength)

    def _crests(
        self, gradient: SmoothedGradient, size: np.ndarray, weakest: float, progress: Progress
    ) -> curves.Crossings:
        """Where the map stops rising, on the way up the field's slope (Canny 1986)."""
        spectrum = Spectrum(
            Grid(read_only(size), self._cell), part(progress, 0, 0.5), amplitude=True
        )
        tahg = tilt(Gradient(spectrum, central_differences=True), progress=part(progress, 0.5, 0.8))
        surface = tahg.values if self._ridges is Ridges.TAHG else size
        rise = np.empty_like(size)

        def work(rows: slice) -> None:
            top = max(rows.start - 1, 0)
            per_row, per_column = np.gradient(surface[top : rows.stop + 1])
            own = slice(rows.start - top, rows.stop - top)
            east, north = self._cell.gradient(per_column[own], per_row[own])
            along = east * gradient.east[rows] + north * gradient.north[rows]
            rise[rows] = along / np.maximum(size[rows], 1e-30)

        for_strips(work, size.shape, part(progress, 0.8, 0.85))
        rise[[0, -1]] = rise[:, [0, -1]] = np.nan
        crests = curves.zero_crossings(rise, part(progress, 0.85, 0.95))
        crests = crests.where(interpolate(tahg.values, crests.position) > _LEAST_TAHG)
        strength, _, sharpness = self._measure(gradient, size, crests.position, progress)
        return crests.where((strength >= weakest) & (sharpness >= _POINT_SHARPNESS))

    def _measure(
        self, gradient: SmoothedGradient, size: np.ndarray, position: np.ndarray, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The gradient's size and direction, and its curvature that way over that of the noise."""

        def at(values: np.ndarray, offset: np.ndarray | float = 0) -> np.ndarray:
            progress(0.0)
            return interpolate(values, position + offset)

        strength, deviation = at(size), at(gradient.deviation)
        uphill = curves.directions(np.column_stack([at(gradient.east), at(gradient.north)]))
        step = curves.in_cells(self._scale * uphill, self._cell)
        flanks = at(size, step) + at(size, -step)
        return (
            strength,
            uphill,
            (2 * strength - flanks) / self._scale**2 / np.maximum(deviation, 1e-38),
        )


def _contact(path: np.ndarray, cell: Cell, strength: np.ndarray, uphill: np.ndarray) -> Contact:
    east, north = np.diff(curves.in_metres(path, cell), axis=0).T
    steps = np.hypot(east, north)
    length = float(steps.sum())
    # Doubled angles, so that a trend and its reverse add up.
    trend = np.sum(steps * np.exp(2j * np.arctan2(east, north))) / length
    high_on_right = np.sum(north * uphill[1:, 0] - east * uphill[1:, 1]) > 0
    path = path[np.append(True, steps > 0)]
    return Contact(
        path if high_on_right else path[::-1],
        float(steps @ (strength[1:] + strength[:-1])) / (2 * length),
        length,
        round(math.degrees(np.angle(trend)) / 2, 6) % 180,
        min(float(abs(trend)), 1.0),
    )

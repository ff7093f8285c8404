"""Contacts as lines: the ridges of the horizontal gradient or of TAHG."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from enum import Enum

import numpy as np

from .. import Progress, part, silent, tr
from ..checks import check_range
from ..edges import Gradient, tilt
from ..fourier.spectrum import Spectrum, transformed
from ..grid import Cell, Grid, read_only
from ..noise.level import Noise, estimate_noise
from ..numerics.strips import each_strip
from . import curves
from .crests import Crests, RidgeMaps
from .denoise import smoothed_gradient
from .joining import joined
from .strength import gradient_size, strong_level

# Chosen by trial; tests/core/interpretation judges them. Higher values of the first two give fewer
# false lines, and lose more weak contacts.

_LINE_SHARPNESS = 3.5  # the least mean along a line, in standard deviations of the noise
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
        maps = self._maps(height, part(progress, 0, 0.8))
        weakest = self.min_strength * strong_level(maps.size)
        strips = each_strip(
            lambda rows: maps.crests(rows, weakest / 2, self._scale),
            maps.size.shape,
            part(progress, 0.8, 0.99),
        )
        contacts: list[Contact] = []
        joining = part(progress, 0.8, 0.8)
        with closing(strips):
            for crests, runs in joined(strips, self._cell, _BRIDGE * self._scale, joining):
                contacts += self._contacts(crests, runs, weakest, joining)
        progress(1.0)
        return sorted(contacts, key=lambda contact: -contact.strength)

    def _maps(self, height: float, progress: Progress) -> RidgeMaps:
        gradient = smoothed_gradient(
            self._spectrum, self.noise, self.smoothing, height, part(progress, 0, 0.55)
        )
        size = gradient_size(self._spectrum.grid, gradient.east, gradient.north)
        spectrum = Spectrum(
            Grid(read_only(size), self._cell), part(progress, 0.55, 0.8), amplitude=True
        )
        tahg = tilt(Gradient(spectrum, central_differences=True), progress=part(progress, 0.8, 1))
        surface = tahg.values if self._ridges is Ridges.TAHG else size
        return RidgeMaps(gradient, size, tahg.values, surface, self._cell)

    def _contacts(
        self, crests: Crests, runs: list[np.ndarray], weakest: float, progress: Progress
    ) -> Iterator[Contact]:
        """The runs that are long, strong and sharp enough."""
        points = curves.in_metres(crests.position, self._cell)
        for run in runs:
            progress(0.0)
            length = np.hypot(*np.diff(points[run], axis=0).T).sum()
            if length == 0 or length < self.min_length:
                continue
            strength = crests.strength[run]
            if strength.mean() >= weakest and crests.sharpness[run].mean() >= _LINE_SHARPNESS:
                yield _contact(crests.position[run], self._cell, strength, crests.uphill[run])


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

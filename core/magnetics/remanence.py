"""The direction of an anomaly's total magnetization.

Rocks of one magnetization can be stood in for by a layer that is nowhere negative, but only if
the layer is magnetized the same way. So the direction is the one for which a compact,
non-negative layer fits the anomaly best (after Reis et al. 2020): that with the least

    min over m ≥ 0 and a plane p of ½ ‖G m + p - d‖² + λ Σ m

where G gives the field of the layer's magnetization m, and d is the anomaly.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import Grid, PotfieldError, Progress, part, silent
from ..checks import check_filterable
from ..fourier.wavenumbers import Wavenumbers
from ..numerics.libraries import fft, optimize
from .coarse import can_be_fitted, coarsened
from .direction import Direction
from .operators import power

# Chosen by trial. The counts of cells, directions and steps trade time for accuracy.
_CELLS = 3600
# Cells, and a share of the grid's side. A shallow, thin layer fits well in any direction, and a
# deep, thick one in none.
_TOP, _THICKNESS = 1.2, 0.3
# λ, as shares of that which would empty the layer. A strong one leaves few false minima for the
# scan, and a weak one little bias in the result.
_SCAN_COMPACTNESS, _COMPACTNESS = 0.05, 0.003
_SCAN_DIRECTIONS, _SCAN_STEPS, _STEPS, _TRIALS = 60, 40, 150, 60


@dataclass(frozen=True)
class MagnetizationEstimate:
    """A direction, and how well the anomaly supports it."""

    direction: Direction
    #: The share of the anomaly's variance that a layer magnetized that way explains, up to one.
    fit: float
    #: The same for a layer magnetized along the field.
    induced_fit: float


def magnetization_direction(
    grid: Grid, field: Direction, *, progress: Progress = silent
) -> MagnetizationEstimate:
    """The direction in degrees of the sources under a total-field grid, in any unit.

    It is the one for which a compact, non-negative layer fits best (after Reis et al. 2020); the
    module states the objective. The grid should hold one anomaly, or several magnetized alike.
    """
    check_filterable(grid)
    coarse, _ = coarsened(grid, _CELLS, part(progress, 0, 0.05))
    if not can_be_fitted(coarse):
        raise PotfieldError(
            "The area is too small or too flat to show a direction; choose one that holds a whole "
            "anomaly, at least 15 cells across."
        )
    layer = _PositiveLayer(coarse, field)
    scan = []
    for number, direction in enumerate(_all_round(_SCAN_DIRECTIONS)):
        cost, _ = layer.solve(direction, _SCAN_STEPS, _SCAN_COMPACTNESS)
        scan.append((cost, number, direction))
        progress(0.05 + 0.15 * number / _SCAN_DIRECTIONS)
    start = min(scan)[2]
    sideways = np.linalg.svd(start.vector[None])[2][1:]
    trials = iter(range(2 * _TRIALS))

    def turned(offset: np.ndarray) -> Direction:
        return Direction.of(start.vector + offset @ sideways)

    def cost_at(offset: np.ndarray) -> float:
        progress(0.2 + 0.8 * min(next(trials) / _TRIALS, 1))
        return layer.solve(turned(offset), _STEPS, _COMPACTNESS)[0]

    simplex = 0.25 * np.array([[1, 0], [-0.5, 0.87], [-0.5, -0.87]])
    options = {"initial_simplex": simplex, "xatol": 0.004, "fatol": math.inf, "maxfev": _TRIALS}
    best = turned(optimize.minimize(cost_at, np.zeros(2), method="Nelder-Mead", options=options).x)
    return MagnetizationEstimate(
        best,
        layer.solve(best, _STEPS, _COMPACTNESS)[1],
        layer.solve(field, _STEPS, _COMPACTNESS)[1],
    )


def _all_round(count: int) -> list[Direction]:
    """Directions spread evenly over the sphere, on a Fibonacci spiral."""
    turn = 180 * (3 - math.sqrt(5))
    return [
        Direction(math.degrees(math.asin((2 * n + 1) / count - 1)), n * turn % 360)
        for n in range(count)
    ]


class _PositiveLayer:
    """Fits a non-negative layer and a plane by accelerated projected gradients."""

    def __init__(self, grid: Grid, field: Direction) -> None:
        self._shape = tuple(fft.next_fast_len(n + n // 2, True) for n in grid.shape)
        self._k = k = Wavenumbers.of(self._shape, grid.cell)
        size = math.sqrt(grid.cell.area)
        thickness = _THICKNESS * size * math.sqrt(grid.values.size)
        kernel = np.exp(-_TOP * size * k.radial) * -np.expm1(-thickness * k.radial)
        self._kernel = kernel * field.factor(k)
        self._cells = np.nonzero(~grid.gaps)
        rows, columns = self._cells
        self._planes = np.linalg.qr(np.column_stack([np.ones(len(rows)), rows, columns]))[0]
        data = self._less_plane(grid.values[self._cells].astype(float))
        self._data = data / np.linalg.norm(data)
        correlation = fft.irfft2(self._transform(self._data) * kernel, self._shape)
        self._largest_penalty = float(np.abs(correlation).max())

    def solve(
        self, magnetization: Direction, steps: int, compactness: float
    ) -> tuple[float, float]:
        """The least misfit plus penalty, and the share of the variance that is explained."""
        gain = (self._kernel * magnetization.factor(self._k)).astype(np.complex64)
        penalty = compactness * self._largest_penalty
        length = 1 / float(power(gain).max())
        layer = extrapolated = np.zeros(self._shape, np.float32)
        for step in range(steps):
            correlation = fft.irfft2(
                self._transform(self._misfit(extrapolated, gain)) * gain.conj(), self._shape
            )
            last, layer = layer, np.maximum(extrapolated + length * (correlation - penalty), 0)
            extrapolated = layer + step / (step + 3) * (layer - last)
        misfit = float(np.sum(self._misfit(layer, gain) ** 2))
        return misfit / 2 + penalty * float(layer.sum()), 1 - misfit

    def _misfit(self, layer: np.ndarray, gain: np.ndarray) -> np.ndarray:
        anomaly = fft.irfft2(fft.rfft2(layer) * gain, self._shape)
        return self._data - self._less_plane(anomaly[self._cells])

    def _less_plane(self, values: np.ndarray) -> np.ndarray:
        return values - self._planes @ (values @ self._planes)

    def _transform(self, values: np.ndarray) -> np.ndarray:
        spread = np.zeros(self._shape, np.float32)
        spread[self._cells] = values
        return fft.rfft2(spread)

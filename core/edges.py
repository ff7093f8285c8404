"""Edge maps: combinations of a field's three first derivatives."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from . import Cell, Grid, Progress, part, silent
from .derivatives import EAST, NORTH, after_upward, difference_response, horizontal_response
from .fourier.spectrum import Filter, Spectrum, transformed
from .numerics.scratch import editing, empty_like
from .numerics.strips import for_strips

# Eighth-order central differences: the weights of the pairs 1, 2, 3 and 4 cells away.
_PAIR_WEIGHTS = (4 / 5, -1 / 5, 4 / 105, -1 / 280)
_HALO = len(_PAIR_WEIGHTS)
_INNER = np.s_[_HALO:-_HALO, _HALO:-_HALO]


class Gradient:
    """A field's derivatives east, north and down, each computed on first use and then shared.

    Every function below takes a `Grid` or a `Gradient`. Pass one `Gradient` to several of them
    to share the transforms, or to continue the field `upward` by some metres first.
    """

    def __init__(
        self,
        grid: Grid | Spectrum,
        *,
        upward: float = 0,
        central_differences: bool = False,
        progress: Progress = silent,
    ) -> None:
        spectrum = self._spectrum = grid if isinstance(grid, Spectrum) else Spectrum(grid, progress)
        horizontal = difference_response if central_differences else horizontal_response
        self._filters = {
            "x": Filter(after_upward(horizontal(EAST), upward), spectrum.plane.east),
            "y": Filter(after_upward(horizontal(NORTH), upward), spectrum.plane.north),
            "z": Filter(after_upward(lambda k: k.radial, upward)),
        }
        self._components: dict[str, np.ndarray] = {}
        self.grid = spectrum.grid

    def combine(
        self,
        formula: Callable[..., np.ndarray],
        axes: str,
        progress: Progress = silent,
        *,
        halo: bool = False,
    ) -> Grid:
        """A map from a formula of the derivatives along `axes`, such as "xy", with the gaps.

        With `halo`, the formula gets four more cells on every side, to take differences.
        """
        components = self._derivatives(axes, part(progress, 0, 0.8))
        result = empty_like(self.grid.values, self.grid.shape)

        def work(rows: slice) -> None:
            strips = [component[rows.start : rows.stop + 2 * _HALO] for component in components]
            with editing(result, rows, fresh=True) as values:
                values[:] = formula(*(strip if halo else strip[_INNER] for strip in strips))
                self.grid.restore_gaps(values, rows)

        for_strips(work, result.shape, part(progress, 0.8, 1))
        return self.grid.with_result(result)

    def release(self) -> None:
        """Free the memory. A further map starts from the grid again."""
        self._components.clear()
        self._spectrum.release()

    def _derivatives(self, axes: str, progress: Progress) -> list[np.ndarray]:
        missing = [axis for axis in axes if axis not in self._components]
        is_complete = {*self._components, *missing} == set(self._filters)
        filters = [self._filters[axis] for axis in missing]
        made = self._spectrum.surfaces(filters, _HALO, progress, release=is_complete)
        self._components.update(zip(missing, made))
        return [self._components[axis] for axis in axes]


def _gradient(source: Grid | Gradient, progress: Progress) -> tuple[Gradient, Progress]:
    if isinstance(source, Gradient):
        return source, progress
    spectrum, progress = transformed(source, progress)
    return Gradient(spectrum), progress


def _map(
    source: Grid | Gradient, formula: Callable[..., np.ndarray], axes: str, progress: Progress
) -> Grid:
    gradient, progress = _gradient(source, progress)
    return gradient.combine(formula, axes, progress)


def _hypot(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return np.sqrt(x * x + y * y)  # several times quicker than np.hypot


def east_derivative(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """fx, in the field's unit per metre."""
    return _map(grid, lambda x: x, "x", progress)


def north_derivative(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """fy, in the field's unit per metre."""
    return _map(grid, lambda y: y, "y", progress)


def down_derivative(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """fz, in the field's unit per metre."""
    return _map(grid, lambda z: z, "z", progress)


def horizontal_gradient(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """THDR = hypot(fx, fy), in the field's unit per metre (Cordell and Grauch 1985)."""
    return _map(grid, _hypot, "xy", progress)


def analytic_signal(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """ASA = hypot(fx, fy, fz), in the field's unit per metre (Roest et al. 1992)."""
    return _map(grid, lambda x, y, z: np.sqrt(x * x + y * y + z * z), "xyz", progress)


def tilt(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """TDR = atan2(fz, THDR), in radians from -pi/2 to pi/2 (Miller and Singh 1994)."""
    return _map(grid, lambda x, y, z: np.arctan2(z, _hypot(x, y)), "xyz", progress)


def theta(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """Theta = acos(THDR / ASA), in radians from 0 on edges to pi/2 (Wijns et al. 2005)."""
    return _map(grid, lambda x, y, z: np.pi / 2 - _tdx(x, y, z), "xyz", progress)


def tdx(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """TDX = atan2(THDR, |fz|), in radians from 0 to pi/2 on edges (Cooper and Cowan 2006)."""
    return _map(grid, _tdx, "xyz", progress)


def _tdx(x: np.ndarray, y: np.ndarray, z: np.ndarray) -> np.ndarray:
    return np.arctan2(_hypot(x, y), np.abs(z))


def tilt_gradient(grid: Grid | Gradient, *, progress: Progress = silent) -> Grid:
    """TDR_THDR = hypot(∂TDR/∂x, ∂TDR/∂y), in radians per metre (Verduzco et al. 2004).

    By the chain rule on second derivatives, since the tilt itself has sharp crests.
    """
    gradient, progress = _gradient(grid, progress)

    def formula(*padded: np.ndarray) -> np.ndarray:
        (xx, xy), (_, yy), (zx, zy) = (_slopes(f, gradient.grid.cell) for f in padded)
        x, y, z = (f[_INNER] for f in padded)
        level = _hypot(x, y)
        whole = _hypot(level, z)
        cos, sin = _ratio(level, whole), _ratio(z, whole)
        east, north = _ratio(x, level), _ratio(y, level)
        return _ratio(
            _hypot(
                cos * zx - sin * (east * xx + north * xy), cos * zy - sin * (east * xy + north * yy)
            ),
            whole,
        )

    return gradient.combine(formula, "xyz", progress, halo=True)


def _ratio(top: np.ndarray, bottom: np.ndarray) -> np.ndarray:
    return np.divide(top, bottom, out=np.zeros_like(top), where=bottom > 0)


def _slopes(padded: np.ndarray, cell: Cell) -> tuple[np.ndarray, np.ndarray]:
    """Derivatives east and north of an array with a halo, which they use up."""
    rows, columns = (n - 2 * _HALO for n in padded.shape)

    def moved(down: int, right: int) -> np.ndarray:
        return padded[_HALO + down :, _HALO + right :][:rows, :columns]

    per_column, per_row = np.zeros((2, rows, columns), np.float32)
    for n, weight in enumerate(_PAIR_WEIGHTS, 1):
        per_column += weight * (moved(0, n) - moved(0, -n))
        per_row += weight * (moved(n, 0) - moved(-n, 0))
    return cell.gradient(per_column, per_row)


def tahg(grid: Grid | Gradient, *, release: bool = False, progress: Progress = silent) -> Grid:
    """TAHG, the tilt of the THDR map, in radians from -pi/2 to pi/2 on edges.

    With H for THDR, it is atan2(Hz, hypot(Hx, Hy)) (Ferreira et al. 2013). Hz is k times the
    transform of H, as if that were a potential field.
    `release` frees a given `Gradient` half way, which lowers the peak of memory by a third.
    """
    ridges = horizontal_gradient(grid, progress=part(progress, 0, 0.4))
    if release and isinstance(grid, Gradient):
        grid.release()
    # THDR has sharp creases where the field is level, so it gets the methods that do not ring.
    spectrum = Spectrum(ridges, part(progress, 0.4, 0.7), amplitude=True)
    # Only its gaps are needed from here on, and the field has the same ones.
    spectrum.grid = grid if isinstance(grid, Grid) else grid.grid
    gradient = Gradient(spectrum, central_differences=True)
    del ridges, spectrum
    return tilt(gradient, progress=part(progress, 0.7, 1))

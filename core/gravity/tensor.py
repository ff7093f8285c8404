"""The gravity gradient tensor and its relatives, from a grid of gz: x east, y north, z down."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .. import Grid, PotfieldError, Progress, part, silent
from ..constants import EOTVOS_PER_MGAL_PER_METRE, MGAL_PER_SI
from ..derivatives import after_upward
from ..fourier.regional_plane import Plane
from ..fourier.spectrum import Spectrum
from ..fourier.wavenumbers import Response
from ..numerics.strips import cellwise

_GRADIENTS: dict[str, Response] = {
    "xx": lambda k: -k.east * k.east * k.inverse,
    "xy": lambda k: -k.east * k.north * k.inverse,
    "xz": lambda k: 1j * k.east,
    "yy": lambda k: -k.north * k.north * k.inverse,
    "yz": lambda k: 1j * k.north,
    "zz": lambda k: k.radial,
}
_INDEPENDENT = ("xx", "xy", "xz", "yy", "yz")


class Tensor:
    """Maps that share one transform of gz. None is kept, so memory holds one map's parts at most.

    With U = gz / k the potential's transform, a gradient is U times two of i kx, i ky and k
    (Santos 2016). The invariants are those of Pedersen and Rasmussen (1990).

    `mgal_per_unit` is the size of the grid's unit, and `upward` continues the field by so many
    metres first.

    >>> from potfield.core import Cell
    >>> y, x = np.mgrid[-60:61, -60:61] * 50.0
    >>> point_mass = Grid(400**3 / (x**2 + y**2 + 400**2) ** 1.5, Cell.north_up(50))
    >>> round(float(Tensor(point_mass).component("zz").values[60, 60]))
    50
    """

    def __init__(
        self,
        gz: Grid | Spectrum,
        *,
        mgal_per_unit: float = 1.0,
        upward: float = 0,
        progress: Progress = silent,
    ) -> None:
        self._spectrum = gz if isinstance(gz, Spectrum) else Spectrum(gz, progress)
        self._mgal_per_unit, self._upward = mgal_per_unit, upward

    def component(self, axes: str, progress: Progress = silent) -> Grid:
        """The gradient "xx", "xy", "xz", "yy", "yz" or "zz", in Eötvös."""
        if axes not in _GRADIENTS:
            raise PotfieldError(
                "The tensor has no component {axes}; choose one of {known}.",
                axes=axes,
                known=", ".join(_GRADIENTS),
            )
        plane = self._spectrum.plane
        slope = {"xz": plane.east, "yz": plane.north}.get(axes)
        return self._filter(_GRADIENTS[axes], EOTVOS_PER_MGAL_PER_METRE, progress, slope)

    def potential(self, progress: Progress = silent) -> Grid:
        """The potential in m²/s², positive over excess mass, less an unknown constant."""
        return self._filter(lambda k: k.inverse, 1 / MGAL_PER_SI, progress)

    def gx(self, progress: Progress = silent) -> Grid:
        """The attraction towards the east, in mGal."""
        return self._filter(lambda k: 1j * k.east * k.inverse, 1, progress)

    def gy(self, progress: Progress = silent) -> Grid:
        """The attraction towards the north, in mGal."""
        return self._filter(lambda k: 1j * k.north * k.inverse, 1, progress)

    def first_invariant(self, progress: Progress = silent) -> Grid:
        """I1, the sum of the principal minors, in Eötvös². It is never positive."""
        return self._combine(_minors, _INDEPENDENT, progress)

    def second_invariant(self, progress: Progress = silent) -> Grid:
        """I2, the determinant, in Eötvös³."""
        return self._combine(_determinant, _INDEPENDENT, progress)

    def dimensionality(self, progress: Progress = silent) -> Grid:
        """-(I2 / 2)² / (I1 / 3)³: 0 for an endless ridge or dyke, and 1 for a point mass."""

        def ratio(*parts: np.ndarray) -> np.ndarray:
            above, below = (_determinant(*parts) / 2) ** 2, (-_minors(*parts) / 3) ** 3
            return np.minimum(above / np.maximum(below, np.finfo(float).tiny), 1)

        return self._combine(ratio, _INDEPENDENT, progress)

    def curvature(self, progress: Progress = silent) -> Grid:
        """The differential curvature's magnitude, hypot(Gxx - Gyy, 2 Gxy), in Eötvös."""
        return self._combine(
            lambda xx, xy, yy: np.hypot(xx - yy, 2 * xy), ("xx", "xy", "yy"), progress
        )

    def _filter(
        self, response: Response, factor: float, progress: Progress, slope: float | None = None
    ) -> Grid:
        factor *= self._mgal_per_unit
        scaled = after_upward(lambda k: factor * response(k), self._upward)
        regional = None if slope is None else Plane(factor * slope)
        return self._spectrum.apply(scaled, regional, progress)

    def _combine(
        self, formula: Callable[..., np.ndarray], names: tuple[str, ...], progress: Progress
    ) -> Grid:
        share = 0.9 / len(names)
        parts = [
            self.component(name, part(progress, i * share, (i + 1) * share)).values
            for i, name in enumerate(names)
        ]

        def in_double(*strips: np.ndarray) -> np.ndarray:  # sixth powers leave Float32's range
            return formula(*(strip.astype(np.float64) for strip in strips))

        values = cellwise(in_double, *parts, progress=part(progress, 0.9, 1))
        return self._spectrum.grid.with_result(values)


def _minors(
    xx: np.ndarray, xy: np.ndarray, xz: np.ndarray, yy: np.ndarray, yz: np.ndarray
) -> np.ndarray:
    return -(xx * xx + xx * yy + yy * yy + xy * xy + xz * xz + yz * yz)


def _determinant(
    xx: np.ndarray, xy: np.ndarray, xz: np.ndarray, yy: np.ndarray, yz: np.ndarray
) -> np.ndarray:
    zz = -xx - yy
    return xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz)

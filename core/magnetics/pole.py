"""Reduction to the pole."""

from __future__ import annotations

import math

import numpy as np

from ..errors import PotfieldError
from ..fourier import Spectrum, transformed
from ..grid import Grid
from ..progress import Progress, silent
from ..text import tr
from ..wavenumbers import Wavenumbers
from .direction import Direction

SINGULAR_GAIN = 10_000.0


def classical_gain(field: Direction) -> float:
    """The classical operator's largest gain, 1 / sin² I, reached across the declination."""
    sine = math.sin(math.radians(field.inclination))
    return 1 / sine**2 if sine**2 else math.inf


def reduce_to_pole(grid: Grid | Spectrum, field: Direction, *, progress: Progress = silent) -> Grid:
    """The anomaly as if field and magnetization were vertical: 1 / Θ² (Blakely 1996).

    The base level and the regional plane have no defined reduction, and pass unchanged.
    """
    if classical_gain(field) > SINGULAR_GAIN:
        raise PotfieldError(
            tr(
                "Classical reduction to the pole is singular at inclination {inclination:g}°; "
                "use the analytic signal instead."
            ).format(inclination=field.inclination)
        )

    def response(k: Wavenumbers) -> np.ndarray:
        return np.where(k.radial > 0, 1 / field.factor(k) ** 2, 1)

    spectrum, progress = transformed(grid, progress)
    return spectrum.apply(response, spectrum.plane, progress)

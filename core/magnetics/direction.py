"""The direction of a field or a magnetization."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..checks import check_range
from ..text import tr
from ..wavenumbers import Wavenumbers


@dataclass(frozen=True)
class Direction:
    """Degrees: inclination positive down, declination positive east of true north."""

    inclination: float
    declination: float

    def __post_init__(self) -> None:
        check_range(tr("The inclination"), self.inclination, -90, 90)
        check_range(tr("The declination"), self.declination, -360, 360)

    def factor(self, k: Wavenumbers) -> np.ndarray:
        """Θ = uz + i (ux kx + uy ky) / k: a derivative this way over the vertical one."""
        dip = math.radians(self.inclination)
        return math.sin(dip) + 1j * (math.cos(dip) * k.along(self.declination) * k.inverse)

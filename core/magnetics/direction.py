"""The direction of a field or a magnetization."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import tr
from ..checks import check_range
from ..fourier.wavenumbers import Wavenumbers


@dataclass(frozen=True)
class Direction:
    """Degrees: inclination positive down, declination positive east of true north."""

    inclination: float
    declination: float

    def __post_init__(self) -> None:
        check_range(tr("The inclination"), self.inclination, -90, 90)
        check_range(tr("The declination"), self.declination, -360, 360)

    @classmethod
    def of(cls, vector: np.ndarray) -> Direction:
        """The direction of a vector (east, north, down)."""
        east, north, down = vector
        inclination = math.atan2(down, math.hypot(east, north))
        return cls(math.degrees(inclination), math.degrees(math.atan2(east, north)))

    @property
    def vector(self) -> np.ndarray:
        """The unit vector (east, north, down)."""
        dip, bearing = math.radians(self.inclination), math.radians(self.declination)
        level = math.cos(dip)
        return np.array([level * math.sin(bearing), level * math.cos(bearing), math.sin(dip)])

    def angle_to(self, other: Direction) -> float:
        """Degrees between two directions."""
        chord = float(np.linalg.norm(self.vector - other.vector))
        return math.degrees(2 * math.asin(min(chord / 2, 1)))

    def factor(self, k: Wavenumbers) -> np.ndarray:
        """Θ = uz + i (ux kx + uy ky) / k: a derivative this way over the vertical one."""
        dip = math.radians(self.inclination)
        return math.sin(dip) + 1j * (math.cos(dip) * k.along(self.declination) * k.inverse)

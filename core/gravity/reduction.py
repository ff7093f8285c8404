"""The choices that define a Bouguer anomaly."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import PotfieldError, tr
from ..checks import check_range
from ..constants import CAP_RADIUS, ROCK_DENSITY, WATER_DENSITY
from .dem import HIGHEST_GROUND, LOWEST_GROUND

LEAST_RADIUS, GREATEST_RADIUS = 10.0, 5_000_000.0
_LEAST_DENSITY, _GREATEST_DENSITY = 100.0, 10_000.0


@dataclass(frozen=True)
class Reduction:
    """All mass above the `datum` is taken away, and all below it is made up to rock.

    Densities are in kg/m³ and lengths in metres.
    """

    density: float = ROCK_DENSITY
    water_density: float = WATER_DENSITY
    datum: float = 0.0
    #: Whether ground below sea level is sea floor. If not, it is dry land.
    sea: bool = True
    curvature: bool = True
    #: How far from a station the DEM is used.
    radius: float = CAP_RADIUS
    #: Beyond the DEM and the radius, the ground is level with the station's. If not, no mass.
    level_outside: bool = True

    def __post_init__(self) -> None:
        check_density(tr("The rock density"), self.density)
        if self.water_density != 0:
            check_density(tr("The water density"), self.water_density)
        check_range(tr("The datum's height"), self.datum, LOWEST_GROUND, HIGHEST_GROUND)
        check_range(tr("The outer radius in metres"), self.radius, LEAST_RADIUS, GREATEST_RADIUS)

    def surface(self, ground: np.ndarray) -> np.ndarray:
        """The height of the land or of the sea's surface."""
        return np.maximum(ground, 0) if self.sea else ground


def check_density(what: str, density: float) -> None:
    """Refuse kg/m³ that no rock, water or ice has."""
    if _LEAST_DENSITY <= 1000 * density <= _GREATEST_DENSITY:
        raise PotfieldError(
            "{what} of {value:g} looks like g/cm³; give it in kg/m³, as {cure:g}.",
            what=what,
            value=density,
            cure=1000 * density,
        )
    check_range(what, density, _LEAST_DENSITY, _GREATEST_DENSITY)

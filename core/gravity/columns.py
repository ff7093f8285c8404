"""The attraction of upright columns of rock, on a flat or a spherical Earth.

A column attracts downward as the difference of the potentials of its two end faces. On a sphere
of radius R the same holds with chords for distances, R ln(1 + h / R) for heights, and the weights
of `Earth`. That follows from r dV/dr = 2 V - (a sum over the faces), with the small term
V taken by the trapezoid rule. Results are in metres: multiply them by G and the density.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..constants import EARTH_RADIUS


@dataclass(frozen=True)
class Earth:
    """A sphere, or a plane."""

    curved: bool

    def level(self, height: np.ndarray) -> np.ndarray:
        """The vertical coordinate in which the sphere's formulas are the plane's."""
        height = np.asarray(height, float)
        return EARTH_RADIUS * np.log1p(height / EARTH_RADIUS) if self.curved else height

    def radius_ratio(self, level: np.ndarray) -> np.ndarray:
        """A level's distance from the Earth's centre, in radii."""
        return np.exp(level / EARTH_RADIUS) if self.curved else np.ones_like(level)

    def chord(self, distance: float) -> float:
        """The straight line under a distance along the surface."""
        if not self.curved:
            return distance
        return 2 * EARTH_RADIUS * math.sin(distance / (2 * EARTH_RADIUS))

    def face_weights(self, top: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What a column's top level makes of the weights of its top and base faces."""
        ratio = self.radius_ratio(top)
        return ratio * np.sqrt(ratio), ratio

    def combine(
        self, of_tops: np.ndarray, of_bases: np.ndarray, station: np.ndarray, base: np.ndarray
    ) -> np.ndarray:
        """The attraction, from the weighted potentials of the faces and the two levels."""
        ratio = self.radius_ratio(base)
        return ratio * (of_tops - np.sqrt(ratio) * of_bases) / self.radius_ratio(station) ** 1.5


def plate(
    base: np.ndarray, top: np.ndarray, station: np.ndarray, earth: Earth, radius: float
) -> np.ndarray:
    """An endless slab, or on the sphere a cap of that radius, seen from a height on its axis."""
    base, top, station = (earth.level(height) for height in (base, top, station))
    if not earth.curved:
        return 2 * np.pi * (np.abs(station - base) - np.abs(station - top))

    def disc(level: np.ndarray) -> np.ndarray:
        return (
            2 * np.pi * (np.hypot(earth.chord(radius), station - level) - np.abs(station - level))
        )

    top_weight, base_weight = earth.face_weights(top)
    return earth.combine(top_weight * disc(top), base_weight * disc(base), station, base)

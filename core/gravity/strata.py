"""Sea, ice, lake and rock, as a stack of surfaces on a DEM's cells."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from .. import tr
from ..constants import ICE_DENSITY, LAKE_DENSITY
from .dem import Corners, Dem, Surface, sample_centres
from .reduction import Reduction, check_density

#: A value for each of some rows and columns on the DEM, which count from its outer corner.
AtPlaces = Callable[[np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Cover:
    """What lies on the rock, under a DEM that shows the surface of ice and lakes.

    A bed has the DEM's cells. Where it has a gap, or is not below the DEM, nothing lies on it.
    Where both beds are given, the lake lies under the ice. Densities are in kg/m³.
    """

    ice_bed: Dem | None = None
    lake_bed: Dem | None = None
    ice_density: float = ICE_DENSITY
    lake_density: float = LAKE_DENSITY
    #: True where ground below sea level is dry, although there is sea elsewhere.
    is_dry: AtPlaces | None = None

    def __post_init__(self) -> None:
        check_density(tr("The density of ice"), self.ice_density)
        check_density(tr("The density of lakes"), self.lake_density)

    @property
    def layers(self) -> list[tuple[Dem, float]]:
        """Each bed that is given, from the top down, with the density of what lies on it."""
        both = (self.ice_bed, self.ice_density), (self.lake_bed, self.lake_density)
        return [(bed, density) for bed, density in both if bed is not None]


NO_COVER = Cover()


class Strata:
    """The surfaces from the top down: that of the land or sea, the ground, and each bed.

    A layer that is absent has no thickness, so every column has them all.
    """

    def __init__(self, dem: Dem, reduction: Reduction, cover: Cover = NO_COVER) -> None:
        self.dem, self.reduction, self._cover = dem, reduction, cover
        #: What the density gains downward across each surface.
        self.steps = density_steps(reduction, [density for _, density in cover.layers])

    def surface(self, number: int) -> Surface:
        """One of them, for the sums."""

        def window(rows: range, columns: range, stride: int) -> np.ndarray:
            heights = self.dem.window(rows, columns, stride)
            if number == 0:
                return self.top(heights, *sample_centres(rows, columns, stride))
            beds = [bed.window(rows, columns, stride) for bed, _ in self._cover.layers]
            return self._floors(heights, beds)[number - 1]

        return Surface(self.dem.placement, window)

    def top(self, ground: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The height of the land or of the sea's surface, where the DEM has these heights."""
        flooded = self.reduction.surface(ground)
        if self._cover.is_dry is None:
            return flooded
        return np.where(self._cover.is_dry(rows, columns), ground, flooded)

    def at_corners(self, corners: Corners) -> np.ndarray:
        """The heights as [surface, corner, point]."""
        top = self.top(corners.heights, corners.rows + 0.5, corners.columns + 0.5)
        beds = [bed.cells(corners.rows, corners.columns) for bed, _ in self._cover.layers]
        return np.array([top, *self._floors(corners.heights, beds)])

    def between(self, corners: Corners) -> np.ndarray:
        """The heights as [surface, point]. The sea is level right up to the shore."""
        heights = np.array([corners.interpolate(own) for own in self.at_corners(corners)])
        places = (corners.heights, corners.rows + 0.5, corners.columns + 0.5)
        heights[0] = self.top(*map(corners.interpolate, places))
        return heights

    def _floors(self, ground: np.ndarray, beds: Sequence[np.ndarray]) -> list[np.ndarray]:
        if beds and self.reduction.sea:
            # A DEM of an ice sheet's surface has the sea at zero, and its floor is in the bed's.
            ground = np.where(ground == 0, np.fmin(ground, beds[-1]), ground)
        floors = [ground]
        for bed in beds:
            floors.append(np.where(bed < floors[-1], bed, floors[-1]))
        return floors


def density_steps(reduction: Reduction, covers: Sequence[float] = ()) -> np.ndarray:
    """What the density gains downward into the sea, into each cover, and into the rock."""
    return np.diff([0, reduction.water_density, *covers, reduction.density])

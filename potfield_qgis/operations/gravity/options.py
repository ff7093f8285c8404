"""What the user says of the terrain, of the water and ice on it, and of stations."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, IntEnum

from ....core import constants, tr
from ....core.checks import check_range
from ....core.gravity.reduction import GREATEST_RADIUS, LEAST_RADIUS, Reduction
from ....core.gravity.stations import Formula
from ....core.gravity.strata import Cover
from ...rasters.source import RasterSource

ClosedBasins = IntEnum("ClosedBasins", "AS_SHOWN DRY SEA", start=0)


@dataclass(frozen=True)
class TerrainOptions:
    """Densities are in kg/m³, and the radius in km."""

    dem: RasterSource | None = None
    dem_band: int = 1
    dem_nodata: float | None = None
    keep_all: bool = False
    density: float = constants.ROCK_DENSITY
    water_density: float = constants.WATER_DENSITY
    dry_land: bool = False
    closed_basins: ClosedBasins = ClosedBasins.AS_SHOWN
    lake_bed: RasterSource | None = None
    lake_density: float = constants.LAKE_DENSITY
    ice_bed: RasterSource | None = None
    ice_density: float = constants.ICE_DENSITY
    curvature: bool = True
    radius: float = constants.CAP_RADIUS / 1000
    #: Of a grid's observations, in metres above sea level.
    height: float | None = None

    def reduction(self) -> Reduction:
        """That to sea level."""
        limits = LEAST_RADIUS / 1000, GREATEST_RADIUS / 1000
        check_range(tr("The outer radius in km"), self.radius, *limits)
        return Reduction(
            density=self.density,
            water_density=self.water_density,
            sea=not self.dry_land,
            curvature=self.curvature,
            radius=1000 * self.radius,
        )

    def cover(self) -> Cover:
        """One with no beds yet."""
        return Cover(ice_density=self.ice_density, lake_density=self.lake_density)


GravityUnit = Enum("GravityUnit", "MGAL MICROMETRES")


@dataclass(frozen=True)
class StationOptions(TerrainOptions):
    """Heights and thicknesses are metres. An empty field is not used."""

    gravity_field: str = ""
    height_field: str = ""
    gravity_unit: GravityUnit = GravityUnit.MGAL
    normal_gravity: Formula = Formula.GRS80
    atmosphere: bool = False
    geoid: RasterSource | None = None
    geoid_height: float | None = None
    ice_field: str = ""
    lake_field: str = ""
    sea_field: str = ""

"""What the reductions of grids and stations share: the parameters of the terrain."""

from qgis.core import QgsProcessingParameterBand

from ...core import constants, tr
from ..layers import raster
from ..parameters import Parameter, advanced, choice, dummy_value, flag, number


def dem_parameter() -> Parameter:
    return raster("DEM", tr("Elevation model (m)"))


def height_parameter() -> Parameter:
    """HEIGHT, of a grid's observations."""
    label = tr(
        "Height of the observations (m above sea level; unset: as recorded, or on the ground)"
    )
    return number("HEIGHT", label, optional=True)


def density_parameter() -> Parameter:
    """DENSITY. It has no least value, so that 2.67 reaches the check that names the cure."""
    return number("DENSITY", tr("Rock density (kg/m³)"), constants.ROCK_DENSITY)


def terrain_parameters(radius: str = "") -> list[Parameter]:
    """The advanced ones of `TerrainOptions`. `radius` is another label for RADIUS."""
    radius = radius or tr("Outer radius of the terrain (km)")
    parameters = [
        number("WATER_DENSITY", tr("Sea water density (kg/m³)"), constants.WATER_DENSITY),
        flag("DRY_LAND", tr("Ground below sea level is dry land")),
        *_cover_parameters(),
        flag("CURVATURE", tr("Allow for the Earth's curvature"), True),
        number("RADIUS", radius, constants.CAP_RADIUS / 1000),
        QgsProcessingParameterBand("DEM_BAND", tr("Band of the DEM"), 1, "DEM", optional=True),
        dummy_value("DEM_NODATA", tr("Gap value of the DEM (if the file does not mark it)")),
    ]
    return [advanced(parameter) for parameter in parameters]


def _cover_parameters() -> list[Parameter]:
    basins = [tr("As the DEM shows"), tr("Dry land"), tr("Sea")]
    lake, ice = tr("Bed of lakes (m above sea level)"), tr("Bed of ice (m above sea level)")
    return [
        choice("CLOSED_BASINS", tr("Closed basins below sea level"), basins),
        raster("LAKE_BED", lake, optional=True),
        number("LAKE_DENSITY", tr("Lake water density (kg/m³)"), constants.LAKE_DENSITY),
        raster("ICE_BED", ice, optional=True),
        number("ICE_DENSITY", tr("Ice density (kg/m³)"), constants.ICE_DENSITY),
    ]

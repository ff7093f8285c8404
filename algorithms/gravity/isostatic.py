"""The isostatic residual and the Moho, from a Bouguer grid and a DEM."""

from ...core import tr
from ...potfield_qgis.operations.gravity.isostasy import (
    RECORDED_NUMBERS,
    IsostasyOptions,
    correct_isostasy,
)
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid, write_maps
from ..layers import grid_output, optional_grid_output
from ..parameters import Parameter, number
from . import terrain


class Isostatic(Algorithm):
    about = About(
        id="isostatic",
        title=tr("Isostatic residual"),
        tags=tr(
            "isostasy, isostatic correction, residual, Airy, Heiskanen, root, Moho, flexure, "
            "elastic thickness, Vening Meinesz, gravity, regional"
        ),
        shows=tr(
            "The Bouguer anomaly less the attraction of the roots that hold up the terrain. It "
            "removes the broad low over mountains and the high over oceans, and leaves crustal "
            "geology."
        ),
        use=tr(
            "On a regional Bouguer grid, before edge maps or modelling. Densities that are left "
            "unset are those that the anomaly was made with, if Potfield made it. Give a DEM with "
            "the sea floor that reaches 167 km or more beyond the grid. An elastic thickness "
            "spreads each load over a plate."
        ),
        units=tr(
            "mGal. Densities are in kg/m³. The Moho's depth below sea level and the elastic "
            "thickness are in metres."
        ),
        limits=tr(
            "The Moho is the model's, not a measured one. Buried loads and dynamic topography "
            "remain in the residual. Beyond the DEM, the ground is taken to go on as it is along "
            "the DEM's rim."
        ),
        source=tr("Airy's model of isostasy, and the flexure of a thin elastic plate."),
    )

    def parameters(self) -> list[Parameter]:
        grid, *grid_options = grid_input(tr("Bouguer anomaly"))
        contrast = tr("Mantle's density less the crust's (kg/m³)")
        depth = tr("Depth of the Moho under ground at sea level (m)")
        radius = tr("Outer radius of the Bouguer correction (km)")
        return [
            grid,
            terrain.dem_parameter(),
            _left_to_record(terrain.density_parameter()),
            number("DENSITY_CONTRAST", contrast, IsostasyOptions.density_contrast),
            number("MOHO_DEPTH", depth, IsostasyOptions.moho_depth),
            number("ELASTIC_THICKNESS", tr("Elastic thickness (m; 0 for Airy's roots)"), 0),
            terrain.height_parameter(),
            *grid_options,
            *map(_left_to_record, terrain.terrain_parameters(radius)),
            grid_output(tr("Isostatic residual")),
            optional_grid_output("ROOT_EFFECT", tr("Isostatic regional")),
            optional_grid_output("MOHO", tr("Depth of the Moho")),
        ]

    def execute(self, job: Job) -> None:
        typed = [name for name in RECORDED_NUMBERS if job.settings.is_set(name.upper())]
        options = job.options(IsostasyOptions, typed=typed)
        made = correct_isostasy(input_grid(job), options, job.log)
        write_maps(job, made, "OUTPUT", "ROOT_EFFECT", "MOHO")


def _left_to_record(parameter: Parameter) -> Parameter:
    """The parameter without its default, if it is a number that the record gives."""
    if parameter.name().lower() in RECORDED_NUMBERS:
        label, usual = tr("{label}; unset: as recorded, or {usual:g}"), parameter.defaultValue()
        parameter.setDescription(label.format(label=parameter.description(), usual=usual))
        parameter.setDefaultValue(None)
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter

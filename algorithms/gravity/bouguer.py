"""The Bouguer anomaly from a free-air grid and a DEM."""

from ...core import tr
from ...potfield_qgis.operations.gravity.bouguer import BouguerOptions, correct_bouguer
from ..base import About, Algorithm, Job, Mark
from ..grids import grid_input, input_grid, write_maps
from ..layers import grid_output, optional_grid_output
from ..parameters import Parameter, advanced, choice, number
from . import terrain


class Bouguer(Algorithm):
    about = About(
        id="bouguer",
        title=tr("Bouguer anomaly from a DEM"),
        tags=tr(
            "Bouguer, CBA, terrain correction, free-air, DEM, topography, prisms, slab, gravity, "
            "SBA, complete Bouguer correction, simple Bouguer, free air, topographic correction, "
            "Bullard, DTM"
        ),
        shows=tr(
            "The free-air anomaly less the attraction of the terrain and the sea, which leaves "
            "the changes of density underground."
        ),
        use=tr(
            "Before any other work on a gravity grid. Prisms, one for each DEM cell, give the "
            "complete anomaly; the slab gives the simple one, which is enough on plains. For an "
            "airborne survey or a satellite model, give the height of the observations."
        ),
        units=tr(
            "Results are in mGal; the grid is too, unless its unit says µm/s². Densities are in "
            "kg/m³. Heights are metres above sea level, negative for the sea floor."
        ),
        limits=tr(
            "One density is used for all rock. Lakes and ice count as rock unless their beds are "
            "given. The DEM should reach well beyond the grid, and show the floor of the sea but "
            "the surface of lakes and ice. Terrain that is finer than the gravity survey resolves "
            "shows up, reversed, in the result."
        ),
        source=tr(
            "Szameitat and Bongiolo (2024) for the prism layer; LaFehr (1991) for curvature."
        ),
    )
    marks = (Mark.BOUGUER_GRID,)

    def parameters(self) -> list[Parameter]:
        grid, *grid_options = grid_input(tr("Free-air anomaly or gravity disturbance"))
        methods = [tr("Prisms (complete Bouguer)"), tr("Slab (simple Bouguer)")]
        datums = [tr("Sea level"), tr("A given height"), tr("The lowest elevation under the grid")]
        outside = [tr("Ground level with the station"), tr("No mass")]
        return [
            grid,
            terrain.dem_parameter(),
            terrain.density_parameter(),
            choice("METHOD", tr("Method"), methods),
            terrain.height_parameter(),
            *grid_options,
            advanced(choice("DATUM", tr("Datum"), datums)),
            advanced(number("DATUM_HEIGHT", tr("Given height of the datum (m)"), optional=True)),
            advanced(choice("OUTSIDE", tr("Beyond the DEM"), outside)),
            *terrain.terrain_parameters(),
            grid_output(tr("Bouguer anomaly")),
            optional_grid_output("TERRAIN_EFFECT", tr("Terrain effect")),
        ]

    def execute(self, job: Job) -> None:
        made = correct_bouguer(input_grid(job), job.options(BouguerOptions), job.log)
        write_maps(job, made, "OUTPUT", "TERRAIN_EFFECT")

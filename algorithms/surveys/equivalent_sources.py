"""Grids readings at any heights on one level, or on a surface, by equivalent sources."""

from ...core import tr
from ...potfield_qgis.operations.gridding.equivalent_sources import LevelGridOptions, grid_on_level
from ..base import About, Algorithm, Job, Mark
from ..grids import write_map
from ..layers import grid_output, layer_field, raster
from ..parameters import (
    Parameter,
    advanced,
    dummy_value,
    memory_budget,
    number,
    optional_crs,
    trust_input,
)
from ..survey_input import height_unit_parameter, line_field_parameter
from .gridding_parameters import (
    advanced_parameters,
    cell_size_parameter,
    input_parameters,
    left_out_parameters,
)
from .survey_files import points_to_grid


class EquivalentSources(Algorithm):
    about = About(
        id="equivalentsources",
        title=tr("Grid on a level (equivalent sources)"),
        tags=tr(
            "equivalent sources, equivalent layer, drape, draped to level, gridding, height, EQS, "
            "level to drape, upward continuation"
        ),
        shows=tr(
            "The field on one level, or on a surface of your choice, from readings taken at any "
            "heights. A layer of sources is fitted to the readings, and its field is gridded."
        ),
        use=tr(
            "Before the filters, which take a grid as level, when a survey is draped over hills "
            "or its stations lie on them. The depth and the damping are chosen by "
            "cross-validation. The log gives the error at withheld readings."
        ),
        units=tr(
            "The field's own. Heights are the sensor's, in metres above sea level: not its "
            "clearance above the ground. The errors in the log are root mean squares, and exclude "
            "the effect of sources outside the survey, which grows with height."
        ),
        limits=tr(
            "Level the lines and remove spikes first. Ties that disagree are left out; "
            "keep them if they were flown at another height. Going up loses detail, and "
            "going below the readings amplifies noise and holds only above the rocks. The edges "
            "are less certain the higher the grid lies. Gravity must have normal gravity taken out."
        ),
        source=tr("Dampney (1969); Soler and Uieda (2021)."),
    )
    marks = (Mark.GRIDDED,)
    numbers = {
        "CELL_SIZE": tr("Cell size (m)"),
        "HEIGHT": tr("Height of the grid (m)"),
        "DEPTH": tr("Depth of the sources (m)"),
        "DAMPING": tr("Damping"),
        "MISFIT": tr("Misfit"),
        "WITHHELD_ERROR": tr("Withheld error"),
    }

    def parameters(self) -> list[Parameter]:
        heights = tr("Field of the readings' heights (m above sea level)")
        level = tr("Height of the grid (m above sea level; unset: the highest reading's)")
        surface = tr("Or a surface to grid on, such as a DEM")
        depth = tr("Depth of the sources below the readings (m; unset: from the data)")
        crs = tr("Projected CRS of the grid (unset: the layer's, or one that suits it)")
        return [
            *input_parameters(),
            layer_field("HEIGHT_FIELD", heights, numeric=True),
            number("HEIGHT", level, optional=True),
            raster("SURFACE", surface, optional=True),
            number("CLEARANCE", tr("Clearance above that surface (m)"), 0),
            cell_size_parameter(),
            advanced(number("DEPTH", depth, low=0, optional=True)),
            advanced(number("DAMPING", tr("Damping (unset: from the data)"), low=0, optional=True)),
            advanced(line_field_parameter()),
            *map(advanced, left_out_parameters(LevelGridOptions.ties)),
            advanced(optional_crs(crs)),
            *advanced_parameters(),
            height_unit_parameter(),
            trust_input(),
            dummy_value("DEM_NODATA", tr("The surface's gap value (if the file does not mark it)")),
            memory_budget(),
            grid_output(tr("Grid")),
        ]

    def execute(self, job: Job) -> None:
        options = job.options(LevelGridOptions)
        write_map(job, grid_on_level(points_to_grid(job), options, job.log))

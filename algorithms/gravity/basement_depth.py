"""The depth of a basin from its residual gravity."""

from ...core import tr
from ...potfield_qgis.operations.gravity.basement import BasinOptions, invert_basin
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid, write_maps
from ..layers import POINTS, POLYGONS, features, grid_output, optional_field, optional_grid_output
from ..parameters import Parameter, advanced, number


class BasementDepth(Algorithm):
    about = About(
        id="basementdepth",
        title=tr("Depth to basement from gravity"),
        tags=tr(
            "basement, basin, depth, inversion, sediment thickness, bedrock, Bott, wells, gravity, "
            "density contrast, compaction"
        ),
        shows=tr(
            "The floor of a sedimentary basin that explains a residual gravity grid, with the "
            "gravity that it predicts and the misfit."
        ),
        use=tr(
            "On a residual that is zero over bare basement. Or give the basement's outcrop and "
            "the wells that reached it: the floor then passes through them, and the remainder is "
            "fitted as a smooth regional field. Give a decay depth if the fill compacts downward."
        ),
        units=tr(
            "Gravity is in mGal, and depths in metres below the ground. The contrast is the "
            "fill's density less the basement's in kg/m³, so it is negative for a light fill."
        ),
        limits=tr(
            "A wrong contrast or a sloping regional can fit as well as the truth, with wrong "
            "depths; only wells can tell. Light bodies in the basement look like basins. The "
            "ground is taken as level, and relief shorter than twice its depth is smoothed, faults "
            "included."
        ),
        source=tr("A least-squares fit of prisms, by a method of Potfield's own."),
    )
    numbers = {"RMS_MISFIT": tr("Misfit (mGal, root mean square)"), "ITERATIONS": tr("Iterations")}

    def parameters(self) -> list[Parameter]:
        grid, *grid_options = grid_input(tr("Residual gravity"))
        contrast = tr("Density contrast of the fill (kg/m³; negative if it is light)")
        decay = tr("Depth at which the contrast has fallen to 37 % (m; unset: constant)")
        depth = tr("Depth to basement in the wells (m)")
        level = tr("Gravity over bare basement (mGal; unset: 0)")
        clearance = tr("Height of the grid above the ground (m; unset: any upward continuation)")
        return [
            grid,
            number("DENSITY_CONTRAST", contrast, BasinOptions.density_contrast),
            number("DECAY_DEPTH", decay, optional=True),
            features("OUTCROP", tr("Outcrop of basement"), POLYGONS, optional=True),
            features("WELLS", tr("Wells to basement"), POINTS, optional=True),
            optional_field("DEPTH_FIELD", depth, "WELLS"),
            advanced(number("LEVEL", level, optional=True)),
            advanced(number("CLEARANCE", clearance, optional=True)),
            advanced(
                number("SMOOTHING", tr("Smoothing (more for noisy data)"), BasinOptions.smoothing)
            ),
            *grid_options,
            grid_output(tr("Depth to basement")),
            optional_grid_output("PREDICTED", tr("Predicted gravity")),
            optional_grid_output("MISFIT", tr("Misfit")),
            optional_grid_output("REGIONAL", tr("Gravity of the basement")),
        ]

    def execute(self, job: Job) -> None:
        made = invert_basin(input_grid(job), job.options(BasinOptions), job.log)
        write_maps(job, made, "OUTPUT", "PREDICTED", "MISFIT", "REGIONAL")

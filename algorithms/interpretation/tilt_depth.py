"""Tilt depth."""

from ...core import tr
from ...potfield_qgis.operations.interpretation.depths import TiltDepthOptions, contact_depths
from ...potfield_qgis.vectors.writer import write_features
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY, grid_input, input_grid
from ..parameters import Parameter, choice
from .depth_parameters import depth_parameters


class TiltDepth(Algorithm):
    about = About(
        id="tiltdepth",
        title=tr("Tilt depth"),
        tags=tr(
            "tilt depth, TDR, depth to source, contacts, basement, zero contour, tilt-depth, "
            "Salem, depth estimation"
        ),
        shows=tr(
            "The depth to the top of contacts, as points along the tilt's zero contour. The "
            "deeper the contact, the more slowly the tilt rises across it."
        ),
        use=tr(
            "For a quick map of the depth to basement, with no index or window to choose. Give it "
            "the field itself, and not its tilt."
        ),
        units=tr(
            "depth is in metres below the sensor, less the flight height if you give one. "
            "depth_err is half the difference between the contact's two sides, in metres, and at "
            "least a tenth of a cell. It also allows for what lies unseen between flight lines."
        ),
        limits=tr(
            "It needs gravity, or magnetic data reduced to the pole and free of remanence. It "
            "takes each source as an upright contact that reaches far down. A thin sheet or a "
            "compact body comes out at about half its depth, and a pipe too deep."
        )
        + LEVEL_SURVEY,
        source=tr("Salem et al. (2007)."),
    )

    def parameters(self) -> list[Parameter]:
        kinds = [
            tr("Gravity if its unit says so, else magnetic"),
            tr("Magnetic, reduced to the pole"),
            tr("Gravity"),
        ]
        return [
            *grid_input(tr("Pole-reduced magnetic or gravity grid")),
            choice("DATA", tr("Kind of data"), kinds),
            *depth_parameters(TiltDepthOptions.max_error),
        ]

    def execute(self, job: Job) -> None:
        made = contact_depths(input_grid(job), job.options(TiltDepthOptions), job.log)
        write_features(job.outputs, "OUTPUT", *made)

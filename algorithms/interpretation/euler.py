"""Euler deconvolution."""

from ...core import tr
from ...core.interpretation import euler
from ...potfield_qgis.operations.interpretation.depths import EulerOptions, euler_solutions
from ...potfield_qgis.vectors.writer import write_features
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY, grid_input, input_grid
from ..parameters import Parameter, advanced, number
from .depth_parameters import depth_parameters


class Euler(Algorithm):
    about = About(
        id="euler",
        title=tr("Euler deconvolution"),
        tags=tr(
            "Euler, deconvolution, depth to source, structural index, basement, SI, 3D Euler "
            "solutions, depth estimation"
        ),
        shows=tr(
            "The places and depths of sources, as points. Each comes from a moving window, and "
            "only well-constrained ones near their window's centre are kept."
        ),
        use=tr(
            "For depths to sources of a known shape; magnetic data need not be reduced to the "
            "pole. The structural index for magnetic data is 0 for a contact, 1 for a dyke or a "
            "sill's edge, 2 for a pipe and 3 for a compact body. For gravity it is one less: 0 for "
            "a dyke or a small step, 1 for a pipe and 2 for a compact body."
        ),
        units=tr(
            "depth is in metres below the sensor, less the flight height if you give one. "
            "depth_err is its standard error in metres: two depths in three lie within it."
        ),
        limits=tr(
            "An index that is too high gives depths that are too great, and depth_err does not "
            "show it. Depths are to the top of a contact, dyke or pipe, and to the centre of a "
            "compact body. A window should hold one anomaly, and finds sources down to twice its "
            "width."
        )
        + LEVEL_SURVEY,
        source=tr("Thompson (1982); Reid et al. (1990)."),
    )

    def parameters(self) -> list[Parameter]:
        index = tr(
            "Structural index (magnetic: 0 contact, 1 dyke, 2 pipe, 3 sphere; gravity: 1 less)"
        )
        window = tr("Window's width (m; unset: from the spectrum)")
        return [
            *grid_input(),
            number("STRUCTURAL_INDEX", index, 1, low=0, high=euler.MAX_INDEX),
            advanced(number("WINDOW", window, low=0, optional=True)),
            *depth_parameters(EulerOptions.max_error),
        ]

    def execute(self, job: Job) -> None:
        made = euler_solutions(input_grid(job), job.options(EulerOptions), job.log)
        write_features(job.outputs, "OUTPUT", *made)

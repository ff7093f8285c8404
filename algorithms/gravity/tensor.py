"""The gravity gradient tensor and its invariants."""

from ...core import tr
from ...potfield_qgis.operations.edges import UpwardOptions
from ...potfield_qgis.operations.gravity.tensor import GRADIENTS, tensor_maps
from ..base import About, Algorithm, Job, Mark
from ..edges.edge_map import upward_parameters
from ..grids import LEVEL_SURVEY, grid_input, input_grid, write_maps
from ..layers import optional_grid_output
from ..parameters import Parameter

_TITLES = {
    "GXX": tr("Gxx (east and west edges)"),
    "GXY": tr("Gxy (corners and diagonal trends)"),
    "GXZ": tr("Gxz (north-south axes of mass)"),
    "GYY": tr("Gyy (north and south edges)"),
    "GYZ": tr("Gyz (east-west axes of mass)"),
    "GZZ": tr("Gzz (the bodies)"),
    "POTENTIAL": tr("Potential"),
    "GX": tr("Attraction east (gx)"),
    "GY": tr("Attraction north (gy)"),
    "I1": tr("Invariant I1"),
    "I2": tr("Invariant I2"),
    "DIMENSIONALITY": tr("Dimensionality ratio"),
    "CURVATURE": tr("Curvature magnitude"),
}


class GravityTensor(Algorithm):
    about = About(
        id="gravitytensor",
        title=tr("Gravity gradient tensor"),
        tags=tr(
            "FTG, gradiometry, tensor, Eötvös, Gzz, Gxx, Gxy, invariants, curvature, gravity, AGG, "
            "full tensor, Eotvos, Gyy, Gxz, Gyz, Tzz"
        ),
        shows=tr(
            "The six gravity gradients, from one transform of a gravity grid. Gxx shows east and "
            "west edges, Gyy north and south edges, and Gxy corners and diagonal trends. Gxz and "
            "Gyz cross zero over the axes of mass, and Gzz shows the bodies themselves."
        ),
        use=tr(
            "On a Bouguer anomaly, to outline bodies or to compare with a gradiometer survey. The "
            "invariants do not depend on the axes: I1 marks all sources, I2 favours compact ones, "
            "and the dimensionality ratio runs from 0 over long bodies to 1 over compact ones. "
            "The curvature magnitude marks edges and elongated bodies."
        ),
        units=tr(
            "The grid is in mGal unless its unit says µm/s². Gradients and curvature: Eötvös "
            "(0.1 mGal/km), with x east, y north and z down. I1 and I2: its square and cube. "
            "gx and gy: mGal. Potential: m²/s²."
        ),
        limits=tr(
            "The gradients add no information to the grid, and amplify its noise. The potential, "
            "gx and gy depend on the field beyond the grid, so their levels and longest "
            "wavelengths are uncertain."
        )
        + LEVEL_SURVEY,
        source=tr("Santos (2016); Pedersen and Rasmussen (1990) for the invariants."),
    )
    marks = (Mark.DIFFERENTIATED,)

    def parameters(self) -> list[Parameter]:
        outputs = [
            optional_grid_output(name, title, ticked=name in GRADIENTS)
            for name, title in _TITLES.items()
        ]
        return [*grid_input(tr("Gravity anomaly (gz)")), *upward_parameters(ticked=False), *outputs]

    def execute(self, job: Job) -> None:
        wanted, options = job.outputs.wanted_maps(_TITLES), job.options(UpwardOptions)
        write_maps(job, tensor_maps(input_grid(job), wanted, options, job.log), *wanted)

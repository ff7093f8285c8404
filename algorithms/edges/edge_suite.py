"""Any of the ten edge maps from one transform."""

from collections.abc import Callable

from ...core import Grid, edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap, EdgeOptions, edge_maps
from ...potfield_qgis.provenance import Mark, expectations
from ...potfield_qgis.rasters.raster import Product
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY, grid_input, input_grid, write_maps
from ..layers import optional_grid_output
from ..parameters import Parameter
from .analytic_signal import AnalyticSignal
from .edge_map import angle_unit_parameter, upward_parameters
from .horizontal_gradient import HorizontalGradient
from .tahg import Tahg
from .tdx import Tdx
from .theta import Theta
from .tilt import Tilt
from .tilt_gradient import TiltGradient


def _derivative(compute: Callable[..., Grid], label: str, axis: str = "") -> EdgeMap:
    product = Product(label, "{field}/m", raster_styles.SIGNED)
    return EdgeMap(compute, product, expectations.HARMONIC, axis=axis)


_SINGLES = {
    "THDR": HorizontalGradient,
    "ASA": AnalyticSignal,
    "TDR": Tilt,
    "THETA": Theta,
    "TDR_THDR": TiltGradient,
    "TDX": Tdx,
    "TAHG": Tahg,  # last, since it frees the shared derivatives
}
_MAPS = {
    "DX": (
        tr("Derivative east (DX)"),
        _derivative(edges.east_derivative, tr("derivative east"), "x"),
    ),
    "DY": (
        tr("Derivative north (DY)"),
        _derivative(edges.north_derivative, tr("derivative north"), "y"),
    ),
    "DZ": (
        tr("Vertical derivative (DZ)"),
        _derivative(edges.down_derivative, tr("vertical derivative")),
    ),
    **{name: (single.about.title, single.edge_map) for name, single in _SINGLES.items()},
}
_TICKED = ("DZ", "THDR", "ASA", "TDR", "TAHG")


class EdgeSuite(Algorithm):
    about = About(
        id="edgesuite",
        title=tr("Edge maps, several at once"),
        tags=tr(
            "edges, suite, 1VD, DX, DY, DZ, THDR, THG, AS, ASA, TDR, tilt, theta, TDX, TAHG, FVD, "
            "THD, first vertical derivative, analytic signal, edge detection, enhancement"
        ),
        shows=tr(
            "Any of ten derivative and edge maps, from one transform. Only those given an output "
            "are computed."
        ),
        use=tr(
            "To compare filters. TAHG marks shallow and deep edges equally and keeps its crests in "
            "place in noise. THDR, ASA and TDR_THDR fade with depth. TDX and Theta draw deep "
            "bodies too wide. TDR peaks over centres."
        ),
        units=tr(
            "Derivatives, THDR and ASA: the grid's unit per metre. Angles: radians, or degrees on "
            "request. TDR_THDR: that angle per metre."
        ),
        limits=tr(
            "Reduce a magnetic grid to the pole first; only ASA is of much use without it. The "
            "outermost cells depend on the unmeasured field beyond them."
        )
        + LEVEL_SURVEY,
        source=tr("Bello (2014) for the comparison; each single map's help names its own."),
    )
    marks = (Mark.DIFFERENTIATED,)

    def parameters(self) -> list[Parameter]:
        outputs = [
            optional_grid_output(name, title, ticked=name in _TICKED)
            for name, (title, _) in _MAPS.items()
        ]
        return [*grid_input(), *upward_parameters(ticked=True), angle_unit_parameter(), *outputs]

    def execute(self, job: Job) -> None:
        wanted, options = job.outputs.wanted_maps(_MAPS), job.options(EdgeOptions)
        maps = [_MAPS[name][1] for name in wanted]
        write_maps(job, edge_maps(input_grid(job), maps, options, job.log), *wanted)

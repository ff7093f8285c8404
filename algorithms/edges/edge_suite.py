"""Any of the ten edge maps from one transform."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...core import edges
from ...core.fourier.spectrum import Spectrum
from ...core.grid import Grid
from ...core.progress import Progress
from ...core.text import tr
from ...core.true_north import turned_component
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.rasters.local_cells import north_turn
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid
from ..parameters import Parameter, optional_grid_output
from .analytic_signal import AnalyticSignal
from .edge_map import EdgeMap, angle_unit_parameter, upward_height, upward_parameters
from .horizontal_gradient import HorizontalGradient
from .tahg import Tahg
from .tdx import Tdx
from .theta import Theta
from .tilt import Tilt
from .tilt_gradient import TiltGradient

_DERIVATIVES = {
    "DX": (tr("Derivative east (DX)"), edges.east_derivative, tr("derivative east")),
    "DY": (tr("Derivative north (DY)"), edges.north_derivative, tr("derivative north")),
    "DZ": (tr("Vertical derivative (DZ)"), edges.down_derivative, tr("vertical derivative")),
}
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
    **{
        name: (
            title,
            EdgeMap(
                compute, Product(label, "{field}/m", raster_styles.SIGNED), expectations.HARMONIC
            ),
        )
        for name, (title, compute, label) in _DERIVATIVES.items()
    },
    **{name: (single.about.title, single.edge_map) for name, single in _SINGLES.items()},
}
_AXES = {"DX": "x", "DY": "y"}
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
        wanted = job.outputs.wanted_maps(_MAPS)
        expects = min((_MAPS[name][1].expects for name in wanted), key=lambda e: len(e.accepted))
        source = read_grid(job, expects, memory.SEVERAL_FILTERS, finer=True)
        spectrum = Spectrum(source.grid, job.log.step(0, 0.3))
        upward = upward_height(job, source, [_MAPS[name][1] for name in wanted])
        gradient = edges.Gradient(spectrum, upward=upward)
        share = 0.7 / len(wanted)
        for done, name in enumerate(wanted):
            start = 0.3 + done * share
            edge_map = _MAPS[name][1]
            if name in _AXES:
                turned = partial(_true_derivative, axis=_AXES[name], turn=north_turn(source))
                edge_map = replace(edge_map, compute=turned)
            edge_map.write(job, name, gradient, source, job.log.step(start, start + share))


def _true_derivative(
    gradient: edges.Gradient, progress: Progress, axis: str, turn: np.ndarray | None
) -> Grid:
    along = {"x": edges.east_derivative, "y": edges.north_derivative}
    return turned_component(lambda own: along[own](gradient, progress=progress), axis, turn)

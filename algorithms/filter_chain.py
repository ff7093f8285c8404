"""The algorithms that the filter preview offers, and a chain of them as a model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..core import tr
from ..core.magnetics import targets
from ..potfield_qgis.common import Log
from ..potfield_qgis.operations import edges, filters
from ..potfield_qgis.operations.grids import GridInput
from ..potfield_qgis.operations.magnetics.reduction import ReductionOptions, reduce_grid, reduced
from ..potfield_qgis.operations.preview.steps import Operation, Step
from ..potfield_qgis.provenance import Quantity
from ..potfield_qgis.rasters.raster import GridResult
from .base import Algorithm
from .edges.analytic_signal import AnalyticSignal
from .edges.derivative import Derivative
from .edges.edge_map import EdgeAlgorithm
from .edges.horizontal_gradient import HorizontalGradient
from .edges.tahg import Tahg
from .edges.tdx import Tdx
from .edges.theta import Theta
from .edges.tilt import Tilt
from .edges.tilt_gradient import TiltGradient
from .filters.band_pass import BandPass
from .filters.continuation import Continuation
from .filters.gain_control import GainControl
from .magnetics.reduce_to_pole import ReduceToPole
from .models import workflow


def _step(kind: type[Algorithm], run: Operation, options: Any, is_quick: bool = False) -> Step:
    return Step(f"potfield:{kind.about.id}", kind.marks, run, options, is_quick)


def _to_pole(grid: GridInput, options: ReductionOptions, log: Log) -> GridResult:
    product = reduced(tr("reduced to the pole"), Quantity.REDUCED_TO_POLE)
    return next(reduce_grid(grid, targets.POLE, product, options, log))


def _edge_step(kind: type[EdgeAlgorithm]) -> Step:
    def run(grid: GridInput, options: edges.EdgeOptions, log: Log) -> GridResult:
        return next(edges.edge_maps(grid, [kind.edge_map], options, log))

    return _step(kind, run, edges.EdgeOptions(auto_upward=kind.edge_map.is_angular))


#: Each as it is first added to a chain, with its lengths in cells.
FILTERS = (
    _step(ReduceToPole, _to_pole, ReductionOptions()),
    _step(Continuation, filters.continue_grid, filters.ContinuationOptions(2), is_quick=True),
    _step(BandPass, filters.pass_band, filters.PassOptions(min_wavelength=6), is_quick=True),
    _step(Derivative, edges.differentiate, edges.DerivativeOptions(), is_quick=True),
    *map(_edge_step, (HorizontalGradient, AnalyticSignal, Tilt, Theta, TiltGradient, Tdx, Tahg)),
    _step(GainControl, filters.control_gain, filters.GainOptions(window=20)),
)


def chain_model(name: str, runs: Sequence[tuple[str, Mapping[str, Any]]]) -> workflow.Workflow:
    """A model that asks for a grid, and runs each algorithm on the result of the one before."""
    chain: list[workflow.Step] = []
    for number, (algorithm, settings) in enumerate(runs, 1):
        step = workflow.Step(f"step{number}", algorithm, fixes=settings)
        takes = {"INPUT": [f"step{number - 1}:OUTPUT"]}
        chain.append(replace(step, takes=takes) if chain else replace(step, asks=["INPUT"]))

    class Chain(workflow.Workflow):
        about = replace(BandPass.about, title=name, shows=tr("A chain from the filter preview."))
        steps = (*chain[:-1], replace(chain[-1], id="result", gives=["OUTPUT"]))

    return Chain()

"""Reduction to the equator."""

from ...core import tr
from ...core.magnetics import targets
from ...potfield_qgis.operations.magnetics.reduction import reduced
from ...potfield_qgis.provenance import Mark, Quantity
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY
from ..parameters import Parameter
from .reduction import reduction_outputs, reduction_parameters, run_reduction


class ReduceToEquator(Algorithm):
    about = About(
        id="reducetoequator",
        title=tr("Reduce to the equator (RTE)"),
        tags=tr(
            "RTE, reduction to the equator, TMI, magnetic, low latitude, reduced to the equator"
        ),
        shows=tr(
            "The magnetic anomaly as it would be on the magnetic equator, with a low over each "
            "source. The declination stays the same."
        ),
        use=tr(
            "At low latitudes, to centre anomalies with a filter that never amplifies noise "
            "unless there is remanence, or to match older maps."
        ),
        units=tr("nT. Inclination is positive down, and declination east of true north."),
        limits=tr(
            "Anomalies are stretched across the declination, and contacts that strike along it "
            "vanish. Edge maps need the reduction to the pole."
        )
        + LEVEL_SURVEY,
        source=tr("Blakely (1996)."),
    )
    marks = Mark.DIRECTION_CHANGED, Mark.REDUCED

    def parameters(self) -> list[Parameter]:
        return [*reduction_parameters(), *reduction_outputs(tr("Reduced to the equator"))]

    def execute(self, job: Job) -> None:
        product = reduced(tr("reduced to the equator"), Quantity.REDUCED_TO_EQUATOR)
        run_reduction(job, targets.equator(), product)

"""Reduction to the pole."""

from ...core import tr
from ...core.magnetics import targets
from ...potfield_qgis.operations.magnetics.reduction import reduced
from ...potfield_qgis.provenance import Mark, Quantity
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY
from ..parameters import Parameter
from .reduction import reduction_outputs, reduction_parameters, run_reduction


class ReduceToPole(Algorithm):
    about = About(
        id="reducetopole",
        title=tr("Reduce to the pole (RTP)"),
        tags=tr(
            "RTP, reduction to the pole, TMI, magnetic, low latitude, pseudo-inclination, Wiener, "
            "equivalent layer, differential, remanence, DRTP, VRTP, reduced to the pole"
        ),
        shows=tr(
            "The magnetic anomaly as it would be at the pole, with each high over its source."
        ),
        use=tr(
            "Before edge maps, and before comparing a magnetic grid with geology. Give the survey "
            "date, or the field's inclination and declination. The automatic method is the "
            "classical filter from 60 degrees of inclination up, and an inversion at lower "
            "inclinations. Ask for the standard error to see which highs to distrust."
        ),
        units=tr("nT. Inclination is positive down, and declination east of true north."),
        limits=tr(
            "All sources share one magnetization: along the field, unless you give it. Near the "
            "equator a long body that strikes along the declination shows only at its ends, and "
            "is missed if they lie outside the survey; broad highs and lows are partly inferred, "
            "and remanence or gridding errors can leave short streaks along the declination. The "
            "non-negative layer suits only bodies that are all more magnetic than their host."
        )
        + LEVEL_SURVEY,
        source=tr(
            "Blakely (1996); MacLeod et al. (1993); Hansen and Pawlowski (1989). The automatic "
            "method and the layers are Potfield's own and unpublished, after Silva (1986) and Li, "
            "Nabighian and Oldenburg (2014)."
        ),
    )
    marks = Mark.DIRECTION_CHANGED, Mark.REDUCED

    def parameters(self) -> list[Parameter]:
        return [*reduction_parameters(), *reduction_outputs(tr("Reduced to the pole"))]

    def execute(self, job: Job) -> None:
        run_reduction(
            job, targets.POLE, reduced(tr("reduced to the pole"), Quantity.REDUCED_TO_POLE)
        )

"""Gravity from a magnetic grid, by Poisson's relation."""

from ...core import tr
from ...potfield_qgis.operations.magnetics.reduction import as_gravity
from ..base import About, Algorithm, Job, Mark
from ..grids import LEVEL_SURVEY
from ..parameters import Parameter, number
from .reduction import reduction_outputs, reduction_parameters, run_reduction


class Pseudogravity(Algorithm):
    about = About(
        id="pseudogravity",
        title=tr("Pseudogravity"),
        tags=tr(
            "pseudo-gravity, Poisson, magnetic potential, vertical integral, TMI, magnetic, PSG, "
            "pseudogravimetric transform"
        ),
        shows=tr(
            "The gravity that the magnetic sources would give if their density followed their "
            "magnetization."
        ),
        use=tr(
            "To bring out large and deep bodies, to compare with measured gravity, and before a "
            "horizontal gradient, whose crests then mark contacts."
        ),
        units=tr(
            "mGal, from a grid in nT. The density and the magnetization only scale the result."
        ),
        limits=tr(
            "The level is arbitrary. Long wavelengths are amplified most, and those near the "
            "survey's own size are uncertain."
        )
        + LEVEL_SURVEY,
        source=tr("Blakely (1996)."),
    )
    marks = (Mark.DIRECTION_CHANGED,)

    def parameters(self) -> list[Parameter]:
        return [
            *reduction_parameters(
                number("DENSITY", tr("Density contrast (kg/m³)"), 100),
                number("MAGNETIZATION", tr("Magnetization of the same rock (A/m)"), 1, low=0),
            ),
            *reduction_outputs(tr("Pseudogravity")),
        ]

    def execute(self, job: Job) -> None:
        density, magnetization = map(job.settings.number, ("DENSITY", "MAGNETIZATION"))
        run_reduction(job, *as_gravity(density, magnetization, job.log))

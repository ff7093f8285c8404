"""From any field and magnetization to any other."""

from ...core import tr
from ...core.magnetics.direction import Direction
from ...potfield_qgis.operations.magnetics.directions import given_direction
from ...potfield_qgis.operations.magnetics.reduction import in_direction
from ..base import About, Algorithm, Job, Mark
from ..grids import LEVEL_SURVEY
from ..parameters import Parameter, advanced, number
from .field_parameters import direction_parameters
from .reduction import reduction_outputs, reduction_parameters, run_reduction


class ChangeDirection(Algorithm):
    about = About(
        id="changedirection",
        title=tr("Change the field's direction"),
        tags=tr(
            "phase transform, inclination, declination, magnetization, TMI, magnetic, "
            "magnetisation, phase transformation"
        ),
        shows=tr("The magnetic anomaly that the same sources would give under other directions."),
        use=tr(
            "To match surveys from different places or dates, or to see how an anomaly would "
            "look with or without remanence."
        ),
        units=tr("nT. Inclination is positive down, and declination east of true north."),
        limits=tr(
            "The strength of the magnetization stays the same. From a low inclination it is as "
            "unstable as a reduction to the pole, and uses the same methods."
        )
        + LEVEL_SURVEY,
        source=tr("Blakely (1996)."),
    )
    marks = (Mark.DIRECTION_CHANGED,)

    def parameters(self) -> list[Parameter]:
        magnetization = direction_parameters(
            "NEW_MAG_",
            tr("New magnetization inclination (degrees; unset: along the new field)"),
            tr("New magnetization declination (degrees; unset: along the new field)"),
        )
        return [
            *reduction_parameters(
                number("NEW_INCLINATION", tr("New inclination (degrees)"), 90, low=-90, high=90),
                number("NEW_DECLINATION", tr("New declination (degrees)"), 0, low=-360, high=360),
                *map(advanced, magnetization),
            ),
            *reduction_outputs(tr("Changed direction")),
        ]

    def execute(self, job: Job) -> None:
        field = Direction(*map(job.settings.number, ("NEW_INCLINATION", "NEW_DECLINATION")))
        dip, azimuth = map(job.settings.value, ("NEW_MAG_INCLINATION", "NEW_MAG_DECLINATION"))
        magnetization = given_direction(dip, azimuth, "NEW_MAG_") or field
        run_reduction(job, *in_direction(field, magnetization, job.log))

"""The direction of an anomaly's total magnetization."""

from ...core import tr
from ...potfield_qgis.operations.magnetics.remanence import RemanenceOptions, estimate_direction
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid
from ..parameters import Parameter, advanced, number, optional_extent
from .field_parameters import field_parameters


class MagnetizationDirection(Algorithm):
    about = About(
        id="magnetizationdirection",
        title=tr("Estimate the magnetization's direction"),
        tags=tr(
            "remanence, remanent, total magnetization, direction, RTP, magnetic, magnetisation, "
            "remnant, NRM"
        ),
        shows=tr(
            "The direction of the total magnetization, induced plus remanent, of an anomaly's "
            "source, and how well it fits."
        ),
        use=tr(
            "When an anomaly keeps a low on one side after reduction to the pole. Draw the "
            "extent round its high and its low, then give the direction to the reduction."
        ),
        units=tr(
            "Degrees: inclination positive down, declination east of true north. The fit is the "
            "share of the anomaly's variance that is explained, up to 1."
        ),
        limits=tr(
            "The sources in the extent share one direction and are more magnetic than their "
            "host. The part of the magnetization along a long body's strike has no anomaly, and "
            "a dipping body looks like an upright one with another direction."
        ),
        source=tr("After Reis, Oliveira and Barbosa (2020)."),
    )
    numbers = {
        "MAG_INCLINATION": tr("Magnetization inclination (degrees)"),
        "MAG_DECLINATION": tr("Magnetization declination (degrees)"),
        "FIT": tr("Fit (up to 1)"),
        "INDUCED_FIT": tr("Fit without remanence (up to 1)"),
    }

    def parameters(self) -> list[Parameter]:
        extent = tr("Extent of the anomaly (unset: the whole grid)")
        return [
            *grid_input(tr("Total-field magnetic grid")),
            *field_parameters(),
            optional_extent(extent),
            advanced(
                number(
                    "MIN_FIT",
                    tr("Least fit that is accepted (up to 1)"),
                    RemanenceOptions.min_fit,
                    low=0,
                    high=1,
                )
            ),
        ]

    def execute(self, job: Job) -> None:
        found = estimate_direction(input_grid(job), job.options(RemanenceOptions), job.log)
        job.results.update(
            MAG_INCLINATION=found.direction.inclination,
            MAG_DECLINATION=found.direction.declination,
            FIT=found.fit,
            INDUCED_FIT=found.induced_fit,
        )

"""The direction of an anomaly's total magnetization."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterExtent,
)

from ...core.errors import PotfieldError
from ...core.magnetics.remanence import magnetization_direction
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.extent import within_extent
from ...potfield_qgis.rasters.local_cells import on_even_cells
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid
from ..parameters import Parameter, advanced, number
from .field_parameters import field_parameters, read_field

_CLEAR_GAIN = 1.2  # the misfit along the field, over the best one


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

    def parameters(self) -> list[Parameter]:
        extent = tr("Extent of the anomaly (unset: the whole grid)")
        return [
            *grid_input(tr("Total-field magnetic grid")),
            *field_parameters(),
            QgsProcessingParameterExtent("EXTENT", extent, optional=True),
            advanced(
                number("MIN_FIT", tr("Least fit that is accepted (up to 1)"), 0.85, low=0, high=1)
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("MAG_INCLINATION", tr("Magnetization inclination (degrees)")),
            QgsProcessingOutputNumber("MAG_DECLINATION", tr("Magnetization declination (degrees)")),
            QgsProcessingOutputNumber("FIT", tr("Fit (up to 1)")),
            QgsProcessingOutputNumber("INDUCED_FIT", tr("Fit without remanence (up to 1)")),
        ]

    def execute(self, job: Job) -> None:
        whole = read_grid(job, expectations.TOTAL_FIELD, memory.ONE_FILTER, one_cell=False)
        source = on_even_cells(
            within_extent(whole, job.settings, "EXTENT", job.log),
            job.log,
            job.memory.allocator(memory.ONE_FILTER),
            trusted=job.settings.flag("TRUST_INPUT"),
        )
        field = read_field(job, source.where, source.record).direction
        estimate = magnetization_direction(source.grid, field, progress=job.log.progress)
        if estimate.fit < job.settings.number("MIN_FIT"):
            raise PotfieldError(
                tr(
                    "The best direction fits by only {fit:.2f}, so it may be far off; draw the "
                    "extent round one whole anomaly (EXTENT), or accept a poorer fit (MIN_FIT)."
                ).format(fit=estimate.fit)
            )
        direction = estimate.direction
        job.results.update(
            MAG_INCLINATION=direction.inclination,
            MAG_DECLINATION=direction.declination,
            FIT=estimate.fit,
            INDUCED_FIT=estimate.induced_fit,
        )
        job.log.result(
            tr(
                "Magnetization: inclination {inclination:.1f}°, declination {declination:.1f}°, "
                "which is {angle:.0f}° from the field. It explains {fit:.1f} % of the anomaly, "
                "and a magnetization along the field explains {induced:.1f} %."
            ).format(
                inclination=direction.inclination,
                declination=direction.declination,
                angle=direction.angle_to(field),
                fit=100 * estimate.fit,
                induced=100 * estimate.induced_fit,
            )
        )
        if 1 - estimate.induced_fit < _CLEAR_GAIN * (1 - estimate.fit):
            job.log.warn(
                tr("The field's own direction fits about as well, so no remanence is shown.")
            )

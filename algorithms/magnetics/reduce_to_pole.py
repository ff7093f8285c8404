"""Reduction to the pole."""

from __future__ import annotations

from ...core.magnetics.pole import classical_gain, reduce_to_pole
from ...core.text import tr
from ...potfield_qgis import styles
from ...potfield_qgis.job import Job
from ...potfield_qgis.raster import Product
from ..base import About, Algorithm
from ..parameters import (
    Parameter,
    choice,
    grid_input,
    grid_output,
)
from .field_parameters import field_parameters, read_field


class ReduceToPole(Algorithm):
    about = About(
        id="reducetopole",
        title=tr("Reduce to the pole (RTP)"),
        tags=tr("RTP, reduction to the pole, TMI, magnetic, inclination, declination"),
        shows=tr(
            "The magnetic anomaly as it would be at the pole, with each high over its source."
        ),
        use=tr("Before edge maps, and before comparing a magnetic grid with geology."),
        units=tr("nT. Inclination is positive down, and declination east of true north."),
        limits=tr(
            "It takes the magnetization to lie along the field. Below 30 degrees of inclination, "
            "noise grows into stripes along the declination."
        ),
        source=tr("Blakely (1996)."),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *grid_input(tr("Total-field magnetic grid")),
            *field_parameters(),
            choice("METHOD", tr("Method"), [tr("Automatic"), tr("Classical")]),
            grid_output(tr("Reduced to the pole")),
        ]

    def execute(self, job: Job) -> None:
        source = job.read_input()
        field = read_field(job, source.where).direction
        job.info(tr("The magnetization is taken to lie along the field."))
        spectrum = job.transform(source, job.step(0, 0.7))
        grid = reduce_to_pole(spectrum, field, progress=job.step(0.7, 0.9))
        if abs(field.inclination) < 30:
            job.warn(
                tr("Noise grows up to {gain:.0f} times, in stripes along the declination.").format(
                    gain=classical_gain(field)
                )
            )
        product = Product(tr("reduced to the pole"), source.unit or "nT", styles.FIELD)
        job.write("OUTPUT", grid, source, product)

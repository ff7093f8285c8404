"""A derivative in any direction."""

from __future__ import annotations

from functools import partial

from ...core import derivatives
from ...core.errors import PotfieldError
from ...core.fourier.spectrum import Spectrum
from ...core.text import plain, tr
from ...core.true_north import turned_derivative
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.rasters.local_cells import north_turn
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, choice, grid_output, number
from .edge_map import upward_height, upward_parameters

_EAST, _NORTH, _DOWN, _AZIMUTH = range(4)
_DIFFERENCES = 1


class Derivative(Algorithm):
    about = About(
        id="derivative",
        title=tr("Derivative"),
        tags=tr(
            "1VD, 2VD, FVD, 0.5VD, DX, DY, DZ, horizontal derivative, directional derivative, "
            "fractional, gradient, SVD, VD, VDR, first vertical derivative, second vertical "
            "derivative, 1st, 2nd, half, vertical gradient"
        ),
        shows=tr(
            "The field's rate of change east, north, down or towards an azimuth. The vertical "
            "derivative is positive over a dense or magnetic body. Directions are true ones."
        ),
        use=tr(
            "The vertical derivative sharpens shallow sources and parts close ones; an order of "
            "0.5 does so gently. A horizontal derivative brings out what strikes across its "
            "direction."
        ),
        units=tr("The grid's unit per metre, to the power of the order."),
        limits=tr(
            "Each order lifts noise more. Only the vertical derivative takes a fractional order. "
            "Central differences, for horizontal directions, are less exact but do not ring round "
            "a spike."
        )
        + LEVEL_SURVEY,
        source=tr("Blakely (1996)."),
    )
    marks = (Mark.DIFFERENTIATED,)

    def parameters(self) -> list[Parameter]:
        directions = [tr("East"), tr("North"), tr("Down (vertical)"), tr("Azimuth")]
        methods = [tr("Fourier"), tr("Central differences (horizontal only)")]
        azimuth = tr("Azimuth, if that is the direction (degrees from true north)")
        return [
            *grid_input(),
            choice("DIRECTION", tr("Direction"), directions, _DOWN),
            number("AZIMUTH", azimuth, low=-360, high=360, optional=True),
            number("ORDER", tr("Order"), 1, low=0.01, high=derivatives.MAX_ORDER),
            *upward_parameters(ticked=False),
            advanced(choice("METHOD", tr("Method"), methods)),
            grid_output(tr("Derivative")),
        ]

    def execute(self, job: Job) -> None:
        azimuth, label = _direction(job)
        order, differences = (
            job.settings.number("ORDER"),
            job.settings.choice("METHOD") == _DIFFERENCES,
        )
        if azimuth is None and differences:
            raise PotfieldError(
                tr("Central differences cannot give a vertical derivative; choose Fourier.")
            )
        expects = expectations.HARMONIC if azimuth is None else expectations.ANYTHING
        source = read_grid(job, expects, memory.ONE_FILTER, finer=True)
        spectrum = Spectrum(source.grid, job.log.step(0, 0.7))
        upward, progress = upward_height(job, source), job.log.step(0.7, 0.9)
        if azimuth is None:
            grid = derivatives.vertical_derivative(
                spectrum, order=order, upward=upward, progress=progress
            )
        else:
            towards = partial(
                derivatives.horizontal_derivative,
                spectrum,
                order=order,
                central_differences=differences,
                upward=upward,
                progress=progress,
            )
            grid = turned_derivative(towards, azimuth, int(order), north_turn(source))
        if order != 1:
            label = tr("{derivative}, order {order:g}").format(derivative=label, order=order)
        power = {1.0: "", 2.0: "²", 3.0: "³"}.get(order, f"^{plain(order)}")
        write_result(
            job,
            "OUTPUT",
            grid,
            source,
            Product(label, "{field}/m" + power, raster_styles.SIGNED),
        )


def _direction(job: Job) -> tuple[float | None, str]:
    """The azimuth, or None for down, and the result's label."""
    direction, azimuth = job.settings.choice("DIRECTION"), job.settings.optional_number("AZIMUTH")
    if direction == _AZIMUTH:
        if azimuth is None:
            raise PotfieldError(tr("The direction is Azimuth but none is given; fill in AZIMUTH."))
        return azimuth, tr("derivative towards {azimuth:g}°").format(azimuth=azimuth)
    if azimuth is not None:
        raise PotfieldError(
            tr(
                "An azimuth is given for another direction; choose Azimuth (DIRECTION), or clear "
                "it (AZIMUTH)."
            )
        )
    return {
        _EAST: (derivatives.EAST, tr("derivative east")),
        _NORTH: (derivatives.NORTH, tr("derivative north")),
        _DOWN: (None, tr("vertical derivative")),
    }[direction]

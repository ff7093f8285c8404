"""A derivative in any direction."""

from ...core import derivatives, tr
from ...potfield_qgis.operations.edges import DerivativeOptions, differentiate
from ..base import About, Algorithm, Job, Mark
from ..grids import LEVEL_SURVEY, grid_input, input_grid, write_map
from ..layers import grid_output
from ..parameters import Parameter, advanced, choice, number
from .edge_map import upward_parameters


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
            "The vertical derivative sharpens shallow sources and separates close ones; an order "
            "of 0.5 does so gently. A horizontal derivative brings out what strikes across its "
            "direction."
        ),
        units=tr("The grid's unit per metre, to the power of the order."),
        limits=tr(
            "Each order amplifies noise further. Only the vertical derivative takes a fractional "
            "order. Central differences, for horizontal directions, are less exact but do not "
            "ring round a spike."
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
            choice("DIRECTION", tr("Direction"), directions, DerivativeOptions.direction.value),
            number("AZIMUTH", azimuth, low=-360, high=360, optional=True),
            number("ORDER", tr("Order"), 1, low=0.01, high=derivatives.MAX_ORDER),
            *upward_parameters(ticked=False),
            advanced(choice("METHOD", tr("Method"), methods)),
            grid_output(tr("Derivative")),
        ]

    def execute(self, job: Job) -> None:
        write_map(job, differentiate(input_grid(job), job.options(DerivativeOptions), job.log))

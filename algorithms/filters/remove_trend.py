"""Regional and residual by a polynomial surface."""

from ...core import tr, trend
from ...potfield_qgis.operations.filters import separate_trend
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid, write_maps
from ..layers import grid_output, optional_grid_output
from ..parameters import Parameter, number


class RemoveTrend(Algorithm):
    about = About(
        id="removetrend",
        title=tr("Remove trend (regional and residual)"),
        tags=tr(
            "regional, residual, detrend, polynomial, trend surface, plane, regional-residual "
            "separation, trend removal, detrending"
        ),
        shows=tr(
            "The residual that is left when a smooth polynomial surface, the regional, is taken "
            "from the field."
        ),
        use=tr(
            "To bring out local anomalies on a strong regional slope, as in most Bouguer maps. "
            "Order 0 removes the mean and order 1 a plane. The Fourier filters do not need this "
            "first."
        ),
        units=tr("The grid's own."),
        limits=tr(
            "The surface is fitted to all cells, anomalies included, so the residual averages "
            "zero. A high order takes away real anomalies and makes false ones at the border."
        ),
        source=tr("Least squares."),
    )

    def parameters(self) -> list[Parameter]:
        order = tr("Order of the polynomial")
        return [
            *grid_input(is_checked=False),
            number("ORDER", order, 1, low=0, high=trend.MAX_ORDER, whole=True),
            grid_output(tr("Residual")),
            optional_grid_output("REGIONAL", tr("Regional")),
        ]

    def execute(self, job: Job) -> None:
        parts = separate_trend(input_grid(job), job.settings.integer("ORDER"), job.log)
        write_maps(job, parts, "OUTPUT", "REGIONAL")

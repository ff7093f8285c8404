"""Regional and residual by a polynomial surface."""

from __future__ import annotations

from ...core import trend
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, grid_output, number, optional_grid_output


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
        source = read_grid(job, expectations.ANYTHING, memory.ONE_FILTER, one_cell=False)
        regional, residual = trend.remove_trend(
            source.grid, order=job.settings.integer("ORDER"), progress=job.log.step(0, 0.8)
        )
        write_result(
            job,
            "OUTPUT",
            residual,
            source,
            Product(tr("residual"), "{field}", raster_styles.SIGNED),
        )
        if job.outputs.wants("REGIONAL"):
            write_result(
                job,
                "REGIONAL",
                regional,
                source,
                Product(tr("regional"), "{field}", raster_styles.FIELD),
            )

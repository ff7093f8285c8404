"""Fills a grid's gaps."""

from ...core import tr
from ...potfield_qgis.operations.filters import FillOptions, fill_grid
from ..base import About, Algorithm, Job, Mark
from ..grids import grid_input, input_grid, write_map
from ..layers import grid_output
from ..parameters import Parameter, flag, number


class FillGaps(Algorithm):
    about = About(
        id="fillgaps",
        title=tr("Fill gaps"),
        tags=tr(
            "fill, nodata, holes, dummies, interpolate, minimum curvature, kriging, blanks, nulls, "
            "voids, infill, interpolation"
        ),
        shows=tr(
            "The grid with its gaps filled by a smooth surface that continues the data. Measured "
            "cells keep their values."
        ),
        use=tr(
            "For display, or for tools that cannot take gaps. Potfield's own filters do not need "
            "it: they fill gaps themselves and restore them afterwards."
        ),
        units=tr("The grid's own."),
        limits=tr(
            "Filled cells are estimates, and far from data they fade to the regional plane. "
            "Nothing in the result marks them, so keep the input."
        ),
        source=tr(
            "Minimum curvature in tension (Smith and Wessel 1990), then kriging with the grid's "
            "own spectrum."
        ),
    )
    marks = (Mark.PREPARED,)

    def parameters(self) -> list[Parameter]:
        distance = tr("Farthest from data to fill (m; unset: no limit)")
        return [
            *grid_input(is_checked=False),
            flag("HOLES_ONLY", tr("Fill only holes, and keep the survey's outline")),
            number("MAX_DISTANCE", distance, low=0, optional=True),
            grid_output(tr("Filled grid")),
        ]

    def execute(self, job: Job) -> None:
        write_map(job, fill_grid(input_grid(job), job.options(FillOptions), job.log))

"""Grids flight lines or stations by minimum curvature, or along the local strike."""

from typing import Any

from qgis.core import QgsProcessingContext, QgsVectorLayer

from ...core import tr
from ...potfield_qgis.operations.gridding.surface import SurfaceOptions, grid_survey
from ...potfield_qgis.run.inputs import survey_file
from ..base import About, Algorithm, Job, Mark
from ..grids import write_map
from ..layers import grid_output, in_column_box
from ..parameters import (
    Parameter,
    advanced,
    choice,
    memory_budget,
    number,
    optional_crs,
    optional_extent,
)
from ..survey_input import line_field_parameter
from .gridding_parameters import (
    advanced_parameters,
    cell_size_parameter,
    input_parameters,
    left_out_parameters,
)
from .survey_files import (
    choice_parameters,
    points_to_grid,
    taking_files,
    text_parameters,
)


class GridPoints(Algorithm):
    about = About(
        id="gridpoints",
        title=tr("Grid points"),
        tags=tr(
            "gridding, minimum curvature, tension, interpolate, RANGRID, surface, lines, strike, "
            "trend, anisotropic, beads, boudinage, ties, interpolation, spline, XYZ"
        ),
        shows=tr(
            "The smoothest surface through flight lines or scattered stations. Along strike, it "
            "follows each anomaly that repeats from line to line, so that dykes stay continuous. "
            "That method also smooths out noise."
        ),
        use=tr(
            "To make a grid for the filters, from a layer of points or straight from any file "
            "that Import survey reads. A cell of a quarter of the line spacing is usual. Tie "
            "lines show as dykes wherever they differ from the lines, so they are left out. Leave "
            "the tension at zero for gravity and magnetic fields; about 0.25 reduces overshoot "
            "beside steep anomalies and in wide gaps."
        ),
        units=tr(
            "The field's own. The cell size and the distance are metres. Points in degrees are "
            "gridded in a projected CRS."
        ),
        limits=tr(
            "Offsets between lines become stripes: use Level lines first. A strike is followed "
            "only where several lines show it, and not within 18° of the lines; stations always "
            "get minimum curvature. Heights are not used, and a grid has at most 25 million cells."
        ),
        source=tr("Briggs (1974); Smith and Wessel (1990)."),
    )
    marks = Mark.PREPARED, Mark.GRIDDED
    numbers = {"CELL_SIZE": tr("Cell size (m)")}

    def parameters(self) -> list[Parameter]:
        methods = [tr("Minimum curvature"), tr("Along strike")]
        extent = tr("Extent (unset: the whole survey)")
        crs = tr("CRS of a file's coordinates, or of a layer's grid (unset: from the input)")
        points, field = input_parameters()
        return [
            taking_files(points),
            field,
            optional_crs(crs),
            cell_size_parameter(),
            choice("METHOD", tr("Method"), methods, SurfaceOptions.method.value),
            advanced(in_column_box(line_field_parameter())),
            *map(advanced, left_out_parameters(SurfaceOptions.ties)),
            advanced(optional_extent(extent)),
            advanced(number("TENSION", tr("Tension (0 to 1)"), 0, low=0, high=1)),
            *advanced_parameters(),
            *map(advanced, [*choice_parameters(), *text_parameters()]),
            memory_budget(),
            grid_output(tr("Grid")),
        ]

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        if survey_file(parameters.get("INPUT"), context):  # QGIS would call it missing
            parameters = {**parameters, "INPUT": QgsVectorLayer("Point", "", "memory")}
        return super().checkParameterValues(parameters, context)

    def execute(self, job: Job) -> None:
        write_map(job, grid_survey(points_to_grid(job), job.options(SurfaceOptions), job.log))

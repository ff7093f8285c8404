"""What the gridding algorithms share: a survey's points in metres, and the cells that suit them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ...core import gridding
from ...core.grid import Grid
from ...core.text import tr
from ...potfield_qgis.operations.survey import Fields, Survey
from ...potfield_qgis.provenance.record import LineLayout
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.flight_lines import line_field
from ...potfield_qgis.vectors.survey_file import SurveyFile
from ..parameters import Parameter, advanced, number
from ..survey_input import read_survey, screening_parameters, unit_parameter
from .site_grid import given_crs, site_grid_parameter
from .survey_files import layer_or_file


def input_parameters() -> list[Parameter]:
    """INPUT and FIELD."""
    points = [QgsProcessing.SourceType.TypeVectorPoint]
    numeric = QgsProcessingParameterField.DataType.Numeric
    return [
        QgsProcessingParameterFeatureSource("INPUT", tr("Survey points"), points),
        QgsProcessingParameterField("FIELD", tr("Field to grid"), None, "INPUT", numeric),
    ]


def cell_size_parameter() -> Parameter:
    """CELL_SIZE."""
    return number("CELL_SIZE", tr("Cell size (m; unset: from the spacing)"), low=0, optional=True)


def advanced_parameters() -> list[Parameter]:
    """MAX_DISTANCE, SITE_GRID, NODATA, KEEP_ALL and UNIT."""
    distance = tr("Blank cells farther from data than (m; unset: from the spacing)")
    return [
        advanced(number("MAX_DISTANCE", distance, low=0, optional=True)),
        advanced(site_grid_parameter()),
        *screening_parameters(),
        unit_parameter(),
    ]


def survey_to_grid(job: Job, until: float, height_field: str = "") -> Survey:
    """The readings of FIELD in INPUT. Progress runs up to the fraction `until`."""
    settings, source = job.settings, layer_or_file(job, 0.8 * until)
    names = line_field(source, settings.text("LINE_FIELD"))
    crs = given_crs(settings)
    return read_survey(
        job,
        source,
        Fields(settings.text("FIELD"), height_field, names),
        until,
        for_grid=True,
        crs=crs if settings.flag("SITE_GRID") else None,
        # For a file, CRS was that of its coordinates.
        plane_crs=QgsCoordinateReferenceSystem() if isinstance(source, SurveyFile) else crs,
    )


def cell_and_distance(job: Job, survey: Survey) -> tuple[float, float]:
    """The cell size and the blanking distance, as given or from the survey's spacing."""
    suggested = gridding.suggest_cell_size(survey.gap, survey.lines)
    cell = job.settings.number("CELL_SIZE") if job.settings.is_set("CELL_SIZE") else suggested
    distance = job.settings.optional_number("MAX_DISTANCE")
    if distance is None:
        distance = gridding.suggest_max_distance(survey.gap, cell, survey.lines)
    job.log.info(
        tr(
            "Cell size: {cell:g} m; the points' spacing suggests {suggested:g} m. Cells over "
            "{distance:g} m from data are left blank."
        ).format(cell=cell, suggested=suggested, distance=distance)
    )
    return cell, distance


def gridded(survey: Survey, grid: Grid, west: float, north: float) -> Raster:
    """The survey's grid, whose first cell is centred on (west, north), with its lines on record."""
    where = survey.plane.georeference(west, north, grid.cell.width, grid.shape)
    cell, layout = where.cell_at(grid.shape[1] / 2, grid.shape[0] / 2), None
    if cell and survey.lines.is_line_survey:
        on_map = math.radians(survey.lines.usual_azimuth)
        azimuth = math.degrees(math.atan2(*cell.to_ground(np.sin(on_map), -np.cos(on_map))))
        layout = LineLayout(round(survey.lines.usual_spacing(), 3), round(azimuth, 2) % 180)
    return Raster(grid, where, survey.name, replace(survey.record, lines=layout))

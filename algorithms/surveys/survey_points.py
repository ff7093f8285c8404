"""What the gridding algorithms share: a survey's points in metres, and the cells that suit them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ...core import gridding
from ...core.lines.finding import Lines
from ...core.text import tr
from ...potfield_qgis.crs.projecting import MetricPoints, in_metres
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.flight_lines import line_field, read_lines
from ...potfield_qgis.vectors.point_values import read_point_values
from ...potfield_qgis.vectors.survey_file import SurveyFile
from ..parameters import Parameter, advanced, dummy_value, number
from .site_grid import given_crs, site_grid_parameter
from .survey_files import layer_or_file


@dataclass(frozen=True, eq=False)
class Survey:
    """The readings of INPUT."""

    #: Of the layer or the file.
    name: str
    plane: MetricPoints
    #: Of FIELD.
    values: np.ndarray
    record: Provenance
    #: The further fields that were asked for, by name.
    others: dict[str, np.ndarray]
    #: Metres, from `typical_gap`.
    gap: float
    lines: Lines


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
    """MAX_DISTANCE, SITE_GRID, NODATA and UNIT."""
    distance = tr("Blank cells farther from data than (m; unset: from the spacing)")
    unit = tr("Unit of the field, such as nT or mGal (wins over the layer's own)")
    return [
        advanced(number("MAX_DISTANCE", distance, low=0, optional=True)),
        advanced(site_grid_parameter()),
        dummy_value("NODATA", tr("Dummy value, such as -9999")),
        advanced(QgsProcessingParameterString("UNIT", unit, optional=True)),
    ]


def read_survey(job: Job, until: float, others: Sequence[str] = ()) -> Survey:
    """The points that have FIELD and all `others`. Progress runs up to the fraction `until`."""
    settings, log = job.settings, job.log
    nodata, all_read = settings.optional_number("NODATA"), 0.85 * until
    source, field = layer_or_file(job, all_read), settings.text("FIELD")
    names = line_field(source, settings.text("LINE_FIELD"))
    points = read_point_values(
        source, [field, *others], nodata, log, log.step(0, all_read), [names] if names else []
    )
    typed = settings.text("UNIT").strip()
    record = expectations.with_typed_unit(field, source.record(field), typed, log)
    if not typed:
        expectations.warn_of_converted_unit(field, record, log)
    target = given_crs(settings)
    crs, name = target if settings.flag("SITE_GRID") else source.crs, source.name
    if isinstance(source, SurveyFile):  # CRS was that of its coordinates
        target = QgsCoordinateReferenceSystem()
    del source  # a file's other columns may be most of the memory in use
    plane = in_metres(points.x, points.y, crs, target, settings.datum_shifts, log)
    return Survey(
        name,
        plane,
        points.numbers[field],
        record,
        {name: points.numbers[name] for name in others},
        gridding.typical_gap(plane.x, plane.y, log.step(0, 0)),
        read_lines(plane.x, plane.y, points.texts.get(names), log, log.step(all_read, until)),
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

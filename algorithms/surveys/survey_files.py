"""The parameters of a survey's file, be it to import it or to grid it."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...core import PotfieldError, tr
from ...potfield_qgis.crs import crs_names
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs, wkt_of
from ...potfield_qgis.formats.tables.coordinates import Located
from ...potfield_qgis.operations.surveys.files import FileOptions, read_survey_files
from ...potfield_qgis.operations.surveys.survey import PointInput
from ...potfield_qgis.parameters.settings import Settings
from ...potfield_qgis.run.inputs import TAKES_SURVEY_FILES
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.survey_file import SurveyFile
from ...potfield_qgis.vectors.survey_points import report_survey
from ..parameters import Parameter, choice, encoding, flag, optional_text, trust_input
from ..survey_input import input_points

_FOR_FILES = ("X_FIELD", "Y_FIELD", "SHEET", "CHANNELS", "ENCODING")


def choice_parameters() -> list[Parameter]:
    return [
        optional_text("X_FIELD", tr("X or longitude column (name or number; unset: guessed)")),
        optional_text("Y_FIELD", tr("Y or latitude column (name or number; unset: guessed)")),
        optional_text(
            "SHEET", tr("Sheet of a workbook (name or number; unset: the one with a table)")
        ),
        optional_text("CHANNELS", tr("Channels of a Geosoft database (with commas; unset: all)")),
        trust_input(),
    ]


def text_parameters() -> list[Parameter]:
    marks = [tr("Found from the file"), tr("Point"), tr("Comma")]
    sides = [tr("Found from the file"), tr("East (Ost)"), tr("West (oeste)")]
    return [
        choice("DECIMAL", tr("Decimal mark"), marks),
        encoding(),
        choice("LETTER_O", tr("The letter O in a longitude"), sides),
    ]


def taking_files(source: Parameter) -> Parameter:
    """Let a feature source be given a survey file, for `points_to_grid`."""
    source.setDescription(tr("Survey points or file"))
    source.setMetadata({TAKES_SURVEY_FILES: True})
    return source


def site_grid_parameter() -> Parameter:
    """SITE_GRID, which goes with CRS."""
    return flag("SITE_GRID", tr("Coordinates are metres on a local site grid"))


def given_crs(settings: Settings) -> QgsCoordinateReferenceSystem:
    """CRS, or a local one in metres if SITE_GRID is set; invalid if neither is."""
    crs = settings.crs("CRS")
    if not settings.flag("SITE_GRID"):
        return crs
    if crs.isValid():
        raise PotfieldError("A local site grid (SITE_GRID) has no other CRS; unset one of the two.")
    return as_qgis_crs(crs_names.in_unit("", "metre", 1))


def read_files(job: Job, paths: Sequence[Path], until: float) -> tuple[Located, int]:
    """`read_survey_files`, by these parameters."""
    options = job.options(FileOptions, wkt=wkt_of(given_crs(job.settings)))
    return read_survey_files(paths, options, job.log, until)


def points_to_grid(job: Job) -> PointInput:
    """The layer or the file INPUT, with the CRS of its grid."""
    settings, crs = job.settings, given_crs(job.settings)
    own_crs = crs if settings.flag("SITE_GRID") else None
    if path := job.inputs.survey_files.get("INPUT"):  # then CRS is that of its coordinates
        points, _ = read_files(job, [path], 0.18)
        report_survey(points, job.log)
        return job.options(PointInput, source=SurveyFile(points), own_crs=own_crs)
    if unused := [name for name in _FOR_FILES if settings.is_set(name)]:
        job.log.warn(
            "The input is a layer, whose points have their own places, so these settings for "
            "survey files are not used: {names}.",
            names=", ".join(unused),
        )
    return replace(input_points(job), own_crs=own_crs, plane_crs=crs)

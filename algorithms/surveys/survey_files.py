"""How a survey's file is read, be it to import it or to grid it."""

from __future__ import annotations

import re
from pathlib import Path

from ...core.text import tr
from ...potfield_qgis.crs.qgis_crs import wkt_of
from ...potfield_qgis.formats.tables.coordinates import Located
from ...potfield_qgis.formats.tables.opening import read_table
from ...potfield_qgis.formats.tables.placing import place
from ...potfield_qgis.run.inputs import TAKES_SURVEY_FILES
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.reader import VectorSource
from ...potfield_qgis.vectors.survey_file import SurveyFile
from ...potfield_qgis.vectors.survey_points import report_survey, without_dummies
from ..parameters import Parameter, choice, optional_text, trust_input
from .site_grid import given_crs

# By name, since qgis_process has no need of qgis.gui.
_COLUMN_BOX = f"{__name__.rsplit('.', 3)[0]}.potfield_qgis.desktop.column_box.ColumnBox"
_MARKS = ("", ".", ",")
_SIDES = ("", "E", "W")
_FOR_FILES = ("X_FIELD", "Y_FIELD", "SHEET", "CHANNELS", "ENCODING")


def choice_parameters() -> list[Parameter]:
    """X_FIELD, Y_FIELD, SHEET, CHANNELS and TRUST_INPUT."""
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
    """DECIMAL, ENCODING and LETTER_O."""
    marks = [tr("Found from the file"), tr("Point"), tr("Comma")]
    sides = [tr("Found from the file"), tr("East (Ost)"), tr("West (oeste)")]
    return [
        choice("DECIMAL", tr("Decimal mark"), marks),
        optional_text("ENCODING", tr("Encoding, such as cp1251 (unset: found from the file)")),
        choice("LETTER_O", tr("The letter O in a longitude"), sides),
    ]


def taking_files(source: Parameter) -> Parameter:
    """Let a feature source be given a survey file, for `layer_or_file`."""
    source.setDescription(tr("Survey points or file"))
    source.setMetadata({TAKES_SURVEY_FILES: True})
    return source


def listing_columns(field: Parameter) -> Parameter:
    """Have the dialog offer a file's columns for a field, as it does a layer's."""
    field.setMetadata({"widget_wrapper": {"class": _COLUMN_BOX}})
    return field


def read_survey_file(job: Job, path: Path, until: float) -> tuple[Located, int]:
    """The points, and how many rows were left out. Progress runs up to the fraction `until`."""
    settings = job.settings
    wkt = wkt_of(given_crs(settings))
    x_name, y_name = (settings.text(name).strip() for name in ("X_FIELD", "Y_FIELD"))
    channels = map(str.strip, re.split("[,;]", settings.text("CHANNELS")))
    table = read_table(
        path,
        job.log,
        encoding=settings.text("ENCODING").strip(),
        mark=_MARKS[settings.choice("DECIMAL")],
        nodata=settings.optional_number("NODATA"),
        share=until,
        sheet=settings.text("SHEET").strip(),
        channels=list(filter(None, channels)),
        axes=(x_name, y_name),
        budget=job.memory.megabytes,
    )
    side, is_trusted = _SIDES[settings.choice("LETTER_O")], settings.flag("TRUST_INPUT")
    points = place(table, job.log, x_name, y_name, wkt, side_of_o=side, is_trusted=is_trusted)
    if not settings.flag("KEEP_ALL"):
        points = without_dummies(points, job.log)
    return points, table.bad_rows + len(table.lines) - len(points.x)


def layer_or_file(job: Job, until: float) -> VectorSource | SurveyFile:
    """The points of INPUT. A file is read here, with progress up to the fraction `until`."""
    if path := job.inputs.survey_files.get("INPUT"):
        points, _ = read_survey_file(job, path, until)
        report_survey(points, job.log)
        return SurveyFile(points)
    if unused := [name for name in _FOR_FILES if job.settings.is_set(name)]:
        job.log.warn(
            tr(
                "The input is a layer, whose points have their own places, so these settings for "
                "survey files are not used: {names}."
            ).format(names=", ".join(unused))
        )
    return job.inputs.vector("INPUT")

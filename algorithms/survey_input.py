"""What the algorithms on points share: the parameters of their screening, and its reading."""

from __future__ import annotations

from typing import Any

from ..core.text import tr
from ..potfield_qgis.operations.survey import Fields, Survey, SurveyOptions
from ..potfield_qgis.run.job import Job
from ..potfield_qgis.vectors.reader import VectorSource
from ..potfield_qgis.vectors.survey_file import SurveyFile
from .parameters import Parameter, advanced, choice, dummy_value, flag, optional_text

_HEIGHT_UNITS = "", "m", "ft"


def screening_parameters() -> list[Parameter]:
    """NODATA and KEEP_ALL."""
    keep = tr("Keep dummies and doubled or flagged rows (KEEP_ALL)")
    return [
        dummy_value("NODATA", tr("Dummy value, such as -9999")),
        advanced(flag("KEEP_ALL", keep)),
    ]


def unit_parameter() -> Parameter:
    """UNIT."""
    label = tr("Unit of the field, such as nT or mGal (wins over the layer's own)")
    return advanced(optional_text("UNIT", label))


def height_unit_parameter() -> Parameter:
    """HEIGHT_UNIT."""
    units = [tr("As marked, or else metres"), tr("Metres"), tr("Feet")]
    return advanced(choice("HEIGHT_UNIT", tr("Unit of the heights"), units))


def read_survey(
    job: Job, source: VectorSource | SurveyFile, fields: Fields, until: float, **options: Any
) -> Survey:
    """The survey, by these parameters and further `options`. Progress runs up to `until`."""
    settings = job.settings
    given = SurveyOptions(
        nodata=settings.optional_number("NODATA"),
        keep_all=settings.flag("KEEP_ALL"),
        trusted=settings.flag("TRUST_INPUT"),
        unit=settings.text("UNIT").strip(),
        height_unit=_HEIGHT_UNITS[settings.choice("HEIGHT_UNIT")] if fields.height else "",
        shifts=settings.datum_shifts,
        **options,
    )
    return Survey(source, fields, given, job.log, job.log.step(0, until))

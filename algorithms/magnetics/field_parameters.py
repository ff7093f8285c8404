"""The parameters that give the main field and the magnetization, and their readers."""

from __future__ import annotations

import datetime
from dataclasses import replace

from qgis.core import QgsProcessingParameterString

from ...core.errors import PotfieldError
from ...core.magnetics.direction import Direction
from ...core.text import tr
from ...potfield_qgis.common.dates import to_date
from ...potfield_qgis.common.log import Log
from ...potfield_qgis.crs.georeference import Georeference
from ...potfield_qgis.provenance.expectations import TOTAL_FIELD
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.rasters.main_field import MainField, field_at_centre
from ...potfield_qgis.run.job import Job
from ..parameters import Parameter, advanced, number

_LEAST_INTENSITY = 1000  # nT; the Earth's is over 20 000 everywhere


def date_parameter(label: str, *, optional: bool = True) -> Parameter:
    """DATE, which `read_date` reads.

    It is text, since QGIS's date box starts at today, and in some locales turns 1995 into 2019.
    """
    return QgsProcessingParameterString("DATE", label, optional=optional)


def direction_parameters(prefix: str, inclination: str, declination: str) -> list[Parameter]:
    """An optional pair of angles with these labels, which `read_direction` reads."""
    return [
        number(f"{prefix}INCLINATION", inclination, low=-90, high=90, optional=True),
        number(f"{prefix}DECLINATION", declination, low=-360, high=360, optional=True),
    ]


def field_parameters(*, intensity: bool = False) -> list[Parameter]:
    """DATE, INCLINATION, DECLINATION and on request INTENSITY, which `read_field` reads."""
    parameters = [
        date_parameter(tr("Survey date or year (as in 1995-06-30; or give the field below)")),
        *direction_parameters(
            "",
            tr("Field inclination (degrees, positive down)"),
            tr("Field declination (degrees east of true north)"),
        ),
    ]
    if intensity:
        parameters.append(number("INTENSITY", tr("Field intensity (nT)"), low=0, optional=True))
    return parameters


def magnetization_parameters() -> list[Parameter]:
    """MAG_INCLINATION and MAG_DECLINATION, which `read_magnetization` reads."""
    pair = direction_parameters(
        "MAG_",
        tr("Magnetization inclination (degrees; unset: along the field)"),
        tr("Magnetization declination (degrees; unset: along the field)"),
    )
    return [advanced(parameter) for parameter in pair]


def read_date(job: Job) -> datetime.date | None:
    """DATE, or None if it was left unset. A year alone stands for its middle."""
    return to_date(job.settings.text("DATE")) if job.settings.is_set("DATE") else None


def read_direction(job: Job, prefix: str) -> Direction | None:
    """A pair of angles, or None if both were left unset."""
    names = f"{prefix}INCLINATION", f"{prefix}DECLINATION"
    missing = [name for name in names if not job.settings.is_set(name)]
    if len(missing) == 1:
        raise PotfieldError(
            tr(
                "A direction lacks its {name}; give both the inclination and the declination, "
                "or neither."
            ).format(name=missing[0])
        )
    return None if missing else Direction(*(job.settings.number(name) for name in names))


def read_field(
    job: Job,
    where: Georeference | None,
    record: Provenance | None = None,
    *,
    intensity: bool = False,
) -> MainField:
    """The typed field, or else the IGRF at the centre of `where` on the date. Logs the values.

    With neither, the date is that in the grid's `record`. With `intensity`, the result has one.
    """
    direction, date = read_direction(job, ""), read_date(job)
    if direction is None and date is None and record is not None:
        date = _recorded_date(record, job.log)
    strength = job.settings.optional_number("INTENSITY") if intensity else None
    if strength is not None and strength < _LEAST_INTENSITY:
        raise PotfieldError(
            tr(
                "An intensity of {intensity:g} looks like µT or gauss; give it in nT, as in 50000 "
                "(INTENSITY)."
            ).format(intensity=strength)
        )
    if direction is not None and (strength is not None or not intensity):
        field = MainField(direction, strength)
        if date is not None:
            job.log.warn(tr("The field's values were given, so the date is not used."))
    else:
        field = _reference_field(job, where, date, has_direction=direction is not None)
        if direction is not None:
            field = MainField(direction, field.intensity)
        elif strength is not None:
            field = replace(field, intensity=strength)
    if direction is not None:
        job.log.info(
            tr(
                "Field as given: inclination {inclination:g}°, declination {declination:g}°."
            ).format(inclination=direction.inclination, declination=direction.declination)
        )
    if strength is not None:
        job.log.info(tr("Field intensity as given: {intensity:g} nT.").format(intensity=strength))
    return field


def _recorded_date(record: Provenance, log: Log) -> datetime.date | None:
    """A grid that was reduced or turned has a date too, but no longer that date's direction."""
    is_turned = record.marked(Mark.DIRECTION_CHANGED)
    if record.date is None or is_turned or record.quantity not in TOTAL_FIELD.accepted:
        return None
    log.info(tr("The survey date, {date}, is taken from the grid.").format(date=record.date))
    return record.date


def _reference_field(
    job: Job, where: Georeference | None, date: datetime.date | None, *, has_direction: bool
) -> MainField:
    if date is None and has_direction:
        raise PotfieldError(tr("The field's intensity is missing; give it, or the survey date."))
    if date is None:
        raise PotfieldError(
            tr(
                "The field's direction is missing; give the survey date, or the inclination and "
                "the declination."
            )
        )
    if where is None:
        raise PotfieldError(
            tr(
                "A date needs the survey's place; choose its grid, or give the inclination and "
                "the declination."
            )
        )
    return field_at_centre(where, date, job.log)


def read_magnetization(job: Job) -> Direction | None:
    """The total magnetization's direction, or None if it lies along the field. Logs which."""
    direction = read_direction(job, "MAG_")
    if direction is None:
        job.log.info(tr("The magnetization is taken to lie along the field."))
    else:
        job.log.info(
            tr(
                "Magnetization of all sources: inclination {inclination:g}°, declination "
                "{declination:g}°."
            ).format(inclination=direction.inclination, declination=direction.declination)
        )
    return direction

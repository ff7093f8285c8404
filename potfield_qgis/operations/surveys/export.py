"""Writes a survey's readings for an inversion program."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ....core import PotfieldError, tr
from ....core.screening.dummies import whole_field_level
from ...common import Log
from ...crs import crs_names
from ...crs.georeference import grid_north
from ...formats.exports.ubc import write_observations
from ...provenance import Dimension, Quantity, find_unit
from ...provenance.expectations import describe
from ...provenance.quantities import GRAVITY_KINDS, MAGNETIC_KINDS
from ...provenance.record import StatedField
from ..magnetics.directions import FieldOptions, main_field
from .survey import Fields, PointInput, Survey


@dataclass(frozen=True)
class ExportOptions:
    """The error is in the field's unit, and adds to a percentage of each value."""

    field: str
    height_field: str
    error_field: str = ""
    error: float = 0
    error_percent: float = 0


def export_survey(
    points: PointInput, options: ExportOptions, given: FieldOptions, path: Path, log: Log
) -> None:
    """Write UBC-GIF observations: magnetic for the extension .mag, and else of gravity."""
    is_magnetic, own_errors = path.suffix.lower() == ".mag", options.error_field
    if not (own_errors or options.error):
        raise PotfieldError(
            "An inversion needs each reading's error; give one for all (ERROR), or their field "
            "(ERROR_FIELD)."
        )
    fields = Fields(options.field, options.height_field, numbers=[own_errors] if own_errors else [])
    survey = Survey(points, fields, log, 0.6)
    size, plane = _unit_size(survey, is_magnetic, trusted=points.trust_input), survey.plane
    errors = options.error + options.error_percent / 100 * np.abs(survey.values)
    errors += survey.readings.numbers.get(own_errors, 0)
    if lacking := int((~(errors > 0)).sum()):
        raise PotfieldError(
            "Readings without a positive error in {name}: {count}; fill them in, or unset "
            "ERROR_FIELD.",
            name=own_errors,
            count=lacking,
        )
    stated = None
    if is_magnetic:
        x, y = plane.x / plane.unit, plane.y / plane.unit
        where = plane.georeference(np.median(plane.x), np.median(plane.y), 1, (1, 1))
        field = main_field(given, where, log, survey.record, intensity=True)
        declination = field.direction.declination - grid_north(x, y, plane.wkt)
        stated = StatedField(field.direction.inclination, declination, field.intensity or 0)
    write_observations(
        path, [plane.x, plane.y, survey.heights, size * survey.values, size * errors], stated
    )
    log.result("Readings that are written: {count}.", count=len(errors))
    if plane.wkt:
        text = tr("The file cannot state its CRS. Its coordinates are metres in {crs}.")
        log.result(text.format(crs=crs_names.name_of(plane.wkt)))


def _unit_size(survey: Survey, is_magnetic: bool, *, trusted: bool) -> float:
    """In nT or mGal. Refuses what is no anomaly of the file's kind."""
    dimension, kinds = (
        (Dimension.MAGNETIC, MAGNETIC_KINDS - {Quantity.COMPONENT})
        if is_magnetic
        else (Dimension.GRAVITY, GRAVITY_KINDS)
    )
    unit, quantity = find_unit(survey.record.unit), survey.record.quantity
    is_other = quantity not in {*kinds, Quantity.UNKNOWN} or (
        unit and unit.dimension is not dimension
    )
    if is_other and not trusted:
        raise PotfieldError(
            "{name} holds {found}; end the file's name in .mag for a total-field anomaly, and in "
            ".grv for gravity. To write it anyway, tick TRUST_INPUT.",
            name=survey.field,
            found=describe(survey.record),
        )
    size = unit.size if unit and unit.dimension is dimension else 1.0
    if whole_field_level(size * survey.values) and not trusted:
        raise PotfieldError(
            "{name} is the Earth's whole field, and an inversion needs an anomaly; subtract the "
            "IGRF or reduce the gravity first. To write it anyway, tick TRUST_INPUT.",
            name=survey.field,
        )
    return size

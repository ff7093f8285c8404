"""The main field and the magnetization: as the user gave them, or from the survey's date."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace

from ....core import PotfieldError
from ....core.magnetics.direction import Direction
from ...common import Log, to_date
from ...crs.georeference import Georeference
from ...provenance import Mark, Provenance
from ...provenance.expectations import TOTAL_FIELD
from ...rasters.main_field import MainField, field_at_centre

_LEAST_INTENSITY = 1000  # nT; the Earth's is over 20 000 everywhere


@dataclass(frozen=True)
class FieldOptions:
    """Degrees and nT. The date is as it was typed."""

    date: str = ""
    inclination: float | None = None
    declination: float | None = None
    intensity: float | None = None
    mag_inclination: float | None = None
    mag_declination: float | None = None


def given_direction(
    inclination: float | None, declination: float | None, prefix: str = ""
) -> Direction | None:
    """A pair of angles whose options start with `prefix`, or None if neither was given."""
    if inclination is not None and declination is not None:
        return Direction(inclination, declination)
    if inclination is None and declination is None:
        return None
    raise PotfieldError(
        "A direction lacks its {name}; give both the inclination and the declination, or neither.",
        name=prefix + ("INCLINATION" if inclination is None else "DECLINATION"),
    )


def main_field(
    options: FieldOptions,
    where: Georeference | None,
    log: Log,
    record: Provenance | None = None,
    *,
    intensity: bool = False,
) -> MainField:
    """The typed field, or else the IGRF at the centre of `where` on the date. Logs the values.

    With neither, they are those in the `record`. With `intensity`, the result has one.
    """
    direction = given_direction(options.inclination, options.declination)
    date = to_date(options.date) if options.date else None
    strength = options.intensity if intensity else None
    if direction is None and date is None and record is not None and _is_as_measured(record):
        if stated := record.main_field:
            log.info("The main field is the one that the survey's file stated.")
            direction = Direction(stated.inclination, stated.declination)
            strength = (strength or stated.intensity) if intensity else None
        elif date := record.date:
            log.info("The survey date, {date}, is taken from the grid.", date=date)
    if strength is not None and strength < _LEAST_INTENSITY:
        raise PotfieldError(
            "An intensity of {intensity:g} looks like µT or gauss; give it in nT, as in 50000 "
            "(INTENSITY).",
            intensity=strength,
        )
    if direction is not None and (strength is not None or not intensity):
        field = MainField(direction, strength)
        if date is not None:
            log.warn("The field's values were given, so the date is not used.")
    else:
        field = _reference_field(where, date, log, has_direction=direction is not None)
        if direction is not None:
            field = MainField(direction, field.intensity)
        elif strength is not None:
            field = replace(field, intensity=strength)
    if direction is not None:
        log.info(
            "Field as given: inclination {inclination:g}°, declination {declination:g}°.",
            inclination=direction.inclination,
            declination=direction.declination,
        )
    if strength is not None:
        log.info("Field intensity as given: {intensity:g} nT.", intensity=strength)
    return field


def _is_as_measured(record: Provenance) -> bool:
    """A grid that was reduced or turned has a date too, but no longer that date's direction."""
    return not record.marked(Mark.DIRECTION_CHANGED) and record.quantity in TOTAL_FIELD.accepted


def _reference_field(
    where: Georeference | None, date: datetime.date | None, log: Log, *, has_direction: bool
) -> MainField:
    if date is None and has_direction:
        raise PotfieldError("The field's intensity is missing; give it, or the survey date.")
    if date is None:
        raise PotfieldError(
            "The field's direction is missing; give the survey date, or the inclination and the "
            "declination."
        )
    if where is None:
        raise PotfieldError(
            "A date needs the survey's place; choose its grid, or give the inclination and the "
            "declination."
        )
    return field_at_centre(where, date, log)


def given_magnetization(options: FieldOptions, log: Log) -> Direction | None:
    """The total magnetization's direction, or None if it lies along the field. Logs which."""
    direction = given_direction(options.mag_inclination, options.mag_declination, "MAG_")
    if direction is None:
        log.info("The magnetization is taken to lie along the field.")
    else:
        log.info(
            "Magnetization of all sources: inclination {inclination:g}°, declination "
            "{declination:g}°.",
            inclination=direction.inclination,
            declination=direction.declination,
        )
    return direction

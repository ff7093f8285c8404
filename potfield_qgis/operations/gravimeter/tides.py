"""Which tide a gravimeter's readings get, and the check of the meter's own."""

from dataclasses import replace
from enum import Enum

import numpy as np

from ....core import PotfieldError, tr
from ....core.gravimeter import tide
from ....core.gravimeter.readings import MeterReadings
from ...common import Log
from .clocks import check_change, check_zone


class Tide(Enum):
    AUTOMATIC = 0
    REPLACE = 1
    NONE = 2


def with_tide(
    readings: MeterReadings, choice: Tide, pause: float, log: Log, *, is_zone_given: bool
) -> MeterReadings:
    """With the tide corrected for. A pause of so many seconds ends a run."""
    has_own = np.isfinite(readings.tide)
    if np.isnan(readings.longitude).all():
        if _gets_ours(has_own, choice).any():
            raise PotfieldError(
                "The tide needs a position, and the readings have none; give a table of positions "
                "(POSITIONS), or if they are already corrected, add no tide (TIDE)."
            )
        if has_own.any():
            log.warn("The meter's tide cannot be checked, since the readings have no position.")
        return readings

    placed, gravity = _all_placed(readings), readings.gravity.copy()
    for file in dict.fromkeys(readings.file):
        rows = readings.file == file
        one = placed.select(rows)
        change = _change(one, choice, log)
        gravity[rows] += change
        one = replace(one, gravity=gravity[rows])
        if choice is Tide.AUTOMATIC:
            check_change(one, change, pause)
        if choice is Tide.AUTOMATIC or (choice is Tide.REPLACE and not is_zone_given):
            check_zone(one, pause, is_zone_given=is_zone_given)
    return replace(readings, gravity=gravity)


def _gets_ours(is_sound: np.ndarray, choice: Tide) -> np.ndarray:
    return (choice is Tide.REPLACE) | (~is_sound & (choice is Tide.AUTOMATIC))


def _all_placed(readings: MeterReadings) -> MeterReadings:
    """A reading with no position takes that of the nearest in time."""
    seconds, is_placed = readings.seconds, np.isfinite(readings.longitude)
    # Within a day's travel the tide is the same to a few µGal.
    placed = np.flatnonzero(is_placed)[np.argsort(seconds[is_placed])]
    nearest = placed[
        np.interp(seconds, seconds[placed], np.arange(len(placed))).round().astype(int)
    ]
    source = np.where(is_placed, np.arange(len(seconds)), nearest)
    return replace(
        readings, longitude=readings.longitude[source], latitude=readings.latitude[source]
    )


def _change(readings: MeterReadings, choice: Tide, log: Log) -> np.ndarray:
    """mGal to add to each reading of one file."""
    file, has_own = readings.file[0], np.isfinite(readings.tide)
    ours = tide.tide_correction(readings.seconds, readings.longitude, readings.latitude)
    worst = np.abs(ours - readings.tide)[has_own].max(initial=0)
    gets_ours = _gets_ours(has_own & (worst <= tide.TIDES_AGREE), choice)
    if np.isnan(readings.zone[gets_ours]).any():
        raise PotfieldError(
            "The tide needs the time zone of {file}, which does not give it. Give the clock's "
            "hours ahead of UTC (UTC_OFFSET), or if the readings are already corrected, add no "
            "tide (TIDE).",
            file=file,
        )
    if worst > tide.TIDES_AGREE:
        _report_difference(readings.select(has_own), worst, choice, log)
    elif has_own.any():
        text = tr("The meter's tide in {file} is within {worst:.4f} mGal of Longman's.")
        log.info(text.format(file=file, worst=worst))
    if gets_ours.any():
        log.info("Longman's tide is applied to {file}.", file=file)
    return np.where(gets_ours, ours - np.nan_to_num(readings.tide), 0)


def _report_difference(own: MeterReadings, worst: float, choice: Tide, log: Log) -> None:
    text = tr("The meter's tide in {file} differs from Longman's by up to {worst:.3f} mGal.")
    shift = tide.matching_shift(own.tide, own.seconds, own.longitude, own.latitude)
    if shift is None:
        cause = tr("No time zone explains that, so check the meter's position and date.")
    else:
        cause = tr(
            "The meter worked as if its clock were at UTC{zone:+g} h, or with a wrong longitude."
        ).format(zone=float(np.median(np.nan_to_num(own.zone))) - shift)
    cure = tr("It is kept (TIDE).") if choice is Tide.NONE else tr("It is replaced.")
    log.warn(" ".join([text.format(file=own.file[0], worst=worst), cause, cure]))

"""Checks a gravimeter's clock against its own tide, its repeated stations and the daylight."""

from dataclasses import replace

import numpy as np

from ....core import PotfieldError, tr
from ....core.gravimeter import tide
from ....core.gravimeter.readings import MeterReadings
from ....core.gravimeter.repeats import Repeats
from ....core.gravimeter.setups import group
from ...common import Log

_ZONES = range(-12, 15)
_CIVIL_HOURS = range(-1, 3)  # ahead of the Sun's, with summer time
_ENOUGH_REPEATS = 3  # with fewer, some tide would explain almost any tare


def with_meters_zones(readings: MeterReadings, log: Log, *, is_strict: bool) -> MeterReadings:
    """With the zone that a meter's own tide shows, where its file gives none.

    With `is_strict`, a file that gives another is refused.
    """
    zones = readings.zone.copy()
    for file in dict.fromkeys(readings.file):
        rows = (readings.file == file) & np.isfinite(readings.tide + readings.longitude)
        if not rows.any():
            continue
        own = readings.select(rows)
        shift = tide.matching_shift(own.tide, own.seconds, own.longitude, own.latitude)
        if shift is None:
            continue
        zone = _zone(own) - shift
        if np.isnan(own.zone).all():
            zones[readings.file == file] = zone
            text = tr("By the meter's tide, the clock of {file} is at UTC{zone:+g} h.")
            log.info(text.format(file=file, zone=zone))
        elif shift and is_strict:
            raise PotfieldError(
                "The clock of {file} should be at UTC{stated:+g} h, but the meter's tide is that "
                "of a clock at UTC{zone:+g} h. Give the clock's hours ahead of UTC (UTC_OFFSET).",
                file=file,
                stated=_zone(own),
                zone=zone,
            )
    return replace(readings, zone=zones)


def check_change(readings: MeterReadings, change: np.ndarray, pause: float) -> None:
    """Refuse the `change` of tide in one file's gravity, if its repeats were better without."""
    setups, order = group(readings, pause).setups, np.argsort(readings.seconds)
    repeats = Repeats(setups)
    undone = -np.interp(setups.seconds, readings.seconds[order], change[order])
    was_replaced = np.isfinite(readings.tide).any()
    if (was_replaced or repeats.spare >= _ENOUGH_REPEATS) and repeats.prefer(undone):
        raise PotfieldError(
            "The repeated stations of {file} close to {best:.3f} mGal as they were read, but only "
            "to {misfit:.3f} mGal with Longman's tide for this time and place. If the readings "
            "hold the right tide, add none (TIDE); otherwise check the clock (UTC_OFFSET) and the "
            "positions (CRS).",
            file=readings.file[0],
            best=repeats.misfit(undone),
            misfit=repeats.misfit(),
        )


def check_zone(readings: MeterReadings, pause: float, *, is_zone_given: bool) -> None:
    """Refuse the zone that one file's tide is for, if its repeats or its hours call for another."""
    setups, file = group(readings, pause).setups, readings.file[0]
    repeats, zone = Repeats(setups), _zone(readings)
    places = dict(zip(readings.station, zip(readings.longitude, readings.latitude)))
    east, north = np.transpose([places[name] for name in setups.station])
    seconds = {other: setups.seconds + tide.HOUR * (zone - other) for other in _ZONES}
    now = tide.tide_correction(setups.seconds, east, north)
    changes = {other: tide.tide_correction(seconds[other], east, north) - now for other in _ZONES}

    solar = round(float((east[0] + 180) % 360 - 180) / 15)
    likely = [] if is_zone_given else [0, *(solar + hours for hours in _CIVIL_HOURS)]
    tried = _ZONES if repeats.spare >= _ENOUGH_REPEATS else likely
    if fitting := [other for other in tried if repeats.prefer(changes[other])]:
        # The tide comes twice a day, so a zone that is 12 hours off fits nearly as well.
        near = [other for other in fitting if abs(other - solar) < 6] or fitting
        best = min(near, key=lambda other: repeats.misfit(changes[other]))
        raise PotfieldError(
            "The repeated stations of {file} close only to {misfit:.3f} mGal with its clock at "
            "UTC{zone:+g} h, but to {best:.3f} mGal at UTC{other:+g} h. Give the clock's hours "
            "ahead of UTC (UTC_OFFSET). If the clock and the position are right, also choose "
            "Longman's tide (TIDE).",
            file=file,
            misfit=repeats.misfit(),
            zone=zone,
            best=repeats.misfit(changes[best]),
            other=best,
        )

    by_night = [tide.is_night(at, east).mean() for at in (setups.seconds, seconds[solar])]
    is_doubted = not is_zone_given and by_night[0] > 2 / 3 and by_night[1] < 1 / 3
    if is_doubted and not repeats.prefer(0.0, changes[solar]):
        raise PotfieldError(
            "With its clock at UTC{zone:+g} h, {file} was mostly read at night, so the clock may "
            "keep local time. Give its hours ahead of UTC (UTC_OFFSET).",
            file=file,
            zone=zone,
        )


def _zone(readings: MeterReadings) -> float:
    return float(np.median(np.nan_to_num(readings.zone))) + 0.0

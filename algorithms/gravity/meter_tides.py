"""Which tide a gravimeter's readings get, and the check of the meter's own."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ...core.errors import PotfieldError
from ...core.gravimetry import tide
from ...core.gravimetry.readings import Readings
from ...core.text import tr
from ...potfield_qgis.run.log import Log


class Tide(Enum):
    """The options of TIDE."""

    KEEP = 0
    REPLACE = 1
    NONE = 2


def tide_labels() -> list[str]:
    """In the order of `Tide`."""
    return [
        tr("Keep the meter's, and add Longman's where it has none"),
        tr("Replace the meter's with Longman's"),
        tr("Add none: the readings are already corrected"),
    ]


def tide_change(readings: Readings, choice: Tide, log: Log, *, is_zone_given: bool) -> np.ndarray:
    """mGal to add to each reading."""
    has_own = np.isfinite(readings.tide)
    gets_ours = (choice is Tide.REPLACE) | (~has_own & (choice is Tide.KEEP))
    seconds, is_placed = readings.seconds, np.isfinite(readings.longitude)
    if not is_placed.any():
        if gets_ours.any():
            raise PotfieldError(
                tr(
                    "The tide needs a position, and the readings have none; give a table of "
                    "positions (POSITIONS), or if they are already corrected, add no tide (TIDE)."
                )
            )
        if has_own.any():
            log.warn(tr("The meter's tide cannot be checked, since the readings have no position."))
        return np.zeros(len(seconds))

    # Within a day's travel the tide is the same to a few µGal.
    placed = np.flatnonzero(is_placed)[np.argsort(seconds[is_placed])]
    nearest = placed[
        np.interp(seconds, seconds[placed], np.arange(len(placed))).round().astype(int)
    ]
    source = np.where(is_placed, np.arange(len(seconds)), nearest)
    east, north = readings.longitude[source], readings.latitude[source]
    ours = tide.tide_correction(seconds, east, north)
    for file in dict.fromkeys(readings.file):
        rows = readings.file == file
        if (own := rows & has_own).any():
            _compare(readings.select(own), east[own], north[own], choice, log)
        if (rows & gets_ours).any():
            log.info(tr("Longman's tide is applied to {file}.").format(file=file))
        if np.isnan(readings.zone[rows & gets_ours]).any():
            log.warn(
                tr(
                    "The times of {file} are taken as UTC. If they are local, the tide is wrong "
                    "by up to 0.3 mGal; give the clock's hours ahead of UTC (UTC_OFFSET)."
                ).format(file=file)
            )
        # A meter that takes local time for UTC agrees with us, and both are wrong.
        elif not is_zone_given and tide.is_night(seconds[rows], east[rows]).mean() > 2 / 3:
            log.warn(
                tr(
                    "By its clock and position, {file} was mostly read at night. If it was not, "
                    "give the clock's hours ahead of UTC (UTC_OFFSET) and replace the tide (TIDE)."
                ).format(file=file)
            )
    return np.where(gets_ours, ours - np.nan_to_num(readings.tide), 0)


def _compare(own: Readings, east: np.ndarray, north: np.ndarray, choice: Tide, log: Log) -> None:
    worst = np.abs(tide.tide_correction(own.seconds, east, north) - own.tide).max()
    facts = {"file": own.file[0], "worst": worst}
    if worst <= tide.TIDES_AGREE:
        text = tr("The meter's tide in {file} is within {worst:.4f} mGal of Longman's.")
        log.info(text.format(**facts))
        return
    text = tr("The meter's tide in {file} differs from Longman's by up to {worst:.3f} mGal.")
    shift = tide.matching_shift(own.tide, own.seconds, east, north)
    if shift is None:
        cause = tr("No time zone explains that, so check the meter's position and date.")
    else:
        cause = tr(
            "The meter worked as if its clock were at UTC{meter:+g} h, and it is read here as at "
            "UTC{here:+g} h (UTC_OFFSET)."
        )
        here = float(np.median(np.nan_to_num(own.zone))) + 0.0
        cause = cause.format(meter=here - shift, here=here)
    if choice is Tide.REPLACE:
        cure = tr("It is replaced, which is right only if the time and place used here are.")
    else:
        cure = tr("It is kept; if the meter was set wrongly, replace it (TIDE).")
    log.warn(" ".join([text.format(**facts), cause, cure]))

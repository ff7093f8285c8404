"""Whether a station's number means one place, or another on each line."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core import PotfieldError, Progress
from ....core.gravimeter.blunders import WORST_NOISE
from ....core.gravimeter.network import Network, adjust
from ....core.gravimeter.readings import (
    MeterReadings,
    on_several_lines,
    with_lines,
    with_one_spelling,
)
from ....core.gravimeter.setups import BLUNDER, group
from ...common import Log, short_list


def named_stations(
    readings: MeterReadings, bases_by_line: list[str] | None, log: Log
) -> MeterReadings:
    """`bases_by_line` is given where a station is named by its line too."""
    if bases_by_line is not None:
        return _by_line(readings, bases_by_line)
    if shared := on_several_lines(readings):
        log.info(
            "Stations that were read on several lines are each taken as one place: {names}. If "
            "each line numbers its own stations, say so (BY_LINE).",
            names=short_list(shared),
        )
    return readings


def check_lines(
    readings: MeterReadings, network: Network, pause: float, progress: Progress
) -> None:
    """Refuse a network if most numbers that lines share have another gravity on each."""
    bases = [base.station for base in network.bases]
    shared = [name for name in on_several_lines(readings) if name not in bases]
    if len(shared) < 2 or not (network.blunders or np.greater(network.noise, WORST_NOISE).any()):
        return
    apart = _by_line(readings, bases)
    gravity = adjust(group(apart, pause).setups, network.bases, progress=progress).gravity
    differing = []
    for name in shared:
        found = [gravity[own] for own in set(apart.station[readings.station == name]) & {*gravity}]
        if found:
            low, high = min(found), max(found)
            if high.value - low.value > BLUNDER * np.hypot(low.error, high.error):
                differing.append(name)
    if len(differing) > len(shared) / 2:
        raise PotfieldError(
            "The stations {names} have another gravity on each line that they were read on. If "
            "each line numbers its own stations, say so (BY_LINE).",
            names=short_list(differing),
        )


def _by_line(readings: MeterReadings, bases: list[str]) -> MeterReadings:
    names = with_lines(readings.line, readings.station, bases)
    return with_one_spelling(replace(readings, station=np.array(names, object)))

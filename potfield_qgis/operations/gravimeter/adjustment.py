"""Corrects a gravimeter's readings, and adjusts their drift and their network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ....core import Progress, tr
from ....core.gravimeter import readings as meter
from ....core.gravimeter.network import Network, adjust
from ....core.gravimeter.setups import Grouping, group
from ....core.gravimeter.tide import HOUR
from ...common import SilentLog
from ...common.log import Level, Log, RelayedLog
from ...display.loop_report import save_report
from ...formats.meters.opening import read_meters
from ...formats.meters.options import MeterOptions
from ...formats.tables.opening import column_names, read_table, survey_name
from ...formats.tables.workbook import workbook_driver
from ...vectors.meter_stations import Places
from .bases import check_bases, found_bases, given_bases
from .clocks import with_meters_zones
from .network_log import report_network, report_setups
from .options import LoopOptions
from .places import height_correction, place_stations
from .station_names import check_lines, named_stations
from .tides import Tide, with_tide


class AdjustedLoops(NamedTuple):
    """A survey's stations and gravity, with all that its report shows."""

    name: str
    places: Places
    readings: meter.MeterReadings
    grouping: Grouping
    network: Network
    log: RelayedLog

    def save_report(self, path: Path, progress: Progress) -> None:
        """Write the drift curves and the loop closures as a web page."""
        title, log = f"{self.name}: {tr('adjusted gravity')}", self.log.messages
        results = log[Level.RESULT] + log[Level.INFO]
        notes = [(tr("Result"), results), (tr("Warnings"), log[Level.WARNING])]
        save_report(path, title, notes, self.readings, self.grouping, self.network, progress)


def adjust_loops(files: Sequence[Path], options: LoopOptions, log: Log) -> AdjustedLoops:
    """Gravity at each station, from the files of any days and meters."""
    log, bases = RelayedLog(log), given_bases(options)
    by_line = [base.station for base in bases] if options.by_line else None
    tide, is_zone_given = options.tide, options.utc_offset is not None
    readings = named_stations(_read(files, options, log), by_line, log)
    if not is_zone_given:
        readings = with_meters_zones(readings, log, is_strict=tide is Tide.AUTOMATIC)
    bases = found_bases(bases, meter.numbered(readings.station)[0], log)
    places, readings = place_stations(options, readings, by_line, log)
    log.progress(0.1)

    pause = HOUR * options.pause
    lift = height_correction(readings, options.gradient, log)
    corrected = replace(readings, gravity=readings.gravity + lift)
    corrected = with_tide(corrected, tide, pause, log, is_zone_given=is_zone_given)
    grouping = group(corrected, pause)
    report_setups(grouping, log)
    scale = options.scale
    network = adjust(grouping.setups, bases, scale=scale, progress=log.step(0.2, 0.6))
    if by_line is None:
        check_lines(corrected, network, pause, log.step(0.6, 0.7))
    check_bases(network)
    report_network(network, places.names, log)
    if scale and not network.scales:
        log.warn("A scale factor needs a second base or a second meter; none is estimated.")

    return AdjustedLoops(survey_name(files[0]), places, readings, grouping, network, log)


def _read(files: Sequence[Path], options: LoopOptions, log: Log) -> meter.MeterReadings:
    encoding, calibration = options.encoding, None
    if options.calibration is not None:
        calibration = read_table(options.calibration, log, encoding=encoding)
    if (name := options.station_field) and options.positions:
        in_books = [own.casefold() for path in files for own in column_names(path)]
        if name.casefold() not in in_books and not any(map(workbook_driver, files)):
            # It may name a column of either table, so neither reader refuses it.
            read_table(options.positions, SilentLog(), encoding=encoding).column(name)
    stated = MeterOptions(
        options.utc_offset,
        options.date_order,
        calibration,
        encoding,
        height_field=options.height_field,
        station_field=options.station_field,
        has_positions=options.positions is not None,
        is_tide_chosen=options.tide is not Tide.AUTOMATIC,
    )
    return read_meters(files, stated, log)

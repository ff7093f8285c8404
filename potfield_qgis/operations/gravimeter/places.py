"""Where a gravimeter's stations are: by a table of positions, or else by the meter's files."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....core import PotfieldError, plain, tr
from ....core.gravimeter.readings import MeterReadings, numbered
from ...common import Log, short_list
from ...crs import crs_names
from ...crs.qgis_crs import wkt_of
from ...formats.meters.positions import Positions, join_positions
from ...formats.tables.opening import read_table
from ...formats.tables.placing import place
from ...vectors.meter_stations import Places
from .options import LoopOptions

_TALLEST_TRIPOD = 3.0  # metres


def place_stations(
    options: LoopOptions, readings: MeterReadings, bases_by_line: Collection[str] | None, log: Log
) -> tuple[Places, MeterReadings]:
    """The stations' places, and the readings with all that the table of positions adds to them."""
    names, station = numbered(readings.station)
    east, north, height = (
        _middles(column, station)
        for column in (readings.longitude, readings.latitude, readings.height)
    )
    sharing = Counter(zip(east, north))
    is_shared = np.array([sharing[spot] > 1 for spot in zip(east, north)]) & np.isfinite(east)
    surveyed = Positions(*np.full((len(Positions._fields), len(names)), np.nan))
    wkt = crs_names.from_epsg(crs_names.WGS84)
    if options.positions is not None:
        surveyed, wkt = _read_positions(options.positions, options, names, bases_by_line, log)
        # Among surveyed stations, one that stands in for many would be a false anomaly.
        east[is_shared] = north[is_shared] = np.nan
        readings = replace(
            readings,
            longitude=_or_else(surveyed.longitude, east)[station],
            latitude=_or_else(surveyed.latitude, north)[station],
            instrument_height=_instrument_heights(readings, surveyed.instrument_height[station]),
        )
    elif options.crs.isValid():
        log.warn("The CRS is that of a table of positions (POSITIONS), and is not used.")

    gradient = _or_else(surveyed.gradient, _middles(readings.gradient, station))
    in_table = np.isfinite(surveyed.longitude)
    places = Places(
        names,
        _or_else(surveyed.longitude, east),
        _or_else(surveyed.latitude, north),
        _or_else(surveyed.height, height),
        np.select([in_table, is_shared, np.isnan(east)], ["table", "shared", ""], "meter"),
        wkt,
    )
    _report(places, np.isnan(surveyed.height) & np.isfinite(height), log)
    return places, replace(readings, gradient=gradient[station])


def height_correction(readings: MeterReadings, gradient: float, log: Log) -> np.ndarray:
    """mGal to add for gravity at the mark, which is greater than on a tripod over it.

    `gradient` is for stations without their own. Where all have the same, the sensor's place in
    its case cancels with the meter's zero.
    """
    heights = readings.instrument_height.copy()
    if (is_absurd := np.abs(heights) > _TALLEST_TRIPOD).any():
        raise PotfieldError(
            "The instrument height at {station} is {height:g} m, which no tripod is; give it in "
            "metres, or name its unit in a table's heading.",
            station=readings.station[is_absurd][0],
            height=heights[is_absurd][0],
        )
    gradients = np.where(np.isnan(readings.gradient), gradient, readings.gradient)
    for meter in dict.fromkeys(readings.meter):
        own = readings.meter == meter
        known, lacking = heights[own & np.isfinite(heights)], own & np.isnan(heights)
        heights[lacking] = np.median(known) if len(known) else 0
        if not known.any():
            text = tr("{meter} has no instrument heights, so all are taken to be the same.")
            log.info(text.format(meter=meter))
            continue
        log.info(
            "{meter} stood {low:g} to {high:g} m over the marks, at {gradient} mGal/m.",
            meter=meter,
            low=known.min(),
            high=known.max(),
            gradient="–".join(
                plain(g, ".4g") for g in sorted({min(gradients[own]), max(gradients[own])})
            ),
        )
        if lacking.any():
            log.warn(
                "The usual instrument height, {height:g} m, is taken where none is given: {names}.",
                height=np.median(known),
                names=short_list(dict.fromkeys(readings.station[lacking])),
            )
    return gradients * heights


def _read_positions(
    path: Path,
    options: LoopOptions,
    stations: list[str],
    bases_by_line: Collection[str] | None,
    log: Log,
) -> tuple[Positions, str]:
    x, y, name, height = (
        options.x_field,
        options.y_field,
        options.station_field,
        options.height_field,
    )
    table = read_table(path, log, encoding=options.encoding)
    wkt, is_trusted = wkt_of(options.crs), options.trust_input
    points = place(table, log, x, y, wkt, is_trusted=is_trusted)
    found = join_positions(
        points, stations, log, station_field=name, height_field=height, bases_by_line=bases_by_line
    )
    if absent := [name for name, east in zip(stations, found.longitude) if np.isnan(east)]:
        log.warn(
            "Stations that are not in {file}: {count} ({names}).",
            file=table.path.name,
            count=len(absent),
            names=short_list(absent),
        )
    return found, points.wkt


def _or_else(values: np.ndarray, others: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(values), others, values)


def _instrument_heights(readings: MeterReadings, from_table: np.ndarray) -> np.ndarray:
    """A meter that is given none writes zero."""
    own = readings.instrument_height
    return np.where(np.nan_to_num(own) == 0, _or_else(from_table, own), own)


def _middles(values: np.ndarray, station: np.ndarray) -> np.ndarray:
    """Each station's middle value. It is one of its own, since a mean fails at the date line."""
    order = np.lexsort((values, station))  # NaN comes last
    starts = np.searchsorted(station[order], np.arange(station.max() + 1))
    known = np.bincount(station, np.isfinite(values)).astype(int)
    return values[order[starts + known // 2]]


def _report(places: Places, has_own_height: np.ndarray, log: Log) -> None:
    shared = tr(
        "{count} stations share their position with others, as when it is typed once for the "
        "tide, so later steps leave them out: {names}. Give a table of positions (POSITIONS) to "
        "reduce or map them."
    )
    rough = tr(
        "{count} stations have their height from the meter's files: {names}. An error of 1 m is "
        "0.2 mGal in the Bouguer anomaly, so give surveyed heights (POSITIONS) if these are not."
    )
    lacking = tr(
        "{count} stations lack a position or a height, and cannot be reduced: {names}. Give them "
        "in a table of positions (POSITIONS)."
    )
    is_shared = places.source == "shared"
    for message, is_meant in (
        (shared, is_shared),
        (rough, has_own_height & ~is_shared),
        (lacking, np.isnan(places.longitude + places.height) & ~is_shared),
    ):
        if names := [name for name, is_so in zip(places.names, is_meant) if is_so]:
            log.warn(message.format(count=len(names), names=short_list(names)))

"""A table of the stations' surveyed positions, joined by their names."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from ....core import PotfieldError
from ....core.constants import EARTH_RADIUS
from ....core.gravimeter.readings import station_key, with_lines
from ...common import Log, short_list
from ...crs import crs_names
from ...crs.systems import reproject, spatial_reference
from ..tables.coordinates import Located
from ..tables.table import Column, Table
from . import columns
from .gradients import gradients

_SAME_PLACE = 1.0  # metres, in any direction


class Positions(NamedTuple):
    """A value for each station; NaN where it has none."""

    #: Degrees in WGS 84.
    longitude: np.ndarray
    latitude: np.ndarray
    #: Metres above sea level, and of the meter above the mark.
    height: np.ndarray
    instrument_height: np.ndarray
    #: mGal/m.
    gradient: np.ndarray


def join_positions(
    points: Located,
    stations: Sequence[str],
    log: Log,
    *,
    station_field: str = "",
    height_field: str = "",
    bases_by_line: Collection[str] | None = None,
) -> Positions:
    """`bases_by_line` is given where a station is named by its line too: see `with_lines`."""
    table, file = points.table, points.table.path.name
    station = _station_column(table, stations, station_field)
    if station is None:
        raise columns.no_stations(table)
    names, line = list(columns.texts(station)), columns.line_column(table)
    if bases_by_line is not None and line is not None:
        names = with_lines(columns.texts(line), names, bases_by_line)
    log.info("In {file}, the stations are {station}.", file=file, station=station.name)
    height = columns.heights(table, log, height_field)
    tripod = columns.metres(columns.instrument_height_column(table))
    values = np.column_stack(
        np.broadcast_arrays(*_degrees(points), height, tripod, gradients(table, log))
    )
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(names):
        rows.setdefault(station_key(name), []).append(row)
    if not any(station_key(name) in rows for name in stations):
        raise PotfieldError(
            "No station of the survey ({stations}) is in {file} ({names}); make the names agree, "
            "or choose their column (STATION_FIELD).",
            stations=short_list(stations),
            file=file,
            names=short_list(names),
        )
    joined = [_one_place(values[rows.get(station_key(name), [])], name, file) for name in stations]
    return Positions(*np.transpose(joined))


def _station_column(table: Table, stations: Sequence[str], name: str) -> Column | None:
    """The user's choice, which may be of a field book's column, or else by heading or content."""
    if name.strip().isdecimal():
        return table.column(name)
    keys = set(map(station_key, stations))
    texts = [column for column in table.columns if column.kind is str]
    holding = (c for c in texts if keys & set(map(station_key, columns.texts(c))))
    chosen = columns.chosen_column(table, name)
    return chosen or columns.station_column(table) or next(holding, None)


def _degrees(points: Located) -> tuple[np.ndarray, np.ndarray]:
    crs = spatial_reference(points.wkt)
    if crs.IsGeographic() or crs.IsProjected():
        globe = spatial_reference(crs_names.from_epsg(crs_names.WGS84))
        longitude, latitude = reproject(points.x, points.y, crs, globe)
        if np.isfinite(longitude + latitude).all():
            return longitude, latitude
    raise PotfieldError(
        "The positions in {file} cannot be placed on the globe, as the tide and normal gravity "
        "need; give the CRS that they are in (CRS).",
        file=points.table.path.name,
    )


def _one_place(rows: np.ndarray, station: str, file: str) -> np.ndarray:
    """A station's only row, or the mean of those that agree."""
    if len(rows) < 2:
        return rows[0] if len(rows) else np.full(rows.shape[1], np.nan)
    known = np.ma.masked_invalid(rows)
    degree = np.radians(EARTH_RADIUS)
    sizes = degree * np.cos(np.radians(rows[0, 1])), degree, 1, 0, 0
    apart = ((known.max(axis=0) - known.min(axis=0)) * sizes).max()
    if apart > _SAME_PLACE:
        raise PotfieldError(
            "{file} gives the station {station} positions that are {distance:.1f} m apart; keep "
            "one, or if each line numbers its own stations, say so (BY_LINE).",
            file=file,
            station=station,
            distance=apart,
        )
    return known.mean(axis=0).filled(np.nan)

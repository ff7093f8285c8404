"""Places a survey by what its file states, as far as its own columns bear that out."""

from __future__ import annotations

import numpy as np

from ....core import PotfieldError, tr
from ....core.constants import EARTH_RADIUS
from ...common import Log, SilentLog
from ...crs import crs_names
from ...crs.systems import reproject, spatial_reference
from .axes import says_degrees
from .axis_names import axis_name
from .coordinates import Located, locate
from .database.rows import Database
from .misplacing import check_places, misplaced
from .table import Table

_SAMPLE_ROWS = 200
_FARTHEST = 1000.0  # metres; two datums differ by less
_ANOTHER_ZONE = 100_000.0  # metres; degrees that are rounded, or a whole site's, differ by less


def place(
    table: Table,
    log: Log,
    x_name: str = "",
    y_name: str = "",
    wkt: str = "",
    *,
    side_of_o: str = "",
    is_trusted: bool = False,
) -> Located:
    """As `locate`, but with a database's own X and Y, and with checks unless `is_trusted`."""
    sample = _sample(table)
    if isinstance(table, Database) and len(table.axes) == 2:
        is_suited = x_name or y_name or not wkt or _tried(sample, table.axes, wkt)
        if is_suited:
            x_name, y_name = table.axes
    elif table.wkt and (not wkt or spatial_reference(wkt).IsSame(spatial_reference(table.wkt))):
        x_name, y_name = _in_stated_crs(sample, (x_name, y_name), is_given=bool(wkt))
    if table.wkt and not (wkt or is_trusted):
        wkt, (x_name, y_name) = _checked(sample, (x_name, y_name), log)
    points = locate(table, log, x_name, y_name, wkt, side_of_o)
    if not is_trusted:
        check_places(points)
        _check_against_degrees(points, _ANOTHER_ZONE)
    return points


def _sample(table: Table) -> Table:
    step = -(-len(table.lines) // _SAMPLE_ROWS)
    return table.select(np.arange(len(table.lines)) % step == 0)


def _tried(table: Table, names: tuple[str, ...], wkt: str) -> Located | None:
    try:
        return locate(table, SilentLog(), names[0], names[1], wkt)
    except PotfieldError:
        return None


def _in_stated_crs(table: Table, names: tuple[str, str], *, is_given: bool) -> tuple[str, str]:
    """A file states one CRS, which is that of EAST and NORTH and not of EAST_AGD66 beside them."""
    axes = [(axis_name(column.name), column.name) for column in table.columns]
    bare = [(axis, name) for axis, name in axes if axis and not (axis.is_degrees or axis.family[1])]
    xs, ys = ([name for axis, name in bare if axis.is_x == is_x] for is_x in (True, False))
    if len(xs) != 1 or len(ys) != 1 or not _tried(table, (xs[0], ys[0]), table.wkt):
        return names
    if not any(names):
        return names if _tried(table, names, table.wkt) else (xs[0], ys[0])
    chosen = _tried(table, names, table.wkt)
    if chosen and chosen.names != (xs[0], ys[0]) and not is_given:
        raise PotfieldError(
            "The CRS that the file states may be that of {x} and {y} alone; give the CRS of the "
            "columns that you chose (CRS).",
            x=xs[0],
            y=ys[0],
        )
    return names


def _checked(table: Table, names: tuple[str, str], log: Log) -> tuple[str, tuple[str, str]]:
    """The stated CRS, or its longitude and latitude where only those can be right."""
    stated = spatial_reference(table.wkt)
    if not stated.IsProjected():
        return table.wkt, names
    globe = _globe(table.wkt)
    on_map = _tried(table, names, table.wkt)
    if on_map is None:
        return (globe if _tried(table, names, globe) else table.wkt), names
    if any(names):
        _check_against_degrees(on_map, _FARTHEST)
    elif disagreement := _disagreement(on_map, _FARTHEST):
        log.warn(disagreement + " " + tr("The longitudes and latitudes place the points."))
        return globe, names
    return table.wkt, names


def _globe(wkt: str) -> str:
    return crs_names.from_wkt(spatial_reference(wkt).CloneGeogCS().ExportToWkt())


def _check_against_degrees(points: Located, farthest: float) -> None:
    if disagreement := _disagreement(points, farthest):
        raise misplaced(disagreement + " " + tr("Give the CRS that they are in (CRS)."))


def _disagreement(points: Located, farthest: float) -> str:
    """What to say if projected points lie farther than so many metres from their own degrees."""
    srs = spatial_reference(points.wkt)
    if not srs.IsProjected():
        return ""
    globe = _globe(points.wkt)
    on_globe = _tried(_sample(points.table), ("", ""), globe)
    if on_globe is None or not all(says_degrees(points.table.column(n)) for n in on_globe.names):
        return ""
    rows = np.isin(points.table.lines, on_globe.table.lines)
    own = np.array(reproject(points.x[rows], points.y[rows], srs, spatial_reference(globe)))
    own[~np.isfinite(own)] = np.nan
    # Beside eastings and northings, degrees are often written without their signs.
    is_unsigned = [[((given > 0) & (given < 180)).all()] for given in (on_globe.x, on_globe.y)]
    own = np.where(is_unsigned, np.abs(own), own)
    east = (own[0] - on_globe.x + 180) % 360 - 180
    angles = np.hypot(east * np.cos(np.radians(own[1])), own[1] - on_globe.y)
    apart = np.radians(np.median(angles)) * EARTH_RADIUS
    if not apart >= farthest:
        return ""
    return tr(
        "In {crs}, {x} and {y} lie {distance:.0f} km from {longitude} and {latitude}."
    ).format(
        crs=srs.GetName(),
        distance=apart / 1000,
        **dict(zip(("x", "y", "longitude", "latitude"), points.names + on_globe.names)),
    )

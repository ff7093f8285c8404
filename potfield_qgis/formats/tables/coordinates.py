"""Places a table's rows, and checks that their coordinates and their CRS agree."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core import PotfieldError, tr
from ....core.screening.positions import far_from_others, without_fix
from ...common import Log
from ...crs import crs_names
from ...crs.crs_names import prj_crs
from ...crs.systems import spatial_reference
from .coordinate_columns import Pair, guess_pair, no_coordinates
from .letter_o import with_side_of_o
from .table import Table, listed

_ROUND_THE_EARTH = 4e7  # metres


@dataclass(frozen=True, eq=False)
class Located:
    """The rows that have a place."""

    table: Table
    names: tuple[str, str]
    x: np.ndarray
    y: np.ndarray
    #: Empty if unknown.
    wkt: str


def locate(
    table: Table, log: Log, x_name: str = "", y_name: str = "", wkt: str = "", side_of_o: str = ""
) -> Located:
    """Place each row. Columns that are not named are guessed, to suit the CRS if there is one.

    `side_of_o` is E or W, where the user says what a longitude's O stands for.
    """
    wkt = wkt or table.wkt or prj_crs(table.path, log)
    is_geographic = bool(spatial_reference(wkt).IsGeographic()) if wkt else None
    if x_name and y_name:
        pair = Pair(table, table.column(x_name), table.column(y_name), is_geographic)
    else:
        pair = guess_pair(table, x_name, y_name, is_geographic)
    names = dict(zip("xy", pair.names))
    if names["x"] == names["y"]:
        raise PotfieldError("X and Y are both {x}; choose two columns.", **names)
    if not pair.known.any():
        raise no_coordinates(table, pair)
    if x_name and y_name:
        log.info("Coordinates: X is {x} and Y is {y}.", **names)
    else:
        log.info("Coordinates guessed from the names: X is {x} and Y is {y}.", **names)
    pair.notes.pass_on(log)
    if is_geographic or pair.is_degrees:
        pair.x = with_side_of_o(table, table.column(names["x"]), pair.x, wkt, side_of_o, log)
    if not wkt and pair.is_degrees:
        wkt, is_geographic = crs_names.from_epsg(crs_names.WGS84), True
        log.warn(
            "No CRS was given: taking {x} and {y} as WGS 84; give the CRS if it is another.",
            **names,
        )
    _check_units(pair, is_geographic)
    return _placed(table, pair, wkt, log, in_degrees=bool(is_geographic))


def _placed(table: Table, pair: Pair, wkt: str, log: Log, *, in_degrees: bool) -> Located:
    x, y = (pair.x, pair.y) if in_degrees else _in_unit_of_crs(pair, wkt, log)
    good = pair.known & pair.on_globe if in_degrees else pair.known.copy()
    missing = tr(
        "Rows left out because their coordinates are missing or impossible: {count} "
        "(lines {lines})."
    )
    _warn_of_rows(missing, table.lines[~good], log)
    good[good] = _have_fix(x[good], y[good], table.lines[good], log, in_degrees=in_degrees)
    if not good.all():
        table, x, y = table.select(good), x[good], y[good]
    return Located(table, pair.names, x, y, wkt)


def _have_fix(
    x: np.ndarray, y: np.ndarray, lines: np.ndarray, log: Log, *, in_degrees: bool
) -> np.ndarray:
    """False for the rows whose place stands for none. Warns of those, and of other outliers."""
    good = ~without_fix(x, y, in_degrees=in_degrees)
    if not good.any():
        raise PotfieldError(
            "Every row is at 0,0, as when a GPS has no fix; add the positions to the file."
        )
    no_fix = tr(
        "Rows left out because they are at 0,0 or a dummy position, as when a GPS has no fix: "
        "{count} (lines {lines})."
    )
    far = tr(
        "Rows that lie far from all the others: {count} (lines {lines}); check their coordinates."
    )
    _warn_of_rows(no_fix, lines[~good], log)
    _warn_of_rows(far, lines[good][far_from_others(x[good], y[good], in_degrees=in_degrees)], log)
    return good


def _warn_of_rows(message: str, lines: np.ndarray, log: Log) -> None:
    if len(lines):
        log.warn(message.format(count=len(lines), lines=listed(lines)))


def _in_unit_of_crs(pair: Pair, wkt: str, log: Log) -> tuple[np.ndarray, np.ndarray]:
    """The coordinates, converted from the unit in their headings. Without a CRS, to metres."""
    metres = spatial_reference(wkt).GetLinearUnits() if wkt else 1.0
    converted = []
    for name, values, unit in zip(pair.names, (pair.x, pair.y), pair.units):
        # "ft" is written for whichever foot the CRS has.
        if unit is None or math.isclose(unit.size, metres, rel_tol=1e-4):
            converted.append(values)
            continue
        facts = {"name": name, "unit": unit.symbol, "factor": unit.size / metres}
        if np.median(np.abs(values[pair.known])) * unit.size > _ROUND_THE_EARTH:
            raise PotfieldError(
                "{name} is too large to be in {unit}, as its heading says; correct the heading.",
                **facts,
            )
        text = tr("{name} is in {unit}, so it is multiplied by {factor:.9g} to place the points.")
        log.info(text.format(**facts))
        converted.append(values * unit.size / metres)
    return converted[0], converted[1]


def _check_units(pair: Pair, is_geographic: bool | None) -> None:
    names = dict(zip("xy", pair.names))
    if is_geographic and (any(pair.units) or not pair.fits_degrees):
        raise PotfieldError(
            "The CRS is in degrees, but {x} and {y} do not hold longitudes and latitudes; give "
            "their own CRS, or check that X and Y are not swapped.",
            **names,
        )
    if is_geographic is False and pair.is_degrees:
        raise PotfieldError(
            "{x} and {y} are in degrees, but the CRS is projected; give the CRS that they are in, "
            "such as EPSG:4326.",
            **names,
        )

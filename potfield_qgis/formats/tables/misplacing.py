"""Refuses a table's points where their CRS or its other columns show them to be misplaced."""

from __future__ import annotations

import re

import numpy as np

from ....core import PotfieldError, tr
from ...common import name_words
from ...crs import crs_names
from ...crs.areas import is_far_outside
from ...crs.systems import spatial_reference
from .axis_names import column_axis
from .coordinates import Located

_SAMPLE_ROWS = 25
_MOST_IN_A_PLACE = 20  # rows
_ZONE_NAME = re.compile(r"(utm|mga|amg)?(zone|zona|fuso|huso|fuseau)(utm)?")
_WIDEST_ZONES = 5  # from the CRS's own; other numbers are those of a survey's blocks


def check_places(points: Located) -> None:
    """Refuse X and Y that are swapped, in another CRS, or only a part of each place."""
    some = slice(None, None, 1 + len(points.x) // _SAMPLE_ROWS)
    x, y, srs = points.x[some], points.y[some], spatial_reference(points.wkt)
    is_outside = is_far_outside(x, y, points.wkt)
    if (is_outside or _is_crossed(points)) and not is_far_outside(y, x, points.wkt):
        message = tr(
            "{x} and {y} seem to be swapped; give {y} as X (X_FIELD) and {x} as Y (Y_FIELD)."
        )
    # Degrees give the right place even far from their datum's area.
    elif is_outside and srs.IsProjected():
        message = tr(
            "{x} and {y} lie far outside the area of {crs}; give the CRS that they are in (CRS), "
            "or say that they are on a local site grid (SITE_GRID)."
        )
    elif srs.IsProjected() and _has_other_zones(points, abs(srs.GetUTMZone())):
        message = tr(
            "The rows of {file} are in several UTM zones, and {crs} is only one; give their "
            "longitudes and latitudes, or put each zone in a file of its own."
        )
    elif srs.IsGeographic() and _are_cut_to_degrees(points):
        message = tr(
            "{x} and {y} are whole degrees, which most rows share; if their minutes are in other "
            "columns, name those as in lat_min and lat_sec."
        )
    else:
        return
    crs = crs_names.name_of(points.wkt) if points.wkt else ""
    x_name, y_name = points.names
    raise misplaced(message.format(x=x_name, y=y_name, crs=crs, file=points.table.path.name))


def misplaced(message: str) -> PotfieldError:
    """The error for points that seem misplaced, with the way to overrule it."""
    overrule = tr("If the places are right as they are, tick TRUST_INPUT.")
    return PotfieldError(f"{message} {overrule}")


def _is_crossed(points: Located) -> bool:
    """Whether the names say so in words. To many surveyors, the letter X itself is north."""
    x, y = (column_axis(points.table.column(name)) for name in points.names)
    return bool(x and y and y.is_x and not x.is_x and not x.is_letter)


def _has_other_zones(points: Located, own: int) -> bool:
    for column in points.table.columns if own else ():
        if _ZONE_NAME.fullmatch("".join(name_words(column.name))):
            numbers = (re.search(r"\d+", str(cell)) for cell in set(column.values.tolist()))
            zones = {int(number[0]) for number in numbers if number}
            if len(zones) > 1 and all(abs(zone - own) <= _WIDEST_ZONES for zone in zones):
                return True
    return False


def _are_cut_to_degrees(points: Located) -> bool:
    """Whole degrees that very many rows share, or that some share and minutes may follow."""
    places, columns = points.x + 1j * points.y, points.table.columns
    if (places != places.round()).any():
        return False
    after = [b for a, b in zip(columns, columns[1:]) if a.name in points.names]
    minutes = [c for c in after if c.name not in points.names and (abs(c.numbers()) < 60).all()]
    return len(places) >= len(np.unique(places)) * (2 if len(minutes) == 2 else _MOST_IN_A_PLACE)

"""The Grid eXchange File, revision 3, as plain numbers in rows from the south."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from ....core import Progress
from ...common import Log
from .crs_terms import CrsTerms, write_prj
from .nodes import Nodes, filled

_DUMMY = -1e32
# Nine digits keep a Float32. All numbers are as long as the dummy, since GDAL takes any that
# starts it, such as -1, for a gap.
_NUMBER = "%.8e"
_LINE, _NUMBERS_A_LINE, _NAME = 80, 5, 50
_FALSE_ORIGIN = "false_easting", "false_northing"
_SCALED = "latitude_of_origin", "central_meridian", "scale_factor"
_PARALLELS = "standard_parallel_1", "standard_parallel_2"
# GDAL's name for a projection: GXF's, and the parameters that come before the false origin.
_METHODS = {
    "Transverse_Mercator": ("Transverse Mercator", _SCALED),
    "Lambert_Conformal_Conic_1SP": ("Lambert Conic Conformal (1SP)", _SCALED),
    "Lambert_Conformal_Conic_2SP": ("Lambert Conic Conformal (2SP)", _PARALLELS + _SCALED[:2]),
    "Mercator_1SP": ("Mercator (1SP)", _SCALED),
    "New_Zealand_Map_Grid": ("New Zealand Map Grid", _SCALED[:2]),
    "Oblique_Stereographic": ("Oblique Stereographic", _SCALED),
    "Polar_Stereographic": ("Polar Stereographic", _SCALED),
    "Polyconic": ("*Polyconic", _SCALED),
    "Albers_Conic_Equal_Area": (
        "*Albers Conic",
        (*_PARALLELS, "latitude_of_center", "longitude_of_center"),
    ),
}

Line = Sequence["str | float"]


def write_gxf(path: Path, nodes: Nodes, log: Log, progress: Progress) -> None:
    """Write the grid, and a .prj file if GXF has no name for its projection."""
    crs, (rows, columns) = CrsTerms(nodes.wkt), nodes.values.shape
    projection = _projection(crs)
    header: dict[str, Sequence[Line]] = {
        "TITLE": [[nodes.name]],
        "POINTS": [[columns]],
        "ROWS": [[rows]],
        "PTSEPARATION": [[nodes.spacing[0]]],
        "RWSEPARATION": [[nodes.spacing[1]]],
        "XORIGIN": [[nodes.origin[0]]],
        "YORIGIN": [[nodes.origin[1]]],
        "ROTATION": [[nodes.rotation]],
        "SENSE": [[1]],
        "TRANSFORM": [[1, 0, nodes.unit]] if nodes.unit else [],
        "UNIT_LENGTH": [crs.unit] if crs.unit else [],
        "MAP_PROJECTION": projection,
        "MAP_DATUM_TRANSFORM": [[f"*{crs.datum}", *crs.shift]] if projection and crs.shift else [],
    }
    counts = (min(_NUMBERS_A_LINE, columns - n) for n in range(0, columns, _NUMBERS_A_LINE))
    row_form = "".join(" ".join([_NUMBER] * count) + "\n" for count in counts)
    with path.open("w", encoding="utf-8", newline="\r\n") as file:
        for label, lines in header.items():
            file.writelines([f"#{label}\n", *map("".join, map(_text, lines))] if lines else [])
        file.write(f"#DUMMY\n{_NUMBER % _DUMMY}\n#GRID\n")
        for strip in nodes.strips(progress):
            file.writelines(row_form % tuple(row.tolist()) for row in filled(strip, _DUMMY, "f8"))
    if crs.on_globe and not projection:
        write_prj(path, crs, log)
    is_in_feet = crs.srs.IsProjected() and crs.srs.GetLinearUnits() != 1
    if nodes.rotation or (projection and is_in_feet and any(map(crs.parameter, _FALSE_ORIGIN))):
        log.warn(
            "GDAL, and so QGIS, misplaces a GXF grid that is rotated or whose CRS is not in "
            "metres; open {file} there with Import grid (importgrid).",
            file=path.name,
        )


def _projection(crs: CrsTerms) -> list[Line]:
    """The CRS's name, its datum and its method; nothing if GXF cannot state them."""
    method: Line
    if float(crs.srs.GetAttrValue("PRIMEM", 1) or 0):  # readers lose such a datum
        return []
    if crs.unit == ("dega", 1):
        method = ["Geographic"]
    elif crs.srs.IsProjected() and crs.method in _METHODS:
        name, parameters = _METHODS[crs.method]
        values = [crs.parameter(one) for one in (*parameters, *_FALSE_ORIGIN)]
        if crs.method == "Polar_Stereographic" and abs(values[0]) != 90:
            values[0], values[2] = math.copysign(90, values[0]), _scale_at_pole(crs, values[0])
        method = [name, *(float(f"{value:.12g}") for value in values)]
    else:
        return []
    # A star marks a name that is not EPSG's.
    is_known_datum = crs.code or crs.srs.GetAuthorityCode("DATUM")
    datum = crs.datum if is_known_datum else f"*{crs.datum}"
    # Greenwich goes without saying for WGS 84, with which PROJ 9.1 could not use GDAL's reading.
    meridian = [] if datum.lstrip("*") == "WGS 84" else [0]
    return [
        [crs.name if crs.code else f"*{crs.name}"],
        [datum, crs.srs.GetSemiMajor(), crs.eccentricity, *meridian],
        method,
    ]


def _scale_at_pole(crs: CrsTerms, true_scale_latitude: float) -> float:
    """Snyder (1987), equations 21-33 and 21-34."""
    e, sin = crs.eccentricity, math.sin(math.radians(abs(true_scale_latitude)))
    flattened = ((1 - e * sin) / (1 + e * sin)) ** e * (1 + e) ** (1 + e) * (1 - e) ** (1 - e)
    return (1 + sin) / 2 * math.sqrt(flattened / (1 - (e * sin) ** 2))


def _text(line: Line) -> Iterator[str]:
    """Quoted names and numbers between commas. A backslash continues a line that is too long."""
    used = 0
    for number, item in enumerate(line, 1):
        if isinstance(item, str):
            word = '"{}"'.format(item.replace('"', "'")[: _LINE - 2 if len(line) == 1 else _NAME])
        else:
            word = f"{item:.15g}"
        if used and used + len(word) + 2 > _LINE:
            used = 0
            yield "\\\n"
        used += len(word) + 1
        yield word + ("," if number < len(line) else "\n")

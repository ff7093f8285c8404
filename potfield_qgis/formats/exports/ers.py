"""ER Mapper's grid: a text header, and Float32 rows from the north in a file with no extension."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ....core import Progress
from ...common import Log
from .crs_terms import CrsTerms, add_sidecar, write_prj
from .nodes import Nodes, filled

_DUMMY = float(np.float32(-1e32))
# The datums that ER Mapper knows by the names that EPSG gives them, less their spaces.
_DATUMS = ("AGD66", "AGD84", "ED50", "GDA94", "NAD27", "NAD83", "WGS72", "WGS84")
_ZONES = {
    r"MGA zone (\d+)": "MGA",
    r"AMG zone (\d+)": "TMAMG",
    r"UTM zone (\d+)N": "NUTM",
    r"UTM zone (\d+)S": "SUTM",
}
_UNITS = {"m": "METERS", "ft": "FEET", "ftUS": "FEET"}
_HEADER = """DatasetHeader Begin
\tVersion = "6.0"
\tDataSetType = ERStorage
\tDataType = Raster
\tByteOrder = LSBFirst
\tCoordinateSpace Begin
\t\tDatum = "{datum}"
\t\tProjection = "{projection}"
\t\tCoordinateType = EN{length_unit}
\t\tRotation = 0:0:0.0
\tCoordinateSpace End
\tRasterInfo Begin
\t\tCellType = IEEE4ByteReal
\t\tNullCellValue = {dummy!r}
\t\tCellInfo Begin
\t\t\tXdimension = {width!r}
\t\t\tYdimension = {height!r}
\t\tCellInfo End
\t\tNrOfLines = {rows}
\t\tNrOfCellsPerLine = {columns}
\t\tRegistrationCoord Begin
\t\t\tEastings = {west!r}
\t\t\tNorthings = {north!r}
\t\tRegistrationCoord End
\t\tNrOfBands = 1
\t\tBandId Begin
\t\t\tValue = "{name}"
\t\t\tUnits = "{unit}"
\t\tBandId End
\tRasterInfo End
DatasetHeader End
"""


def write_ers(path: Path, nodes: Nodes, log: Log | None, progress: Progress) -> None:
    """Write the header and the values, and with a `log`, a .prj file for a CRS with no code."""
    nodes.refuse_rotation("ERS")  # the header has a place for it, which GDAL ignores
    with path.with_suffix("").open("wb") as file:
        for strip in nodes.strips(progress, from_top=True):
            file.write(filled(strip, _DUMMY, "<f4").data)
    crs, (rows, columns), (width, height) = CrsTerms(nodes.wkt), nodes.values.shape, nodes.spacing
    datum, projection = _names(crs)
    length_unit = _UNITS.get(crs.unit[0]) if crs.unit else None
    name, unit = (re.sub(r'["\\{}]', "'", text) for text in (nodes.name, nodes.unit))
    header = _HEADER.format(
        datum=datum,
        projection=projection,
        length_unit=f'\n\t\tUnits = "{length_unit}"' if length_unit else "",
        dummy=_DUMMY,
        width=width,
        height=height,
        rows=rows,
        columns=columns,
        west=nodes.origin[0] - width / 2,
        north=nodes.origin[1] + (rows - 0.5) * height,
        name=name,
        unit=unit,
    )
    path.write_text(header, "utf-8")
    if log and crs.on_globe and not crs.code:
        write_prj(path, crs, log)
    add_sidecar(path, wkt=nodes.wkt)  # GDAL often lacks the table of ER Mapper's names


def _names(crs: CrsTerms) -> tuple[str, str]:
    """ER Mapper's own for the datum and the projection, where it has them, or else the code."""
    if not (crs.on_globe and crs.code):
        return "RAW", "RAW"
    datum, code = crs.datum.replace(" ", ""), f"EPSG:{crs.code}"
    if crs.srs.IsGeographic():
        return datum if datum in _DATUMS else code, "GEODETIC"
    for pattern, prefix in _ZONES.items() if datum in _DATUMS else ():
        if zone := re.fullmatch(pattern, crs.name.partition(" / ")[2]):
            return datum, f"{prefix}{int(zone[1]):02}"
    return code, code

"""The grids (.gdf) of the International Centre for Global Earth Models."""

from __future__ import annotations

import re
from itertools import takewhile

import numpy as np
from osgeo import gdal

from ...crs import crs_names
from ...crs.systems import spatial_reference
from ...provenance import Provenance, Quantity
from ...provenance.raster_metadata import raster_metadata
from ...provenance.units import usual_spelling
from ..last_value import check_last_value
from ..numerals import to_number
from ..refusals import cut_short
from ..tables.builder import TableBuilder
from ..tables.layout import SPACES, Layout
from ..tables.plain_rows import take_plain_rows
from ..tables.table import Heading, Table
from .decoded import as_dataset
from .grid_file import GridFile
from .xyz_grid import on_nodes

# The first that a functional's name starts with counts. For the others, the unit tells enough.
_QUANTITIES = {
    "gravity_anomaly_bg": Quantity.BOUGUER,
    "gravity_anomaly": Quantity.FREE_AIR,
    "gravity_disturbance": Quantity.FREE_AIR,
}
_WGS84_RADIUS, _WGS84_FLATTENING = 6378137.0, 1 / 298.257223563

Header = dict[str, list[str]]


def is_icgem(file: GridFile) -> bool:
    """The service's lists of points and of coefficients end their headers in the same way."""
    keys = ("(grid_format|number_of_gridpoints)[ \t]", "end_of_head")
    return all(re.search(rf"(?m)^[ \t]*{key}", file.start) for key in keys)


def open_icgem(file: GridFile) -> gdal.Dataset:
    """Decode a file for which `is_icgem` holds. Its values are in the last column."""
    lines = takewhile(lambda line: "end_of_head" not in line, file.start.splitlines())
    rows = [line.split() for line in lines]
    header = {words[0]: words[1:] for words in rows if words}
    table = _table(file, _headings(header), len(rows) + 2)
    if len(table.lines) < _number(header, "number_of_gridpoints"):
        raise cut_short(file.path)
    column = table.column(file.field) if file.field else table.columns[-1]
    east, north = (own.numbers() for own in table.columns[:2])
    if east[-1] < east[0]:  # as from 350 by way of 0 to 10
        east = np.where(east < east[0], east + 360, east)
    values, (west, south), spacing = on_nodes(file.path, east, north, column.numbers())
    values, west = _about_greenwich(values, west, spacing[0])

    file.log.info("{file} is an ICGEM grid of {name}.", file=file.path.name, name=column.name)
    # At no height, a model's anomalies stand for those on the ground, as a ground survey's do.
    height = _number(header, "height_over_ell") or None
    if height:
        file.log.info(
            "It lies {height:g} m above the ellipsoid, which is taken as sea level.", height=height
        )
    quantity = next((q for name, q in _QUANTITIES.items() if column.name.startswith(name)), None)
    record = Provenance(height=height).holding(quantity, usual_spelling(column.unit))
    dataset = as_dataset(values, (west, south), spacing, wkt=_crs(header), name=column.name)
    dataset.SetMetadata(raster_metadata("", record))
    return dataset


def _word(header: Header, key: str) -> str:
    return "".join(header.get(key, [])[:1])


def _number(header: Header, key: str) -> float:
    return to_number(_word(header, key)) or 0.0


def _headings(header: Header) -> list[Heading]:
    """The columns are named above their units. The grid_format may leave out their heights."""
    between = header["longitude"][1:-1] if "longitude" in header else []
    if not between and "height" in _word(header, "grid_format"):
        between = ["height"]
    name = _word(header, "functional") or "value"
    gap = to_number(_word(header, "gapvalue"))
    return [
        Heading("longitude"),
        Heading("latitude"),
        *(Heading(height, "m") for height in between),
        Heading(name, _word(header, "unit"), dummy=gap),
    ]


def _table(file: GridFile, headings: list[Heading], start: int) -> Table:
    width, text = len(headings), file.text()
    rows = TableBuilder(file.path, headings, file.log)
    layout = Layout(SPACES, [""] * width, start, width, [True] * width)
    with text.lines() as lines:
        for number, line in take_plain_rows(lines, layout, start, rows):
            if number >= start and len(cells := line.split()) == width:
                rows.add(number, cells)
    if not text.is_ended:
        check_last_value(file.path, rows.last_cells())
    return rows.table(usual_mark=",")


def _about_greenwich(values: np.ndarray, west: float, step: float) -> tuple[np.ndarray, float]:
    """Longitudes beyond 180 become negative, as maps have them, unless that would part the grid."""
    if west >= 180:
        return values, west - 360
    columns, turn = values.shape[1], round(360 / step)
    if columns < turn or abs(turn - 360 / step) > 0.05:
        return values, west
    moved = int((west + 180) / step + 0.05)
    return values[:, (np.arange(columns) - moved) % turn], west - moved * step


def _crs(header: Header) -> str:
    """WGS 84 stands for the Earth's ellipsoids, but not for a sphere or for another body."""
    radius, flattening = (
        _number(header, f"{key}refpot") or _number(header, f"{key}refsys")
        for key in ("radius", "flat")
    )
    is_wgs84 = abs(radius - _WGS84_RADIUS) < 300 and abs(flattening - _WGS84_FLATTENING) < 2e-5
    if is_wgs84 or not (radius > 0 and 0 <= flattening < 1):
        return crs_names.from_epsg(crs_names.WGS84)
    srs, name = spatial_reference(), f"{_word(header, 'body')} {_word(header, 'refsysname')}"
    srs.SetGeogCS(name, name, name, radius, flattening and 1 / flattening)
    return srs.ExportToWkt()

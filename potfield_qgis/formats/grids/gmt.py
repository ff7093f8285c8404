"""GMT's older grids: netCDF with all the values in one row, and the native binary."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np
from osgeo import gdal

from ....core import PotfieldError
from ...crs.crs_names import prj_crs
from ..refusals import check_size, damaged
from .decoded import MOST_DECODED_CELLS, as_dataset
from .grid_file import GridFile
from .netcdf import netcdf_root, unpacked

_NAMES = ("x_range", "y_range", "dimension", "z")
_NATIVE_HEADER = 892


def is_old_gmt(file: GridFile) -> bool:
    """Whether a file has the netCDF layout of GMT 3."""
    with open(file.path, "rb") as content:
        start = content.read(4096)
    return start.startswith(b"CDF") and b"xysize" in start


def open_old_gmt(file: GridFile) -> gdal.Dataset:
    """Decode a file for which `is_old_gmt` holds. Its rows start in the north."""
    path, log = file.path, file.log
    root = netcdf_root(str(path))
    if not set(_NAMES) <= set(root.GetMDArrayNames() or []):
        raise damaged(path)
    *pairs, z = map(root.OpenMDArray, _NAMES)
    if not all(pair.GetTotalElementsCount() == 2 for pair in pairs):
        raise damaged(path)
    x, y, size = (pair.ReadAsArray().ravel().astype(float) for pair in pairs)
    if not (np.abs([x, y, size]) < 1e12).all():
        raise damaged(path)
    columns, rows = map(int, size)
    check_size(path, columns, rows, MOST_DECODED_CELLS)
    # The ranges end at the outer nodes, or with node_offset, at the cells' outer edges.
    offset = any(a.GetName() == "node_offset" and a.ReadAsInt() for a in z.GetAttributes() or [])
    steps = columns - 1 + offset, rows - 1 + offset
    if z.GetTotalElementsCount() != columns * rows or min(*steps, x[1] - x[0], y[1] - y[0]) <= 0:
        raise damaged(path)
    width, height = (x[1] - x[0]) / steps[0], (y[1] - y[0]) / steps[1]
    log.info("{file} is a grid in GMT's older layout.", file=path.name)
    return as_dataset(
        unpacked(z).reshape(rows, columns)[::-1],
        (x[0] + offset * width / 2, y[0] + offset * height / 2),
        (width, height),
        wkt=prj_crs(path, log),
    )


def refuse_native_gmt(path: Path) -> None:
    """Refuse GMT's native binary, whose header does not say how its values are stored."""
    with open(path, "rb") as file:
        columns, rows, registration = struct.unpack("<3i", file.read(12).ljust(12, b"\0"))
    sizes = [_NATIVE_HEADER + width * columns * rows for width in (1, 2, 4, 8)]
    if min(columns, rows) > 0 and registration in (0, 1) and path.stat().st_size in sizes:
        raise PotfieldError(
            "{file} is in GMT's native binary format; convert it to netCDF with gmt grdconvert.",
            file=path.name,
        )

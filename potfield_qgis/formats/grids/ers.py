"""What GDAL leaves unread in an ER Mapper header: raw coordinates, rotation, units, CRS names."""

from __future__ import annotations

import math
import re
from pathlib import Path

from osgeo import gdal

from ...common import Log
from ...crs import crs_names
from ...provenance import find_unit
from ..refusals import damaged
from .decoded import placed
from .lengths import crs_and_scale

_MOST_BYTES = 1 << 22
_UNNAMED = ("", "RAW", "LOCAL")


def placed_ers(dataset: gdal.Dataset, log: Log, own: str, given: str) -> gdal.Dataset:
    """A view of an ERS grid in its place. `own` is its CRS, where that is known already."""
    path = Path(dataset.GetFileList()[0])
    header = _header(dataset.GetFileList()[0])
    unit = header.get("coordinatespace.units", "")
    own = own or _crs(path, header, log, warn=not given)
    own, scale = crs_and_scale(
        path, find_unit("ftUS" if unit.upper() == "FEET" else unit), own, given, log
    )
    transform = _transform(path, header, dataset, log)
    return placed(dataset, own, transform and [scale * term for term in transform])


def is_from_table(dataset: gdal.Dataset) -> bool:
    """Whether the CRS is GDAL's reading of names that we know too.

    Some builds have ER Mapper's table, whose CRSs have no code and may have another datum shift.
    """
    datum, projection = (dataset.GetMetadataItem(key, "ERS") or "" for key in ("DATUM", "PROJ"))
    is_read = dataset.GetSpatialRef().GetName() in (datum, projection)
    return is_read and bool(crs_names.from_ermapper(datum, projection))


def _header(name: str) -> dict[str, str]:
    """Values by "block.key" in lower case. It is read through GDAL, since it may be in a ZIP."""
    file = gdal.VSIFOpenL(name, "rb")
    text = gdal.VSIFReadL(1, _MOST_BYTES, file).decode("latin-1")
    gdal.VSIFCloseL(file)
    blocks: list[str] = []
    header = {}
    for line in text.splitlines():
        key, is_entry, value = line.partition("#")[0].partition("=")
        words = key.lower().split()
        if is_entry and words and blocks and "warpcontrol" not in blocks:
            header[f"{blocks[-1]}.{words[0]}"] = value.strip(' \t"')
        elif words[1:] == ["begin"]:
            blocks.append(words[0])
        elif words[1:] == ["end"]:
            del blocks[-1:]
    return header


def _crs(path: Path, header: dict[str, str], log: Log, *, warn: bool) -> str:
    datum, projection = (header.get(f"coordinatespace.{k}", "") for k in ("datum", "projection"))
    wkt = crs_names.from_ermapper(datum, projection)
    if wkt:
        log.info("CRS from the ERS header: {crs}.", crs=crs_names.name_of(wkt))
    elif warn and projection.upper() not in _UNNAMED:
        log.warn(crs_names.not_understood(path, datum, projection))
    return wkt


def _transform(
    path: Path, header: dict[str, str], dataset: gdal.Dataset, log: Log
) -> tuple[float, ...] | None:
    def number(key: str, default: float = 0.0) -> float:
        """Decimal, or degrees:minutes:seconds."""
        text = header.get(key, str(default))
        try:
            value = sum(abs(float(part)) / 60**n for n, part in enumerate(text.split(":", 2)))
        except ValueError as problem:
            raise damaged(path) from problem
        if not value < 1e12:
            raise damaged(path)
        return -value if text.startswith("-") else value

    transform = dataset.GetGeoTransform(can_return_null=True)
    column, row = (number(f"rasterinfo.registrationcell{axis}") for axis in "xy")
    raw = sorted(k for k in header if re.fullmatch(r"registrationcoord\.met(er|re)s[xy]", k))
    if len(raw) == 2:
        x, y = map(number, raw)
        width, height = (number(f"cellinfo.{axis}dimension") for axis in "xy")
    elif transform and transform != (0, 1, 0, 0, 0, 1) and not (transform[2] or transform[4]):
        width, height = transform[1], -transform[5]
        x, y = transform[0] + column * width, transform[3] - row * height
    else:
        return transform
    if not (width and height):
        return None
    angle = number("coordinatespace.rotation")
    if angle:
        log.warn(
            "{file} is turned by {angle:g}°, taken as anticlockwise about its registration point. "
            "QGIS draws the file itself unturned.",
            file=path.name,
            angle=angle,
        )
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    a, b, d, e = width * cos, height * sin, width * sin, -height * cos
    return x - column * a - row * b, a, b, y - column * d - row * e, d, e

"""Geosoft's binary grid, and the CRS in the XML or .gi file beside it."""

from __future__ import annotations

import html
import math
import re
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np
from osgeo import gdal

from ....core import PotfieldError
from ...common import beside, read_small
from ...crs import crs_names
from ...crs.systems import spatial_reference
from ...provenance.units import Dimension, Unit
from ..refusals import check_size, cut_short, damaged, vertical_section
from ..unsupported import is_sqlite
from .decoded import MOST_DECODED_CELLS, as_dataset
from .geosoft_gi import GiFile
from .grid_file import GridFile
from .lengths import crs_and_scale

_HEADER = struct.Struct("<5i7d")
_DATA_START = 512
_COMPRESSED = 1024
_COLOUR = 3
_BLOCK_PREFIX = 16
_BEST_ZLIB_RATIO = 1032
_READ_BYTES = 1 << 23
# (bytes a value, kind): the stored type and its dummy.
_STORAGE = {
    (1, 0): ("u1", 255), (1, 1): ("i1", -127),
    (2, 0): ("<u2", 65535), (2, 1): ("<i2", -32767),
    (4, 0): ("<u4", 4294967295), (4, 1): ("<i4", -2147483647),
    (4, 2): ("<f4", -1e32), (8, 2): ("<f8", -1e32),
}  # fmt: skip


class _Header(NamedTuple):
    size_code: int
    kind: int
    length: int  # values in a vector
    vectors: int
    order: int  # 1 if a vector is a row, -1 if it is a column
    along: float
    between: float
    x: float
    y: float
    rotation: float
    base: float
    factor: float

    @property
    def vector_bytes(self) -> int:
        return self.length * (self.size_code % _COMPRESSED)


def is_geosoft_grid(path: str | Path) -> bool:
    """Whether a file starts as a Geosoft binary grid does. False if it cannot be read."""
    try:
        if not Path(path).is_file() or is_sqlite(Path(path)):
            return False
        with open(path, "rb") as file:
            header = _Header(*_HEADER.unpack(file.read(_HEADER.size)))
    except (OSError, ValueError, struct.error):
        return False
    return (
        header.size_code in (1, 2, 4, 8, 1025, 1026, 1028, 1032)
        and 0 <= header.kind <= _COLOUR
        and header.order in (1, -1)
        and 1e-12 < header.along < 1e12
    )


def open_geosoft(grid: GridFile) -> gdal.Dataset:
    """Decode a file for which `is_geosoft_grid` holds."""
    path, log, given = grid.path, grid.log, grid.wkt
    sidecar = beside(path, path.name + ".xml")
    notes = read_small(sidecar) if sidecar else ""
    gi = GiFile(path)
    if not spatial_reference(given).IsLocal():
        _check_is_map(path, notes, gi)
    with open(path, "rb") as file:
        header = _Header(*_HEADER.unpack(file.read(_HEADER.size)))
        stored_type, dummy = _storage(path, header)
        is_compressed = header.size_code > _COMPRESSED
        blocks = (_packed_blocks if is_compressed else _plain_blocks)(path, file, header)
        values = np.empty((header.vectors, header.length), np.float32)
        done = 0
        for block in blocks:
            stored = np.frombuffer(block, stored_type).reshape(-1, header.length)
            part = values[done : done + len(stored)]
            with np.errstate(all="ignore"):
                part[:] = stored.astype(float) / header.factor + header.base
                part[stored <= dummy / 10 if header.kind == 2 else stored == dummy] = np.nan
            done += len(stored)
            log.progress(0)
    log.info("{file} is a Geosoft binary grid.", file=path.name)
    spacing = header.along, header.between
    if header.order == -1:
        values, spacing = values.T, (header.between, header.along)
    unit = re.search(r"<(?:\w+:)?unitofmeasurement\b[^>/]*(?:/[^>][^>/]*)*>([^<]+)<", notes)
    wkt = _crs(notes)
    if wkt:
        log.info("CRS from the XML file beside it: {crs}.", crs=crs_names.name_of(wkt))
    wkt = wkt or gi.crs(log)
    srs = spatial_reference(wkt)
    length = Unit(srs.GetLinearUnitsName(), Dimension.LENGTH, srs.GetLinearUnits())
    _, scale = crs_and_scale(path, length if wkt else None, wkt, given, log)
    return as_dataset(
        values,
        (header.x * scale, header.y * scale),
        (spacing[0] * scale, spacing[1] * scale),
        rotation=header.rotation,
        wkt=wkt,
        unit=html.unescape(unit[1]).strip() if unit else "",
    )


def _check_is_map(path: Path, notes: str, gi: GiFile) -> None:
    """Refuse a grid whose x and y are those of a plane of its own, and not the CRS's."""
    found = re.search(
        r"""(?is)<(?:\w+:)?orientation\s+type=["'](\w+)(.*?)(?:orientation>|$)""", notes
    )
    kind, details = (found[1].upper(), found[2].partition("projection>")[0]) if found else ("", "")
    if "SECTION" in kind or gi.is_section:
        raise vertical_section(path)
    # A level slice of a model is a plan with only a height.
    is_moved = re.search(r"""\b(x|y|rot\w*)=["']-?[0.]*[1-9]""", details)
    if "3D" in kind or is_moved or gi.has_own_plane:
        raise PotfieldError(
            "{file} lies on a plane with its own origin and direction, so its coordinates are not "
            "the CRS's; export it as a plain map grid, or take it as a local one (SITE_GRID).",
            file=path.name,
        )


def _storage(path: Path, header: _Header) -> tuple[str, float]:
    """The stored type and its dummy, once the header has been checked."""
    if header.kind == _COLOUR:
        raise PotfieldError(
            "{file} is a Geosoft colour grid, a picture without values; use the survey's data "
            "grid.",
            file=path.name,
        )
    check_size(path, header.length, header.vectors, MOST_DECODED_CELLS)
    storage = _STORAGE.get((header.size_code % _COMPRESSED, header.kind))
    is_sane = all(abs(number) < 1e12 for number in header[5:10]) and header.between > 1e-12
    if not (storage and is_sane and math.isfinite(header.base + header.factor) and header.factor):
        raise damaged(path)
    return storage


def _plain_blocks(path: Path, file: BinaryIO, header: _Header) -> Iterator[bytes]:
    if path.stat().st_size < _DATA_START + header.vectors * header.vector_bytes:
        raise cut_short(path)
    file.seek(_DATA_START)
    step = max(1, _READ_BYTES // header.vector_bytes)
    counts = (min(step, header.vectors - first) for first in range(0, header.vectors, step))
    return (file.read(count * header.vector_bytes) for count in counts)


def _packed_blocks(path: Path, file: BinaryIO, header: _Header) -> Iterator[bytes]:
    """Checks the whole table of blocks at once, and unpacks them as they are asked for."""
    file_size = path.stat().st_size
    if file_size < _DATA_START + 16:
        raise cut_short(path)
    file.seek(_DATA_START)
    _, _, count, step = struct.unpack("<4i", file.read(16))
    if step < 1 or count != -(-header.vectors // step):
        raise damaged(path)
    if file_size < _DATA_START + 16 + 12 * count:
        raise cut_short(path)
    starts = np.frombuffer(file.read(8 * count), "<i8")
    sizes = np.frombuffer(file.read(4 * count), "<i4").astype(np.int64)
    wanted = np.minimum(step, header.vectors - step * np.arange(count, dtype=np.int64))
    wanted *= header.vector_bytes
    if (starts < _DATA_START).any() or (sizes <= _BLOCK_PREFIX).any():
        raise damaged(path)
    is_beyond_end = (starts > file_size - sizes).any() or sizes.sum() > file_size
    if is_beyond_end or (wanted > _BEST_ZLIB_RATIO * sizes).any():
        raise cut_short(path)

    def unpack(start: int, size: int, length: int) -> bytes:
        file.seek(start + _BLOCK_PREFIX)
        unpacker = zlib.decompressobj()
        # A last block may be padded to the size of the others.
        most = max(length, min(step * header.vector_bytes, _READ_BYTES))
        try:
            block = unpacker.decompress(file.read(size), most + 1)
        except zlib.error as problem:
            raise damaged(path) from problem
        if not (unpacker.eof and len(block) in (length, step * header.vector_bytes)):
            raise damaged(path)
        return block[:length]

    return map(unpack, starts.tolist(), sizes.tolist(), wanted.tolist())


def _crs(notes: str) -> str:
    element = re.search(r"<(?:\w+:)?projection\s([^>]*)>(.{0,2000})", notes, re.DOTALL)
    if element is None:
        return ""
    code = re.search(r"""wellknown_epsg=["'](\d{1,9})["']""", element[1])
    esri = re.search(r'(?:PROJCS|GEOGCS)\["[^<>]*\]', html.unescape(notes))
    wkt = crs_names.from_epsg(int(code[1])) if code else ""
    wkt = wkt or (crs_names.from_wkt(esri[0]) if esri else "")
    unit = re.search(r'<units name="([\w ]+)" unit_scale="(\d+\.?\d*)"', element[2])
    if unit is None or unit[1].startswith("deg") or not float(unit[2]):
        return wkt
    # A grid in feet may still name the EPSG code of its projection in metres.
    srs = spatial_reference(wkt)
    if srs.IsGeographic() or math.isclose(srs.GetLinearUnits(), float(unit[2]), rel_tol=1e-7):
        return wkt
    if not wkt:
        srs.SetLocalCS("Local grid")
    srs.SetLinearUnitsAndUpdateParameters(unit[1], float(unit[2]))
    return srs.ExportToWkt()

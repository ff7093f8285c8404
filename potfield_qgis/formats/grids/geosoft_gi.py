"""The .gi file beside a Geosoft grid, in which Oasis montaj keeps its CRS."""

from __future__ import annotations

import re
import struct
from pathlib import Path

from ...common import Log, beside
from ...crs import crs_names
from ..numerals import DUMMY_MAGNITUDE
from ..tables.database.places import from_projection, stated_crs
from .compound_file import stream

_MOST_BYTES = 1 << 23
_BEFORE_MARK = 16  # the bytes of a projection's stream before its "IPJ"
# After the heading of its record: the kind, the origin's x, y and z, and the first angle.
_ORIENTATION = re.compile(rb"\\\0{7}\x01\0\0\0\x01{16}(.{36})", re.DOTALL)
_SECTIONS, _IN_3D = (2, 3, 5, 6), (4, 7)


class GiFile:
    """It says nothing where the grid has none."""

    def __init__(self, grid: Path) -> None:
        self._path = beside(grid, f"{grid.name}.gi") or beside(grid, f"{grid.stem}.gi")
        self._projection = b""
        if self._path:
            with open(self._path, "rb") as file:
                self._projection = stream(file.read(_MOST_BYTES), "ipj")
        found = _ORIENTATION.search(self._projection)
        kind, x, y, _, angle = struct.unpack("<i4d", found[1] if found else bytes(36))
        is_moved = kind and any(0 < abs(number) < DUMMY_MAGNITUDE for number in (x, y, angle))
        self.is_section, self.has_own_plane = kind in _SECTIONS, kind in _IN_3D or bool(is_moved)

    def crs(self, log: Log) -> str:
        """Empty if it states none, and a local one if it states only a unit other than metres."""
        if self._path is None:
            return ""
        described = from_projection(self._projection[_BEFORE_MARK:])
        if described is None:
            log.warn("No CRS could be read from {file}.", file=self._path.name)
            return ""
        wkt = stated_crs(described, self._path, log)
        if wkt or described.unit.startswith("deg") or described.metres in (0, 1):
            return wkt
        return crs_names.in_unit("", described.unit, described.metres)

"""Surfer 7's binary grid: tagged sections, and Float64 rows from the south."""

from __future__ import annotations

import struct
from pathlib import Path

from ....core import PotfieldError, Progress, part
from ...common import Log
from .crs_terms import CrsTerms, add_sidecar, write_prj
from .nodes import Nodes, filled, statistics

# Three sections, each with its tag and its length: the version, the lattice and the values.
_HEADER = struct.Struct("<4s2i 4s3i8d 4si")
SURFER_BLANK = 1.701410009187828e38
_LATTICE_BYTES, _MOST_BYTES = 72, 2**31 - 1


def write_surfer(path: Path, nodes: Nodes, log: Log | None, progress: Progress) -> None:
    """Write the grid, and its CRS beside it: for other programs too, if there is a `log`."""
    nodes.refuse_rotation("Surfer")  # the header has a place for it, which Surfer ignores
    rows, columns = nodes.values.shape
    if min(rows, columns) < 2 or 8 * rows * columns > _MOST_BYTES:
        raise PotfieldError(
            "A Surfer grid has at least 2 x 2 nodes and at most {most} million, and this one has "
            "{columns} x {rows}; choose another format.",
            most=_MOST_BYTES // 8 // 10**6,
            columns=columns,
            rows=rows,
        )
    found = statistics(nodes, part(progress, 0, 0.3))
    header = _HEADER.pack(
        b"DSRB", 4, 1,
        b"GRID", _LATTICE_BYTES, rows, columns, *nodes.origin, *nodes.spacing,
        found.least, found.most, 0, SURFER_BLANK,
        b"DATA", 8 * rows * columns,
    )  # fmt: skip
    with path.open("wb") as file:
        file.write(header)
        for strip in nodes.strips(part(progress, 0.3, 1)):
            file.write(filled(strip, SURFER_BLANK, "<f8").data)
    crs = CrsTerms(nodes.wkt)
    if log and crs.on_globe:
        write_prj(path, crs, log)
    add_sidecar(path, wkt=nodes.wkt)

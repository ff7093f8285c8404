"""Writes a grid in the formats of other survey programs."""

from __future__ import annotations

from pathlib import Path

from ...core.checks import check_has_data
from ...core.text import tr
from ..common.log import Log
from ..common.memory import Need
from ..formats.exports.ers import write_ers
from ..formats.exports.geosoft import write_geosoft
from ..formats.exports.gxf import write_gxf
from ..formats.exports.nodes import Nodes
from ..formats.exports.surfer import write_surfer
from ..provenance import expectations
from .grids import GridInput


def export_grid(grid: GridInput, path: Path, log: Log, *, as_surfer: bool = False) -> None:
    """Write a .grd, .gxf or .ers file into a folder of its own."""
    grd = [(tr("Geosoft"), write_geosoft), (tr("Surfer 7"), write_surfer)]
    kind, write = {
        ".grd": grd[as_surfer],
        ".gxf": ("GXF", write_gxf),
        ".ers": ("ERS", write_ers),
    }[path.suffix.lower()]
    source = grid.read(expectations.ANYTHING, Need(0, from_disk=True), log)
    check_has_data(source.grid)
    nodes = Nodes.of(source.grid.values, source.where, source.name, source.unit)
    write(path, nodes, log, log.step(0.2, 1))
    # GDAL's sidecar is of use only to GDAL, and the CRS is in the others too.
    files = sorted(f.name for f in path.parent.iterdir() if not f.name.endswith(".aux.xml"))
    log.result(
        tr("Format: {kind}. Files to send: {files}.").format(kind=kind, files=", ".join(files))
    )

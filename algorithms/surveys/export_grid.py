"""Writes a grid in the formats of other survey programs."""

from __future__ import annotations

from ...core.checks import check_has_data
from ...core.text import tr
from ...potfield_qgis.common.memory import Need
from ...potfield_qgis.formats.exports.ers import write_ers
from ...potfield_qgis.formats.exports.geosoft import write_geosoft
from ...potfield_qgis.formats.exports.gxf import write_gxf
from ...potfield_qgis.formats.exports.nodes import Nodes
from ...potfield_qgis.formats.exports.surfer import write_surfer
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid
from ..parameters import Parameter, choice, file_output

_EXTENSIONS = "grd", "gxf", "ers"


class ExportGrid(Algorithm):
    about = About(
        id="exportgrid",
        title=tr("Export grid"),
        tags=tr(
            "export, convert, save, Geosoft, Oasis montaj, grd, GXF, ERS, ER Mapper, Surfer, "
            "ERMapper, ASCII"
        ),
        shows=tr(
            "A grid as a Geosoft, GXF, ERS or Surfer file, with its gaps, position and CRS. The "
            "extension chooses the format: .grd, .gxf or .ers."
        ),
        use=tr(
            "To hand a result to colleagues who use other programs. A .grd file is Geosoft's "
            "unless you choose Surfer. Send all the files that the log lists, since the CRS or "
            "the values may be in one beside the grid. The result is not loaded into QGIS."
        ),
        units=tr("The grid's own."),
        limits=tr(
            "Each cell becomes a node at its centre, as Float32, and is never resampled. Only "
            "Geosoft grids and GXF can be rotated. No .gi file is written, so Oasis montaj may "
            "need to be told the CRS."
        ),
        source=tr("Potfield's own writers."),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *grid_input(tr("Grid"), is_checked=False),
            choice("GRD_FORMAT", tr("Format of a .grd file"), [tr("Geosoft"), tr("Surfer 7")]),
            file_output("OUTPUT", tr("Exported grid"), _EXTENSIONS),
        ]

    def execute(self, job: Job) -> None:
        path = job.outputs.checked_path("OUTPUT", _EXTENSIONS)
        grd = [(tr("Geosoft"), write_geosoft), (tr("Surfer 7"), write_surfer)]
        kind, write = {
            ".grd": grd[job.settings.choice("GRD_FORMAT")],
            ".gxf": ("GXF", write_gxf),
            ".ers": ("ERS", write_ers),
        }[path.suffix.lower()]
        source = read_grid(job, expectations.ANYTHING, Need(0, from_disk=True), one_cell=False)
        check_has_data(source.grid)
        nodes = Nodes.of(source.grid.values, source.where, source.name, source.unit)
        write(path, nodes, job.log, job.log.step(0.2, 1))
        # GDAL's sidecar is of use only to GDAL, and the CRS is in the others too.
        files = sorted(f.name for f in path.parent.iterdir() if not f.name.endswith(".aux.xml"))
        job.log.result(
            tr("Format: {kind}. Files to send: {files}.").format(kind=kind, files=", ".join(files))
        )

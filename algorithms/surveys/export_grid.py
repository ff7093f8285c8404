"""Writes a grid in the formats of other survey programs."""

from ...core import tr
from ...potfield_qgis.operations.grid_files import export_grid
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid
from ..layers import file_output
from ..parameters import Parameter, choice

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
        path, as_surfer = (
            job.outputs.checked_path("OUTPUT", _EXTENSIONS),
            job.settings.choice("GRD_FORMAT"),
        )
        export_grid(input_grid(job), path, job.log, as_surfer=bool(as_surfer))

"""Writes a grid in the formats of other survey programs."""

from ...core import tr
from ...potfield_qgis.display.shown_style import ShownStyle
from ...potfield_qgis.display.style_files import load_own_style
from ...potfield_qgis.operations.grid_files import export_grid
from ...potfield_qgis.operations.maps.kmz import save_kmz
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid
from ..layers import file_output
from ..maps.shared import is_from_path
from ..parameters import Parameter, choice

_EXTENSIONS = "grd", "gxf", "ers", "kmz"


class ExportGrid(Algorithm):
    about = About(
        id="exportgrid",
        title=tr("Export grid"),
        tags=tr(
            "export, convert, save, Geosoft, Oasis montaj, grd, GXF, ERS, ER Mapper, Surfer, "
            "ERMapper, ASCII, KMZ, KML, Google Earth"
        ),
        shows=tr(
            "A grid as a Geosoft, GXF, ERS or Surfer file, with its gaps, position and CRS. The "
            "extension chooses the format: .grd, .gxf or .ers. A .kmz file is a picture for "
            "Google Earth, in the layer's colours and with its legend."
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
            "need to be told the CRS. A KMZ is resampled, and holds no values."
        ),
        source=tr("Potfield's own writers."),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *grid_input(tr("Grid"), is_checked=False),
            choice("GRD_FORMAT", tr("Format of a .grd file"), [tr("Geosoft"), tr("Surfer 7")]),
            file_output("OUTPUT", tr("Exported grid"), _EXTENSIONS),
        ]

    def prepare_job(self, job: Job) -> None:
        layer = self.parameterAsRasterLayer(job.settings.parameters, "INPUT", job.settings.context)
        if layer is not None and layer.isValid():
            if is_from_path(job, layer):
                load_own_style(layer)
            self._style = ShownStyle(layer)

    def execute(self, job: Job) -> None:
        path, as_surfer = (
            job.outputs.checked_path("OUTPUT", _EXTENSIONS),
            job.settings.choice("GRD_FORMAT"),
        )
        if path.suffix.lower() == ".kmz":
            save_kmz(input_grid(job), self._style, path, job.log)
        else:
            export_grid(input_grid(job), path, job.log, as_surfer=bool(as_surfer))

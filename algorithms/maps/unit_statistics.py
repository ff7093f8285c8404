"""Each grid's statistics within each geological polygon and unit."""

from ...core import tr
from ...potfield_qgis.display import plots
from ...potfield_qgis.operations.maps.unit_statistics import UnitOptions, unit_statistics
from ...potfield_qgis.vectors.writer import write_features
from ..base import About, Job
from ..layers import POLYGONS, features, file_output, optional_field, vector_output
from ..parameters import Parameter, advanced, optional_text
from . import shared


class UnitStatistics(shared.SeveralGrids):
    about = About(
        id="unitstatistics",
        title=tr("Statistics by geological unit"),
        tags=tr("zonal statistics, box plot, units, lithology, polygons, signature, mean, median"),
        shows=tr(
            "The count, mean, median, spread and range of each grid within each polygon. A box "
            "plot and a table gather the polygons of each unit."
        ),
        use=tr(
            "To learn which units are magnetic or dense, and to find polygons that differ from "
            "the rest of their unit. The new fields end in the grid's number: mean_1, mean_2."
        ),
        units=tr("Each grid's own."),
        limits=tr(
            "A cell counts if its centre is inside, so a polygon smaller than a cell may have no "
            "value. Anomalies reach beyond their sources: reduce to the pole first, and prefer a "
            "derivative for narrow units."
        ),
        source=tr("As QGIS's zonal statistics, with quartiles by linear interpolation."),
    )

    def parameters(self) -> list[Parameter]:
        polygons = tr("Polygons with statistics")
        return [
            *shared.grids_input(),
            features("GEOLOGY", tr("Geological units"), POLYGONS),
            optional_field("LABEL_FIELD", tr("Name of the unit"), "GEOLOGY"),
            advanced(optional_text("TITLE", tr("Title (unset: from the grids' names)"))),
            vector_output(polygons, POLYGONS),
            file_output("PLOT", tr("Box plot"), plots.FORMATS, optional=True),
            file_output("TABLE", tr("Table by unit"), ["csv"], optional=True),
        ]

    def execute(self, job: Job) -> None:
        plot = job.outputs.optional_path("PLOT", plots.FORMATS)
        table = job.outputs.optional_path("TABLE", ["csv"])
        grids, options = shared.shown_grids(job), job.options(UnitOptions)
        made = unit_statistics(grids, options, job.log, plot=plot, table=table)
        write_features(job.outputs, "OUTPUT", *made)

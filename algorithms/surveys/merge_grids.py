"""Merges the grids of several surveys into one."""

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ...core import tr
from ...potfield_qgis.crs.qgis_crs import wkt_of
from ...potfield_qgis.operations.gridding.merging import MergeOptions, merge_surveys
from ..base import About, Algorithm, Job, Mark
from ..grids import input_grids, keep_cells, write_map
from ..layers import grid_output
from ..parameters import (
    Parameter,
    advanced,
    choice,
    dummy_value,
    flag,
    memory_budget,
    number,
    optional_crs,
)


class MergeGrids(Algorithm):
    about = About(
        id="mergegrids",
        title=tr("Merge grids"),
        tags=tr(
            "merge, mosaic, knit, stitch, suture, blend, join, compilation, surveys, merging, "
            "knitting, stitching, GridKnit, combine"
        ),
        shows=tr(
            "One grid from surveys that overlap or abut, with no seam in its derivatives. Each is "
            "levelled to the first, and where they overlap, the finer grid is used."
        ),
        use=tr(
            "Before filtering across the borders of surveys, whatever their cells and CRSs. Put "
            "first the survey whose level and slope you trust, such as a regional one. Read the "
            "shifts in the log."
        ),
        units=tr("The grids' own, which must be the same. The cell size is in metres."),
        limits=tr(
            "The grids must lie at one height: continue a low survey upward first. They are "
            "refused if their records or their seams show otherwise. A narrow overlap cannot "
            "determine the slope across it, so that is not adjusted. Gaps of over three cells "
            "stay open."
        ),
        source=tr(
            "Planes by robust least squares over all overlaps; the remainder is blended across "
            "the seam by minimum curvature."
        ),
    )
    marks = (Mark.MERGED,)

    def parameters(self) -> list[Parameter]:
        grids, rasters = (
            tr("Grids (the first keeps its level)"),
            QgsProcessing.SourceType.TypeRaster,
        )
        crs = tr("CRS of the merged grid (unset: the first grid's)")
        adjust = [tr("Level and slope"), tr("Level only"), tr("Nothing")]
        same = tr("The grids lie at one height, whatever their records say")
        mismatch = tr("Largest difference left at a seam (% of the smaller standard deviation)")
        return [
            QgsProcessingParameterMultipleLayers("INPUT", grids, rasters),
            number(
                "CELL_SIZE", tr("Cell size (m; unset: the finest grid's)"), low=0, optional=True
            ),
            optional_crs(crs),
            advanced(choice("ADJUST", tr("What may be adjusted in each grid"), adjust)),
            advanced(flag("SAME_HEIGHT", same)),
            advanced(number("MAX_MISMATCH", mismatch, MergeOptions.max_mismatch, low=0)),
            dummy_value("NODATA", tr("Gap value (if a file does not mark it)")),
            keep_cells(),
            memory_budget(),
            grid_output(tr("Merged grid")),
        ]

    def execute(self, job: Job) -> None:
        options = job.options(MergeOptions, wkt=wkt_of(job.settings.crs("CRS")))
        write_map(job, merge_surveys(input_grids(job), options, job.log))

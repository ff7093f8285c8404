"""Merges the grids of several surveys into one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterCrs, QgsProcessingParameterMultipleLayers

from ...core import merging
from ...core.errors import PotfieldError
from ...core.numerics.strips import sample
from ...core.text import decimals_for, tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.common.log import Log
from ...potfield_qgis.crs.qgis_crs import wkt_of
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.rasters.mosaic import Mosaic
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.reader import read_raster
from ...potfield_qgis.rasters.source import RasterSource, place_of
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import keep_cells, write_result
from ..parameters import (
    Parameter,
    advanced,
    choice,
    dummy_value,
    flag,
    grid_output,
    memory_budget,
    number,
)
from .merged_record import merged_record

_ADJUST = merging.Adjust.LEVEL_AND_SLOPE, merging.Adjust.LEVEL, merging.Adjust.NOTHING


class MergeGrids(Algorithm):
    about = About(
        id="mergegrids",
        title=tr("Merge grids"),
        tags=tr(
            "merge, mosaic, knit, stitch, suture, blend, join, compilation, surveys, merging, "
            "knitting, stitching, GridKnit, combine"
        ),
        shows=tr(
            "One grid from surveys that overlap or abut, with no seam in its derivatives. Each "
            "is levelled to the first, and where they overlap the finer wins."
        ),
        use=tr(
            "Before filtering across the borders of surveys, whatever their cells and CRSs. Put "
            "first the survey whose level and slope you trust, such as a regional one. Read the "
            "shifts in the log."
        ),
        units=tr("The grids' own, which must be the same. The cell size is in metres."),
        limits=tr(
            "The grids must lie at one height: continue a low survey upward first. They are "
            "refused if their records or their seams show otherwise. A narrow overlap does not "
            "tell the slope across it, which is then left. Gaps of over three cells stay open."
        ),
        source=tr(
            "Planes by robust least squares over all overlaps; the rest is spread by minimum "
            "curvature and blended."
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
        mismatch = tr("Largest difference left at a seam (% of the quieter grid's spread)")
        return [
            QgsProcessingParameterMultipleLayers("INPUT", grids, rasters),
            number(
                "CELL_SIZE", tr("Cell size (m; unset: the finest grid's)"), low=0, optional=True
            ),
            QgsProcessingParameterCrs("CRS", crs, optional=True),
            advanced(choice("ADJUST", tr("What may be adjusted in each grid"), adjust)),
            advanced(flag("SAME_HEIGHT", same)),
            advanced(number("MAX_MISMATCH", mismatch, 33, low=0)),
            dummy_value("NODATA", tr("Gap value (if a file does not mark it)")),
            keep_cells(),
            memory_budget(),
            grid_output(tr("Merged grid")),
        ]

    def execute(self, job: Job) -> None:
        sources = job.inputs.rasters("INPUT")
        places = [place_of(source) for source in sources]
        wkt = wkt_of(job.settings.crs("CRS")) or next((p.wkt for p in places if p.wkt), "")
        own = next((p.wkt for p in places if p.wkt), wkt)
        if own and not all(place.wkt for place in places):
            job.log.warn(tr("One layer has a CRS and another has none; taking them to share it."))
            places = [replace(place, wkt=place.wkt or own) for place in places]
        size = job.settings.optional_number("CELL_SIZE") or None
        mosaic = Mosaic(places, wkt, size, job.settings.datum_shifts, job.log)
        need = merging.bytes_needed(mosaic.where.shape, mosaic.windows) / memory.MEGABYTE
        job.memory.refuse_fine_cells(need)
        sources = [replace(source, wkt=place.wkt) for source, place in zip(sources, places)]
        names, records, patches = zip(
            *(_read(job, mosaic, sources, n) for n in range(len(sources)))
        )
        record = merged_record(
            names, records, mosaic.cell.width, same_height=job.settings.flag("SAME_HEIGHT")
        )
        adjust = _ADJUST[job.settings.choice("ADJUST")]
        merged = merging.merge_grids(
            patches,
            mosaic.where.shape,
            mosaic.cell,
            adjust=adjust,
            progress=job.log.step(0.4, 0.95),
        )
        _report_shifts(names, merged, job.log)
        _report_seams(names, merged, adjust, job.log)
        _check_seams(names, merged, job.settings.number("MAX_MISMATCH"))
        raster = Raster(merged.grid, mosaic.where, names[0], record)
        product = Product(tr("merged"), "{field}", raster_styles.FIELD)
        write_result(job, "OUTPUT", merged.grid, raster, product)


def _read(
    job: Job, mosaic: Mosaic, sources: Sequence[RasterSource], number: int
) -> tuple[str, Provenance, merging.Patch]:
    raster = read_raster(
        sources[number],
        job.log,
        band=sources[number].shown_band,
        nodata=job.settings.optional_number("NODATA"),
        allocate=job.memory.allocator(memory.WHOLE_GRID),
        keep_all=job.settings.flag("KEEP_ALL"),
    )
    step = job.log.step(0.4 * number / len(sources), 0.4 * (number + 1) / len(sources))
    try:
        patch = merging.place(raster.grid, mosaic.locate(number), mosaic.windows[number], step)
    except PotfieldError as problem:
        raise PotfieldError(f"{raster.name}: {problem}") from None
    return raster.name, raster.record, patch


def _report_shifts(names: Sequence[str], merged: merging.Merged, log: Log) -> None:
    # Past a grid's own digits, a shift is only what rounding leaves of a zero.
    decimals = decimals_for(float(np.ptp(sample(merged.grid.values))), 6)
    for index, (name, shift) in enumerate(zip(names, merged.shifts)):
        if shift.reference != index:
            east, north = merged.grid.cell.gradient(*np.array([shift.per_column, shift.per_row]))
            level, east, north = np.round([shift.level, 1000 * east, 1000 * north], decimals) + 0.0
            log.result(
                tr(
                    "{name} is shifted by {level:+.6g} at its centre, and tilted by {east:+.3g} "
                    "per km east and {north:+.3g} per km north."
                ).format(name=name, level=level, east=east, north=north)
            )
        elif sum(other.reference == index for other in merged.shifts) == 1:
            log.warn(
                tr("{name} touches no other grid, and is left at its level.").format(name=name)
            )
        elif index:
            log.warn(
                tr(
                    "{name} and the grids that are levelled to it do not reach {first}, and are "
                    "left at their own level."
                ).format(name=name, first=names[0])
            )
        else:
            log.result(tr("{name} keeps its level.").format(name=name))


def _report_seams(
    names: Sequence[str], merged: merging.Merged, adjust: merging.Adjust, log: Log
) -> None:
    for seam in merged.mismatches:
        facts = {"one": names[seam.one], "other": names[seam.other], "size": seam.size}
        log.result(
            tr(
                "Where {one} and {other} meet, they still differ by {size:.3g} on average, "
                "which is smoothed out."
            ).format(**facts)
        )
        if adjust is merging.Adjust.LEVEL_AND_SLOPE and not seam.tells_slope:
            log.result(tr("They overlap too little to tell their slopes in every direction."))


def _check_seams(names: Sequence[str], merged: merging.Merged, most: float) -> None:
    worst = max(merged.mismatches, key=lambda seam: seam.size / seam.spread, default=None)
    if worst is not None and 100 * worst.size > most * worst.spread:
        raise PotfieldError(
            tr(
                "{one} and {other} disagree by {size:.3g}, or {percent} % of the quieter one's "
                "spread, which would show as a false anomaly along their seam. Check their units, "
                "heights, CRSs and levels, or allow that much (MAX_MISMATCH)."
            ).format(
                one=names[worst.one],
                other=names[worst.other],
                size=worst.size,
                percent=math.ceil(100 * worst.size / worst.spread),
            )
        )

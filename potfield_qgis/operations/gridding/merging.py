"""Merges the grids of several surveys into one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ....core import PotfieldError, decimals_for, merging, tr
from ....core.numerics.strips import sample
from ...common import Log, memory
from ...display import raster_styles
from ...provenance import Provenance
from ...rasters.mosaic import Mosaic
from ...rasters.raster import GridResult, Product, Raster
from ...rasters.source import place_of
from ..grids import GridInput
from .merged_record import merged_record


@dataclass(frozen=True)
class MergeOptions:
    """The cell size is in metres, and the mismatch in percent of the quieter grid's spread."""

    wkt: str = ""
    cell_size: float | None = None
    adjust: merging.Adjust = merging.Adjust.LEVEL_AND_SLOPE
    same_height: bool = False
    max_mismatch: float = 33
    shifts: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)


def merge_surveys(grids: Sequence[GridInput], options: MergeOptions, log: Log) -> GridResult:
    """One grid, on the level of the first."""
    places = [place_of(grid.source) for grid in grids]
    wkt = options.wkt or next((p.wkt for p in places if p.wkt), "")
    own = next((p.wkt for p in places if p.wkt), wkt)
    if own and not all(place.wkt for place in places):
        log.warn("One layer has a CRS and another has none; taking them to share it.")
        places = [replace(place, wkt=place.wkt or own) for place in places]
    size = options.cell_size or None
    mosaic = Mosaic(places, wkt, size, options.shifts, log)
    need = merging.bytes_needed(mosaic.where.shape, mosaic.windows) / memory.MEGABYTE
    grids[0].budget.refuse_fine_cells(need)
    grids = [replace(g, source=replace(g.source, wkt=place.wkt)) for g, place in zip(grids, places)]
    names, records, patches = zip(*(_read(grids, n, mosaic, log) for n in range(len(grids))))
    record = merged_record(names, records, mosaic.cell.width, same_height=options.same_height)
    shape, adjust, progress = mosaic.where.shape, options.adjust, log.step(0.4, 0.95)
    merged = merging.merge_grids(patches, shape, mosaic.cell, adjust=adjust, progress=progress)
    _report_shifts(names, merged, log)
    _report_seams(names, merged, adjust, log)
    _check_seams(names, merged, options.max_mismatch)
    raster = Raster(merged.grid, mosaic.where, names[0], record)
    return raster.result(merged.grid, Product(tr("merged"), "{field}", raster_styles.FIELD))


def _read(
    grids: Sequence[GridInput], number: int, mosaic: Mosaic, log: Log
) -> tuple[str, Provenance, merging.Patch]:
    raster = grids[number].as_stored(memory.WHOLE_GRID, log)
    step = log.step(0.4 * number / len(grids), 0.4 * (number + 1) / len(grids))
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
                "{name} is shifted by {level:+.6g} at its centre, and tilted by {east:+.3g} per "
                "km east and {north:+.3g} per km north.",
                name=name,
                level=level,
                east=east,
                north=north,
            )
        elif sum(other.reference == index for other in merged.shifts) == 1:
            log.warn("{name} touches no other grid, and is left at its level.", name=name)
        elif index:
            log.warn(
                "{name} and the grids that are levelled to it do not reach {first}, and are left "
                "at their own level.",
                name=name,
                first=names[0],
            )
        else:
            log.result("{name} keeps its level.", name=name)


def _report_seams(
    names: Sequence[str], merged: merging.Merged, adjust: merging.Adjust, log: Log
) -> None:
    for seam in merged.mismatches:
        facts = {"one": names[seam.one], "other": names[seam.other], "size": seam.size}
        log.result(
            "Where {one} and {other} meet, they still differ by {size:.3g} on average, which is "
            "smoothed out.",
            **facts,
        )
        if adjust is merging.Adjust.LEVEL_AND_SLOPE and not seam.tells_slope:
            log.result("They overlap too little to determine their slopes in every direction.")


def _check_seams(names: Sequence[str], merged: merging.Merged, most: float) -> None:
    worst = max(merged.mismatches, key=lambda seam: seam.size / seam.spread, default=None)
    if worst is not None and 100 * worst.size > most * worst.spread:
        raise PotfieldError(
            "{one} and {other} disagree by {size:.3g}, or {percent} % of the smaller standard "
            "deviation, which would show as a false anomaly along their seam. Check their units, "
            "heights, CRSs and levels, or allow that much (MAX_MISMATCH).",
            one=names[worst.one],
            other=names[worst.other],
            size=worst.size,
            percent=math.ceil(100 * worst.size / worst.spread),
        )

"""The direction of an anomaly's total magnetization."""

from __future__ import annotations

from dataclasses import dataclass

from ....core import PotfieldError
from ....core.magnetics.remanence import MagnetizationEstimate, magnetization_direction
from ...common import Log, memory
from ...crs.qgis_crs import DrawnExtent
from ...provenance import expectations
from ...rasters.extent import within_extent
from ...rasters.local_cells import on_even_cells
from ..grids import GridInput
from .directions import FieldOptions, main_field

_CLEAR_GAIN = 1.2  # the misfit along the field, over the best one


@dataclass(frozen=True)
class RemanenceOptions(FieldOptions):
    """The field, the anomaly, and the least share of its variance that must be explained."""

    extent: DrawnExtent | None = None
    min_fit: float = 0.85


def estimate_direction(
    grid: GridInput, options: RemanenceOptions, log: Log
) -> MagnetizationEstimate:
    """Refuses a direction that fits poorly."""
    whole = grid.read(expectations.TOTAL_FIELD, memory.ONE_FILTER, log)
    part, allocate = (
        within_extent(whole, options.extent, log),
        grid.budget.allocator(memory.ONE_FILTER),
    )
    source = on_even_cells(part, log, allocate, trusted=grid.trust_input)
    field = main_field(options, source.where, log, source.record).direction
    estimate = magnetization_direction(source.grid, field, progress=log.progress)
    if estimate.fit < options.min_fit:
        raise PotfieldError(
            "The best direction fits by only {fit:.2f}, so it may be far off; draw the extent "
            "round one whole anomaly (EXTENT), or accept a poorer fit (MIN_FIT).",
            fit=estimate.fit,
        )
    direction = estimate.direction
    log.result(
        "Magnetization: inclination {inclination:.1f}°, declination {declination:.1f}°, which is "
        "{angle:.0f}° from the field. It explains {fit:.1f} % of the anomaly, and a magnetization "
        "along the field explains {induced:.1f} %.",
        inclination=direction.inclination,
        declination=direction.declination,
        angle=direction.angle_to(field),
        fit=100 * estimate.fit,
        induced=100 * estimate.induced_fit,
    )
    if 1 - estimate.induced_fit < _CLEAR_GAIN * (1 - estimate.fit):
        log.warn("The field's own direction fits about as well, so no remanence is shown.")
    return estimate

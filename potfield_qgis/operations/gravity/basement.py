"""The depth of a basin from its residual gravity."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ....core import PotfieldError, rounded, tr
from ....core.basement import Basement, Fill, basement_depth
from ....core.basement.checks import is_contrast_enough, is_level_borne_out
from ...common import Log, Need
from ...crs.reprojector import Locator
from ...display import raster_styles
from ...provenance import Provenance, Quantity, expectations
from ...rasters.raster import GridResult, Product, Raster
from ...vectors.reader import VectorSource
from ..grids import GridInput, mgal_per_unit
from ..surveys.survey import Fields, PointInput, Survey
from . import known_depths

_POOR_FIT = 0.1  # of the predicted gravity, as root mean squares


@dataclass(frozen=True)
class BasinOptions:
    """The contrast is in kg/m³, depths and heights in metres, and the level in mGal."""

    density_contrast: float = -350
    decay_depth: float | None = None
    outcrop: VectorSource | None = None
    wells: VectorSource | None = None
    depth_field: str = ""
    level: float | None = None
    clearance: float | None = None
    smoothing: float = 1
    keep_all: bool = False
    shifts: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)


def invert_basin(grid: GridInput, options: BasinOptions, log: Log) -> list[GridResult]:
    """The depth, the gravity that it predicts, the misfit and the regional."""
    fill = Fill(options.density_contrast, options.decay_depth)
    source = grid.read_even(expectations.RESIDUAL_GRAVITY, Need(110), log)
    known, size = _known_depths(source, options, log), mgal_per_unit(source, log)
    clearance = _clearance(options.clearance, source.record, log)
    found = basement_depth(
        source.grid.with_result(source.grid.values * size),
        fill,
        level=options.level or 0.0,
        known_depths=known,
        clearance=clearance,
        smoothing=options.smoothing,
        progress=log.step(0.05, 0.95),
    )
    _check_floor(found, fill, options)
    _report_fit(found, log)
    _report_depths(found, known[np.isfinite(known) & ~source.grid.gaps], log)
    figures = {"rms_misfit": _rms(found.misfit.values), "iterations": found.iterations}
    product = Product(tr("depth to basement"), "m", raster_styles.DEPTH, Quantity.LENGTH)
    depth = source.result(found.depth, product, clearance=clearance or options.clearance, **figures)
    return [depth] + [
        source.result(values, Product(label, "mGal", look, Quantity.GRAVITY))
        for values, label, look in (
            (found.predicted, tr("predicted gravity"), raster_styles.FIELD),
            (found.misfit, tr("misfit"), raster_styles.SIGNED),
            (found.regional, tr("gravity of the basement"), raster_styles.FIELD),
        )
    ]


def _clearance(given: float | None, record: Provenance, log: Log) -> float:
    """The one given, or else the height by which a ground survey was continued."""
    if given is not None and given < record.rise:
        raise PotfieldError(
            "The grid was continued by {rise:+g} m, so it lies at least that high above the "
            "ground; include that in its height, or leave the height unset (CLEARANCE).",
            rise=record.rise,
        )
    if given is not None:
        return given
    if record.height or record.rise < 0:
        raise PotfieldError(
            "By its record, the grid may not lie on the ground; give its height above the ground "
            "(CLEARANCE)."
        )
    if record.rise:
        log.info("The grid was continued by {rise:+g} m, which is allowed for.", rise=record.rise)
    return record.rise


def _known_depths(source: Raster, options: BasinOptions, log: Log) -> np.ndarray:
    """Metres in each cell, or NaN. A well wins over the outcrop."""
    known = np.full(source.grid.shape, np.nan)

    def locator(layer: VectorSource) -> Locator:
        return Locator(layer.crs, source.where, options.shifts, log)

    if options.outcrop is not None:
        outcrop = options.outcrop
        known[known_depths.outcrop_cells(outcrop, locator(outcrop), source.grid, log)] = 0
    if options.wells is not None:
        field = options.depth_field
        if not field:
            raise PotfieldError("Choose the field of the wells' depths (DEPTH_FIELD).")
        points = PointInput(options.wells, keep_all=options.keep_all)
        wells = Survey(points, Fields(field, lengths=[field]), log)
        depths = known_depths.well_depths(wells, locator(options.wells), source.grid, log)
        known = np.where(np.isfinite(depths), depths, known)
    return known


def _check_floor(found: Basement, fill: Fill, options: BasinOptions) -> None:
    if not is_contrast_enough(found):
        raise PotfieldError(
            "No smooth floor under this fill explains the anomaly's peak. Give a larger contrast "
            "(DENSITY_CONTRAST), one that decays more slowly (DECAY_DEPTH), or for a narrow "
            "trough less smoothing (SMOOTHING)."
        )
    is_tied = options.level is not None or options.outcrop or options.wells
    if not is_tied and not is_level_borne_out(found, fill):
        raise PotfieldError(
            "The grid shows no bare basement at 0 mGal, so a regional may still be in it and the "
            "depths would be wrong. Give the gravity over bare basement (LEVEL), its outcrop "
            "(OUTCROP) or wells that reached it (WELLS)."
        )


def _report_fit(found: Basement, log: Log) -> None:
    misfit, predicted = _rms(found.misfit.values), _rms(found.predicted.values)
    log.result(
        "After {count} iterations the misfit is {misfit} mGal (root mean square), and {most} at "
        "most. The last iterations moved the floor by {move:.2g} % of its depth.",
        count=found.iterations,
        misfit=rounded(misfit),
        most=rounded(np.nanmax(np.abs(found.misfit.values))),
        move=100 * found.last_move,
    )
    if not found.converged:
        log.warn("The inversion has not converged; use more smoothing (SMOOTHING).")
    if misfit > _POOR_FIT * predicted:
        log.warn(
            "The basin leaves {misfit} mGal unexplained, against {predicted} that it explains. "
            "Look at the misfit (MISFIT): where it is broad and the depth is zero, the gravity "
            "over bare basement is not the one assumed; give it (LEVEL), or the outcrop. Where it "
            "lies over the deepest part, the contrast is too small.",
            misfit=rounded(misfit),
            predicted=rounded(predicted),
        )


def _report_depths(found: Basement, known: np.ndarray, log: Log) -> None:
    if (known > 0).any():
        untied = found.untied[known > 0]
        log.result(
            "Before it was tied to the wells, the floor missed them by {miss} m (root mean "
            "square), and was {ratio:.2f} times as deep.",
            miss=rounded(_rms(untied)),
            ratio=1 + untied.sum() / known.sum(),
        )
    if known.size:
        regional = found.regional.values
        log.result(
            "The known depths leave {low} to {high} mGal to the basement itself.",
            low=rounded(np.nanmin(regional)),
            high=rounded(np.nanmax(regional)),
        )


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.nanmean(values**2)))

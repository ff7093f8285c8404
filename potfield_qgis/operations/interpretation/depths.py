"""Depths to sources, by Euler deconvolution and from the tilt."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ....core import PotfieldError, rounded, tr
from ....core.checks import check_range
from ....core.fourier.spectrum import Spectrum
from ....core.interpretation import euler, tilt_depth
from ....core.interpretation.depths import Depths
from ....core.noise.level import estimate_noise
from ...common import Log, memory
from ...crs.qgis_crs import as_qgis_crs
from ...display import vector_styles
from ...provenance import expectations
from ...provenance.quantities import GRAVITY_KINDS, Quantity
from ...rasters.raster import Raster
from ...vectors.writer import VectorProduct, VectorResult, make_field
from ..grids import GridInput
from .heights import report_level

_HEIGHT_DOUBT = 0.1  # of the flight height, which an aircraft keeps no better
_FEW = 0.1  # of the estimates whose error is less than their depth
_RESOLVED = 2 / 3  # of the line spacing; far shallower sources still come out at half of it

DataKind = Enum("DataKind", "AUTOMATIC MAGNETIC GRAVITY")
_EXPECTED = {
    DataKind.AUTOMATIC: expectations.CENTRED_FIELD,
    DataKind.MAGNETIC: expectations.REDUCED_TO_POLE,
    DataKind.GRAVITY: expectations.ANY_GRAVITY,
}


@dataclass(frozen=True)
class EulerOptions:
    """Lengths are metres; `height` is the sensor's above the ground, and the error a percentage."""

    structural_index: float = 1
    window: float | None = None
    height: float = 0
    max_error: float = 100 * euler.MAX_ERROR
    upward: float | None = None


@dataclass(frozen=True)
class TiltDepthOptions:
    """As for Euler deconvolution."""

    data: DataKind = DataKind.AUTOMATIC
    height: float = 0
    max_error: float = 100 * tilt_depth.MAX_ERROR
    upward: float | None = None


def euler_solutions(grid: GridInput, options: EulerOptions, log: Log) -> VectorResult:
    """The places and depths of sources of one shape."""
    index, window = options.structural_index, options.window
    source = grid.read_even(expectations.ANY_FIELD, memory.DEPTHS, log)
    spectrum = Spectrum(source.grid, log.step(0, 0.4))
    noise = estimate_noise(spectrum, log.step(0.4, 0.45))
    spacing, azimuth = source.record.lines or (0, 0)
    if window is None:
        window = euler.default_window(source.grid, noise, spacing)
    log.info(
        "Structural index {index:g}, in windows {window} m wide. Noise: about {noise:.2g} in the "
        "grid's unit.",
        index=index,
        window=rounded(window),
        noise=noise.deviation,
    )
    found = euler.euler_depths(
        spectrum,
        index,
        window=window,
        upward=options.upward,
        max_error=1,
        noise=noise,
        line_spacing=spacing,
        line_azimuth=azimuth,
        progress=log.step(0.45, 0.95),
    )
    title = tr("{name} - Euler depths, index {index:g}").format(name=source.name, index=index)
    return _as_points(found, source, title, options, log)


def contact_depths(grid: GridInput, options: TiltDepthOptions, log: Log) -> VectorResult:
    """Depths to the tops of contacts, along the tilt's zero contour."""
    kind = options.data
    source = grid.read_even(_EXPECTED[kind], memory.DEPTHS, log)
    is_gravity = source.record.quantity in GRAVITY_KINDS
    gravity = kind is DataKind.GRAVITY or (kind is DataKind.AUTOMATIC and is_gravity)
    if gravity:
        log.info("The grid is taken as gravity, so its vertical derivative's tilt is used.")
    else:
        log.info("The grid is taken as magnetic data reduced to the pole.")
    spacing, azimuth = source.record.lines or (0, 0)
    found = tilt_depth.tilt_depths(
        Spectrum(source.grid, log.step(0, 0.5)),
        gravity=gravity,
        upward=options.upward,
        max_error=1,
        line_spacing=spacing,
        line_azimuth=azimuth,
        progress=log.step(0.5, 0.95),
    )
    title = tr("{name} - tilt depths").format(name=source.name)
    return _as_points(found, source, title, options, log)


def _as_points(
    found: Depths, source: Raster, title: str, options: EulerOptions | TiltDepthOptions, log: Log
) -> VectorResult:
    """Those within the largest error, as depths below the ground. Sums them up in the log."""
    height = options.height
    check_range(tr("The flight height"), height, 0, 1e7)
    possible = found.below_survey(source.record.rise, 1)
    found = found.below_survey(source.record.rise, options.max_error / 100)
    depths = found.depth - height
    report_level(source, log)
    if len(depths):
        _check_underground(depths + found.error, height, log)
        low, median, high = np.quantile(depths, (0.1, 0.5, 0.9))
        log.result(
            "Median depth: {median} m; four in five lie from {low} to {high} m.",
            median=rounded(median),
            low=rounded(low),
            high=rounded(high),
        )
    _check_resolved(possible, source, log)
    _advise(len(depths), possible, log)
    if height:
        log.result("Depths are below the ground, {height:g} m under the sensor.", height=height)
    else:
        log.result("Depths are below the sensor, since no flight height was given.")
    log.result(
        "Continued upward by {upward:.4g} m, which is allowed for. Estimates kept: {kept} of "
        "{tried}.",
        upward=found.upward,
        kept=len(depths),
        tried=found.tried,
    )
    points = zip(*source.points_at(found.position))
    product = VectorProduct(
        title,
        [make_field("depth", float), make_field("depth_err", float)],
        QgsWkbTypes.Type.Point,
        as_qgis_crs(source.file_cells.wkt),
        vector_styles.by_depth(depths.tolist()),
        dict.fromkeys(("depth", "depth_err"), source.record.holding(Quantity.LENGTH, "m")),
    )
    solutions = zip((QgsGeometry(QgsPoint(*at)) for at in points), zip(depths, found.error))
    return VectorResult(solutions, product)


def _advise(kept: int, possible: Depths, log: Log) -> None:
    """Say what would give more depths, if few are kept."""
    if not len(possible.depth):
        log.warn(
            "No source is found, whatever the error allowed. The grid may hold only noise, or "
            "sources of another shape than is assumed."
        )
    elif kept < _FEW * len(possible.depth):
        shares = possible.error / possible.depth
        percent = math.ceil(100 * np.median(shares))
        log.warn(
            "Few estimates or none are within the largest error. Allow {percent} % (MAX_ERROR) to "
            "keep {count}, and judge each by its depth_err.",
            percent=percent,
            count=np.sum(shares <= percent / 100),
        )


def _check_resolved(found: Depths, source: Raster, log: Log) -> None:
    lines = source.record.lines
    if lines and len(found.depth) and np.median(found.depth) < _RESOLVED * lines.spacing:
        log.warn(
            "The lines are {spacing} m apart, well over the depth of most sources. Few shallow "
            "ones get a depth unless they are long and cross the lines, and one between two lines "
            "may come out too deep.",
            spacing=rounded(lines.spacing),
        )


def _check_underground(deepest: np.ndarray, height: float, log: Log) -> None:
    """Outcrops scatter about depth zero, but most sources cannot lie in the air."""
    percent = 100 * np.mean(deepest < -_HEIGHT_DOUBT * height)
    if percent > 50:
        raise PotfieldError(
            "{percent:.0f} % of the sources come out above the ground, so the flight height is "
            "too great or the sources have another shape. Give the sensor's height above the "
            "ground, or 0 for depths below the sensor (HEIGHT).",
            percent=percent,
        )
    if percent > 10:
        log.warn("Many sources come out above the ground; check the flight height.")

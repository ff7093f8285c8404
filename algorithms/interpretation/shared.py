"""What the interpretation algorithms share: lists of lengths, and depth points."""

from __future__ import annotations

import math
import re

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ...core.checks import check_range
from ...core.errors import PotfieldError
from ...core.interpretation.depths import Depths
from ...core.text import rounded, tr
from ...potfield_qgis.common.log import Log
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs
from ...potfield_qgis.display import vector_styles
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.writer import VectorProduct, make_field, write_features
from ..parameters import Parameter, advanced, number

_HEIGHT_DOUBT = 0.1  # of the flight height, which an aircraft keeps no better
_FEW = 0.1  # of the estimates whose error is less than their depth
_RESOLVED = 2 / 3  # of the line spacing; far shallower sources still come out at half of it


def read_lengths(job: Job, name: str) -> list[float]:
    """A typed list of metres, in rising order."""
    text = job.settings.text(name)
    try:
        lengths = sorted({float(word) for word in re.findall(r"[^\s,;]+", text)})
    except ValueError:
        raise PotfieldError(
            tr(
                "{text} is no list of numbers; give metres with commas between, as in 100, 250."
            ).format(text=text)
        ) from None
    # Lists rise, so 12,5 has a decimal comma; and 1.000 or 1,000 is a thousand.
    falls = any(
        float(a) > float(b) for a, b in re.findall(r"(?<![\d.])(?=([\d.]+),([\d.]+))", text)
    )
    if falls or re.search(r"\d,0\d|\d\.\d00\b", text):
        raise PotfieldError(
            tr(
                "{text} can be read in two ways; write a decimal point, no thousands separator, "
                "and a comma and a space between numbers, as in 12.5, 1000."
            ).format(text=text)
        )
    for length in lengths:
        check_range(tr("A length in the list"), length, 0, 1e8)
    return lengths


def depth_parameters(max_error: float) -> list[Parameter]:
    """HEIGHT, MAX_ERROR, UPWARD and OUTPUT."""
    error = tr("Largest error kept (% of the depth below the sensor)")
    upward = tr("Continue upward first, to calm noise (m; unset: from the noise)")
    return [
        number("HEIGHT", tr("Flight height, to take off the depths (m)"), 0, low=0),
        advanced(number("MAX_ERROR", error, 100 * max_error, low=0, high=100)),
        advanced(number("UPWARD", upward, low=0, optional=True)),
        QgsProcessingParameterFeatureSink(
            "OUTPUT", tr("Depths"), QgsProcessing.SourceType.TypeVectorPoint
        ),
    ]


def report_level(source: Raster, log: Log) -> None:
    """Say what the record tells of the level that depths and heights count from."""
    if source.record.rise:
        log.info(
            tr(
                "The grid was continued by {rise:+g} m in earlier steps. That is allowed for, so "
                "the results count from the survey's own level."
            ).format(rise=source.record.rise)
        )
    if source.record.height is not None:
        log.info(
            tr("By its record, the survey is level at {height:g} m above sea level.").format(
                height=source.record.height
            )
        )


def write_depths(job: Job, found: Depths, source: Raster, title: str) -> None:
    """Write those within MAX_ERROR to OUTPUT, as depths below the ground, and sum them up."""
    height = job.settings.number("HEIGHT")
    check_range(tr("The flight height"), height, 0, 1e7)
    possible = found.below_survey(source.record.rise, 1)
    found = found.below_survey(source.record.rise, job.settings.number("MAX_ERROR") / 100)
    depths = found.depth - height
    report_level(source, job.log)
    if len(depths):
        _check_underground(depths + found.error, height, job.log)
        low, median, high = np.quantile(depths, (0.1, 0.5, 0.9))
        job.log.result(
            tr("Median depth: {median} m; four in five lie from {low} to {high} m.").format(
                median=rounded(median), low=rounded(low), high=rounded(high)
            )
        )
        _check_resolved(found, source, job.log)
    _advise(len(depths), possible, job.log)
    if height:
        job.log.result(
            tr("Depths are below the ground, {height:g} m under the sensor.").format(height=height)
        )
    else:
        job.log.result(tr("Depths are below the sensor, since no flight height was given."))
    job.log.result(
        tr(
            "Continued upward by {upward:.4g} m, which is allowed for. Estimates kept: {kept} of "
            "{tried}."
        ).format(upward=found.upward, kept=len(depths), tried=found.tried)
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
    write_features(job.outputs, "OUTPUT", solutions, product)


def _advise(kept: int, possible: Depths, log: Log) -> None:
    """Say what would give more depths, if few are kept."""
    if not len(possible.depth):
        log.warn(
            tr(
                "No source is found, whatever the error allowed. The grid may hold only noise, or "
                "sources of another shape than is assumed."
            )
        )
    elif kept < _FEW * len(possible.depth):
        shares = possible.error / possible.depth
        percent = math.ceil(100 * np.median(shares))
        log.warn(
            tr(
                "Few estimates or none are within the largest error. Allow {percent} % (MAX_ERROR) "
                "to keep {count}, and judge each by its depth_err."
            ).format(percent=percent, count=np.sum(shares <= percent / 100))
        )


def _check_resolved(found: Depths, source: Raster, log: Log) -> None:
    lines = source.record.lines
    if lines and np.median(found.depth) < _RESOLVED * lines.spacing:
        log.warn(
            tr(
                "The lines are {spacing} m apart, well over the depth of most sources. Gridding "
                "widens such anomalies, so the sources may be shallower than they come out."
            ).format(spacing=rounded(lines.spacing))
        )


def _check_underground(deepest: np.ndarray, height: float, log: Log) -> None:
    """Outcrops scatter about depth zero, but most sources cannot lie in the air."""
    percent = 100 * np.mean(deepest < -_HEIGHT_DOUBT * height)
    if percent > 50:
        raise PotfieldError(
            tr(
                "{percent:.0f} % of the sources come out above the ground, so the flight height is "
                "too great or the sources have another shape. Give the sensor's height above the "
                "ground, or 0 for depths below the sensor (HEIGHT)."
            ).format(percent=percent)
        )
    if percent > 10:
        log.warn(tr("Many sources come out above the ground; check the flight height."))

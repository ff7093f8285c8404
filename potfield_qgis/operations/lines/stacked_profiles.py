"""Draws a field as profiles along its lines."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ....core import PotfieldError, plain, tr
from ....core.checks import check_range
from ....core.lines import stacking
from ...common import Log
from ...crs.qgis_crs import as_qgis_crs
from ...display.colour_scale import round_step
from ...display.layer_names import STEP
from ...display.vector_styles import by_lobe
from ...provenance import Quantity
from ...vectors.flight_lines import line_field
from ...vectors.writer import Row, VectorProduct, VectorResult, make_field
from ..surveys.survey import Fields, PointInput, Survey

_FIELDS = {"line": str, "tie": int, "sign": int, "base": float, "scale": float}
_WKB_POLYGON, _WKB_MULTIPOLYGON = 3, 6


@dataclass(frozen=True)
class StackOptions:
    """`base` is the value drawn on the line, and `scale` is in units for each metre off it."""

    field: str
    line_field: str = ""
    base: float | None = None
    scale: float | None = None


def stack_profiles(
    points: PointInput, options: StackOptions, log: Log
) -> tuple[VectorResult, dict[str, float]]:
    """A feature for each line's positive lobes and one for its negative; and the base and scale."""
    names = line_field(points.source, options.line_field)
    survey = Survey(points, Fields(options.field, line=names), log, 0.5)
    lines, unit = survey.lines, survey.record.unit
    if not len(lines):
        raise PotfieldError(
            "No lines can be found; put the points in the order of recording, or give a field "
            "with a name of its own for each line (LINE_FIELD)."
        )
    base, scale = _base_and_scale(survey, options)
    level, key = (f"{plain(value, '.10g')} {unit}".strip() for value in (base, scale))
    log.result(
        "A line stands for {base}, and each metre off it for {scale}.", base=level, scale=key
    )
    hides_ties = lines.is_line_survey and bool(lines.is_tie.any())
    if hides_ties:
        log.info("The ties are hidden; tick them in the layer's legend to see them.")
    other = survey.record.holding
    product = VectorProduct(
        STEP.join(filter(None, (survey.name, tr("stacked profiles")))),
        [make_field(name, kind) for name, kind in _FIELDS.items()],
        QgsWkbTypes.Type.MultiPolygon,
        as_qgis_crs(survey.plane.wkt),
        by_lobe(level, key, hides_ties=hides_ties),
        records={
            "base": survey.record,
            "sign": other(Quantity.OTHER, ""),
            "scale": other(Quantity.OTHER, f"{unit}/m" if unit else ""),
        },
    )
    return VectorResult(_rows(survey, base, scale, log), product), {"base": base, "scale": scale}


def _base_and_scale(survey: Survey, options: StackOptions) -> tuple[float, float]:
    """Round ones, by which about one reading in ten reaches the next line."""
    lines, base = survey.lines, options.base
    values = survey.values[lines.order]
    low, middle, high = np.percentile(values, (10, 50, 90))
    if base is None:
        step = round_step((high - low or np.ptp(values) or 1) / 20)
        base = 0.0 if low <= 0 <= high else float(f"{round(middle / step) * step:.12g}")
    sizes = np.abs(values - base)
    if not (np.ptp(values) and sizes.any()):
        raise PotfieldError(
            "{name} does not vary along the lines; choose another field.", name=survey.field
        )
    if options.scale is not None:
        check_range(tr("The scale"), options.scale, 1e-12)
        return base, options.scale
    room, length = lines.usual_spacing(), lines.length.max()
    if not len(lines) * room > length / 100:  # one line, though it may have been flown again
        room = length / 20
    # Over quiet ground that would blow up the noise, and throw the few anomalies off the map.
    usual, strong = np.percentile(sizes, (90, 99.9))
    return base, round_step((max(usual, strong / 10) or sizes.max()) / room / 1.6)


def _rows(survey: Survey, base: float, scale: float, log: Log) -> Iterator[Row]:
    lines, plane = survey.lines, survey.plane
    places, heights = plane.x + 1j * plane.y, (survey.values - base) / scale
    readings = survey.for_rows(np.arange(len(places)))
    first_rows = np.unique(np.nan_to_num(readings, nan=len(places)), return_index=True)[1]
    left_out, breaks = np.cumsum(np.isnan(readings))[first_rows], 0
    for number, side in enumerate(stacking.positive_sides(lines)):
        log.progress(0.5 + 0.5 * number / len(lines))
        stretches = stacking.stretches(lines, number, left_out)
        breaks += len(stretches) - 1
        found = [
            one for own in stretches for one in stacking.lobes(places[own], heights[own], side)
        ]
        for sign in (1, -1):
            if rings := [ring / plane.unit for own, ring in found if own == sign]:
                cells = lines.names[number], int(lines.is_tie[number]), sign, base, scale
                yield _polygons(rings), cells
    if breaks:
        log.info("Breaks in the profiles, at gaps and rows left out: {count}.", count=breaks)


def _polygons(rings: list[np.ndarray]) -> QgsGeometry:
    """By way of WKB, since a point made for each of a million readings would take far longer."""
    parts = (
        struct.pack("<BIII", 1, _WKB_POLYGON, 1, len(ring)) + ring.astype("<c16").tobytes()
        for ring in rings
    )
    geometry = QgsGeometry()
    geometry.fromWkb(struct.pack("<BII", 1, _WKB_MULTIPOLYGON, len(rings)) + b"".join(parts))
    return geometry

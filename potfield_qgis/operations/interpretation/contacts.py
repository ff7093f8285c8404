"""Contacts and multiscale edges as lines."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ....core import part, tr
from ....core.fourier.spectrum import Spectrum
from ....core.interpretation.contacts import Contact, Ridges, Tracer
from ...common import Log, Need
from ...crs.qgis_crs import as_qgis_crs
from ...display import vector_styles
from ...provenance import Quantity, expectations
from ...rasters.raster import Raster
from ...vectors.writer import Row, VectorProduct, VectorResult, make_field
from ..grids import GridInput
from .heights import report_level, typed_lengths


@dataclass(frozen=True)
class TraceOptions:
    """The heights are a typed list. Lengths are metres, and the strength a percentage."""

    method: Ridges = Ridges.GRADIENT
    heights: str = ""
    min_strength: float | None = None
    min_length: float | None = None
    smoothing: float | None = None


def trace_contacts(grid: GridInput, options: TraceOptions, log: Log) -> VectorResult:
    """The ridges of an edge map, at each height."""
    heights, percent = typed_lengths(options.heights) or [0.0], options.min_strength
    source = grid.read_even(expectations.CENTRED_FIELD, Need(10, from_disk=True), log)
    tracer = Tracer(
        Spectrum(source.grid, log.step(0, 0.3)),
        options.method,
        smoothing=options.smoothing,
        min_length=options.min_length,
        min_strength=None if percent is None else percent / 100,
        progress=log.step(0.3, 0.35),
    )
    log.info(
        "Noise: about {noise:.2g} in the grid's unit. Smoothing: {smoothing:.4g} m, and more "
        "where noise dominates. Lines under {length:.4g} m long, or under {percent:g} % of the "
        "strong edges, are left out.",
        noise=tracer.noise.deviation,
        smoothing=tracer.smoothing,
        length=tracer.min_length,
        percent=100 * tracer.min_strength,
    )
    report_level(source, log)
    levels = [height + source.record.rise for height in heights]
    found: list[tuple[Contact, float]] = []
    for n, (height, level) in enumerate(zip(heights, levels)):
        progress = part(log.step(0.35, 0.95), n / len(heights), (n + 1) / len(heights))
        contacts = tracer.trace(height, progress)
        found += [(contact, level) for contact in contacts]
        log.result("Lines at {height:g} m up: {count}.", height=level, count=len(contacts))
    if not found:
        log.warn("No contact stands out from the noise; try a lower least strength or length.")
    unit = (source.unit or tr("units")) + "/m"
    if len(heights) > 1:
        title, style = tr("{name} - multiscale edges"), vector_styles.by_height(levels)
    else:
        title = tr("{name} - contacts")
        style = vector_styles.by_strength([contact.strength for contact, _ in found], unit)
    fields = {
        "strength": source.record.holding(Quantity.EDGE_MAP, unit),
        "length": source.record.holding(Quantity.LENGTH, "m"),
        "strike": source.record.holding(Quantity.OTHER, "°"),
        "straight": source.record.holding(Quantity.OTHER, ""),
        "height": source.record.holding(Quantity.LENGTH, "m"),
    }
    product = VectorProduct(
        title.format(name=source.name),
        [make_field(name, float) for name in fields],
        QgsWkbTypes.Type.LineString,
        as_qgis_crs(source.file_cells.wkt),
        style,
        fields,
    )
    rows = (_row(contact, height, source) for contact, height in found)
    return VectorResult(rows, product)


def _row(contact: Contact, height: float, source: Raster) -> Row:
    x, y = source.points_at(contact.path)
    values = contact.strength, contact.length, contact.strike, contact.straightness, height
    return QgsGeometry(QgsLineString(x.tolist(), y.tolist())), values

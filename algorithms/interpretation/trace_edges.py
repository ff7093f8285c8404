"""Contacts and multiscale edges as lines."""

from __future__ import annotations

from qgis.core import (
    QgsGeometry,
    QgsLineString,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ...core.fourier.spectrum import Spectrum
from ...core.interpretation.contacts import Contact, Ridges, Tracer
from ...core.progress import part
from ...core.text import tr
from ...potfield_qgis.common.memory import Need
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs
from ...potfield_qgis.display import vector_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.writer import Row, VectorProduct, make_field, write_features
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid
from ..parameters import Parameter, advanced, choice, number
from .shared import read_lengths, report_level


class TraceEdges(Algorithm):
    about = About(
        id="traceedges",
        title=tr("Trace contacts"),
        tags=tr(
            "contacts, edges, faults, lineaments, worms, multiscale, ridges, maxima, TAHG, "
            "worming, edge detection, boundary analysis, maxspots, structures"
        ),
        shows=tr(
            "Lines along the edges of bodies. They follow the ridges of the horizontal gradient or "
            "of TAHG, with the field's high side on their right."
        ),
        use=tr(
            "To draft contacts and faults. Give it the field itself, and not an edge map. TAHG "
            "adds the weak and deep edges. A list of heights gives multiscale edges (worms): "
            "major contacts last to great heights, and drift the way that they dip."
        ),
        units=tr(
            "strength is the mean horizontal gradient in the grid's unit per metre. length and "
            "the height above the survey are in metres, and strike in degrees from true north. "
            "straight runs from 1 for a straight line to 0 for a ring, whose strike means nothing."
        ),
        limits=tr(
            "It needs gravity, or magnetic data reduced to the pole and free of remanence. Lines "
            "lie down dip of a sloping contact, round off corners, and draw a body that is "
            "narrower than its depth too wide. Stripes along flight lines are traced too."
        )
        + LEVEL_SURVEY,
        source=tr("Cordell and Grauch (1985); Ferreira et al. (2013); Archibald et al. (1999)."),
    )

    def parameters(self) -> list[Parameter]:
        heights = tr("Heights for multiscale edges (m, such as 0, 100, 200, 400)")
        strength = tr("Least strength (% of the strong edges; unset: 5, or 1 for TAHG)")
        length = tr("Shortest line (m; unset: ten times the smoothing)")
        smoothing = tr("Least smoothing (m; unset: from the noise)")
        return [
            *grid_input(tr("Gravity or pole-reduced magnetic grid")),
            choice(
                "METHOD",
                tr("Ridges to trace"),
                [tr("Horizontal gradient (main contacts)"), tr("TAHG (weak contacts too)")],
            ),
            QgsProcessingParameterString("HEIGHTS", heights, optional=True),
            advanced(number("MIN_STRENGTH", strength, low=0, high=100, optional=True)),
            advanced(number("MIN_LENGTH", length, low=0, optional=True)),
            advanced(number("SMOOTHING", smoothing, low=0, optional=True)),
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr("Contacts"), QgsProcessing.SourceType.TypeVectorLine
            ),
        ]

    def execute(self, job: Job) -> None:
        heights, percent = (
            read_lengths(job, "HEIGHTS") or [0.0],
            job.settings.optional_number("MIN_STRENGTH"),
        )
        source = read_grid(job, expectations.CENTRED_FIELD, Need(10, from_disk=True))
        tracer = Tracer(
            Spectrum(source.grid, job.log.step(0, 0.3)),
            Ridges(job.settings.choice("METHOD")),
            smoothing=job.settings.optional_number("SMOOTHING"),
            min_length=job.settings.optional_number("MIN_LENGTH"),
            min_strength=None if percent is None else percent / 100,
            progress=job.log.step(0.3, 0.35),
        )
        job.log.info(
            tr(
                "Noise: about {noise:.2g} in the grid's unit. Smoothing: {smoothing:.4g} m, and "
                "more where noise rules. Lines under {length:.4g} m long, or under {percent:g} % "
                "of the strong edges, are left out."
            ).format(
                noise=tracer.noise.deviation,
                smoothing=tracer.smoothing,
                length=tracer.min_length,
                percent=100 * tracer.min_strength,
            )
        )
        report_level(source, job.log)
        levels = [height + source.record.rise for height in heights]
        found: list[tuple[Contact, float]] = []
        for n, (height, level) in enumerate(zip(heights, levels)):
            progress = part(job.log.step(0.35, 0.95), n / len(heights), (n + 1) / len(heights))
            contacts = tracer.trace(height, progress)
            found += [(contact, level) for contact in contacts]
            job.log.result(
                tr("Lines at {height:g} m up: {count}.").format(height=level, count=len(contacts))
            )
        if not found:
            job.log.warn(
                tr("No contact stands out from the noise; try a lower least strength or length.")
            )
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
        write_features(job.outputs, "OUTPUT", rows, product)


def _row(contact: Contact, height: float, source: Raster) -> Row:
    x, y = source.points_at(contact.path)
    values = contact.strength, contact.length, contact.strike, contact.straightness, height
    return QgsGeometry(QgsLineString(x.tolist(), y.tolist())), values

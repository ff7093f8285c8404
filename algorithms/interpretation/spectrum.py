"""The radially averaged power spectrum, and depths from its slopes."""

from __future__ import annotations

import math
from dataclasses import replace

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterString,
)

from ...core.fourier.spectrum import Spectrum
from ...core.interpretation.spectral_depth import Segment, spectral_depths
from ...core.text import rounded, tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import spectrum_report
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid
from ..parameters import Parameter, advanced, file_output, number
from .shared import read_lengths, report_level

_FORMATS = ("html", "png", "pdf", "svg")


class PowerSpectrum(Algorithm):
    about = About(
        id="spectrum",
        title=tr("Radial power spectrum and depths"),
        tags=tr(
            "power spectrum, radially averaged, RAPS, spectral depth, Spector and Grant, noise, "
            "FFT, Fourier, spectral analysis, energy spectrum, depth estimation"
        ),
        shows=tr(
            "The grid's power against wavenumber, as a plot and a table. The slope of each "
            "straight stretch gives the mean depth of a group of sources."
        ),
        use=tr(
            "To see how deep the sources lie and where noise takes over, and to choose the "
            "wavelengths of a band pass. Up to three stretches are found, or you can give their "
            "ends."
        ),
        units=tr(
            "Depths are metres below the sensor. Power is in the grid's unit squared, scaled so "
            "that white noise gives its variance."
        ),
        limits=tr(
            "Wide bodies steepen the spectrum, so depths are upper limits; an exponent near 3 "
            "corrects for fractal magnetization. The grid should be ten times as wide as the "
            "depth."
        )
        + LEVEL_SURVEY,
        source=tr("Spector and Grant (1970); Fedi et al. (1997)."),
    )

    def parameters(self) -> list[Parameter]:
        ends = tr("Wavelengths between which to fit lines (m, such as 5000, 800, 200)")
        exponent = tr("Exponent of the sources' own spectrum (0: none)")
        return [
            *grid_input(),
            QgsProcessingParameterString("WAVELENGTHS", ends, optional=True),
            advanced(number("EXPONENT", exponent, 0, low=-4, high=6)),
            file_output("OUTPUT", tr("Plot"), _FORMATS, optional=True),
            file_output("TABLE", tr("Table"), ["csv"], optional=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("DEEP_DEPTH", tr("Depth from the first stretch (m)")),
            QgsProcessingOutputNumber("SHALLOW_DEPTH", tr("Depth from the last stretch (m)")),
        ]

    def execute(self, job: Job) -> None:
        plot, table = (
            job.outputs.optional_path("OUTPUT", _FORMATS),
            job.outputs.optional_path("TABLE", ["csv"]),
        )
        wavelengths, exponent = read_lengths(job, "WAVELENGTHS"), job.settings.number("EXPONENT")
        source = read_grid(job, expectations.HARMONIC, memory.ONE_FILTER)
        report_level(source, job.log)
        if order := _derivative_order(source.record):
            job.log.info(
                tr("The grid is a derivative of order {order:g}, which is allowed for.").format(
                    order=order
                )
            )
            exponent -= 2 * order
        result = spectral_depths(
            Spectrum(source.grid, job.log.step(0, 0.8)),
            wavelengths=wavelengths,
            exponent=exponent,
            rise=source.record.rise,
            progress=job.log.step(0.8, 0.9),
        )
        for segment in result.segments:
            _report(job, segment, source)
        if source.grid.gap_count > 0.2 * source.grid.values.size:
            job.log.warn(
                tr(
                    "Over a fifth of the grid is gaps, whose fill adds to the longest waves and "
                    "may overstate the greatest depth; clip it to a full rectangle to check."
                )
            )
        if not result.segments:
            job.log.warn(tr("No straight stretch stands out; give the wavelengths to fit between."))
        result = replace(result, segments=[one for one in result.segments if one.depth > 0])
        depths: list[float | None] = [segment.depth for segment in result.segments] or [None]
        job.results.update(DEEP_DEPTH=depths[0], SHALLOW_DEPTH=depths[-1])
        if table is not None:
            spectrum_report.save_table(table, result)
        if plot is not None:
            title = tr("{name} - radial power spectrum").format(name=source.name)
            spectrum_report.save_plot(plot, result, title, exponent)


def _derivative_order(record: Provenance) -> float:
    """Each order multiplies the power by k², which would make the sources look shallower."""
    if record.quantity is not Quantity.DERIVATIVE:
        return 0
    orders = [step.settings.get("ORDER", 1) for step in record.marked(Mark.DIFFERENTIATED)]
    return sum(order for order in orders if isinstance(order, (int, float))) or 1


def _report(job: Job, segment: Segment, source: Raster) -> None:
    waves = {
        "long": rounded(2 * math.pi / segment.start),
        "short": rounded(2 * math.pi / segment.end),
    }
    if segment.depth <= 0:
        job.log.warn(
            tr("Wavelengths from {long} to {short} m give no depth below the sensor.").format(
                **waves
            )
        )
        return
    job.log.result(
        tr(
            "Wavelengths from {long} to {short} m: depth {depth} ± {error} m below the sensor."
        ).format(**waves, depth=rounded(segment.depth), error=rounded(segment.error))
    )
    (rows, columns), cell = source.grid.shape, source.grid.cell
    if segment.depth > min(rows * cell.height, columns * cell.width) / 10:
        job.log.warn(
            tr("A depth of {depth} m is over a tenth of the grid's width, and doubtful.").format(
                depth=rounded(segment.depth)
            )
        )

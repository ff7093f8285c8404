"""The radially averaged power spectrum, and depths from its slopes."""

from typing import Any

from ...core import tr
from ...potfield_qgis.display import spectrum_report
from ...potfield_qgis.operations.interpretation.spectrum import SpectrumOptions, radial_spectrum
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY, grid_input, input_grid
from ..layers import file_output
from ..parameters import Parameter, advanced, number, optional_text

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
            "straight segment gives the mean depth of a group of sources."
        ),
        use=tr(
            "To see how deep the sources lie and where noise takes over, and to choose the "
            "wavelengths of a band pass. Up to three segments are found, or you can give their "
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
    numbers = {
        "DEEP_DEPTH": tr("Depth from the first segment (m)"),
        "SHALLOW_DEPTH": tr("Depth from the last segment (m)"),
    }

    def parameters(self) -> list[Parameter]:
        ends = tr("Wavelengths between which to fit lines (m, such as 5000, 800, 200)")
        exponent = tr("Fractal exponent of the sources (0: none)")
        return [
            *grid_input(),
            optional_text("WAVELENGTHS", ends),
            advanced(number("EXPONENT", exponent, 0, low=-4, high=6)),
            file_output("OUTPUT", tr("Plot"), _FORMATS, optional=True),
            file_output("TABLE", tr("Table"), ["csv"], optional=True),
        ]

    def execute(self, job: Job) -> None:
        plot = job.outputs.optional_path("OUTPUT", _FORMATS)
        table = job.outputs.optional_path("TABLE", ["csv"])
        found, title, exponent = radial_spectrum(
            input_grid(job), job.options(SpectrumOptions), job.log
        )
        depths: list[Any] = [segment.depth for segment in found.segments] or [None]
        job.results.update(DEEP_DEPTH=depths[0], SHALLOW_DEPTH=depths[-1])
        if table is not None:
            spectrum_report.save_table(table, found)
        if plot is not None:
            spectrum_report.save_plot(plot, found, title, exponent)

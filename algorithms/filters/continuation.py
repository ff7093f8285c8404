"""Upward and downward continuation."""

from __future__ import annotations

from ...core import continuation
from ...core.fourier.spectrum import Spectrum
from ...core.text import rounded, tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, grid_output, number


class Continuation(Algorithm):
    about = About(
        id="continuation",
        title=tr("Upward or downward continuation"),
        tags=tr(
            "UC, DC, upward continuation, downward continuation, height, smooth, regional, upward "
            "continued, downward continued, FFT, Fourier"
        ),
        shows=tr("The field as it would be measured on a higher or lower level."),
        use=tr(
            "Go up to calm noise, to see deep sources or to match another survey's height. Go "
            "down to sharpen a survey that was flown high."
        ),
        units=tr("The grid's own. The height is in metres, positive up."),
        limits=tr(
            "Both levels are flat. Going down holds only above the shallowest source, and "
            "amplifies noise: short wavelengths are cut where the grid's spectrum shows noise "
            "taking over, unless you give the largest gain."
        )
        + LEVEL_SURVEY,
        source=tr("Blakely (1996)."),
    )
    marks = (Mark.CONTINUED,)

    def parameters(self) -> list[Parameter]:
        gain = number(
            "MAX_GAIN",
            tr("Largest gain going down (unset: from the noise)"),
            low=continuation.LEAST_GAIN,
            high=continuation.GREATEST_GAIN,
            optional=True,
        )
        return [
            *grid_input(),
            number("HEIGHT", tr("Change of height (m, positive up)")),
            advanced(gain),
            grid_output(tr("Continued field")),
        ]

    def execute(self, job: Job) -> None:
        height, gain = job.settings.number("HEIGHT"), job.settings.optional_number("MAX_GAIN")
        source = read_grid(job, expectations.HARMONIC, memory.ONE_FILTER, finer=True)
        spectrum = Spectrum(source.grid, job.log.step(0, 0.7))
        label = tr("continued up {height:g} m")
        if height == 0:
            job.log.warn(tr("The change of height is zero, so the result is the input."))
        elif height < 0:
            label = tr("continued down {height:g} m")
            gain = gain or continuation.supported_gain(spectrum, -height)
            job.log.warn(
                tr(
                    "Going down, the gain is held to {gain:.3g}, so wavelengths under about "
                    "{wavelength} m are damped. The result holds only above all sources."
                ).format(
                    gain=gain, wavelength=rounded(continuation.damped_wavelength(-height, gain))
                )
            )
        grid = continuation.continue_field(
            spectrum, height, max_gain=gain, progress=job.log.step(0.7, 0.9)
        )
        product = Product(label.format(height=abs(height)), "{field}", raster_styles.FIELD)
        write_result(job, "OUTPUT", grid, source, product)

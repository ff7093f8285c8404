"""Low-pass, high-pass, band-pass and strike filters."""

from __future__ import annotations

from ...core.bandpass import StrikeFilter, band_pass
from ...core.fourier.spectrum import Spectrum
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, choice, grid_output, number

_REJECT = 1


class BandPass(Algorithm):
    about = About(
        id="bandpass",
        title=tr("Band-pass and directional filter"),
        tags=tr(
            "low pass, high pass, band pass, LP, HP, BP, Butterworth, wavelength, directional, "
            "strike, regional, residual, lowpass, low-pass, highpass, high-pass, FFT, Fourier, "
            "directional cosine, smoothing"
        ),
        shows=tr(
            "The part of the field between two wavelengths. Give only the shortest for a low "
            "pass, or only the longest for a high pass. A strike keeps or rejects the features "
            "that run along it."
        ),
        use=tr(
            "To part shallow from deep sources, to remove noise, or to suppress dykes or "
            "flight-line stripes of one strike."
        ),
        units=tr(
            "The grid's own. Wavelengths are in metres; the gain is one half at each cut-off."
        ),
        limits=tr(
            "Wavelength is only a guide to depth. A steep roll-off rings round strong anomalies, "
            "and a narrow strike filter draws lineaments out of anything, noise included."
        )
        + LEVEL_SURVEY,
        source=tr("Butterworth's roll-off, with a cosine taper in direction."),
    )

    def parameters(self) -> list[Parameter]:
        strike = tr("Strike to keep or reject (degrees from true north)")
        actions = [tr("Keep them"), tr("Reject them")]
        width = tr("Half-width about the strike (degrees)")
        order = tr("Steepness of the roll-off (Butterworth order)")
        return [
            *grid_input(),
            number("MIN_WAVELENGTH", tr("Shortest wavelength to keep (m)"), low=0, optional=True),
            number("MAX_WAVELENGTH", tr("Longest wavelength to keep (m)"), low=0, optional=True),
            number("STRIKE", strike, low=-360, high=360, optional=True),
            choice("STRIKE_ACTION", tr("Features along that strike"), actions),
            advanced(number("STRIKE_WIDTH", width, 20, low=1, high=60)),
            advanced(number("ORDER", order, 8, low=1, high=16, whole=True)),
            grid_output(tr("Filtered field")),
        ]

    def execute(self, job: Job) -> None:
        shortest = job.settings.optional_number("MIN_WAVELENGTH") or None
        longest = job.settings.optional_number("MAX_WAVELENGTH") or None
        strike = None
        if job.settings.is_set("STRIKE"):
            reject = job.settings.choice("STRIKE_ACTION") == _REJECT
            strike = StrikeFilter(
                job.settings.number("STRIKE"), job.settings.number("STRIKE_WIDTH"), reject
            )
        source = read_grid(job, expectations.ANYTHING, memory.ONE_FILTER, finer=True)
        grid = band_pass(
            Spectrum(source.grid, job.log.step(0, 0.7)),
            shortest=shortest,
            longest=longest,
            order=job.settings.integer("ORDER"),
            strike=strike,
            progress=job.log.step(0.7, 0.9),
        )
        look = raster_styles.FIELD if longest is None else raster_styles.SIGNED
        write_result(
            job,
            "OUTPUT",
            grid,
            source,
            Product(_label(shortest, longest, strike), "{field}", look),
        )


def _label(shortest: float | None, longest: float | None, strike: StrikeFilter | None) -> str:
    parts = []
    if shortest and longest:
        parts.append(tr("band pass {shortest:g} to {longest:g} m"))
    elif shortest:
        parts.append(tr("low pass {shortest:g} m"))
    elif longest:
        parts.append(tr("high pass {longest:g} m"))
    if strike:
        label = (
            tr("strike {azimuth:g}° rejected") if strike.reject else tr("strike {azimuth:g}° kept")
        )
        parts.append(label.format(azimuth=strike.azimuth))
    return ", ".join(part.format(shortest=shortest, longest=longest) for part in parts)

"""Low-pass, high-pass, band-pass and strike filters."""

from ...core import tr
from ...potfield_qgis.operations.filters import PassOptions, pass_band
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY, grid_input, input_grid, write_map
from ..layers import grid_output
from ..parameters import Parameter, advanced, choice, number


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
            "To separate shallow from deep sources, to remove noise, or to suppress dykes or "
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
            advanced(number("STRIKE_WIDTH", width, PassOptions.strike_width, low=1, high=60)),
            advanced(number("ORDER", order, PassOptions.order, low=1, high=16, whole=True)),
            grid_output(tr("Filtered field")),
        ]

    def execute(self, job: Job) -> None:
        write_map(job, pass_band(input_grid(job), job.options(PassOptions), job.log))

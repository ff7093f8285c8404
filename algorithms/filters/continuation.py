"""Upward and downward continuation."""

from ...core import continuation, tr
from ...potfield_qgis.operations.filters import ContinuationOptions, continue_grid
from ..base import About, Algorithm, Job, Mark
from ..grids import LEVEL_SURVEY, grid_input, input_grid, write_map
from ..layers import grid_output
from ..parameters import Parameter, advanced, number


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
            "Go up to suppress noise, to see deep sources or to match another survey's height. Go "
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
            tr("Largest gain downward (unset: from the noise)"),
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
        write_map(job, continue_grid(input_grid(job), job.options(ContinuationOptions), job.log))

"""Automatic gain control."""

from ...core import tr
from ...core.gain_control import GREATEST_GAIN, LEAST_GAIN
from ...potfield_qgis.operations.filters import GainOptions, control_gain
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid, write_map
from ..layers import grid_output
from ..parameters import Parameter, advanced, number


class GainControl(Algorithm):
    about = About(
        id="gaincontrol",
        title=tr("Automatic gain control (AGC)"),
        tags=tr("AGC, automatic gain correction, amplitude, normalize, weak anomalies, trends"),
        shows=tr(
            "Weak and strong anomalies scaled to the same amplitude. The local mean is taken out, "
            "and what is left is divided by its RMS in a moving window."
        ),
        use=tr(
            "To follow weak trends beside strong anomalies, in a pole-reduced or Bouguer grid or "
            "its vertical derivative. Make the window a few times as wide as those trends."
        ),
        units=tr("Multiples of the local RMS. The amplitudes are no longer physical."),
        limits=tr(
            "For viewing only: do not filter or model the result, or take depths from it. A "
            "strong anomaly has flanks of the other sign, and a quiet halo about a window wide. "
            "Unless you give the largest gain, it is at most 20, and low enough to keep noise "
            "faint; flight-line stripes are amplified like any trend."
        ),
        source=tr("Rajagopalan and Milligan (1994)."),
    )

    def parameters(self) -> list[Parameter]:
        gain = tr("Largest gain (unset: from the noise)")
        return [
            *grid_input(),
            number("WINDOW", tr("Width of the window (m; unset: 20 cells)"), low=0, optional=True),
            advanced(number("MAX_GAIN", gain, low=LEAST_GAIN, high=GREATEST_GAIN, optional=True)),
            grid_output(tr("Gain-controlled grid")),
        ]

    def execute(self, job: Job) -> None:
        write_map(job, control_gain(input_grid(job), job.options(GainOptions), job.log))

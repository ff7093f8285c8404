"""Automatic gain control."""

from __future__ import annotations

from ...core.gain_control import GREATEST_GAIN, LEAST_GAIN, gain_control
from ...core.text import rounded, tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance.expectations import Expectation
from ...potfield_qgis.provenance.quantities import GRAVITY_KINDS, MAGNETIC_KINDS, Quantity
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, grid_output, number

_EXPECTED = Expectation(
    GRAVITY_KINDS | MAGNETIC_KINDS | {Quantity.DERIVATIVE, Quantity.EDGE_MAP},
    tr("a gravity or magnetic field, a derivative or an edge map"),
)
# Linear, since equalizing would raise the quiet ground that the limit on the gain holds down.
_LOOK = raster_styles.Look(raster_styles.DIVERGING, raster_styles.Stretch.LINEAR, (-2, 2))


class GainControl(Algorithm):
    about = About(
        id="gaincontrol",
        title=tr("Automatic gain control (AGC)"),
        tags=tr("AGC, automatic gain correction, amplitude, normalize, weak anomalies, trends"),
        shows=tr(
            "Weak and strong anomalies at one strength. The local mean is taken out, and what is "
            "left is divided by its RMS in a moving window."
        ),
        use=tr(
            "To follow weak trends beside strong anomalies, in a pole-reduced or Bouguer grid or "
            "its vertical derivative. Make the window a few times as wide as those trends."
        ),
        units=tr("Multiples of the local RMS. The amplitudes are no longer physical."),
        limits=tr(
            "For viewing only: do not filter or model the result, or take depths from it. A "
            "strong anomaly has flanks of the other sign, and a quiet halo about a window wide. "
            "Unless you give the largest gain, it is at most 20, and keeps random noise pale; "
            "stripes along flight lines are raised like any trend."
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
        source = read_grid(job, _EXPECTED, memory.SEVERAL_FILTERS)
        result = gain_control(
            source.grid,
            job.settings.optional_number("WINDOW"),
            max_gain=job.settings.optional_number("MAX_GAIN"),
            progress=job.log.step(0, 0.9),
        )
        job.settings.settle("WINDOW", result.window)
        job.settings.settle("MAX_GAIN", result.max_gain)
        job.log.result(
            tr(
                "The window is {window} m wide. The gain is at most {gain}, so anomalies with an "
                "RMS under {least:.2g} {unit} stay weak. The result's amplitudes are not physical."
            ).format(
                window=rounded(result.window),
                gain=rounded(result.max_gain),
                least=result.least_rms,
                unit=source.unit or tr("units"),
            )
        )
        product = Product(tr("AGC"), "× RMS", _LOOK, Quantity.GAIN_CONTROLLED)
        write_result(job, "OUTPUT", result.grid, source, product)

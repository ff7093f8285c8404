"""Tilt depth."""

from __future__ import annotations

from ...core.fourier.spectrum import Spectrum
from ...core.interpretation import tilt_depth
from ...core.text import tr
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import GRAVITY_KINDS
from ...potfield_qgis.run import memory
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid
from ..parameters import Parameter, choice
from .shared import depth_parameters, write_depths

_AUTOMATIC, _GRAVITY = 0, 2
_EXPECTED = expectations.CENTRED_FIELD, expectations.REDUCED_TO_POLE, expectations.ANY_GRAVITY


class TiltDepth(Algorithm):
    about = About(
        id="tiltdepth",
        title=tr("Tilt depth"),
        tags=tr(
            "tilt depth, TDR, depth to source, contacts, basement, zero contour, tilt-depth, "
            "Salem, depth estimation"
        ),
        shows=tr(
            "The depth to the top of contacts, as points along the tilt's zero contour. The "
            "deeper the contact, the more slowly the tilt rises across it."
        ),
        use=tr(
            "For a quick map of the depth to basement, with no index or window to choose. Give it "
            "the field itself, and not its tilt."
        ),
        units=tr(
            "depth is in metres below the sensor, less the flight height if you give one. "
            "depth_err is half the difference between the contact's two sides, in metres, and at "
            "least a tenth of a cell. It also allows for what lies unseen between flight lines."
        ),
        limits=tr(
            "It needs gravity, or magnetic data reduced to the pole and free of remanence. It "
            "takes each source as an upright contact that reaches far down. A thin sheet or a "
            "compact body comes out at about half its depth, and a pipe too deep."
        )
        + LEVEL_SURVEY,
        source=tr("Salem et al. (2007)."),
    )

    def parameters(self) -> list[Parameter]:
        kinds = [
            tr("Gravity if its unit says so, else magnetic"),
            tr("Magnetic, reduced to the pole"),
            tr("Gravity"),
        ]
        return [
            *grid_input(tr("Pole-reduced magnetic or gravity grid")),
            choice("DATA", tr("Kind of data"), kinds),
            *depth_parameters(tilt_depth.MAX_ERROR),
        ]

    def execute(self, job: Job) -> None:
        kind = job.settings.choice("DATA")
        source = read_grid(job, _EXPECTED[kind], memory.DEPTHS)
        is_gravity = source.record.quantity in GRAVITY_KINDS
        gravity = kind == _GRAVITY or (kind == _AUTOMATIC and is_gravity)
        if gravity:
            job.log.info(
                tr("The grid is taken as gravity, so its vertical derivative's tilt is used.")
            )
        else:
            job.log.info(tr("The grid is taken as magnetic data reduced to the pole."))
        spacing, azimuth = source.record.lines or (0, 0)
        found = tilt_depth.tilt_depths(
            Spectrum(source.grid, job.log.step(0, 0.5)),
            gravity=gravity,
            upward=job.settings.optional_number("UPWARD"),
            max_error=1,
            line_spacing=spacing,
            line_azimuth=azimuth,
            progress=job.log.step(0.5, 0.95),
        )
        write_depths(job, found, source, tr("{name} - tilt depths").format(name=source.name))

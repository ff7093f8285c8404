"""Euler deconvolution."""

from __future__ import annotations

from ...core.fourier.spectrum import Spectrum
from ...core.interpretation import euler
from ...core.interpretation.noise import estimate_noise
from ...core.text import rounded, tr
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.run import memory
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import LEVEL_SURVEY, grid_input, read_grid
from ..parameters import Parameter, advanced, number
from .shared import depth_parameters, write_depths


class Euler(Algorithm):
    about = About(
        id="euler",
        title=tr("Euler deconvolution"),
        tags=tr(
            "Euler, deconvolution, depth to source, structural index, basement, SI, 3D Euler "
            "solutions, depth estimation"
        ),
        shows=tr(
            "The places and depths of sources, as points. Each comes from a moving window, and "
            "only well-fixed ones near their window's centre are kept."
        ),
        use=tr(
            "For depths to sources of a known shape; magnetic data need not be reduced to the "
            "pole. The structural index for magnetic data is 0 for a contact, 1 for a dyke or a "
            "sill's edge, 2 for a pipe and 3 for a compact body. For gravity it is one less: 0 for "
            "a dyke or a small step, 1 for a pipe and 2 for a compact body."
        ),
        units=tr(
            "depth is in metres below the sensor, less the flight height if you give one. "
            "depth_err is its standard error in metres: two depths in three lie within it."
        ),
        limits=tr(
            "An index that is too high gives depths that are too great, and depth_err does not "
            "show it. Depths are to the top of a contact, dyke or pipe, and to the centre of a "
            "compact body. A window should hold one anomaly, and finds sources down to twice its "
            "width."
        )
        + LEVEL_SURVEY,
        source=tr("Thompson (1982); Reid et al. (1990)."),
    )

    def parameters(self) -> list[Parameter]:
        index = tr(
            "Structural index (magnetic: 0 contact, 1 dyke, 2 pipe, 3 sphere; gravity: 1 less)"
        )
        window = tr("Window's width (m; unset: from the spectrum)")
        return [
            *grid_input(),
            number("STRUCTURAL_INDEX", index, 1, low=0, high=euler.MAX_INDEX),
            advanced(number("WINDOW", window, low=0, optional=True)),
            *depth_parameters(euler.MAX_ERROR),
        ]

    def execute(self, job: Job) -> None:
        index, window = (
            job.settings.number("STRUCTURAL_INDEX"),
            job.settings.optional_number("WINDOW"),
        )
        source = read_grid(job, expectations.ANY_FIELD, memory.DEPTHS)
        spectrum = Spectrum(source.grid, job.log.step(0, 0.4))
        noise = estimate_noise(spectrum, job.log.step(0.4, 0.45))
        spacing, azimuth = source.record.lines or (0, 0)
        if window is None:
            window = euler.default_window(source.grid, noise, spacing)
        job.log.info(
            tr(
                "Structural index {index:g}, in windows {window} m wide. Noise: about "
                "{noise:.2g} in the grid's unit."
            ).format(index=index, window=rounded(window), noise=noise.deviation)
        )
        found = euler.euler_depths(
            spectrum,
            index,
            window=window,
            upward=job.settings.optional_number("UPWARD"),
            max_error=1,
            noise=noise,
            line_spacing=spacing,
            line_azimuth=azimuth,
            progress=job.log.step(0.45, 0.95),
        )
        title = tr("{name} - Euler depths, index {index:g}").format(name=source.name, index=index)
        write_depths(job, found, source, title)

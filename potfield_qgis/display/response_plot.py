"""A filter's amplitude and phase over the wavenumber plane."""

import math
from typing import Any

import numpy as np

from ...core import tr
from ...core.numerics.libraries import require
from .reports import new_figure

_GAINS = 0.1, 1000.0


def response_figure(gain: np.ndarray, declination: float) -> Any:
    """Two maps of a complex gain that has north up, with the declination drawn on each."""
    figure = new_figure(10, 4.4)
    amplitude = np.clip(np.abs(gain), *_GAINS)
    scale = require("matplotlib.colors").LogNorm(min(amplitude.min(), 1), max(amplitude.max(), 10))
    panels = [
        (tr("Amplitude (gain)"), amplitude, {"cmap": "viridis", "norm": scale}),
        (
            tr("Phase (degrees)"),
            np.angle(gain, deg=True),
            {"cmap": "twilight_shifted", "vmin": -180, "vmax": 180},
        ),
    ]
    east, north = math.sin(math.radians(declination)), math.cos(math.radians(declination))
    for axes, (title, values, colours) in zip(figure.subplots(1, 2), panels):
        image = axes.imshow(values, extent=(-1, 1, -1, 1), interpolation="nearest", **colours)
        figure.colorbar(image, ax=axes)
        axes.plot([0, east], [0, north], "--", color="orangered", label=tr("Declination"))
        axes.legend(loc="lower left")
        axes.set_title(title)
        axes.set_xlabel(tr("Wavenumber east (any scale)"))
        axes.set_ylabel(tr("Wavenumber north (any scale)"))
    return figure

"""The automatic reduction of a grid of any size: a fit, and a filter for what the fit leaves."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from ... import Grid, Progress, part
from ...fourier.spectrum import Spectrum
from .. import noise, operators
from ..coarse import CoarseModel
from ..survey import Directions
from ..targets import Target
from .blend import Blend, between_gains, blend, shallowness

# All go by the classical filter's largest gain, which is 1 / sin² I.
#: The fit comes in from 60° to 50°. Above, the classical filter is about as good, and faster.
FIT_GAINS = 4 / 3, 1.71
#: From 30° to 17°, detail comes to need the fit too, and the most cells that it has rise.
_DETAIL_GAINS, FITTED_CELLS = (4.0, 12.0), (30_000, 250_000)
#: The share of the fewest that a grid needs if it is too large to fit whole, and so gains only
#: its long waves.
_FOR_LONG_WAVES = 0.55


@dataclass(frozen=True)
class FitReport:
    """What the automatic method found. Sizes are root mean squares in the grid's unit."""

    #: The fit's share in the result, from 0 to 1; the rest is the classical filter's.
    share: float
    #: How far the result is that for compact bodies, and the grid's slope regional; from 0 to 1.
    compactness: float
    regional_share: float
    #: The size of the grid's slope, over that of its anomalies.
    steepness: float
    #: Of the anomalies, and of what the fit leaves of them.
    data: float
    misfit: float
    #: The side of the fit's cells, in the grid's own.
    block: int
    #: The fit itself, for the standard error, unless it is too fine for that.
    blend: Blend | None = field(repr=False, compare=False)


def automatic(
    grid: Grid, directions: Directions, target: Target, gain: float, progress: Progress
) -> tuple[Grid, FitReport]:
    """`gain` is the classical filter's largest on the way to `target`."""
    share, shallow = between_gains(gain, FIT_GAINS), shallowness(gain)
    made = blend(grid, fitted_cells(grid, gain), directions, gain, part(progress, 0, 0.8))
    coarse, factor = made.coarse, made.factor
    estimator, fit, padded = made.estimator, made.fit, made.estimator.padded
    wanted = padded.values(target.onward(directions.at()[0], padded.k) * fit.pole)
    wanted = wanted + target.is_magnetic * fit.regional
    model = CoarseModel(grid, padded.inner, factor)
    residual, _ = model.residual(share * made.anomaly)
    spectrum = Spectrum(residual, part(progress, 0.8, 0.9))

    rings = spectrum.radial_power()
    power = noise.noise_power(estimator.spectra, factor, rings, spectrum)
    ratio = noise.residual_ratio(rings, power, directions)
    # Rocks' finest texture can pass for noise, so a steep field keeps about half of it.
    most_damping = share / (1 - shallow) if shallow < 1 else math.inf
    design = operators.damped_by(lambda k: np.minimum(ratio(k), most_damping))
    regional = spectrum.plane if target.is_magnetic else None
    detail = directions.apply(spectrum, target.after(design), regional, part(progress, 0.9, 0.97))
    del spectrum, residual
    report = FitReport(
        share,
        fit.compactness,
        fit.regional_share,
        estimator.steepness,
        estimator.scale,
        float(np.nanstd(coarse.values - made.anomaly[padded.inner])),
        factor,
        made if coarse.values.size <= FITTED_CELLS[0] else None,
    )
    return model.plus(share * wanted, detail, part(progress, 0.97, 1)), report


def fitted_cells(grid: Grid, gain: float = 1.0) -> int:
    """The most cells that the fit has."""
    fewest, most = FITTED_CELLS
    least = fewest if grid.values.size <= fewest else _FOR_LONG_WAVES * fewest
    return round(least * (most / least) ** between_gains(gain, _DETAIL_GAINS))

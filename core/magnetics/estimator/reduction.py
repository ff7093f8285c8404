"""The automatic reduction of a grid of any size: a fit, and a filter for what the fit leaves."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...fourier.spectrum import Spectrum
from ...grid import Grid
from ...progress import Progress, part
from .. import noise, operators
from ..coarse import CoarseModel, coarse_copy
from ..lattice import DirectionMap
from ..survey import Directions
from ..targets import Target
from .fit import Estimator, Fit

# All go by the classical filter's largest gain, which is 1 / sin² I.
#: The fit comes in from 60° to 50°. Above, the classical filter is about as good, and faster.
FIT_GAINS = 4 / 3, 1.71
#: From 50° to 21°, compact bodies count for more, and noise is left out.
_SHALLOW_GAINS = 1.71, 8.0
#: From 30° to 17°, detail comes to need the fit too, and the most cells that it has rise.
_DETAIL_GAINS, FITTED_CELLS = (4.0, 12.0), (30_000, 250_000)
#: Above 30°, a grid that is too large to fit whole gains only its longest waves, which need fewer.
_LARGE, _CELLS_OF_LARGE = 250_000, 6000
#: Under a shallow field that turns across the grid, the share that each fit takes as error.
_TURNING_SHARES = 0.3, 0.1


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


def automatic(
    grid: Grid, directions: Directions, target: Target, gain: float, progress: Progress
) -> tuple[Grid, FitReport]:
    """`gain` is the classical filter's largest on the way to `target`."""
    share, shallow = _between(gain, FIT_GAINS), shallowness(gain)
    fewest, most = FITTED_CELLS
    fewest = min(fewest, _CELLS_OF_LARGE) if grid.values.size > _LARGE else fewest
    cells = round(fewest * (most / fewest) ** _between(gain, _DETAIL_GAINS))
    coarse, factor = coarse_copy(grid, cells, part(progress, 0, 0.03))
    estimator, fit, anomaly = _fitted(
        coarse, grid.shape, factor, directions, gain, part(progress, 0.03, 0.8)
    )
    canvas = estimator.canvas
    wanted = canvas.values(target.onward(directions.at()[0], canvas.k) * fit.pole)
    wanted = wanted + target.is_magnetic * fit.regional
    model = CoarseModel(grid, canvas.inner, factor)
    residual, _ = model.residual(share * anomaly)
    spectrum = Spectrum(residual, part(progress, 0.8, 0.9))

    design: operators.FilterDesign = operators.classical
    if shallow:
        ratio, _ = noise.residual_ratio(
            spectrum.radial_power(), estimator.spectra, factor, directions
        )
        most_damping = shallow / (1 - shallow) if shallow < 1 else math.inf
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
        float(np.nanstd(coarse.values - anomaly[canvas.inner])),
        factor,
    )
    return model.plus(share * wanted, detail, part(progress, 0.97, 1)), report


def _fitted(
    coarse: Grid,
    shape: tuple[int, int],
    factor: int,
    directions: Directions,
    gain: float,
    progress: Progress,
) -> tuple[Estimator, Fit, np.ndarray]:
    """The fit to the copy of a grid of this shape, and its anomaly under the local directions.

    A fit has one direction. Where that matters, a first one takes the data to it for a second.
    """
    turns = isinstance(directions.field, DirectionMap) and gain > operators.STABLE_GAIN
    shares, data = _TURNING_SHARES if turns else (1.0,), coarse
    for done, share in enumerate(shares):
        step = part(progress, done / len(shares), (done + 1) / len(shares))
        estimator = Estimator(data, directions.turning_less(share), part(step, 0, 0.1))
        fit, canvas = estimator.fit(shallowness(gain), part(step, 0.1, 1)), estimator.canvas
        down, across = (
            (np.arange(outer) - own.start + 0.5) * factor / length
            for outer, own, length in zip(canvas.shape, canvas.inner, shape)
        )
        anomaly = sum(
            term.weight * canvas.values(term.response(canvas.k) * fit.pole)
            for term in directions.terms(down, across)
        )
        turned = anomaly - canvas.values(estimator.solver.forward * fit.pole)
        data = coarse.with_result(coarse.values - turned[canvas.inner])
    return estimator, fit, anomaly + fit.regional


def shallowness(gain: float) -> float:
    """From 0 for a steep field to 1 for one that hides whole azimuths."""
    return _between(gain, _SHALLOW_GAINS)


def _between(gain: float, gains: tuple[float, float]) -> float:
    """From 0 at the first of two gains to 1 at the second, evenly in the logarithm."""
    return float(np.interp(math.log(gain), np.log(gains), (0, 1)))

"""The fit for busy ground, moved towards a layer of compact bodies as the ground proves barren."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ... import Grid, Progress, part
from ...fourier.extension import Extension
from ...fourier.outliers import border_excess
from ...fourier.regional_plane import Plane, regional_plane
from ..coarse import coarse_copy
from ..lattice import DirectionMap
from ..magnetized_layer.reduction import with_turning_error
from ..magnetized_layer.solver import LayerFit, fit_layer
from ..operators import STABLE_GAIN
from ..survey import Directions, Term
from .fit import Estimator, PoleFit

#: The classical filter's largest gains at 50° and 21°. Between them the field turns shallow.
_SHALLOW_GAINS = 1.71, 8.0
#: The layer's evenness in barren ground, and in busy ground. A Gaussian field has 0.85.
_BARREN, _BUSY = 0.3, 0.7
#: Errors of gridding are narrower than about this. Broader ones are better taken for bodies.
_GRIDDING_CELLS = 4
#: Under a shallow field that turns across the grid, the share that each fit takes as error.
_TURNING_SHARES = 0.3, 0.1
#: An outlier on the border is left to the filter up to the first reach in cells and the first gain,
#: and is fitted from the second of either, where the filter would trail it along the declination.
_SPIKE_CELLS, _SPIKE_GAINS = (2.2, 3.2), (4.0, 8.0)


@dataclass(frozen=True, eq=False)
class Blend:
    """A fit to block means, what made it, and its anomaly under the survey's own directions."""

    coarse: Grid
    #: The blocks' side, in the grid's cells.
    factor: int
    estimator: Estimator
    fit: PoleFit
    anomaly: np.ndarray


def blend(
    whole: Grid, cells: int, directions: Directions, gain: float, progress: Progress
) -> Blend:
    """Fitted to about so many `cells` at most. `gain` is the classical filter's.

    The busy fit has one direction. Where that matters, a first takes the data to it for a second.
    """
    grid, factor = coarse_copy(whole, cells, part(progress, 0, 0.04))
    grid, progress = _less_border_spikes(grid, gain), part(progress, 0.04, 1)
    spans = np.divide(whole.shape, factor)
    turns = isinstance(directions.field, DirectionMap) and gain > STABLE_GAIN
    shares, data = _TURNING_SHARES if turns else (1.0,), grid
    for done, share in enumerate(shares):
        step = part(progress, 0.5 * done / len(shares), 0.5 * (done + 1) / len(shares))
        estimator = Estimator(data, directions.turning_less(share), part(step, 0, 0.2))
        fit, padded = estimator.fit(part(step, 0.2, 1)), estimator.padded
        terms = directions.terms(padded.shape, padded.inner, spans)
        anomaly = sum(t.weight * padded.values(t.response(padded.k) * fit.pole) for t in terms)
        turned = anomaly - padded.values(estimator.solver.forward * fit.pole)
        data = grid.with_result(grid.values - turned[padded.inner])

    layer = _layer(grid, estimator, fit, directions, terms, part(progress, 0.5, 1))
    share = _compactness(layer, gain)
    fit = replace(
        fit,
        pole=fit.pole + share * (layer.pole - fit.pole),
        regional=fit.regional + share * layer.plane[0],
        compactness=share,
    )
    anomaly = anomaly + share * (layer.anomaly - anomaly) + fit.regional
    return Blend(grid, factor, estimator, fit, anomaly)


def _less_border_spikes(grid: Grid, gain: float) -> Grid:
    """A fit would carry a small, intense anomaly past the border as far as the usual ones."""
    down, across = regional_plane(grid).terms(grid)
    outliers = border_excess(np.pad(grid.values - down - across, 1, constant_values=np.nan))
    if outliers is None:
        return grid
    excess, cells = outliers
    share = float(np.interp(cells, _SPIKE_CELLS, (1, 0))) * (1 - between_gains(gain, _SPIKE_GAINS))
    return grid.with_result(grid.values - share * excess[1:-1, 1:-1])


def _layer(
    grid: Grid,
    estimator: Estimator,
    fit: PoleFit,
    directions: Directions,
    terms: Sequence[Term],
    progress: Progress,
) -> LayerFit:
    """Fitted to the data less the regional and the errors of gridding that the busy fit found.

    Left to itself it would take all of a slope or none, and trail errors along the declination.
    """
    padded = estimator.padded
    guess = padded.values(fit.completed)
    guess[padded.known] = grid.values[~grid.gaps] - fit.regional[padded.known]
    guess -= padded.values(fit.errors * (1 - padded.blur(_GRIDDING_CELLS)))
    extension = Extension(guess, padded.inner, Plane())
    spectra = with_turning_error(estimator.spectra, directions)
    return fit_layer(
        grid,
        extension,
        spectra,
        terms,
        fits_slope=False,
        effort=estimator.effort,
        progress=progress,
    )


def _compactness(layer: LayerFit, gain: float) -> float:
    """The steeper the field, the less the layer adds, and the more barren the ground must be."""
    barren = float(np.interp(layer.evenness, (_BARREN, _BUSY), (1, 0)))
    return barren ** (3 - 2 * shallowness(gain))


def shallowness(gain: float) -> float:
    """From 0 for a steep field to 1 for one that hides whole azimuths."""
    return between_gains(gain, _SHALLOW_GAINS)


def between_gains(gain: float, gains: tuple[float, float]) -> float:
    """From 0 at the first of two gains to 1 at the second, evenly in the logarithm."""
    return float(np.interp(math.log(gain), np.log(gains), (0, 1)))

"""Finds the stations that disagree with their neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Progress, part, silent
from ..numerics.libraries import spatial
from ..numerics.small_systems import solve_each
from ..numerics.strips import for_strips

_NEIGHBOURS, _FEWEST = 24, 8
#: In standard errors of the prediction. Real fields have longer tails than a normal variable.
SUSPECT = 6.0
_READING_ERROR = 0.02  # mGal; no smaller disagreement is worth a visit
# The variogram, over distances in radii of the neighbourhood. Its power is between a rough
# field's 1 and a smooth one's 2. The nugget lets stations coincide, and a plane is all but free.
_POWER, _NUGGET, _LEVEL, _SLOPE = 1.5, 0.003, 1e4, 100.0


@dataclass(frozen=True, eq=False)
class NeighbourCheck:
    """For each station; NaN and False where there are too few to compare."""

    #: Its value less what its neighbours predict there.
    misfit: np.ndarray
    suspect: np.ndarray


def check_neighbours(
    places: np.ndarray, values: np.ndarray, progress: Progress = silent
) -> NeighbourCheck:
    """Predict each station's mGal from the others by kriging. `places` is [station, axis].

    The neighbours' own roughness sets the standard error, so a station is suspect only if it
    disagrees far more than they do among themselves. NaN values take no part.
    """
    known = np.isfinite(values) & np.isfinite(places).all(axis=1)
    misfit, score = np.full((2, len(values)), np.nan)
    if known.sum() > _FEWEST:
        misfit[known], score[known] = _predict(places, values, known, known, part(progress, 0, 0.5))
        # A blunder spoils the predictions round it, and may hide a smaller one.
        trusted = known & (score <= SUSPECT)
        if _FEWEST < trusted.sum() < known.sum():
            again = _predict(places, values, known, trusted, part(progress, 0.5, 1))
            misfit[known], score[known] = again
    return NeighbourCheck(misfit, score > SUSPECT)


def nearest_values(places: np.ndarray, values: np.ndarray, asked: np.ndarray) -> np.ndarray:
    """For each station `asked` about, the value at the nearest of the others that has one."""
    pool = ~asked & np.isfinite(values)
    return values[pool][spatial.cKDTree(places[pool]).query(places[asked])[1]]


def _predict(
    places: np.ndarray, values: np.ndarray, asked: np.ndarray, used: np.ndarray, progress: Progress
) -> np.ndarray:
    """[misfit or its size in standard errors, station], for the stations `asked` about."""
    stations, pool = np.flatnonzero(asked), np.flatnonzero(used)
    count, tree = min(_NEIGHBOURS, len(pool) - 1), spatial.cKDTree(places[pool])

    def work(strip: slice) -> np.ndarray:
        own = stations[strip]
        nearest = pool[tree.query(places[own], count + 1)[1]]
        itself_last = np.argsort(nearest == own[:, None], axis=1, kind="stable")
        others = np.take_along_axis(nearest, itself_last[:, :count], axis=1)
        return _krige(places[others] - places[own, None], values[others] - values[own, None])

    return np.hstack(for_strips(work, (len(stations), count * count), progress))


def _krige(offsets: np.ndarray, differences: np.ndarray) -> np.ndarray:
    """From the neighbours' places and values, less the station's: [station, neighbour, ...]."""
    count = differences.shape[1]
    radius = np.linalg.norm(offsets, axis=2).max(axis=1)
    offsets = offsets / np.where(radius > 0, radius, 1)[:, None, None]
    products = np.einsum("sia,sja->sij", offsets, offsets)
    squares = np.einsum("sii->si", products)
    apart = np.maximum(squares[:, :, None] + squares[:, None] - 2 * products, 0)

    among = _LEVEL + _SLOPE * products - apart ** (_POWER / 2) + _NUGGET * np.eye(count)
    towards, mean = _LEVEL - squares ** (_POWER / 2), differences.mean(axis=1)
    departures = differences - mean[:, None]
    weights, strengths = solve_each(among, towards, departures)
    misfit = -mean - (weights * departures).sum(axis=1)
    roughness = (strengths * departures).sum(axis=1) / (count - 3)  # less the plane's three terms
    variance = roughness * (_LEVEL + _NUGGET - (weights * towards).sum(axis=1))
    return np.array([misfit, np.abs(misfit) / np.sqrt(variance + _READING_ERROR**2)])

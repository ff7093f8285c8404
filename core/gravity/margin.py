"""How far a DEM reaches beyond the stations, and what the ground beyond it may be worth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import EARTH_RADIUS, SLAB
from ..numerics.libraries import ndimage
from .dem import Dem
from .reduction import Reduction
from .strata import density_steps

_SAMPLES_A_SIDE = 512
_STATIONS_TRIED = 1500
_AZIMUTHS, _RINGS = 24, 32
# Beyond the edge, the ground may go on as it is there, or be as it is in another direction.
_TURNS = range(0, _AZIMUTHS, 3)


@dataclass(frozen=True)
class Margin:
    """The DEM round one station."""

    #: Metres to the DEM's edge or a large void, and no more than the radius.
    width: float
    #: In mGal, what the station's result would change by if the ground beyond the margin were
    #: like that at the DEM's edge.
    error: float


def shortest_margin(
    dem: Dem,
    rows: np.ndarray,
    columns: np.ndarray,
    reduction: Reduction,
    height: float | None = None,
) -> Margin:
    """The margin with the largest likely error, among stations that lie on the DEM."""
    sampled = dem.overview(rows, columns, reduction.radius, _SAMPLES_A_SIDE)
    # Unlike the overview's own heights, these have the small voids filled.
    heights = dem.window(sampled.spans[0], sampled.spans[1], sampled.stride)
    void = np.isnan(heights)
    if void.all():
        return Margin(reduction.radius, 0)
    spacing = np.median(dem.placement.spacings(rows, columns), axis=1)
    carried_on = heights[tuple(ndimage.distance_transform_edt(void, spacing, False, True))]

    places = np.array([rows, columns])
    to_edge = np.minimum(places, np.array(dem.shape)[:, None] - places) * spacing[:, None]
    widths = np.minimum(to_edge.min(axis=0), reduction.radius)
    if void.any():
        to_void = ndimage.distance_transform_edt(~void, spacing * sampled.stride)
        widths = np.minimum(widths, to_void[sampled.nearest(rows, columns)])
    ground = dem.heights_at(rows, columns)
    tried = _telling_stations(widths, ground)

    # [ring, azimuth, station]
    rims = np.geomspace(min(spacing.min(), reduction.radius) / 2, reduction.radius, _RINGS + 1)
    middles = np.sqrt(rims[1:] * rims[:-1])[:, None, None]
    azimuths = (np.arange(_AZIMUTHS)[:, None] + 0.5) * 2 * np.pi / _AZIMUTHS
    down = rows[tried] + middles * np.cos(azimuths) / spacing[0]
    across = columns[tried] + middles * np.sin(azimuths) / spacing[1]
    nearest = sampled.nearest(down, across)
    off_dem = (down < 0) | (down > dem.shape[0]) | (across < 0) | (across > dem.shape[1])
    change = _ring_change(carried_on[nearest], ground[tried], rims, reduction, height)
    unknown = off_dem | void[nearest]
    guesses = [(np.roll(change, turn, axis=1) * unknown).mean(axis=1) for turn in _TURNS]
    errors = np.abs(np.sum(guesses, axis=1)).max(axis=0)
    worst = int(errors.argmax())
    return Margin(float(widths[tried[worst]]), float(errors[worst]))


def _telling_stations(widths: np.ndarray, ground: np.ndarray) -> np.ndarray:
    """An even sample, with the highest, the lowest and those nearest to the edge."""
    each = _STATIONS_TRIED // 6
    by_height, even = np.argsort(ground), np.arange(0, len(ground), 1 + len(ground) // (3 * each))
    return np.unique(np.r_[even, by_height[:each], by_height[-each:], np.argsort(widths)[:each]])


def _ring_change(
    outside: np.ndarray,
    ground: np.ndarray,
    rims: np.ndarray,
    reduction: Reduction,
    height: float | None,
) -> np.ndarray:
    """The mGal that whole rings of ground at these heights add to what is assumed there."""
    station = reduction.surface(ground) if height is None else height
    inner, outer = rims[:-1, None, None], rims[1:, None, None]
    drop = inner * outer / (2 * EARTH_RADIUS) if reduction.curvature else 0

    def face(level: np.ndarray | float) -> np.ndarray:
        rise = level - drop - station
        return np.hypot(outer, rise) - np.hypot(inner, rise)

    assumed = [reduction.surface(ground), ground]
    changes = [
        step * (face(real) - face(level if reduction.level_outside else reduction.datum))
        for step, real, level in zip(
            density_steps(reduction), [reduction.surface(outside), outside], assumed
        )
    ]
    return SLAB * np.sum(changes, axis=0)

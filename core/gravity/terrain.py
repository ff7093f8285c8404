"""The attraction of the terrain, water and ice, which a Bouguer anomaly is rid of."""

from __future__ import annotations

import numpy as np

from .. import Progress, part, silent, tr
from ..checks import check_range
from ..constants import CAP_RADIUS, MGAL_PER_SI, SLAB, G
from .columns import Earth, plate
from .dem import LOWEST_GROUND, Corners, Dem, Surface
from .layer import Stations, layer_attraction
from .reduction import Reduction
from .strata import NO_COVER, Cover, Strata, density_steps

GREATEST_HEIGHT = 50_000.0


def slab_effect(
    ground: np.ndarray, reduction: Reduction, height: np.ndarray | float | None = None
) -> np.ndarray:
    """The attraction in mGal of level ground, at a `height` or else on the land or sea surface.

    It is an endless slab's, or with curvature that of a cap out to 166.735 km (LaFehr 1991), or
    to the reduction's radius if that is larger.

    >>> round(float(slab_effect(np.array(1500.0), Reduction())), 1)
    169.4
    """
    surfaces = np.array([reduction.surface(ground), ground])
    return slabs_effect(surfaces, density_steps(reduction), reduction, height)


def slabs_effect(
    surfaces: np.ndarray,
    steps: np.ndarray,
    reduction: Reduction,
    height: np.ndarray | float | None = None,
) -> np.ndarray:
    """`slab_effect` of level layers, whose `surfaces` and `steps` are as those of `Strata`."""
    earth, radius = Earth(reduction.curvature), max(reduction.radius, CAP_RADIUS)
    station = surfaces[0] if height is None else np.asarray(height)
    datum = np.asarray(reduction.datum)
    plates = sum(
        step * plate(datum, top, station, earth, radius) for step, top in zip(steps, surfaces)
    )
    return G * MGAL_PER_SI * plates + _burial(station, reduction)


def terrain_effect(
    dem: Dem,
    rows: np.ndarray,
    columns: np.ndarray,
    reduction: Reduction,
    *,
    height: float | None = None,
    prisms: bool = True,
    cover: Cover = NO_COVER,
    progress: Progress = silent,
) -> np.ndarray:
    """The attraction in mGal of a prism for each DEM cell, or without `prisms` of the slab.

    It is G Σ ρ ∫ z / r³ dV over prisms from the datum to the ground (as in Szameitat and Bongiolo
    2024), with distant ones merged by a method of Potfield's own (`layer`). `cover` makes a part
    of them ice or lake.

    `rows` and `columns` place the stations on the DEM, whose first cell's centre is (0.5, 0.5).
    They are at `height` metres above sea level, or else on the land or sea surface. Stations off
    the DEM or under the surface give NaN.

    >>> from potfield.core import Cell, Grid
    >>> plateau = Dem.from_grid(Grid(np.full((40, 40), 1500.0), Cell.north_up(100)))
    >>> terrain_effect(plateau, np.array([3.5]), np.array([20.0]), Reduction()).round(1).tolist()
    [169.4]
    """
    strata, corners = Strata(dem, reduction, cover), dem.around(rows, columns)
    if height is None:
        if not prisms:
            return corners.scatter(slabs_effect(strata.between(corners), strata.steps, reduction))
        effects = relief_at_corners(strata, corners, progress)
        if reduction.level_outside:
            used = corners.weights > 0
            surfaces = strata.at_corners(corners)[:, used]
            effects[used] += slabs_effect(surfaces, strata.steps, reduction)
        return corners.scatter(corners.interpolate(effects))

    check_height(height)
    surfaces = strata.between(corners)
    effect = np.where(surfaces[0] <= height, 0.0, np.nan)
    if reduction.level_outside or not prisms:
        effect += slabs_effect(surfaces, strata.steps, reduction, height)
    if prisms:
        aloft = np.isfinite(effect)
        row, column = rows[corners.covered][aloft], columns[corners.covered][aloft]
        heights = np.full(row.shape, float(height))
        effect[aloft] += _relief(strata, row, column, surfaces[:, aloft], heights, progress)
    return corners.scatter(effect)


def check_height(height: float) -> None:
    """Refuse a height at which nothing was observed."""
    check_range(tr("The height of the observations"), height, LOWEST_GROUND, GREATEST_HEIGHT)


def relief_at_corners(strata: Strata, corners: Corners, progress: Progress) -> np.ndarray:
    """What the prisms add to the slab, if any, on the surface at each corner's cell centre.

    Between centres the flat tops form steps, and a station beside or inside one would feel a wall
    that the real ground lacks. So the effect is found at the centres and interpolated.
    """
    used, width = corners.weights > 0, strata.dem.shape[1]
    cells = corners.rows[used].astype(np.int64) * width + corners.columns[used]
    cells, first, owner = np.unique(cells, return_index=True, return_inverse=True)
    surfaces = strata.at_corners(corners)[:, used][:, first]
    rows, columns = (index + 0.5 for index in np.divmod(cells, width))
    effects = np.zeros(used.shape)
    effects[used] = _relief(strata, rows, columns, surfaces, surfaces[0], progress)[owner]
    return effects


def _relief(
    strata: Strata,
    rows: np.ndarray,
    columns: np.ndarray,
    surfaces: np.ndarray,
    heights: np.ndarray,
    progress: Progress,
) -> np.ndarray:
    """The prisms' attraction: from each station's own surfaces if the outside is level with it."""
    reduction, count = strata.reduction, len(strata.steps)
    earth, ground = Earth(reduction.curvature), strata.surface(1)
    meets_sea = False

    def watched_ground(down: range, across: range, stride: int) -> np.ndarray:
        nonlocal meets_sea
        window = ground.window(down, across, stride)
        meets_sea = meets_sea or (reduction.sea and bool((window < 0).any()))
        return window

    def layer(number: int, surface: Surface) -> np.ndarray:
        base = surfaces[number] if reduction.level_outside else 0 * heights + reduction.datum
        stations = Stations(rows, columns, earth.level(heights), earth.level(base))
        turn = (number - 1) % count  # the sea's comes last, if at all
        step = part(progress, turn / count, (turn + 1) / count)
        return layer_attraction(surface, stations, earth, reduction.radius, step)

    floors = [layer(1, ground._replace(window=watched_ground))]
    floors += [layer(number, strata.surface(number)) for number in range(2, count)]
    # Where these very sums met no sea, the top is the ground.
    top = layer(0, strata.surface(0)) if meets_sea else floors[0]
    effect = G * MGAL_PER_SI * np.einsum("s,sp->p", strata.steps, [top, *floors])
    return effect if reduction.level_outside else effect + _burial(heights, reduction)


def _burial(height: np.ndarray, reduction: Reduction) -> np.ndarray:
    """The term for a station below the datum, which the added rock buries.

    Free-air anomalies take normal gravity as it is in air. Inside rock it grows downward more
    slowly, by 4 pi G rho. With this term the slab is 2 pi G rho h on both sides of the datum.
    """
    return -2 * SLAB * reduction.density * np.maximum(reduction.datum - height, 0)

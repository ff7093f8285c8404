"""The attraction of the terrain and the sea, which a Bouguer anomaly is rid of."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..checks import check_range
from ..errors import PotfieldError
from ..progress import Progress, part, silent
from ..text import tr
from .columns import Earth, plate
from .constants import CAP_RADIUS, MGAL_PER_SI, ROCK_DENSITY, WATER_DENSITY, G
from .dem import HIGHEST_GROUND, LOWEST_GROUND, Corners, Dem
from .layer import Stations, layer_attraction

LEAST_RADIUS, GREATEST_RADIUS = 10.0, 5_000_000.0
GREATEST_HEIGHT = 50_000.0
_LEAST_DENSITY, _GREATEST_DENSITY = 100.0, 10_000.0


@dataclass(frozen=True)
class Reduction:
    """All mass above the `datum` is taken away, and all below it is made up to rock.

    Densities are in kg/m³ and lengths in metres.
    """

    density: float = ROCK_DENSITY
    water_density: float = WATER_DENSITY
    datum: float = 0.0
    #: Whether ground below sea level is sea floor. If not, it is dry land.
    sea: bool = True
    curvature: bool = True
    #: How far from a station the DEM is used.
    radius: float = CAP_RADIUS
    #: Beyond the DEM and the radius, the ground is level with the station's. If not, no mass.
    level_outside: bool = True

    def __post_init__(self) -> None:
        _check_density(tr("The rock density"), self.density)
        if self.water_density != 0:
            _check_density(tr("The water density"), self.water_density)
        check_range(tr("The datum's height"), self.datum, LOWEST_GROUND, HIGHEST_GROUND)
        check_range(tr("The outer radius in metres"), self.radius, LEAST_RADIUS, GREATEST_RADIUS)

    def surface(self, ground: np.ndarray) -> np.ndarray:
        """The height of the land or of the sea's surface."""
        return np.maximum(ground, 0) if self.sea else ground


def slab_effect(
    ground: np.ndarray, reduction: Reduction, height: np.ndarray | float | None = None
) -> np.ndarray:
    """The attraction in mGal of level ground, at a `height` or else on the land or sea surface.

    It is an endless slab's, or with curvature that of a cap out to 166.735 km (LaFehr 1991), or
    to the reduction's radius if that is larger.

    >>> round(float(slab_effect(np.array(1500.0), Reduction())), 1)
    169.4
    """
    earth, radius = Earth(reduction.curvature), max(reduction.radius, CAP_RADIUS)
    surface = reduction.surface(ground)
    station = surface if height is None else np.asarray(height)
    to_ground, to_surface = (
        plate(np.asarray(reduction.datum), top, station, earth, radius) for top in (ground, surface)
    )
    return _attraction(to_ground, to_surface, reduction) + _burial(station, reduction)


def terrain_effect(
    dem: Dem,
    rows: np.ndarray,
    columns: np.ndarray,
    reduction: Reduction,
    *,
    height: float | None = None,
    prisms: bool = True,
    progress: Progress = silent,
) -> np.ndarray:
    """The attraction in mGal of a prism for each DEM cell, or without `prisms` of the slab.

    It is G Σ ρ ∫ z / r³ dV over prisms from the datum to the ground (as in Szameitat and Bongiolo
    2024), with distant ones merged by a method of Potfield's own (`layer`).

    `rows` and `columns` place the stations on the DEM, whose first cell's centre is (0.5, 0.5).
    They are at `height` metres above sea level, or else on the land or sea surface. Stations off
    the DEM or under the surface give NaN.

    >>> from potfield.core import Cell, Grid
    >>> plateau = Dem.from_grid(Grid(np.full((40, 40), 1500.0), Cell.north_up(100)))
    >>> terrain_effect(plateau, np.array([3.5]), np.array([20.0]), Reduction()).round(1).tolist()
    [169.4]
    """
    corners = dem.around(rows, columns)
    ground = corners.interpolate(corners.heights)
    if height is None:
        if not prisms:
            return corners.scatter(slab_effect(ground, reduction))
        effects = relief_at_corners(dem, corners, reduction, progress)
        if reduction.level_outside:
            used = corners.weights > 0
            effects[used] += slab_effect(corners.heights[used], reduction)
        return corners.scatter(corners.interpolate(effects))

    check_range(tr("The height of the observations"), height, LOWEST_GROUND, GREATEST_HEIGHT)
    effect = np.where(reduction.surface(ground) <= height, 0.0, np.nan)
    if reduction.level_outside or not prisms:
        effect += slab_effect(ground, reduction, height)
    if prisms:
        aloft = np.isfinite(effect)
        row, column = rows[corners.covered][aloft], columns[corners.covered][aloft]
        heights = np.full(row.shape, float(height))
        effect[aloft] += _relief(dem, row, column, ground[aloft], heights, reduction, progress)
    return corners.scatter(effect)


def relief_at_corners(
    dem: Dem, corners: Corners, reduction: Reduction, progress: Progress
) -> np.ndarray:
    """What the prisms add to the slab, if any, on the surface at each corner's cell centre.

    Between centres the flat tops form steps, and a station beside or inside one would feel a wall
    that the real ground lacks. So the effect is found at the centres and interpolated.
    """
    used = corners.weights > 0
    cells = corners.rows[used].astype(np.int64) * dem.shape[1] + corners.columns[used]
    cells, first, owner = np.unique(cells, return_index=True, return_inverse=True)
    ground = corners.heights[used][first]
    rows, columns = (index + 0.5 for index in np.divmod(cells, dem.shape[1]))
    heights = reduction.surface(ground)
    effects = np.zeros(used.shape)
    effects[used] = _relief(dem, rows, columns, ground, heights, reduction, progress)[owner]
    return effects


def _relief(
    dem: Dem,
    rows: np.ndarray,
    columns: np.ndarray,
    ground: np.ndarray,
    heights: np.ndarray,
    reduction: Reduction,
    progress: Progress,
) -> np.ndarray:
    """The prisms' attraction: from each station's own ground if the outside is level with it."""
    earth = Earth(reduction.curvature)

    def layer(floor: float, step: Progress) -> np.ndarray:
        def surface(height: np.ndarray) -> np.ndarray:
            return earth.level(np.maximum(height, floor))

        datum = earth.level(np.full(ground.shape, reduction.datum))
        base = surface(ground) if reduction.level_outside else datum
        stations = Stations(rows, columns, earth.level(heights), base)
        return layer_attraction(dem, surface, stations, earth, reduction.radius, step)

    def has_sea() -> bool:
        return reduction.sea and dem.lowest_read < 0

    share = 0.5 if has_sea() else 1
    to_ground = layer(-np.inf, part(progress, 0, share))
    to_surface = layer(0, part(progress, share, 1)) if has_sea() else to_ground
    effect = _attraction(to_ground, to_surface, reduction)
    return effect if reduction.level_outside else effect + _burial(heights, reduction)


def _burial(height: np.ndarray, reduction: Reduction) -> np.ndarray:
    """The term for a station below the datum, which the added rock buries.

    Free-air anomalies take normal gravity as it is in air. Inside rock it grows downward more
    slowly, by 4 pi G rho. With this term the slab is 2 pi G rho h on both sides of the datum.
    """
    depth = np.maximum(reduction.datum - height, 0)
    return -4 * np.pi * G * MGAL_PER_SI * reduction.density * depth


def _attraction(to_ground: np.ndarray, to_surface: np.ndarray, reduction: Reduction) -> np.ndarray:
    """Water fills all up to the surface, and the rest of the rock's density up to the ground."""
    water = reduction.water_density
    return G * MGAL_PER_SI * ((reduction.density - water) * to_ground + water * to_surface)


def _check_density(what: str, density: float) -> None:
    if _LEAST_DENSITY <= 1000 * density <= _GREATEST_DENSITY:
        raise PotfieldError(
            tr("{what} of {value:g} looks like g/cm³; give it in kg/m³, as {cure:g}.").format(
                what=what, value=density, cure=1000 * density
            )
        )
    check_range(what, density, _LEAST_DENSITY, _GREATEST_DENSITY)

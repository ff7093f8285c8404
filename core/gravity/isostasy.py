"""The root that holds up the terrain, and its attraction."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import PotfieldError, Progress, part, silent, tr
from ..checks import check_range
from ..constants import CAP_RADIUS, MGAL_PER_SI, SLAB, G
from ..numerics import chebyshev
from ..numerics.libraries import fft, interpolate, ndimage
from .columns import Earth
from .dem import Dem
from .layer import Stations, layer_attraction
from .load import Load
from .reduction import Reduction, check_density
from .strata import NO_COVER, Cover, Strata
from .terrain import check_height

_YOUNG, _POISSON, _SURFACE_GRAVITY = 1e11, 0.25, 9.81
# In depths of the Moho. The root's field has no finer detail than a block, and 97 % of it comes
# from within the reach.
_BLOCK, _REACH = 0.2, 33.0
_HEIGHTS = 3  # at which the field is summed, to be interpolated to each station's own
_DISTANT_STEP = 60_000.0  # metres between the places where the distant terrain is summed


@dataclass(frozen=True)
class Compensation:
    """Airy's model, in metres and kg/m³. With an `elastic_thickness`, a plate spreads the load."""

    #: Under ground at sea level.
    moho_depth: float = 30_000.0
    #: The mantle's density less the crust's.
    density_contrast: float = 400.0
    elastic_thickness: float = 0.0

    def __post_init__(self) -> None:
        _check_metres(tr("The depth of the Moho"), self.moho_depth, 5000, 100_000)
        _check_metres(tr("The elastic thickness"), self.elastic_thickness, 0, 200_000)
        check_density(tr("The mantle's density less the crust's"), self.density_contrast)

    def support(self, wavenumber: np.ndarray) -> np.ndarray:
        """The share of Airy's root that a load of this wavenumber gets, under a thin plate."""
        rigidity = _YOUNG * self.elastic_thickness**3 / (12 * (1 - _POISSON**2))
        return 1 / (1 + rigidity * wavenumber**4 / (self.density_contrast * _SURFACE_GRAVITY))


class Doubt(NamedTuple):
    """How much of the root's attraction at a survey rests on ground that the DEM lacks."""

    #: The greatest share.
    share: float
    #: Whether that is more than with a DEM out to 166.735 km all round.
    is_large: bool
    #: The mGal that it is worth, for each 100 m by which that ground differs from the DEM's rim.
    per_100_metres: float


class Root:
    """The root round some places on a DEM, which give a survey's bounds and its range of heights.

    The stations are at `height` metres above sea level, or else `clearance` metres above the land
    or sea surface.
    """

    def __init__(
        self,
        dem: Dem,
        rows: np.ndarray,
        columns: np.ndarray,
        reduction: Reduction,
        compensation: Compensation,
        *,
        height: float | None = None,
        clearance: float = 0.0,
        cover: Cover = NO_COVER,
        progress: Progress = silent,
    ) -> None:
        if height is not None:
            check_height(height)
        self._strata = Strata(dem, reduction, cover)
        self._height, self._clearance = height, clearance
        self._earth, self._depth = Earth(reduction.curvature), compensation.moho_depth
        self._reach = max(_REACH * self._depth, reduction.radius)
        self._load = load = Load(
            self._strata,
            rows,
            columns,
            width=_BLOCK * self._depth,
            reach=self._reach,
            progress=part(progress, 0, 0.2),
        )
        down, across = (np.pi * np.arange(n) / (n * d) for n, d in zip(load.shape, load.spacing))
        wavenumber = np.hypot(down[:, None], across)
        support = compensation.support(wavenumber)
        moho = -self._depth - _filtered(load.mass, support) / compensation.density_contrast
        self._moho = np.minimum(moho, load.surfaces[-1])

        places = load.to_blocks(rows, columns)
        under = tuple(np.rint(places).astype(np.intp))
        #: Whether the sea is so deep somewhere under the survey that no crust is left.
        self.breaks_through = bool((moho > load.surfaces[-1])[under].any())
        unknown = _filtered(1 - load.known, support * np.exp(-wavenumber * self._depth))
        share = float(unknown[under].max())
        is_large = share > self._depth / math.hypot(self._depth, CAP_RADIUS)
        self.doubt = Doubt(share, is_large, 100 * SLAB * reduction.density * share)

        heights = self._heights(rows, columns)
        self._lowest, self._span = np.nanmin(heights), np.nanmax(heights) - np.nanmin(heights)
        levels = self._lowest + self._span * chebyshev.nodes(_HEIGHTS if self._span > 1 else 1)
        self._fields = []
        for done, level in enumerate(levels):
            step = part(part(progress, 0.2, 1), done / len(levels), (done + 1) / len(levels))
            self._fields.append(self._field(places, level, compensation.density_contrast, step))

    def effect(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The mGal to subtract from a Bouguer anomaly at these places; NaN off the DEM.

        With curvature, it includes the terrain beyond the Bouguer anomaly's radius, whose root it
        has too.
        """
        heights = self._heights(rows, columns)
        covered, effect = np.isfinite(heights), np.full(heights.shape, np.nan)
        places = self._load.to_blocks(rows[covered], columns[covered])
        shares = (heights[covered] - self._lowest) / max(self._span, 1)
        weights = chebyshev.weights(len(self._fields), shares).T
        effect[covered] = sum(w * field.ev(*places) for w, field in zip(weights, self._fields))
        return effect

    def moho_depth(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Metres below sea level at these places; NaN off the DEM."""
        corners = self._strata.dem.around(rows, columns)
        places = self._load.to_blocks(rows[corners.covered], columns[corners.covered])
        return corners.scatter(-ndimage.map_coordinates(self._moho, places, order=1))

    def _heights(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        corners = self._strata.dem.around(rows, columns)
        surface = corners.scatter(self._strata.between(corners)[0])
        return surface + self._clearance if self._height is None else 0 * surface + self._height

    def _field(
        self, places: np.ndarray, height: float, contrast: float, progress: Progress
    ) -> interpolate.RectBivariateSpline:
        """The attraction on a level, over the blocks round `places`."""
        load, reach, lattice = self._load, self._reach, _lattice(places, 1)
        moho = self._moho, -self._depth
        field = contrast * self._prisms(*moho, lattice, height, reach, part(progress, 0, 0.7))
        # Further out, the load is taken as that at the reach, on a flat Earth.
        border = np.mean(np.r_[load.mass[[0, -1]].ravel(), load.mass[:, [0, -1]].ravel()])
        field -= SLAB * border * self._depth / math.hypot(self._depth, reach)
        if self._earth.curved:
            sparse = _lattice(places, max(1, int(_DISTANT_STEP / load.spacing.max())))
            outer, inner = (
                sum(
                    step * self._prisms(surface, 0, sparse, height, radius, part(progress, 1, 1))
                    for step, surface in zip(self._strata.steps, load.surfaces)
                )
                for radius in (reach, max(self._strata.reduction.radius, CAP_RADIUS))
            )
            field += interpolate.RectBivariateSpline(*sparse, outer - inner)(*lattice)
        return interpolate.RectBivariateSpline(*lattice, field)

    def _prisms(
        self,
        tops: np.ndarray,
        base: float,
        lattice: list[np.ndarray],
        height: float,
        radius: float,
        progress: Progress,
    ) -> np.ndarray:
        """The mGal of prisms of 1 kg/m³, one for each block, on a lattice at a height."""
        rows, columns = np.meshgrid(*lattice, indexing="ij")
        levels = (self._earth.level(np.full(rows.size, own)) for own in (height, base))
        stations = Stations(rows.ravel() + 0.5, columns.ravel() + 0.5, *levels)
        sums = layer_attraction(self._load.surface(tops), stations, self._earth, radius, progress)
        return G * MGAL_PER_SI * sums.reshape(rows.shape)


def _lattice(places: np.ndarray, step: int) -> list[np.ndarray]:
    """Rows and columns of blocks, with room round the places for a cubic spline."""
    return [step * np.arange(at.min() // step - 2, at.max() // step + 4) for at in places]


def _filtered(values: np.ndarray, gain: np.ndarray) -> np.ndarray:
    return fft.idctn(fft.dctn(values) * gain)


def _check_metres(what: str, metres: float, low: float, high: float) -> None:
    if 0 < 1000 * metres <= high:
        raise PotfieldError(
            "{what} of {value:g} looks like km; give it in metres, as {cure:g}.",
            what=what,
            value=metres,
            cure=1000 * metres,
        )
    check_range(what, metres, low, high)

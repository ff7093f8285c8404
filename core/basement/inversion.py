"""From a basin's residual gravity to the depth of its floor."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import Cell, Grid, PotfieldError, Progress, part, rounded, silent, tr
from ..checks import check_filterable, check_range
from ..numerics.libraries import ndimage
from .fitting import FIRST_WEIGHT, MOST_ITERATIONS, SETTLED, FloorFit, fit_floor, likely_weight
from .regional import smooth_through
from .sediments import Fill, FillField

DEEPEST_BASIN = 30_000.0
_DEEPEST_IN_SLABS = 12  # a floor deeper than so many slabs of the peak is not sensed
_COARSEST_SIDE = 48
_TIE_ROUNDS = 8


@dataclass(frozen=True, eq=False)
class Basement:
    """Grids with the gravity's gaps. The gravity is `predicted` + `regional` + `misfit`."""

    #: Metres below the ground.
    depth: Grid
    #: The fill's attraction in mGal.
    predicted: Grid
    #: The basement's own gravity in mGal: the given level, or what the known depths call for.
    regional: Grid
    misfit: Grid
    #: Of the last fit.
    iterations: int
    #: By what share of its depth the floor moved in the last ten of them.
    last_move: float
    converged: bool
    #: No depth was allowed beyond so many metres.
    depth_limit: float
    #: At each cell of known depth, the depth that the gravity gave before it was tied, less that.
    untied: np.ndarray


def basement_depth(
    gravity: Grid,
    fill: Fill,
    *,
    level: float = 0.0,
    known_depths: np.ndarray | None = None,
    clearance: float = 0.0,
    smoothing: float = 1.0,
    progress: Progress = silent,
) -> Basement:
    """The floor of a basin under level ground, from gravity in mGal at `clearance` metres above it.

    The gravity is `level` where there is no basin. `known_depths` has the grid's shape, with zero
    for outcrop and NaN where nothing is known. The floor passes through them, and what they leave
    unexplained is put down to a smooth field of the basement itself.
    """
    check_filterable(gravity)
    check_range(tr("The gravity over bare basement"), level)
    check_range(tr("The height of the survey above the ground"), clearance, 0, DEEPEST_BASIN)
    check_range(tr("The smoothing"), smoothing, 0.1, 100)
    known = np.where(gravity.gaps, np.nan, np.nan if known_depths is None else known_depths)
    is_known, values = np.isfinite(known), np.where(gravity.gaps, np.nan, gravity.values)
    for depth in {known[is_known].min(initial=0), known[is_known].max(initial=0)}:
        check_range(tr("A well's depth to basement in metres"), depth, 0, DEEPEST_BASIN)
    if (known == 0).any():
        level = float(np.median(values[known == 0]))
    observed = (values.astype(float) - level) / fill.mgal_per_metre
    _check_sign(observed[~gravity.gaps], fill, level)

    peak = max(np.nanmax(observed), known[is_known].max(initial=0))
    deepest = min(max(_DEEPEST_IN_SLABS * peak, gravity.cell.width), DEEPEST_BASIN)
    floor = _Floor(gravity.cell, gravity.shape, fill, deepest, clearance)
    fit = floor.fit(observed, FIRST_WEIGHT, part(progress, 0, 0.3))
    regional = np.zeros(gravity.shape)
    untied, rounds = (fit.depth - known)[is_known], _TIE_ROUNDS if is_known.any() else 0
    for done in range(rounds):
        excess = _excess(floor.field, fit.depth, known, observed - regional)
        regional = smooth_through(gravity, regional + excess, 2 * float(fit.depth.max()))
        step = part(part(progress, 0.3, 0.7), done / rounds, (done + 1) / rounds)
        fit = floor.fit(observed - regional, FIRST_WEIGHT, step, fit.depth)
    misfit = observed - regional - floor.field.of(fit.depth)
    weight = smoothing * likely_weight(fit.depth, misfit, gravity.cell)
    step = part(progress, 0.7 if rounds else 0.3, 1)
    fit = floor.fit(observed - regional, weight, step, fit.depth, known)

    def result(grid: np.ndarray) -> Grid:
        return gravity.with_result(np.where(gravity.gaps, np.nan, grid))

    predicted = fill.mgal_per_metre * floor.field.of(fit.depth)
    regional = level + fill.mgal_per_metre * regional
    return Basement(
        result(fit.depth),
        result(predicted),
        result(regional),
        result(values - predicted - regional),
        iterations=fit.iterations,
        last_move=fit.last_move,
        converged=fit.iterations < MOST_ITERATIONS or fit.last_move < SETTLED,
        depth_limit=deepest,
        untied=untied,
    )


class _Floor:
    """Fits a floor on some cells, starting from the fit on cells twice as large."""

    def __init__(
        self, cell: Cell, shape: tuple[int, int], fill: Fill, deepest: float, clearance: float
    ) -> None:
        self.field = FillField(shape, cell, fill, deepest, clearance)
        self._cell, self._deepest = cell, deepest
        self._coarser = None
        if min(shape) >= 2 * _COARSEST_SIDE:
            larger = Cell.north_up(2 * cell.width, 2 * cell.area / cell.width)
            half = math.ceil(shape[0] / 2), math.ceil(shape[1] / 2)
            self._coarser = _Floor(larger, half, fill, deepest, clearance)

    def fit(
        self,
        observed: np.ndarray,
        weight: float,
        progress: Progress,
        start: np.ndarray | None = None,
        held: np.ndarray | None = None,
    ) -> FloorFit:
        """`held` has the depths that may not move, and NaN for the others."""
        if start is None:
            start = self._start(observed, weight, part(progress, 0, 0.3))
        held = np.full(observed.shape, np.nan) if held is None else held
        bounds = np.nan_to_num(held, nan=0), np.nan_to_num(held, nan=self._deepest)
        step = part(progress, 0.3, 1)
        return fit_floor(self.field, self._cell, observed, start, bounds, weight, step)

    def _start(self, observed: np.ndarray, weight: float, progress: Progress) -> np.ndarray:
        if self._coarser is None or np.isnan(observed[::2, ::2]).all():
            nearest = ndimage.distance_transform_edt(np.isnan(observed), None, False, True)
            return observed[tuple(nearest)]
        coarse = self._coarser.fit(observed[::2, ::2], weight, progress).depth
        return ndimage.map_coordinates(
            coarse, np.indices(observed.shape) / 2, order=1, mode="nearest"
        )


def _excess(
    field: FillField, depth: np.ndarray, known: np.ndarray, observed: np.ndarray
) -> np.ndarray:
    """The part of `observed` that a floor at the known depths would leave to the basement."""
    fitted, nudge = field.of(depth), 0.05
    # Less than a slab's metre for a metre, where the basin is narrow or its fill is compacted.
    gain = (fitted - field.of((1 - nudge) * depth) + 1e-3) / (nudge * depth + 1e-3)
    return np.clip(gain, 0, 1) * (depth - known) + observed - fitted


def _check_sign(slabs: np.ndarray, fill: Fill, level: float) -> None:
    """Refuse an anomaly that is mostly of the sign that the fill cannot give."""
    fitting, opposed = (np.sum(np.maximum(sign * slabs, 0) ** 2) for sign in (1, -1))
    if not fitting and not opposed:
        raise PotfieldError(
            "The gravity is {level} mGal throughout, so it shows no basin.", level=rounded(level)
        )
    if opposed <= 4 * fitting:
        return
    if fill.contrast < 0:
        text = tr(
            "The gravity lies mostly above {level} mGal, and a light fill can only lower it. Give "
            "a positive contrast for a dense body; for a basin, give the gravity over bare "
            "basement (LEVEL), or the outcrop."
        )
    else:
        text = tr(
            "The gravity lies mostly below {level} mGal, and the density contrast is positive. "
            "Give a negative contrast for a fill that is lighter than the basement."
        )
    raise PotfieldError(text.format(level=rounded(level)))

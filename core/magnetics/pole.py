"""Reduction to the pole, and the choice among its methods."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import partial

from .. import Grid, PotfieldError, Progress, silent, tr
from ..checks import check_filterable, check_range
from ..fourier.regional_plane import Plane
from ..fourier.spectrum import Spectrum, transformed
from . import operators
from .coarse import can_be_fitted
from .direction import Direction
from .estimator.reduction import FIT_GAINS, FitReport, automatic
from .estimator.uncertainty import standard_error
from .lattice import DirectionMap
from .magnetized_layer.reduction import LayerReport, magnetized_layer
from .operators import SINGULAR_GAIN, STABLE_GAIN, FilterDesign, classical_gain
from .survey import Directions
from .targets import POLE, Target
from .wiener import wiener


class Method(IntEnum):
    """Ways to deal with the waves that a shallow field hides."""

    AUTOMATIC = 0
    CLASSICAL = 1
    PSEUDO_INCLINATION = 2
    WIENER = 3
    NON_NEGATIVE_LAYER = 4
    SIGNED_LAYER = 5

    @property
    def is_layer(self) -> bool:
        """Whether it fits an equivalent layer, and so is no linear filter."""
        return self in (Method.NON_NEGATIVE_LAYER, Method.SIGNED_LAYER)


@dataclass(frozen=True, eq=False)
class ReductionResult:
    """A result, and how it was reached."""

    grid: Grid
    #: `AUTOMATIC` only if it fitted the grid, and did not leave it to a filter.
    method: Method
    #: The largest gain that the classical filter has, or would have had.
    classical_gain: float
    #: That of the filter used; None for a fit, which is no filter.
    gain: float | None = None
    pseudo_inclination: float | None = None
    #: The white noise that Wiener's filter found, in the grid's unit.
    noise: float | None = None
    layer: LayerReport | None = None
    fit: FitReport | None = None
    #: What a filter set aside; a fit finds its own.
    plane: Plane | None = None


def reduce_to_pole(
    grid: Grid | Spectrum,
    field: Direction | DirectionMap,
    magnetization: Direction | None = None,
    *,
    method: Method = Method.AUTOMATIC,
    pseudo_inclination: float | None = None,
    progress: Progress = silent,
) -> Grid:
    """A total-field anomaly as it would be if field and magnetization were vertical, in its unit.

    The classical filter is 1 / (Θf Θm), where Θu = uz + i (ux kx + uy ky) / k for the unit vectors
    of the field and the magnetization (Blakely 1996). The magnetization lies along the field unless
    it is given. `pseudo_inclination` is in degrees, and serves only that method.

    The default is the classical filter from 60° of inclination up. Below, it passes smoothly into a
    fit by a method of Potfield's own (`estimator.blend`), which is not linear: the result for a sum
    of grids is not the sum of their results. `Method.CLASSICAL` and `Method.PSEUDO_INCLINATION`
    are fixed filters.

    A base level and a regional plane have no defined reduction, and pass unchanged. A fit takes a
    slope for the work of rocks beside the survey, unless it is steep beside their anomalies.
    """
    directions = Directions(field, magnetization)
    return reduce(grid, directions, POLE, method, pseudo_inclination, progress).grid


def pole_uncertainty(
    grid: Grid,
    reduced: Grid,
    field: Direction | DirectionMap,
    magnetization: Direction | None = None,
    *,
    progress: Progress = silent,
) -> Grid:
    """One standard error of `reduced` about its mean, where `reduce_to_pole` made it from `grid`.

    It counts noise, the waves that the field hides, and the rocks beyond the survey. It takes the
    directions as right.
    """
    return uncertainty(grid, reduced, Directions(field, magnetization), POLE, progress)


def uncertainty(
    grid: Grid,
    reduced: Grid,
    directions: Directions,
    target: Target,
    progress: Progress,
    fit: FitReport | None = None,
) -> Grid:
    """`pole_uncertainty` for any target. `fit` is that of the reduction, if it made one."""
    check_filterable(grid)
    if reduced.shape != grid.shape:
        raise PotfieldError("The two grids have different cells; give a grid and its result.")
    if not can_be_fitted(grid):
        raise PotfieldError(
            "The grid is too small or too flat to estimate its uncertainty; leave that output "
            "(UNCERTAINTY) unset, or use a larger grid."
        )
    gain = exact_gain(directions, target)
    return standard_error(
        grid, reduced, directions, target, gain, fit.blend if fit else None, progress
    )


def reduce(
    source: Grid | Spectrum,
    directions: Directions,
    target: Target = POLE,
    method: Method = Method.AUTOMATIC,
    pseudo_inclination: float | None = None,
    progress: Progress = silent,
) -> ReductionResult:
    """Take an anomaly to the pole and on to `target`, and tell how."""
    grid = source.grid if isinstance(source, Spectrum) else source
    gain = exact_gain(directions, target)
    method = _choose(grid, gain, Method(method))
    if method is Method.AUTOMATIC:
        result, fit = automatic(grid, directions, target, gain, progress)
        return ReductionResult(result, method, gain, fit=fit)
    if method.is_layer:
        non_negative = method is Method.NON_NEGATIVE_LAYER
        result, layer = magnetized_layer(
            grid, directions, target, non_negative=non_negative, progress=progress
        )
        return ReductionResult(result, method, gain, layer=layer)
    if method is Method.WIENER:
        spectrum, progress = transformed(source, progress)
        result, noise, used_gain = wiener(spectrum, directions, target, progress)
        return ReductionResult(result, method, gain, used_gain, noise=noise, plane=spectrum.plane)
    design: FilterDesign = operators.classical
    used_gain, steeper = gain, None
    if method is Method.PSEUDO_INCLINATION:
        steeper = pseudo_inclination_for(directions, pseudo_inclination)
        design = partial(operators.pseudo_inclined, inclination=steeper)
        used_gain = pseudo_gain(directions, steeper)
    if used_gain > SINGULAR_GAIN:
        raise PotfieldError(
            "This filter is singular where the field or the magnetization is so nearly level; use "
            "the automatic method, Wiener, an equivalent layer, or a pseudo-inclination of 20° or "
            "more."
        )
    spectrum, progress = transformed(source, progress)
    regional = spectrum.plane if target.is_magnetic else None
    result = directions.apply(spectrum, target.after(design), regional, progress)
    return ReductionResult(result, method, gain, used_gain, steeper, plane=spectrum.plane)


def _choose(grid: Grid, gain: float, method: Method) -> Method:
    """The method that will run, given the classical filter's largest gain."""
    if method is Method.AUTOMATIC and gain <= FIT_GAINS[0] + 1e-6:
        return Method.CLASSICAL
    if method in (Method.CLASSICAL, Method.PSEUDO_INCLINATION, Method.WIENER):
        return method
    check_filterable(grid)
    if can_be_fitted(grid):
        return method
    if method is Method.AUTOMATIC:
        return Method.CLASSICAL if gain <= STABLE_GAIN else Method.WIENER
    raise PotfieldError(
        "The grid is too small or too flat to fit an equivalent layer to; use the automatic "
        "method, or a larger grid."
    )


def exact_gain(directions: Directions, target: Target) -> float:
    """The largest gain, anywhere on the grid, of the classical filter on the way to `target`."""
    if target.response is None or not target.is_magnetic:  # nothing cancels the pole's gain
        return max(classical_gain(*pair) for pair in directions.samples())
    design = target.after(operators.classical)
    return max(operators.largest_gain(design(*pair), *pair) for pair in directions.samples())


def pseudo_inclination_for(directions: Directions, given: float | None) -> float:
    """The size of the pseudo-inclination: 90° less the true one's unless given, and never less."""
    dip = min(abs(direction.inclination) for direction in directions.at())
    if given is None:
        return max(90 - dip, dip)
    check_range(tr("The pseudo-inclination"), given, -90, 90)
    return max(abs(given), dip)


def pseudo_gain(directions: Directions, inclination: float) -> float:
    """The largest gain of MacLeod's filter, which is the classical one's at its inclination."""

    def steeper(own: Direction) -> Direction:
        return Direction(max(abs(own.inclination), inclination), own.declination)

    return max(classical_gain(*map(steeper, pair)) for pair in directions.samples())

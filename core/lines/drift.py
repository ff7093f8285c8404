"""Each line's error as an offset, a slope and smooth drift, fitted to the mis-ties.

Every coefficient is drawn from a normal distribution. The variance of each kind is the one that
makes the mis-ties most likely (MacKay 1992), so a kind that they do not show is left at zero.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import Progress, part
from ..numerics.factoring import factorized
from ..numerics.libraries import sparse
from .crossings import Crossings
from .finding import Lines
from .layout import weighted_quantile

_INTERVALS = 3, 6, 12  # of each kind of drift, in a usual line
_ROUNDS, _LAST_ROUNDS = 30, 6
_ENOUGH_CROSSINGS = 20  # on a line and on a tie; with fewer, noise may pass for drift
_READINGS_AT_ONCE = 1 << 16
_PROBES = 16  # random vectors that estimate a trace
_FAINT = 3e-3  # a coefficient's variance at the crossings, over theirs
_TAIL = 4.0  # Student's degrees of freedom, for the crossings' errors
# As shares of the mis-ties' variance. They keep the equations solvable when the fit is exact.
_LEAST_VARIANCE, _LEAST_NOISE = 1e-12, 1e-9


@dataclass(frozen=True, eq=False)
class _Spline:
    """B-splines along every line: offsets (degree 0), slopes (1) or smooth drift (3)."""

    lines: Lines
    degree: int
    #: Metres between the knots of drift, or over which a slope rises by its coefficient.
    interval: float

    @property
    def sizes(self) -> np.ndarray:
        """How many coefficients each line has."""
        if self.degree < 3:
            return np.ones(len(self.lines), int)
        return np.ceil(self.lines.length / self.interval).astype(int) + 3

    def design(self, line: np.ndarray, along: np.ndarray) -> sparse.csr_matrix:
        """Takes the coefficients to the error at these places."""
        sizes = self.sizes
        first = (np.cumsum(sizes) - sizes)[line]
        place = (along - self.lines.length[line] / 2) / self.interval
        if self.degree < 3:
            weights = place[:, None] ** self.degree
        else:
            place += (sizes[line] - 3) / 2
            knot = np.clip(np.floor(place), 0, sizes[line] - 4).astype(int)
            first, u, v = first + knot, place - knot, 1 - place + knot
            cubics = v**3, 4 + 3 * u**2 * (u - 2), 4 + 3 * v**2 * (v - 2), u**3
            weights = np.column_stack(cubics) / 6
        width = weights.shape[1]
        columns = (first[:, None] + np.arange(width)).ravel()
        return sparse.csr_matrix(
            (weights.ravel(), columns, width * np.arange(len(line) + 1)),
            shape=(len(line), sizes.sum()),
        )


class _Fit(NamedTuple):
    """Coefficients, and the variances that they were fitted with."""

    coefficients: np.ndarray
    #: Of each crossing.
    variance: np.ndarray
    #: Of each kind of coefficient.
    spread: np.ndarray
    #: Of each doubt, in a crossing's variance.
    factors: np.ndarray


def fit_errors(
    crossings: Crossings, misties: np.ndarray, doubts: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The error of each reading on a line, and the standard error of each crossing.

    The variance of a crossing is a sum of the columns of `doubts`, with factors that are fitted.
    A single column is taken as the variance itself.
    """
    lines, scale = crossings.survey, float(np.sqrt(np.mean(misties**2)))
    errors = np.zeros(len(lines.line))
    if not scale:
        return errors, np.zeros(len(misties))
    splines, along = _splines(crossings), crossings.at(lines.along)
    blocks, kinds = [], []
    for number, spline in enumerate(splines):
        one, other = (spline.design(crossings.lines[:, n], along[:, n]) for n in (0, 1))
        blocks.append(one - other)
        # Ties are flown on other days and headings, and are often processed apart.
        kinds.append(2 * number + np.repeat(lines.is_tie, spline.sizes))
    design, kind = sparse.hstack(blocks, "csr"), np.concatenate(kinds)
    misties, doubts = misties / scale, doubts / scale**2
    if doubts.shape[1] > 1:
        doubts = 0.1 * doubts / np.maximum(doubts.mean(axis=0), 1e-300)
    some = _some_crossings(crossings)
    fit = _most_likely(design[some], kind, misties[some], doubts[some], part(progress, 0, 0.7))
    if not some.all():
        fit = _most_likely(design, kind, misties, doubts, part(progress, 0.7, 1), start=fit)
    by_spline = np.split(fit.coefficients, np.cumsum([len(own) for own in kinds]))
    for rows in np.array_split(lines.order, 1 + len(lines.order) // _READINGS_AT_ONCE):
        progress(1)
        for spline, own in zip(splines, by_spline):
            errors[rows] += spline.design(lines.line[rows], lines.along[rows]) @ own
    return scale * errors, scale * np.sqrt(fit.variance)


def _some_crossings(crossings: Crossings) -> np.ndarray:
    """True for enough crossings to come near the variances.

    The time of a fit grows with the square of a line's crossings. So where there are many, the
    lines are dealt into nets that do not touch, each with enough for every kind of drift.
    """
    counts = np.bincount(crossings.lines.ravel())[crossings.lines]
    nets = max(1, int(np.median(counts, axis=0).min()) // _ENOUGH_CROSSINGS)
    return np.subtract(*crossings.lines.T) % nets == 0


def crossings_per_line(crossings: Crossings) -> int:
    """How many a line of the usual length has, among those that have any."""
    lines = crossings.survey
    counts = np.bincount(crossings.lines.ravel(), minlength=len(lines))
    lengths, counts = lines.length[counts > 0], counts[counts > 0]
    usual = weighted_quantile(lines.length, lines.length)
    return round(usual * weighted_quantile(counts / lengths, lengths))


def _splines(crossings: Crossings) -> list[_Spline]:
    """Errors are taken down to about the distance between the crossings of a usual line."""
    lines, most = crossings.survey, crossings_per_line(crossings)
    usual = weighted_quantile(lines.length, lines.length)
    slopes = [_Spline(lines, 1, usual)] if most > 1 else []
    drifts = [_Spline(lines, 3, usual / count) for count in _INTERVALS if count <= most]
    return [_Spline(lines, 0, usual), *slopes, *drifts]


def _most_likely(
    design: sparse.csr_matrix,
    kind: np.ndarray,
    misties: np.ndarray,
    doubts: np.ndarray,
    progress: Progress,
    start: _Fit | None = None,
) -> _Fit:
    """`misties` have a mean square near one. From the variances of a `start`, few rounds do."""
    count, kinds = len(misties), 2 * (kind.max() // 2 + 1)
    draws = np.random.default_rng(0).choice([-1.0, 1.0], (count + len(kind), _PROBES))
    spread = start.spread if start else np.ones(kinds)
    factors = start.factors.copy() if start else np.ones(doubts.shape[1])
    trust, rounds = np.ones(count), _LAST_ROUNDS if start else _ROUNDS
    order = None
    for done in range(rounds):
        progress(done / rounds)
        variance = (doubts * factors).sum(axis=1) + _LEAST_NOISE
        root = np.sqrt(trust / variance)
        whitened = (sparse.diags(root) @ design @ sparse.diags(np.sqrt(spread[kind]))).tocsc()
        # Mis-ties drawn with these variances. Their fits give the traces as sums of squares.
        probes = draws[:count] + whitened @ draws[count:]
        forces = whitened.T @ np.column_stack([root * misties, probes])
        solved, order = _solved(whitened, forces, order)
        coefficients = solved[:, 0] * np.sqrt(spread[kind])
        # How many coefficients of each kind the data fix, and how free each crossing is left.
        fixed = np.bincount(kind, (solved[:, 1:] ** 2).mean(axis=1), kinds)
        free = np.clip(((probes - whitened @ solved[:, 1:]) ** 2).mean(axis=1), 1e-3, None)
        squares = (misties - design @ coefficients) ** 2 / variance
        size = np.bincount(kind, coefficients**2, kinds).astype(float)
        # A few ties say little of themselves, so one more is counted that is like the lines.
        size[1::2] += spread[::2]
        fixed[1::2] += 1
        shares = doubts / variance[:, None]
        is_trust_known = done > 0 or start is None  # or outliers would spoil a good start
        if is_trust_known:
            spread = np.clip(size / np.maximum(fixed, 1e-9), _LEAST_VARIANCE, 1e3)
        if len(factors) == 1:
            continue
        if is_trust_known:
            factors *= (shares.T * trust * squares).sum(axis=1) / np.maximum(
                (shares.T * free).sum(axis=1), 1e-300
            )
        trust = (_TAIL + 1) / (_TAIL + squares / free.mean())
    return _Fit(coefficients, variance / trust, spread, factors)


def _solved(
    whitened: sparse.csc_matrix, forces: np.ndarray, order: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray]:
    """The solution of the damped normal equations, and the order that keeps their factors sparse.

    Finding that order takes longer than the rest, so it is passed on from round to round.
    """
    if order is None:
        factors = factorized(_normal(whitened))
        return factors.solve(forces), np.argsort(factors.perm_c)
    # Most kinds of drift fade to nothing. Their coefficients follow the rest, and move none of it.
    is_faint = np.asarray(whitened.power(2).sum(axis=0)).ravel() < _FAINT
    strong, solved = order[~is_faint[order]], np.zeros_like(forces)
    if len(strong):
        factors = factorized(_normal(whitened[:, strong]), is_ordered=True)
        solved[strong] = factors.solve(forces[strong])
    solved[is_faint] = (forces - whitened.T @ (whitened @ solved))[is_faint]
    return solved, order


def _normal(whitened: sparse.csc_matrix) -> sparse.csr_matrix:
    """By rows, since the change to columns sorts them faster than SuperLU's wrapper would."""
    return (whitened.T @ whitened + sparse.identity(whitened.shape[1])).tocsr()

"""The directions under which a survey was measured, and filters that follow them across it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from .. import Grid, Progress, part
from ..fourier.regional_plane import Plane
from ..fourier.spectrum import Spectrum
from ..fourier.wavenumbers import Response, Wavenumbers
from ..numerics import chebyshev
from ..numerics.scratch import empty_like
from ..numerics.strips import for_strips
from . import lattice
from .direction import Direction
from .lattice import DirectionMap
from .operators import FilterDesign, compass, from_pole

# Both trade time for how closely a changing direction is followed.
_MOST_NODES = 7
_TERM_TOLERANCE = 1e-3


@dataclass(frozen=True, eq=False)
class Term:
    """One part of the way from the pole to the survey: a filter, then a weight for each cell."""

    response: Response
    weight: np.ndarray | float = 1.0


@dataclass(frozen=True, eq=False)
class Directions:
    """The main field, and the magnetization unless it lies along the field."""

    field: Direction | DirectionMap
    magnetization: Direction | None = None

    def at(self, down: float = 0.5, across: float = 0.5) -> tuple[Direction, Direction]:
        """(field, magnetization) at shares of the way through the rows and the columns."""
        field = self.field if isinstance(self.field, Direction) else self.field.at(down, across)
        return field, self.magnetization or field

    def samples(self) -> list[tuple[Direction, Direction]]:
        """Pairs that stand for the whole grid; the last has the shallowest field."""
        if isinstance(self.field, Direction):
            return [self.at()]
        shallowest = min(self.field.samples(), key=lambda own: abs(own.inclination))
        if self.field.least_dip == 0:
            shallowest = Direction(0, shallowest.declination)
        pairs = [
            self.at(down, across) for down in chebyshev.nodes(3) for across in chebyshev.nodes(3)
        ]
        return [*pairs, (shallowest, self.magnetization or shallowest)]

    def turning_less(self, share: float) -> Directions:
        """The same at the centre, with only this share of the field's change across the grid."""
        if isinstance(self.field, Direction):
            return self
        centre = self.field.centre.vector
        return replace(self, field=DirectionMap(centre + share * (self.field.vectors - centre)))

    def forwards(self) -> list[Response]:
        """The filters from the pole to each of `samples`."""
        return [from_pole(*pair) for pair in self.samples()]

    def apply(
        self, spectrum: Spectrum, design: FilterDesign, regional: Plane | None, progress: Progress
    ) -> Grid:
        """Filter each cell for its own directions, by interpolating between a few whole results."""
        if isinstance(self.field, Direction):
            return spectrum.apply(design(*self.at()), regional, progress, release=True)
        counts, shape = _node_counts(self.field), spectrum.grid.shape
        down, across = (chebyshev.nodes(count) for count in counts)
        by_row, by_column = (
            chebyshev.weights(count, lattice.centres(cells)).astype(np.float32)
            for count, cells in zip(counts, shape)
        )
        total = empty_like(spectrum.grid.values, shape)

        def add(values: np.ndarray, row: int, column: int) -> None:
            def work(rows: slice) -> None:
                share = values[rows] * by_row[rows, row, None] * by_column[:, column]
                total[rows] = share + total[rows] if row or column else share

            for_strips(work, shape)

        for done, (row, column) in enumerate(np.ndindex(*counts)):
            step = part(progress, done / math.prod(counts), (done + 1) / math.prod(counts))
            response = design(*self.at(down[row], across[column]))
            add(spectrum.apply(response, regional, step).values, row, column)
        return spectrum.grid.with_result(total)

    def terms(
        self, shape: tuple[int, ...], inner: tuple[slice, ...], spans: np.ndarray
    ) -> list[Term]:
        """The way from the pole as a short sum, weighted on an array of this shape.

        The survey starts where `inner` does, and `spans` so many of the array's rows and columns.
        """
        if isinstance(self.field, Direction):
            return [Term(from_pole(*self.at()))]
        shares = chebyshev.nodes(5)
        around = compass(np.arange(5) * 72.0)
        gains = np.array([from_pole(*self.at(v, u))(around) for v in shares for u in shares])
        harmonics = np.linalg.solve(np.array(_harmonics(around)).T, gains.T).T.real
        places, strengths, mixes = np.linalg.svd(harmonics, full_matrices=False)
        scale = np.sign(places[0, 0]) * len(shares)  # makes the first weight about one
        down, across = (
            np.clip((np.arange(length) - own.start + 0.5) / span, -0.1, 1.1)
            for length, own, span in zip(shape, inner, spans)
        )
        return [
            Term(
                _mixture(strength / scale * mix),
                lattice.spread(scale * place.reshape(len(shares), -1), down, across),
            )
            for place, strength, mix in zip(places.T, strengths, mixes)
            if strength > _TERM_TOLERANCE * strengths[0]
        ]


def _harmonics(k: Wavenumbers) -> list[np.ndarray]:
    """Any Θf Θm is a sum of these five with real coefficients."""
    east, north = k.east * k.inverse, k.north * k.inverse
    return [
        np.ones_like(east),
        1j * east,
        1j * north,
        east * east - north * north,
        2 * east * north,
    ]


def _mixture(coefficients: np.ndarray) -> Response:
    def response(k: Wavenumbers) -> np.ndarray:
        return np.sum([c * h for c, h in zip(coefficients.tolist(), _harmonics(k))], axis=0)

    return response


def _node_counts(field: DirectionMap) -> tuple[int, int]:
    """Nodes down and across. Filters change faster with direction the lower the inclination."""
    step = max(field.least_dip, 10) / 5

    def count(change: float) -> int:
        return 1 if change < 0.01 * step else min(2 + int(change / step), _MOST_NODES)

    lines = 0.0, 0.5, 1.0
    return (
        count(max(field.at(0, line).angle_to(field.at(1, line)) for line in lines)),
        count(max(field.at(line, 0).angle_to(field.at(line, 1)) for line in lines)),
    )
